package org.wirefield.validation.internal.measured;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a spreadsheet wrote it, with either decimal mark.
 *
 * @param digits with their points and commas
 * @param unit what followed the number
 */
record Numeral(boolean negative, String digits, String exponent, String unit) {
    private static final Pattern FORM = Pattern.compile("([+-]?) ?(\\d+|\\d*[.,]\\d+|\\d+\\."
            + "|[1-9]\\d{0,2}(?:,\\d{3})+\\.\\d+|[1-9]\\d{0,2}(?:\\.\\d{3})+,\\d+|[1-9]\\d{0,2}(?:[ ']\\d{3})+(?:[.,]\\d+)?)"
            + "([eE][+-]?\\d{1,3})? ?((?i:°|deg|rad|%|db[a-zµμ]{0,3}|[muµμ]?v(?:/m)?|[munµμ]?w)?)");
    private static final Pattern THOUSAND = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 60;

    static Optional<Numeral> of(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(cell.replace('º', '°'), Normalizer.Form.NFKC)
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("^'|^=\"(.*)\"$", "$1")
                .replaceAll("^\\((.*)\\)$|^([\\d.,]+)-$", "-$1$2");
        Matcher form = FORM.matcher(text);
        return form.matches()
                ? Optional.of(new Numeral(
                        form.group(1).equals("-"),
                        form.group(2).replaceAll("[ ']", ""),
                        form.group(3) == null ? "" : form.group(3),
                        form.group(4)))
                : Optional.empty();
    }

    /** The last point or comma in it; a space when it has neither. */
    char mark() {
        int at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        return at < 0 ? ' ' : digits.charAt(at);
    }

    /** Whether its mark could also set off thousands, as in 1,250. */
    boolean isAmbiguous() {
        return exponent.isEmpty() && THOUSAND.matcher(digits).matches();
    }

    /** With its last mark taken as the decimal one. */
    double value() {
        String plain = digits.replace(mark() == ',' ? "." : ",", "").replace(',', '.');
        return (negative ? -1 : 1) * Double.parseDouble(plain + exponent) * (unit.equals("%") ? 0.01 : 1);
    }
}
