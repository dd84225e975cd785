package org.wirefield.formats.internal.casefile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.wirefield.formats.internal.yaml.Item;
import org.wirefield.formats.internal.yaml.YamlTree;

/**
 * Puts a feed circuit into a case's own text, so that its parameters and comments stay. The caller must read the result
 * back and see that it is the model that was meant.
 */
public final class FeedEdit {
    private FeedEdit() {}

    /**
     * Empty when the port is not a plain entry of the top-level list.
     *
     * @param port its place in the list
     * @param gap the name that the port's gap gets, when it lies in a wire
     * @param feeder the entry that replaces it
     * @param parts the entries that the circuit gains
     */
    public static Optional<String> withFeed(String text, int port, String gap, String feeder, List<String> parts) {
        CaseText own = new CaseText(text);
        Item ports = YamlTree.parse("", text).get("ports");
        if (ports == null
                || port >= ports.values().size()
                || ports.start() < 0
                || ports.values().get(port).start() < 0) {
            return Optional.empty();
        }
        Item old = ports.values().get(port);
        String edited = text.substring(0, own.start(old)) + feeder + text.substring(own.end(old));
        edited = appended(edited, "circuit", parts);
        return Optional.of(old.get("wire") == null ? edited : appended(edited, "gaps", List.of(gapOf(old, gap))));
    }

    /** With the port's own expressions for its place. */
    private static String gapOf(Item port, String name) {
        StringBuilder entry = new StringBuilder("{name: " + name);
        for (String key : List.of("wire", "at", "gap")) {
            Item value = port.get(key);
            if (value != null) {
                String written = value.text();
                entry.append(", " + key + ": "
                        + (written.matches("\\w[\\w .%*/()+-]*") ? written : "'" + written.replace("'", "''") + "'"));
            }
        }
        return entry + "}";
    }

    /** A new list goes after the ports. */
    private static String appended(String text, String key, List<String> entries) {
        CaseText own = new CaseText(text);
        Item root = YamlTree.parse("", text);
        Item list = root.get(key);
        if (list == null
                || list.values().isEmpty()
                || list.start() < 0
                || list.values().get(list.values().size() - 1).end() < list.start()) {
            int place = own.lineEnd(own.end(Objects.requireNonNull(root.get("ports"))));
            return text.substring(0, place) + "\n" + key + ":\n  - " + String.join("\n  - ", entries)
                    + text.substring(place);
        }
        int start = own.start(list);
        boolean flow = text.charAt(start) == '[';
        int place = flow ? own.end(list.values().get(list.values().size() - 1)) : own.lineEnd(own.end(list));
        String lead = flow ? ", " : "\n" + " ".repeat(start - text.lastIndexOf('\n', start) - 1) + "- ";
        return text.substring(0, place) + lead + String.join(lead, entries) + text.substring(place);
    }
}
