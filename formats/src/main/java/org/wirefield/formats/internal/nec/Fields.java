package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.expression.Expression;

/** Splits a card into its fields, whether they are parted by spaces, tabs or commas or stand in NEC's fixed columns. */
final class Fields {
    private static final int[] GEOMETRY_COLUMNS = {5, 10, 20, 30, 40, 50, 60, 70, 80};
    private static final int[] CONTROL_COLUMNS = {5, 10, 15, 20, 30, 40, 50, 60, 70, 80};

    private Fields() {}

    /**
     * The fields of free format. An empty one stands between two commas.
     *
     * @param line the card without its comment
     * @param symbols the deck's own, in lower case: they are fields even when they share a unit's name
     */
    static List<String> free(String line, Mnemonic mnemonic, Set<String> symbols) {
        return free(
                line,
                mnemonic,
                symbols,
                line.indexOf('\t') >= 0
                        && new StringTokenizer(line.substring(2), "\t").countTokens() >= mnemonic.fields());
    }

    /**
     * The fields if only tabs and commas part them, so that {@code h -1} is one. Null when spaces part some all the
     * same, or stand before a remark or between plain numbers, which NEC-2 reads as two.
     */
    static @Nullable List<String> cells(String line, Mnemonic mnemonic, Set<String> symbols) {
        List<String> cells = free(line, mnemonic, symbols, true);
        int at = 2;
        for (String cell : cells) {
            boolean plain = true;
            boolean parted = at == 2 || cell.isEmpty();
            StringTokenizer words = new StringTokenizer(cell, " ");
            int count = words.countTokens();
            for (int k = 0; k < count; k++) {
                String word = words.nextToken();
                int start = line.indexOf(word, at);
                parted |= k == 0 && !line.substring(at, start).replace(" ", "").isEmpty();
                plain &= isNumber(word);
                if (k > 0 && isDashedRemark(word, symbols)) {
                    return null;
                }
                at = start + word.length();
            }
            if (!parted || (plain && count > 1)) {
                return null;
            }
        }
        return cells.size() > 1 ? cells : null;
    }

    private static boolean isDashedRemark(String word, Set<String> symbols) {
        String name = Symbols.key(word.substring(1));
        return word.startsWith("--")
                || (word.startsWith("-")
                        && Expression.isName(name)
                        && !symbols.contains(name)
                        && !Symbols.isConstant(name));
    }

    private static List<String> free(String line, Mnemonic mnemonic, Set<String> symbols, boolean tabsPartAll) {
        List<String> fields = new ArrayList<>(10);
        int commas = 0;
        boolean parted = true;
        for (int i = 2; i < line.length(); ) {
            char c = line.charAt(i);
            if (c == ' ' || c == '\t' || c == ',') {
                commas += c == ',' ? 1 : 0;
                parted |= c != ' ';
                i++;
                continue;
            }
            int end = endOfWord(line, i);
            String word = line.substring(i, end);
            for (; commas > 1; commas--) {
                fields.add("");
            }
            int last = fields.size() - 1;
            boolean scaleFactor = mnemonic == Mnemonic.GS && last == 1;
            if (!parted && !scaleFactor && continues(fields.get(last), word, tabsPartAll, symbols)) {
                fields.set(last, fields.get(last) + " " + word);
            } else {
                fields.add(word);
            }
            commas = 0;
            parted = false;
            i = end;
            if (fields.size() > 2 * CONTROL_COLUMNS.length
                    || fields.get(fields.size() - 1).length() > Expression.MOST_LENGTH) {
                break;
            }
        }
        return fields;
    }

