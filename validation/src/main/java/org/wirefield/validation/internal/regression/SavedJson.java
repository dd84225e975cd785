package org.wirefield.validation.internal.regression;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Complex;
import org.wirefield.validation.internal.regression.SavedResult.Pattern;
import org.wirefield.validation.internal.regression.SavedResult.PortImpedance;
import org.wirefield.validation.internal.regression.SavedResult.Run;

/** Reads a JSON result, passing over what is not compared, and writes the rest back as a baseline in the same format. */
public final class SavedJson {
    private static final int FORMAT = 1;

    @FunctionalInterface
    private interface Reading<T> {
        T read() throws IOException;
    }

    private final String file;
    private final JsonParser json;

    private SavedJson(String file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    /** Whether the text is meant as a result rather than as a table, or as a case file written in JSON. */
    public static boolean isResult(String text) {
        return text.stripLeading().startsWith("{") && text.contains("\"frequencyHz\"");
    }

    public static SavedResult read(String file, String text) {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            return new SavedJson(file, json).result();
        } catch (JsonProcessingException e) {
            throw new ModelException(
                    new Origin(
                            file, e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
                    "the JSON is damaged or cut short here; save the result again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SavedResult result() throws IOException {
        String title = "";
        List<Run> runs = List.of();
        double format = 0;
        while (nextField()) {
            switch (json.currentName()) {
                case "format" -> {
                    format = number();
                    require(format == FORMAT, "format " + FORMAT + ", the one that this version reads,");
                }
                case "title" -> title = json.getText();
                case "runs" -> runs = objects(this::run);
                default -> json.skipChildren();
            }
        }
        require(format == FORMAT && !runs.isEmpty(), "a result with 'format' and 'runs'");
        return new SavedResult(title, runs);
    }

    private Run run() throws IOException {
        double frequency = 0;
        List<PortImpedance> ports = List.of();
        List<Pattern> patterns = List.of();
        while (nextField()) {
            switch (json.currentName()) {
                case "frequencyHz" -> frequency = number();
                case "ports" -> ports = objects(this::port);
                case "patterns" -> patterns = objects(this::pattern);
                default -> json.skipChildren();
            }
        }
        require(frequency > 0, "a run with 'frequencyHz'");
        return new Run(frequency, ports, patterns);
    }

    private PortImpedance port() throws IOException {
        String name = "";
        double[] ohms = {};
        while (nextField()) {
            switch (json.currentName()) {
                case "name" -> name = json.getText();
                case "impedanceOhm" -> ohms = numbers();
                default -> json.skipChildren();
            }
        }
        require(ohms.length == 2, "a port with 'impedanceOhm' as [re, im]");
        return new PortImpedance(name, new Complex(ohms[0], ohms[1]));
    }

    private Pattern pattern() throws IOException {
        String name = "";
        Map<String, double[]> arrays = new LinkedHashMap<>();
        List<String> needed = List.of(SavedResult.THETA, SavedResult.PHI, SavedResult.GAIN);
        while (nextField()) {
            String key = json.currentName();
            boolean kept = needed.contains(key) || key.equals(SavedResult.AXIAL_RATIO) || SavedResult.isLevel(key);
            if (key.equals("name")) {
                name = json.getText();
            } else if (kept && json.currentToken() == JsonToken.START_ARRAY) {
                arrays.put(key, numbers());
            } else {
                json.skipChildren();
            }
        }
        require(
                arrays.keySet().containsAll(needed)
                        && arrays.values().stream().allMatch(a -> a.length > 0)
                        && arrays.values().stream()
                                        .map(a -> a.length)
                                        .distinct()
                                        .count()
                                == 1,
                "a pattern with " + String.join(", ", needed) + " of one length");
        return new Pattern(name, arrays);
    }

    /** Moves to the value of the object's next field, if it has one. */
    private boolean nextField() throws IOException {
        return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
    }

    private <T> List<T> objects(Reading<T> item) throws IOException {
        require(json.currentToken() == JsonToken.START_ARRAY, "a list");
        List<T> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            require(json.currentToken() == JsonToken.START_OBJECT, "an object");
            items.add(item.read());
        }
        return items;
    }

    private double[] numbers() throws IOException {
        require(json.currentToken() == JsonToken.START_ARRAY, "a list of numbers");
        DoubleStream.Builder values = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            values.add(number());
        }
        return values.build().toArray();
    }

    private double number() throws IOException {
        require(json.currentToken().isNumeric() && Double.isFinite(json.getDoubleValue()), "a number");
        return json.getDoubleValue();
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new ModelException(
                    new Origin(file, json.currentLocation().getLineNr()),
                    expected + " is expected here; save the result again");
        }
    }

    /** One array to a line, and levels to a thousandth of a decibel, so that a change reads well in a diff. */
    public static void writeBaseline(SavedResult result, String provenance, Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .createGenerator(out)
                .useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("title", result.title());
            json.writeStringField("provenance", provenance);
            json.writeArrayFieldStart("runs");
            for (Run run : result.runs()) {
                write(run, json);
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(Run run, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName("frequencyHz");
        json.writeRawValue(Decimal.exact(run.frequency()));
        json.writeArrayFieldStart("ports");
        for (PortImpedance port : run.ports()) {
            json.writeStartObject();
            json.writeStringField("name", port.name());
            write(
                    "impedanceOhm",
                    new double[] {port.impedance().re(), port.impedance().im()},
                    json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("patterns");
        for (Pattern pattern : run.patterns()) {
            json.writeStartObject();
            json.writeStringField("name", pattern.name());
            for (Map.Entry<String, double[]> array : pattern.arrays().entrySet()) {
                write(array.getKey(), array.getValue(), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(String key, double[] values, JsonGenerator json) throws IOException {
        List<String> texts = DoubleStream.of(values)
                .map(value -> key.contains("Db") ? Math.rint(1000 * value) / 1000 : value)
                .mapToObj(value -> Decimal.significant(value, 10))
                .toList();
        json.writeFieldName(key);
        json.writeRawValue("[" + String.join(",", texts) + "]");
    }
}
