package org.wirefield.formats.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.text.Spelling;

/** Columns of text for a terminal. The first is set to the left and the others to the right. */
final class TextTable {
    private final List<String[]> rows = new ArrayList<>();

    TextTable(String... header) {
        rows.add(header);
    }

    void row(String... cells) {
        rows.add(cells);
    }

    /** Nothing when there is only the header. */
    void appendTo(StringBuilder out) {
        if (rows.size() == 1) {
            return;
        }
        int[] widths = new int[rows.get(0).length];
        for (String[] row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row[i].length());
            }
        }
        for (String[] row : rows) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row[i].length());
                String cell = Spelling.printable(row[i]);
                out.append("  ").append(i == 0 ? cell + padding : padding + cell);
            }
            out.append('\n');
        }
    }
}
