package org.wirefield.geometry;

/**
 * Where a part of a model was written, for messages.
 *
 * @param line from 1; 0 when the file as a whole is meant
 */
public record Origin(String file, int line) {
    /** The origin of what a program built. */
    public static final Origin NONE = new Origin("", 0);

    /** The text as {@code file:line: text}, without the parts that are unknown. */
    public String locate(String text) {
        return file.isEmpty() ? text : this + ": " + text;
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
