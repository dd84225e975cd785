package org.wirefield.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a mark, or an 8-bit code page. */
public final class TextFile {
    /** Over a hundred times the largest real model seen. */
    public static final int MOST_BYTES = 32 << 20;

    private static final char END_OF_FILE = 0x1a;

    /**
     * A file's text, with {@code \n} as its only line end.
     *
     * @param codePage the one guessed; null for Unicode
     */
    public record Decoded(String text, @Nullable CodePage codePage) {
        /** A warning if this title of the file may be garbled, or none. */
        public List<Warning> warnings(String file, String title) {
            // A deck's reader takes a garbled comment without letters for a ruler, and finds no title.
            String doubted = title.isEmpty() ? text.substring(0, Math.max(0, text.indexOf('\n'))) : title;
            if (codePage == null || !codePage.leavesInDoubt(doubted)) {
                return List.of();
            }
            long line = text.substring(0, Math.max(0, text.indexOf(title)))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            return List.of(new Warning(
                    Warning.Kind.GUESSED_ENCODING,
                    new Origin(file, (int) line),
                    "the file is not UTF-8, and its title is read as " + codePage + ": " + Spelling.quote(title)
                            + "; if that is garbled, save the file as UTF-8"));
        }
    }

    private TextFile() {}

    /** The text with {@code \n} as its only line end. */
    public static String read(Path file) {
        return decoded(file).text();
    }

    public static Decoded decoded(Path file) {
        return decoded(file.toString(), bytes(file));
    }

    /** All of a file that is within the limit. */
    public static byte[] bytes(Path file) {
        Origin origin = new Origin(file.toString(), 0);
        byte[] bytes;
        // FileInputStream's own readNBytes seeks, which fails on a pipe.
        try (InputStream in = new BufferedInputStream(
                new FileInputStream(WorkingFolder.resolve(file).toFile()))) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new ModelException(origin, whyUnreadable(WorkingFolder.resolve(file), e));
        }
        if (bytes.length > MOST_BYTES) {
            throw new ModelException(
                    origin,
                    "the file is larger than the limit of " + (MOST_BYTES >> 20)
                            + " MB; check that it is the right one");
        }
        return bytes;
    }

    /** The name is for messages. */
    public static Decoded decoded(String name, byte[] bytes) {
        Decoded decoded = decoded(bytes);
        if (decoded.text().indexOf(0) >= 0) {
            throw new ModelException(new Origin(name, 0), "this is not a text file; save or export it as plain text");
        }
        return decoded;
    }

    private static String whyUnreadable(Path file, IOException e) {
        if (Files.isDirectory(file)) {
            return "this is a folder; name a file in it";
        }
        return Files.notExists(file)
                ? "there is no such file; check the name and the folder"
                : "the file cannot be read (" + WorkingFolder.reason(e) + "); check its permissions";
    }

    /** Drops byte-order marks, padding, and what follows a Ctrl-Z. */
    public static String decode(byte[] bytes) {
        return decoded(bytes).text();
    }

    private static Decoded decoded(byte[] bytes) {
        Decoded raw = inItsCharset(bytes);
        String text = raw.text();
        int end = text.indexOf(END_OF_FILE) < 0 ? text.length() : text.indexOf(END_OF_FILE);
        while (end > 0 && text.charAt(end - 1) == 0) {
            end--;
        }
        String plain = text.substring(0, end)
                .replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return new Decoded(plain, raw.codePage());
    }

    private static Decoded inItsCharset(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return new Decoded(new String(bytes, wide), null);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return new Decoded(text, null);
        }
        long broken = text.chars().filter(c -> c == '\uFFFD').count();
        long whole = text.chars().filter(c -> c >= 0x80).count() - broken;
        if (whole > 2 * broken || text.startsWith("\uFEFF") || isValid(bytes, StandardCharsets.UTF_8)) {
            return new Decoded(withStrayBytes(bytes), CodePage.WESTERN);
        }
        CodePage codePage = CodePage.guess(bytes);
        return new Decoded(codePage.decode(bytes), codePage);
    }

    /** The one in which new text belongs among these bytes. */
    static Charset charset(byte[] bytes) {
        Decoded raw = inItsCharset(bytes);
        CodePage codePage = raw.codePage();
        return codePage != null && codePage.decode(bytes).equals(raw.text())
                ? codePage.charset()
                : Objects.requireNonNullElse(wideCharset(bytes), StandardCharsets.UTF_8);
    }

    /** UTF-8 that another editor has touched: the bytes that do not fit are taken as Latin-1. */
    private static String withStrayBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (in.get() & 0xff));
        }
        return out.flip().toString();
    }

    private static @Nullable Charset wideCharset(byte[] b) {
        if (b.length < 4) {
            return null;
        }
        if (b[2] == 0 && b[3] == 0 && b[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b[0] == 0 && b[1] == 0 && b[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        int sample = Math.min(b.length, 400);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += b[i] == 0 ? 1 : 0;
        }
        if ((b[0] == -1 && b[1] == -2) || (zeros[1] > sample / 4 && zeros[0] < sample / 20 + 1)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean big = (b[0] == -2 && b[1] == -1) || (zeros[0] > sample / 4 && zeros[1] < sample / 20 + 1);
        return big ? StandardCharsets.UTF_16BE : null;
    }

    static boolean isValid(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
