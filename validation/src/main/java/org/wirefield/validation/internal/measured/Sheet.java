package org.wirefield.validation.internal.measured;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The rows of a text table, split at whichever separator makes numbers of them. */
record Sheet(List<Row> rows) {
    /** Those that cannot be part of a number come first: "0,5;3,2" splits into numbers at its commas too. */
    private static final List<String> SEPARATORS = List.of("\t", ";", "|", ", ", " ", ",");

    private static final int LINES_TRIED = 400;

    /** A line that is not empty. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        Optional<Numeral> number(int column) {
            return Numeral.of(cell(column));
        }

        List<Integer> numberColumns() {
            return IntStream.range(0, cells.size())
                    .filter(column -> number(column).isPresent())
                    .boxed()
                    .toList();
        }
    }

    static Sheet of(String text) {
        List<String> lines = text.replaceAll("[\u00a0\u202f\u2009]", " ")
                .replace("\u200b", "")
                .lines()
                .toList();
        List<String> sample = lines.subList(0, Math.min(lines.size(), LINES_TRIED));
        List<Long> counts = SEPARATORS.stream()
                .map(separator -> split(sample, separator).stream()
                        .filter(row -> row.numberColumns().size() >= 2)
                        .count())
                .toList();
        long most = counts.stream().max(Comparator.naturalOrder()).orElseThrow();
        int chosen = 0;
        while (counts.get(chosen) < 0.8 * most) {
            chosen++;
        }
        return new Sheet(split(lines, SEPARATORS.get(chosen)));
    }

    /** The columns that hold numbers in most rows; empty when no row has two. */
    List<Integer> numberColumns() {
        Map<List<Integer>, Long> shapes = rows.stream()
                .map(Row::numberColumns)
                .filter(columns -> columns.size() >= 2)
                .collect(Collectors.groupingBy(columns -> columns, Collectors.counting()));
        return shapes.entrySet().stream()
                .max(Map.Entry.<List<Integer>, Long>comparingByValue()
                        .thenComparing(shape -> shape.getKey().toString()))
                .map(Map.Entry::getKey)
                .orElse(List.of());
    }

    private static List<Row> split(List<String> lines, String separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(!separator.isBlank())
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            StringBuilder line = new StringBuilder(lines.get(i));
            int number = i + 1;
            // A quoted heading may run over two lines; a stray inch mark must not swallow the table.
            if (isOpenQuote(line) && i + 1 < lines.size() && isOpenQuote(lines.get(i + 1))) {
                line.append(' ').append(lines.get(++i));
            }
            List<String> cells = cells(line.toString(), separator, format);
            if (separator.equals(", ") && cells.size() == 1) {
                // A heading that was typed above a digitiser's rows lacks their space.
                cells = cells(
                        line.toString(), ",", format.builder().setDelimiter(',').get());
                cells = new Row(number, cells).numberColumns().isEmpty() ? cells : List.of(line.toString());
            }
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                rows.add(new Row(number, cells));
            }
        }
        return rows;
    }

    private static boolean isOpenQuote(CharSequence line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private static List<String> cells(String line, String separator, CSVFormat format) {
        String text = line.replaceFirst("^\\s*[#%!]+ *(?=\\p{L})", "");
        if (separator.equals(" ")) {
            // A unit in brackets, or after a number, belongs to the cell before it.
            text = text.strip()
                    .replaceAll("\\s+(?=[(\\[]\\p{L}|°)|(?<=\\d)\\s+(?=dB|deg)", "")
                    .replaceAll("\\s+", " ");
        }
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream()
                    .flatMap(row -> row.stream())
                    .map(String::strip)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
