package org.wirefield.formats.internal.mesh;

import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;

/** The words of a mesh file's text, with their lines. */
final class Words {
    private final String file;
    private final String text;
    private int at;
    private int line = 1;

    Words(String file, String text) {
        this.file = file;
        this.text = text;
    }

    Origin origin() {
        return new Origin(file, line);
    }

    ModelException error(String reason) {
        return new ModelException(origin(), reason);
    }

    /** Empty at the end of the text. */
    String next() {
        for (; at < text.length() && isSpace(text.charAt(at)); at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        int start = at;
        while (at < text.length() && !isSpace(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0';
    }

    void skipLine() {
        while (at < text.length() && text.charAt(at) != '\n') {
            at++;
        }
    }

    void expect(String word) {
        String found = next();
        if (!found.equalsIgnoreCase(word)) {
            throw unexpected(found, "'" + word + "'");
        }
    }

    ModelException unexpected(String found, String wanted) {
        return error((found.isEmpty() ? "the file ends" : Spelling.quote(found) + " stands") + " where " + wanted
                + " is needed; export the mesh again");
    }

    /** Some exporters write the decimal comma of their country. */
    double number() {
        String word = next();
        try {
            double value = Double.parseDouble(word.replace(',', '.'));
            if (Double.isFinite(value) && !Character.isLetter(word.charAt(word.length() - 1))) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw unexpected(word, "a number");
        }
        throw unexpected(word, "a finite number");
    }

    long whole() {
        String word = next();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected(word, "a whole number");
        }
    }

    Vec3 point() {
        return new Vec3(number(), number(), number());
    }
}
