package org.wirefield.formats.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain YAML that large, generated models are written in, ten times faster than the library does from a cold
 * start: block maps and lists, brackets that close on their line, unquoted ASCII scalars and comments. At anything else,
 * mistakes included, it gives up and the library reads the file. A test holds the two to the same tree.
 */
final class PlainYaml {
    private static final int LONGEST_KEY = 200;

    private final char[] text;
    private int at;
    private int line = 1;
    private int lineStart;

    private static final class NotPlain extends Exception {
        private static final long serialVersionUID = 1;

        NotPlain() {
            super(null, null, false, false);
        }
    }

    private PlainYaml(String text) {
        this.text = (text + "\n\0\0").toCharArray();
    }

    /** The document's top map, or null when the text is not plain. */
    static @Nullable Item parse(String text) {
        PlainYaml reader = new PlainYaml(text);
        try {
            reader.nextContent();
            require(reader.indent() == 0);
            Item root = reader.map(0, 0);
            return reader.at > text.length() ? root : null;
        } catch (NotPlain e) {
            return null;
        }
    }

    private static void require(boolean plain) throws NotPlain {
        if (!plain) {
            throw new NotPlain();
        }
    }

    /** The column of the cursor; -1 at the end. */
    private int indent() {
        return text[at] == 0 ? -1 : at - lineStart;
    }

    private void skipSpaces() {
        while (text[at] == ' ') {
            at++;
        }
    }

    private boolean atLineEnd() {
        return text[at] == '\n' || (text[at] == '#' && (at == lineStart || text[at - 1] == ' '));
    }

    /** Passes blank lines and comments. */
    private void nextContent() throws NotPlain {
        for (skipSpaces(); atLineEnd(); skipSpaces()) {
            for (; text[at] != '\n'; at++) {
                require((text[at] >= ' ' && text[at] < 0x7f) || (text[at] > 0xa0 && text[at] < 0x2028));
            }
            lineStart = ++at;
            line++;
        }
    }

    private boolean atDash() {
        return text[at] == '-' && text[at + 1] == ' ';
    }

    private Item map(int column, int depth) throws NotPlain {
        int first = line;
        List<Item> keys = new ArrayList<>();
        List<Item> values = new ArrayList<>();
        while (indent() == column) {
            key(keys, false, depth);
            int colon = at;
            skipSpaces();
            if (!atLineEnd()) {
                values.add(lastOnLine(depth + 1));
                continue;
            }
            Item empty = Item.scalar(line, "", colon, colon);
            nextContent();
            if (indent() >= column && atDash()) {
                values.add(list(indent(), depth + 1));
            } else {
                values.add(indent() > column ? map(indent(), depth + 1) : empty);
            }
        }
        require(indent() < column);
        return Item.map(first, keys, values);
    }

    private Item list(int column, int depth) throws NotPlain {
        int first = line;
        List<Item> values = new ArrayList<>();
        while (indent() == column && atDash()) {
            at++;
            skipSpaces();
            int start = at;
            boolean keyed = false;
            if (text[at] != '{' && text[at] != '[') {
                scalar(false);
                keyed = text[at] == ':';
                at = start;
            }
            values.add(keyed ? map(indent(), depth + 1) : lastOnLine(depth + 1));
        }
        require(indent() <= column);
        return Item.list(first, values);
    }

    private Item lastOnLine(int depth) throws NotPlain {
        Item value = value(false, depth);
        require(atLineEnd());
        nextContent();
        return value;
    }

    private void key(List<Item> keys, boolean inBrackets, int depth) throws NotPlain {
        Item key = scalar(inBrackets);
        require(text[at] == ':' && at == key.end() && (text[at + 1] == ' ' || text[at + 1] == '\n'));
        require(depth < YamlTree.MOST_DEPTH - 2 && key.text().length() < LONGEST_KEY && keys.size() < 1000);
        for (int i = 0; i < keys.size(); i++) {
            require(!keys.get(i).text().equals(key.text()));
        }
        keys.add(key);
        at++;
    }

    private Item value(boolean inBrackets, int depth) throws NotPlain {
        char open = text[at];
        if (open != '{' && open != '[') {
            return scalar(inBrackets);
        }
        require(depth < YamlTree.MOST_DEPTH - 2);
        List<Item> keys = new ArrayList<>();
        List<Item> values = new ArrayList<>();
        do {
            at++;
            skipSpaces();
            if (open == '{') {
                key(keys, true, depth);
                skipSpaces();
            }
            values.add(value(true, depth + 1));
        } while (text[at] == ',');
        require(text[at++] == (open == '{' ? '}' : ']'));
        skipSpaces();
        return open == '{' ? Item.map(line, keys, values) : Item.list(line, values);
    }

    /** Leaves the cursor on the first character that cannot be part of it. */
    private Item scalar(boolean inBrackets) throws NotPlain {
        int start = at;
        char lead = text[at] == '-' || text[at] == '+' ? text[at + 1] : text[at];
        require(isWord(lead) || lead == '(' || (lead == '.' && text[at + 1] != '.'));
        int end = at;
        for (char c = text[at];
                isWord(c) || c == '.' || c == ' ' || "-+*/^()%'=;".indexOf(c) >= 0 || (c == ',' && !inBrackets);
                c = text[++at]) {
            end = c == ' ' ? end : at + 1;
        }
        String value = new String(text, start, end - start);
        require(!YamlTree.isNull(value));
        return Item.scalar(line, value, start, end);
    }

    private static boolean isWord(char c) {
        return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
