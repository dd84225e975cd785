package org.wirefield.formats.internal.text;

import java.io.IOException;
import org.wirefield.solver.Complex;

/** Writes RFC 4180 tables cell by cell. Text never becomes a spreadsheet formula, and numbers ignore the locale. */
public final class CsvWriter {
    private final Appendable out;
    private boolean rowStarted;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** A whole row of text, such as the header. */
    public void row(String... cells) throws IOException {
        for (String cell : cells) {
            text(cell);
        }
        endRow();
    }

    /** Text that a spreadsheet would evaluate gets a leading apostrophe. */
    public CsvWriter text(String text) throws IOException {
        String bare = text.strip();
        boolean formula = !bare.isEmpty() && ("=+-@".indexOf(bare.charAt(0)) >= 0 || text.charAt(0) < ' ');
        String cell = formula ? "'" + text : text;
        for (int i = 0; i < cell.length(); i++) {
            if (",;\"\t\r\n".indexOf(cell.charAt(i)) >= 0) {
                return cell('"' + cell.replace("\"", "\"\"") + '"');
            }
        }
        return cell(cell);
    }

    /** With all its digits; the cell is empty when the value is not finite. */
    public CsvWriter number(double value) throws IOException {
        return cell(Double.isFinite(value) ? Decimal.exact(value) : "");
    }

    /** Two cells: the real and the imaginary part. */
    public CsvWriter complex(Complex value) throws IOException {
        return number(value.re()).number(value.im());
    }

    public void endRow() throws IOException {
        out.append('\n');
        rowStarted = false;
    }

    private CsvWriter cell(String cell) throws IOException {
        if (rowStarted) {
            out.append(',');
        }
        out.append(cell);
        rowStarted = true;
        return this;
    }
}
