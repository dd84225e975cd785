package org.wirefield.formats.internal.casefile;

import org.wirefield.formats.internal.yaml.Item;

/** Where the items of a case stand in its text, in UTF-16 units. */
record CaseText(String text) {
    int start(Item item) {
        return text.offsetByCodePoints(0, item.start());
    }

    int end(Item item) {
        int end = text.offsetByCodePoints(0, item.end());
        return end > 0 && text.charAt(end - 1) == '\n' ? end - 1 : end;
    }

    String of(Item item) {
        return text.substring(start(item), end(item));
    }

    int lineEnd(int place) {
        int end = text.indexOf('\n', place);
        return end < 0 ? text.length() : end;
    }

    boolean isJson() {
        return text.stripLeading().startsWith("{");
    }

    /** Where a new top-level key goes: before the one for the wires, which every case has, or else before the runs. */
    int newKeyPlace(Item root) {
        return start(root.keys().stream()
                .filter(key -> key.text().equals("wires") || key.text().equals("runs"))
                .findFirst()
                .orElseThrow());
    }

    /** What follows the value of a key that is put there. */
    String afterNewKey(Item root) {
        int place = newKeyPlace(root);
        String indent = text.substring(text.lastIndexOf('\n', place - 1) + 1, place);
        return (isJson() ? "," : "") + (indent.isBlank() ? "\n" + indent : " ");
    }

    /** A word as this file writes them. */
    String word(String word) {
        return isJson() ? '"' + word + '"' : word;
    }
}
