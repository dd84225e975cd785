package org.wirefield.cli.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;

/** What a host sends on standard input. It never waits for more than the line that it needs. */
final class EngineInput {
    /** @param last whether EN or the end of the input ended it, and not NX */
    record Deck(String text, boolean last) {}

    private final InputStream in;
    private @Nullable String ahead;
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
            line = line();
        }
        ahead = line;
        return line == null ? null : line.strip();
    }

    /** Without quotes, and with a Windows host's backslashes as this system's separator. */
    String fileName(String of) throws IOException {
        String name = peek();
        if (name == null) {
            throw new ModelException("standard input ends before the name of " + of
                    + "; send the names of the deck and the printout on two lines");
        }
        ahead = null;
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        return (quoted ? name.substring(1, name.length() - 1) : name).replace('\\', File.separatorChar);
    }

    /** False at the end of the input, and at an EN card that closes it after the last NX. */
    boolean hasDeck() throws IOException {
        String next = peek();
        return next != null && !isCard(next, "EN");
    }

    /** The lines up to an NX or EN card. */
    Deck deck() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line = line(); line != null; line = line()) {
            requireRoom(text.append(line).append('\n').length());
            String card = line.strip();
            if (isCard(card, "NX") || isCard(card, "EN")) {
                return new Deck(text.toString(), isCard(card, "EN"));
            }
        }
        return new Deck(text.toString(), true);
    }

    private static boolean isCard(String line, String name) {
        return line.regionMatches(true, 0, name, 0, 2) && ModelSource.isCard(line);
    }

    private @Nullable String line() throws IOException {
        String known = ahead;
        if (known != null) {
            ahead = null;
            return known;
        }
        int c = in.read();
        c = afterReturn && c == '\n' ? in.read() : c;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            line.write(c);
            requireRoom(line.size());
        }
        afterReturn = c == '\r';
        return c < 0 && line.size() == 0 ? null : TextFile.decode(line.toByteArray());
    }

    private static void requireRoom(int size) {
        if (size > TextFile.MOST_BYTES) {
            throw new ModelException("standard input has more than " + (TextFile.MOST_BYTES >> 20)
                    + " MB in one deck; end each deck with NX");
        }
    }
}
