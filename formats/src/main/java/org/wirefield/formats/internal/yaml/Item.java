package org.wirefield.formats.internal.yaml;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scalar, a list or a map of a YAML document. Every scalar is kept as text. */
public final class Item {
    private final int line;
    private final @Nullable String text;
    private final @Nullable List<Item> keys;
    private final List<Item> values;
    private final int start;
    private final int end;

    private Item(int line, @Nullable String text, @Nullable List<Item> keys, List<Item> values, int start, int end) {
        this.line = line;
        this.text = text;
        this.keys = keys;
        this.values = values;
        this.start = start;
        this.end = end;
    }

    static Item scalar(int line, String text, int start, int end) {
        return new Item(line, text, null, List.of(), start, end);
    }

    static Item list(int line, List<Item> values) {
        return new Item(line, null, null, values, 0, 0);
    }

    static Item map(int line, List<Item> keys, List<Item> values) {
        return new Item(line, null, keys, values, 0, 0);
    }

    /** A list or a map, once it is known where it stands. */
    Item between(int from, int to) {
        return new Item(line, text, keys, values, from, to);
    }

    /** From 1. */
    public int line() {
        return line;
    }

    public boolean isScalar() {
        return text != null;
    }

    public boolean isMap() {
        return keys != null;
    }

    public boolean isList() {
        return text == null && keys == null;
    }

    /** Whether it is YAML's null: a key with nothing after it. */
    public boolean isEmpty() {
        return text != null && text.isEmpty();
    }

    /** Empty for a list or a map. */
    public String text() {
        return text == null ? "" : text;
    }

    /** A map's keys, all scalars, in the file's order. */
    public List<Item> keys() {
        return keys == null ? List.of() : keys;
    }

    /** A list's items, or a map's values. */
    public List<Item> values() {
        return values;
    }

    public @Nullable Item get(String key) {
        for (int i = 0; keys != null && i < keys.size(); i++) {
            if (key.equals(keys.get(i).text)) {
                return values.get(i);
            }
        }
        return null;
    }

    /** Where it begins in the document, in code points; -1 when an anchor shares it with other places. */
    public int start() {
        return start;
    }

    /** Where it ends, in code points. */
    public int end() {
        return end;
    }
}
