package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** The cards of a deck as they are written, up to EN. Cards that cannot be run are refused here, before all else. */
final class DeckText {
    /** A card's fields, or an SY card's definitions. */
    record Written(Mnemonic mnemonic, Origin origin, List<String> fields, List<Definition> definitions) {}

    /** One {@code name=value} of an SY card; the value stands in the deck's text from {@code start} on. */
    record Definition(String name, String value, int start) {}

    /** What follows the name on a CM or CE card. */
    record Comment(int line, String text) {}

    private record Line(Mnemonic mnemonic, Origin origin, String text, int start) {}

    private static final String DIALECT = "dialect ";

    private final List<Written> cards = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private final List<Line> printing = new ArrayList<>();
    private boolean ended;
    private String title = "";
    private Dialect dialect = Dialect.NEC2;

    /** By a comment such as {@code CM dialect nec4}. */
    private @Nullable Dialect named;

    private final Reading reading;

    /** @param chosen overrules what the deck says of its dialect */
    DeckText(String file, String text, @Nullable Dialect chosen) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String raw = text.substring(start, end).stripTrailing();
            String bare = raw.stripLeading();
            Line line = line(bare, new Origin(file, ++number), start + raw.length() - bare.length(), lines.isEmpty());
            if (line != null && line.mnemonic == Mnemonic.EN) {
                ended = true;
                break;
            }
            if (line != null) {
                (line.mnemonic.kind() == Mnemonic.Kind.PRINTING ? printing : lines).add(line);
            }
            start = end + 1;
        }
        split(lines);
        Dialect stated = chosen != null ? chosen : named != null ? named : dialect.hasNec4Layouts() ? dialect : null;
        reading = stated != null ? new Reading(stated, true) : Reading.inferred(cards, dialect);
    }

    List<Written> cards() {
        return cards;
    }

    /** With the cards that change only the printout, in the deck's order. */
    List<Written> cardsWithPrinting() {
        List<Written> all = new ArrayList<>();
        int next = 0;
        for (Line line : printing) {
            while (next < cards.size() && cards.get(next).origin.line() < line.origin.line()) {
                all.add(cards.get(next++));
            }
            all.add(new Written(
                    line.mnemonic, line.origin, Fields.free(line.text, line.mnemonic, Set.of()), List.of()));
        }
        all.addAll(cards.subList(next, cards.size()));
        return all;
    }

    List<Comment> comments() {
        return comments;
    }

    /** Whether it has an EN card. */
    boolean isEnded() {
        return ended;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The first comment that says something. */
    String title() {
        return title;
    }

    Reading reading() {
        return reading;
    }

    static boolean isCommentCard(String line) {
        return line.regionMatches(true, 0, "CM", 0, 2) || line.regionMatches(true, 0, "CE", 0, 2);
    }

    private @Nullable Line line(String line, Origin origin, int start, boolean inHeader) {
        if (isCommentCard(line)) {
            comments.add(new Comment(origin.line(), line.substring(2)));
            comment(line.substring(2).strip(), origin, inHeader);
            return null;
        }
        String text = withoutComment(line);
        if (isRemark(text)) {
            checkStamp(line, origin);
            return null;
        }
        Mnemonic mnemonic = Mnemonic.starting(text);
        if (mnemonic == null) {
            boolean cardLike = text.length() >= 2
                    && Character.isLetter(text.charAt(0))
                    && Character.isLetter(text.charAt(1))
                    && text.substring(2).chars().noneMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E');
            // A line of many numbers is more likely a damaged card than a title.
            if (!inHeader || cardLike || text.split("[ \t,]+[-+.]*\\d", 6).length > 5) {
                throw new ModelException(
                        origin,
                        cardLike
                                ? "card " + Spelling.quote(text.substring(0, 2))
                                        + " is not a NEC-2 card; correct its name, or remove it"
                                : Spelling.quote(text) + " is not a card; start a comment with CM or '");
            }
            warnings.add(new Warning(
                    Warning.Kind.INPUT_IGNORED,
                    origin,
                    "this line is no card and is taken as a comment; start it with CM"));
            comment(line, origin, true);
            return null;
        }
        return new Line(mnemonic, origin, text, start);
    }

    /** Also an empty row of a spreadsheet. */
    private static boolean isRemark(String text) {
        return text.isEmpty()
                || "#;*".indexOf(text.charAt(0)) >= 0
                || text.startsWith("//")
                || (text.charAt(0) == ',' && text.replace(',', ' ').isBlank());
    }

    /** A {@code #} before a digit is a wire gauge. */
    static String withoutComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\''
                    || c == '!'
                    || c == '\u2018'
                    || c == '\u2019'
                    || (c == '#' && (i + 1 == line.length() || !Character.isDigit(line.charAt(i + 1))))) {
                return line.substring(0, i).stripTrailing();
            }
        }
        return line;
    }

    private void comment(String text, Origin origin, boolean inHeader) {
        checkStamp(text, origin);
        if (inHeader && title.isEmpty() && !text.startsWith("--") && !text.startsWith("PP ") && !namesDialect(text)) {
            for (int i = 0; i < text.length() && title.isEmpty(); i++) {
                title = Character.isLetterOrDigit(text.charAt(i)) ? text : "";
            }
        }
    }

    private static boolean namesDialect(String comment) {
        return comment.regionMatches(true, 0, DIALECT, 0, DIALECT.length())
                && comment.substring(DIALECT.length()).strip().matches("(?i)x?nec\\S*");
    }

    private void checkStamp(String comment, Origin origin) {
        String upper = comment.toUpperCase(Locale.ROOT).replace("NEC-", "NEC");
        if (upper.contains("IN NEC5 FORMAT") || upper.equals("NEC5")) {
            dialect = Dialect.NEC5;
        } else if (namesDialect(comment)) {
            try {
                named = Dialect.named(comment.substring(DIALECT.length()).strip());
            } catch (ModelException e) {
                throw e.at(origin);
            }
        } else if (upper.contains("IN NEC4") && upper.contains(" FORMAT") && dialect != Dialect.NEC5) {
            dialect = Dialect.NEC4;
        } else if (upper.contains("BY XNEC2C") && dialect == Dialect.NEC2) {
            dialect = Dialect.XNEC2C;
        }
    }

    private void split(List<Line> lines) {
        Set<String> symbols = new HashSet<>();
        int leadOfColumns = 0;
        boolean anyPoint = false;
        for (Line line : lines) {
            if (line.mnemonic == Mnemonic.SY) {
                for (Definition definition : definitions(line)) {
                    symbols.add(Symbols.key(definition.name));
                }
            }
            leadOfColumns += Fields.fixed(line.text, line.mnemonic) != null ? 1 : -1;
            anyPoint |= line.text.indexOf('.') >= 0;
        }
        for (Line line : lines) {
            if (line.mnemonic == Mnemonic.SY) {
                cards.add(new Written(line.mnemonic, line.origin, List.of(), definitions(line)));
            } else if (line.mnemonic == Mnemonic.WG || line.mnemonic == Mnemonic.GF) {
                cards.add(new Written(line.mnemonic, line.origin, StructureFiles.nameIn(line.text), List.of()));
            } else {
                checkCommas(line, anyPoint);
                List<String> fields = fields(line, symbols, leadOfColumns > 0);
                checkUnits(line, fields, symbols);
                cards.add(new Written(line.mnemonic, line.origin, fields, List.of()));
            }
        }
    }

    private void checkCommas(Line line, boolean anyPoint) {
        String word = Fields.decimalComma(line.text, line.mnemonic);
        if (word != null
                && (!anyPoint || line.mnemonic == Mnemonic.GW)
                && (line.mnemonic != Mnemonic.GW
                        || Fields.free(line.text, line.mnemonic, Set.of()).size() > Mnemonic.GW.fields())) {
            throw new ModelException(
                    line.origin,
                    Spelling.quote(word)
                            + " looks like a decimal comma, but a comma parts fields; write a point, or a space between two fields");
        }
        if (word != null && line.mnemonic != Mnemonic.GW) {
            warnings.add(new Warning(
                    Warning.Kind.AMBIGUOUS_INPUT,
                    line.origin,
                    Spelling.quote(word) + " is read as two fields; write a point if it is one number"));
        }
    }

    private List<String> fields(Line line, Set<String> symbols, boolean mostInColumns) {
        List<String> free = free(line, symbols);
        if (free.contains("")) {
            warnings.add(new Warning(
                    Warning.Kind.AMBIGUOUS_INPUT,
                    line.origin,
                    "the empty field between two commas is read as 0, though some NEC programs skip it; write the 0"));
        }
        List<String> fixed = Fields.fixed(line.text, line.mnemonic);
        if (fixed == null || fixed.size() <= free.size()) {
            return free;
        }
        // Columns and free format differ only where a field is blank or two abut.
        boolean complete = line.mnemonic == Mnemonic.GW && free.size() >= Mnemonic.GW.fields();
        if (complete) {
            return free;
        }
        if (mostInColumns || Fields.isSetRight(line.text, line.mnemonic, fixed)) {
            return fixed;
        }
        warnings.add(
                new Warning(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        line.origin,
                        "the card would have blank fields in NEC's columns, but is read in free format like most of the deck; write a 0 in each blank field"));
        return free;
    }

    private List<String> free(Line line, Set<String> symbols) {
        List<String> free = Fields.free(line.text, line.mnemonic, symbols);
        boolean parted = line.text.indexOf('\t') >= 0 || line.text.indexOf(',') >= 0;
        List<String> cells = parted ? Fields.cells(line.text, line.mnemonic, symbols) : null;
        if (cells == null || cells.size() == free.size()) {
            return free;
        }
        // A card with all its fields leaves no doubt.
        for (int i = 0; cells.size() < line.mnemonic.fields() && i < cells.size(); i++) {
            if (!cells.get(i).equals(free.get(i))) {
                warnings.add(
                        new Warning(
                                Warning.Kind.AMBIGUOUS_INPUT,
                                line.origin,
                                Spelling.quote(cells.get(i))
                                        + " is read as one field; remove its spaces, or part it with a tab or a comma if it is two"));
                break;
            }
        }
        return cells;
    }

    /** NEC-2 ignores words after the numbers, so what looks like a unit may be the start of a remark. */
    private void checkUnits(Line line, List<String> fields, Set<String> symbols) {
        for (int i = 0; i < fields.size(); i++) {
            String field = fields.get(i);
            int space = field.lastIndexOf(' ');
            String unit = space < 0 ? "" : Symbols.key(field.substring(space + 1));
            if (!Symbols.isUnit(unit) || symbols.contains(unit)) {
                continue;
            }
            String number = field.substring(0, space);
            String next = i + 1 < fields.size() ? Symbols.key(fields.get(i + 1)) : "";
            if (line.mnemonic == Mnemonic.GS && Symbols.isFactorOf(number, unit)) {
                fields.set(i, number);
                warnings.add(new Warning(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        line.origin,
                        Spelling.quote(field) + " is read as " + number
                                + " and a remark, as in NEC-2; start the remark with '"));
            } else if (Expression.isName(next) && !symbols.contains(next) && !Symbols.isConstant(next)) {
                warnings.add(new Warning(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        line.origin,
                        Spelling.quote(field)
                                + " is read as a value with its unit, though words follow; start a remark with '"));
            }
        }
    }

    private static List<Definition> definitions(Line line) {
        List<Definition> definitions = new ArrayList<>();
        String text = line.text;
        int depth = 0;
        int start = 2;
        for (int i = 2; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && (depth <= 0 || i == text.length())) {
                String part = text.substring(start, i);
                int equals = part.indexOf('=');
                if (equals >= 0 && Expression.isName(part.substring(0, equals).strip())) {
                    String value = part.substring(equals + 1).stripLeading();
                    definitions.add(new Definition(
                            part.substring(0, equals).strip(), value.strip(), line.start + i - value.length()));
                } else if (!part.isBlank()) {
                    throw new ModelException(
                            line.origin,
                            "card SY has " + Spelling.quote(part.strip())
                                    + " where name=value should be; start a name with a letter, and write decimals with a point");
                }
                start = i + 1;
            }
        }
        return definitions;
    }
}
