package org.wirefield.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/**
 * How a file holds its text, so that an edited text can be written the same way: in its charset, with its byte-order mark,
 * its line ends and what follows a Ctrl-Z. A line that was not edited keeps its very bytes, even where the code page was
 * guessed wrong.
 */
public final class TextEncoding {
    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r|\n");

    private record Line(String body, String end) {}

    private final Charset charset;

    /** Turns the bytes into characters without loss: one for each byte, unless the charset's units are wider. */
    private final Charset carrier;

    private final byte[] mark;
    private final String tail;
    private final String usualEnd;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> texts;

    /** Of no bytes it is UTF-8 with {@code \n}. */
    public TextEncoding(byte[] bytes) {
        charset = TextFile.charset(bytes);
        carrier = "\n".getBytes(charset).length > 1 ? charset : StandardCharsets.ISO_8859_1;
        byte[] ownMark = "\uFEFF".getBytes(carrier.equals(charset) ? charset : StandardCharsets.UTF_8);
        mark = Arrays.equals(ownMark, Arrays.copyOf(bytes, ownMark.length)) ? ownMark : new byte[0];
        String raw = new String(bytes, mark.length, bytes.length - mark.length, carrier);
        int end = raw.indexOf(0x1a) < 0 ? raw.length() : raw.indexOf(0x1a);
        while (end > 0 && raw.charAt(end - 1) == 0) {
            end--;
        }
        tail = raw.substring(end);
        int start = 0;
        for (Matcher found = LINE_END.matcher(raw).region(start, end); found.find(); start = found.end()) {
            lines.add(new Line(raw.substring(start, found.start()), found.group()));
        }
        usualEnd =
                lines.stream()
                        .collect(Collectors.groupingBy(Line::end, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse("\n");
        lines.add(new Line(raw.substring(start, end), usualEnd));
        texts = List.of(TextFile.decode(bytes).split("\n", -1));
    }

    /**
     * A {@link ModelException} names the first line that the charset cannot hold.
     *
     * @param text with {@code \n} as its only line end
     */
    public byte[] encode(String file, String text) {
        Map<String, Line> known = new HashMap<>();
        int count = Math.min(texts.size(), lines.size());
        for (int i = 0; i < count; i++) {
            known.putIfAbsent(texts.get(i), lines.get(i));
        }
        String[] edited = text.split("\n", -1);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < edited.length; i++) {
            Line line = i < count && texts.get(i).equals(edited[i]) ? lines.get(i) : known.get(edited[i]);
            if (line == null && !charset.newEncoder().canEncode(edited[i])) {
                throw new ModelException(
                        new Origin(file, i + 1),
                        "this line has a character that the file's encoding, " + charset
                                + ", cannot hold; remove it, or save as UTF-8");
            }
            out.append(line == null ? new String(edited[i].getBytes(charset), carrier) : line.body);
            out.append(i == edited.length - 1 ? tail : line == null ? usualEnd : line.end);
        }
        byte[] body = out.toString().getBytes(carrier);
        return ByteBuffer.allocate(mark.length + body.length)
                .put(mark)
                .put(body)
                .array();
    }

    /** In UTF-8 instead, with the same line ends. */
    public byte[] asUtf8(String text) {
        return text.replace("\n", usualEnd).getBytes(StandardCharsets.UTF_8);
    }
}
