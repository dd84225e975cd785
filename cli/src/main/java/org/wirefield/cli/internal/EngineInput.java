package org.wirefield.cli.internal;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wirefield.cli.internal.server.Neighbours;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;

/**
 * What a host sends on standard input. It never waits for more than the line that it needs.
 *
 * <p>A call that runs out of memory loses nothing and may be repeated, since in a server a neighbour may be the cause.
 */
final class EngineInput {
    /** @param last whether EN or the end of the input ended it, and not NX */
    record Deck(String text, boolean last) {}

    private final InputStream in;
    private final StringBuilder cards = new StringBuilder();
    private @Nullable Deck deck;
    private @Nullable String ahead;
    private byte[] bytes = new byte[128];
    private int count;
    private boolean lineEnded;
    private boolean afterReturn;

    EngineInput(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Whether a line that starts like a card is rather a file's name, as {@code GP80.inp} and {@code cm\a} are. */
    static boolean isFileName(String line) {
        String start = line.substring(0, line.indexOf(' ') < 0 ? line.length() : line.indexOf(' '));
        int dot = start.lastIndexOf('.');
        return start.indexOf('/') >= 0
                || start.indexOf('\\') >= 0
                || (dot >= 0 && dot + 1 < start.length() && Character.isLetter(start.charAt(dot + 1)));
    }

    /** The next line that is not blank, stripped and left to be read; null at the end. */
    @Nullable
    String peek() throws IOException {
        String line = line();
        while (line != null && line.isBlank()) {
            ahead = null;
            line = line();
        }
        return line == null ? null : line.strip();
    }

    /** Without quotes, and with a Windows host's backslashes as this system's separator. */
    String fileName(String of) throws IOException {
        String name = peek();
        if (name == null) {
            throw new ModelException("standard input ends before the name of " + of
                    + "; send the names of the deck and the printout on two lines");
        }
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        String plain = (quoted ? name.substring(1, name.length() - 1) : name).replace('\\', File.separatorChar);
        ahead = null;
        return plain;
    }

    /** False at the end of the input, and at an EN card that closes it after the last NX. */
    boolean hasDeck() throws IOException {
        if (deck != null || !cards.isEmpty()) {
            return true;
        }
        String next = peek();
        return next != null && !isCard(next, "EN");
    }

    /** The lines up to an NX or EN card. It stays the same until {@link #dropDeck}. */
    Deck deck() throws IOException {
        while (deck == null) {
            String line = line();
            String text = line == null ? "" : line.concat("\n");
            requireRoom(cards.length() + text.length());
            boolean last = line == null || isCard(line.strip(), "EN");
            if (last || isCard(text.strip(), "NX")) {
                deck = new Deck(cards.toString().concat(text), last);
            } else {
                cards.append(text);
            }
            ahead = null;
        }
        return deck;
    }

    void dropDeck() {
        deck = null;
        cards.setLength(0);
    }

    private static boolean isCard(String line, String name) {
        return line.regionMatches(true, 0, name, 0, 2) && ModelSource.isCard(line);
    }

    /** The same line until {@code ahead} is cleared; null at the end. */
    private @Nullable String line() throws IOException {
        if (ahead == null && (lineEnded || readLine())) {
            ahead = TextFile.decode(Arrays.copyOf(bytes, count));
            count = 0;
            lineEnded = false;
        }
        return ahead;
    }

    /** Whether there was one. */
    private boolean readLine() throws IOException {
        int c = in.read();
        c = afterReturn && c == '\n' ? in.read() : c;
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            if (count == bytes.length) {
                bytes = Neighbours.copy(bytes, 0, 2 * count);
            }
            bytes[count++] = (byte) c;
            requireRoom(count);
        }
        afterReturn = c == '\r';
        lineEnded = c >= 0 || count > 0;
        return lineEnded;
    }

    private static void requireRoom(int size) {
        if (size > TextFile.MOST_BYTES) {
            throw new ModelException("standard input has more than " + (TextFile.MOST_BYTES >> 20)
                    + " MB in one deck; end each deck with NX");
        }
    }
}