    private static int endOfWord(String line, int start) {
        int depth = 0;
        for (int i = start; i < line.length(); i++) {
            char c = line.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == '\t' || (depth <= 0 && (c == ' ' || c == ','))) {
                return i;
            }
        }
        return line.length();
    }

    /** Whether a word that only spaces part from a field is more of that field's expression. */
    private static boolean continues(String field, String word, boolean tabsPartAll, Set<String> symbols) {
        char first = word.charAt(0);
        if ("+-*/^".indexOf(field.charAt(field.length() - 1)) >= 0 || "*/^%".indexOf(first) >= 0) {
            return true;
        }
        if (first == '+' || first == '-') {
            return word.length() == 1 || tabsPartAll;
        }
        if (Character.isLetter(first)) {
            int end = 1;
            while (end < word.length() && (Character.isLetterOrDigit(word.charAt(end)) || word.charAt(end) == '_')) {
                end++;
            }
            String name = word.substring(0, end).toLowerCase(Locale.ROOT);
            if (word.equalsIgnoreCase("mod") || (Symbols.isUnit(name) && (tabsPartAll || !symbols.contains(name)))) {
                return true;
            }
        }
        return field.regionMatches(true, field.length() - 4, " mod", 0, 4);
    }

    /** The fields in NEC's columns, blank ones empty; null unless each is one number and the integers are set right. */
    static @Nullable List<String> fixed(String line, Mnemonic mnemonic) {
        List<String> fields = new ArrayList<>();
        int start = 2;
        for (int end : columns(mnemonic)) {
            if (start >= line.length()) {
                break;
            }
            String field = line.substring(start, Math.min(end, line.length())).strip();
            boolean integer = fields.size() < mnemonic.integers();
            if (!field.isEmpty() && (!isNumber(field) || (integer && (field.contains(".") || !endsAt(line, end))))) {
                return null;
            }
            // A field that runs on into the next would be cut in two.
            if (endsAt(line, end)
                    && end < line.length()
                    && line.charAt(end) != ' '
                    && !abuts(line, start, end, integer)) {
                return null;
            }
            fields.add(field);
            start = end;
        }
        return fields;
    }

    /** Whether the next field plainly starts at this column: with a sign, or with a point of its own after this one's. */
    private static boolean abuts(String line, int start, int end, boolean integer) {
        String next = line.substring(end, Math.min(line.length(), end + 10));
        boolean sign = next.charAt(0) == '-' || next.charAt(0) == '+';
        return sign
                || (next.indexOf(' ') < 0
                        && next.contains(".")
                        && (integer || line.substring(start, end).contains(".")));
    }

    /** Whether every field that is not blank ends in its last column, which free format hardly does by chance. */
    static boolean isSetRight(String line, Mnemonic mnemonic, List<String> fixed) {
        for (int i = 0; i < fixed.size(); i++) {
            if (!fixed.get(i).isEmpty() && !endsAt(line, columns(mnemonic)[i])) {
                return false;
            }
        }
        return true;
    }

    private static int[] columns(Mnemonic mnemonic) {
        return mnemonic.kind() == Mnemonic.Kind.GEOMETRY ? GEOMETRY_COLUMNS : CONTROL_COLUMNS;
    }

    private static boolean endsAt(String line, int column) {
        return column <= line.length() && line.charAt(column - 1) != ' ';
    }

    static boolean isNumber(String field) {
        boolean digit = false;
        int points = 0;
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            boolean fits = switch (c) {
                case '.' -> ++points == 1;
                case '+', '-' -> i == 0 || "eEdD".indexOf(field.charAt(i - 1)) >= 0;
                case 'e', 'E', 'd', 'D' -> digit && i < field.length() - 1;
                default -> c >= '0' && c <= '9';
            };
            if (!fits) {
                return false;
            }
            digit |= c >= '0' && c <= '9';
        }
        return digit;
    }

    /** The first word that looks like {@code 14,2} on a card whose other fields are parted by spaces or tabs, or null. */
    static @Nullable String decimalComma(String line, Mnemonic mnemonic) {
        if (line.indexOf(',') < 0 || line.indexOf('.') >= 0) {
            return null;
        }
        String[] words = line.substring(2).strip().split("[ \t]+", -1);
        String found = null;
        for (int i = 0; i < words.length; i++) {
            if (words[i].contains(",") && (i < mnemonic.integers() || !words[i].matches("[^,(]*,\\d[^,]*"))) {
                return null;
            }
            if (found == null && words[i].contains(",") && !(i == words.length - 1 && words[i].matches(".*,0+"))) {
                found = words[i];
            }
        }
        return found;
    }
}
