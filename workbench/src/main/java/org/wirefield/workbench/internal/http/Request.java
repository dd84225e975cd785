package org.wirefield.workbench.internal.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** The arguments of a call: a JSON object of plain values and lists of them, all kept as text. One that is absent is empty. */
public final class Request {
    /** The largest model file, with room for JSON's escapes. */
    public static final int MOST_BYTES = TextFile.MOST_BYTES + TextFile.MOST_BYTES / 4;

    private static final int MOST_VALUES = 10_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(MOST_BYTES).build())
            .build();

    private final Map<String, List<String>> values = new HashMap<>();
    private final ReadOptions reading;

    private Request(ReadOptions reading) {
        this.reading = reading;
    }

    /** How the text of a model in it is read. */
    public ReadOptions reading() {
        return reading;
    }

    public static Request read(HttpExchange exchange, ReadOptions reading) throws IOException {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        if (length == null || !length.matches("\\d{1,18}")) {
            throw new Refusal(411, "A request must give its length.");
        }
        if (Long.parseLong(length) > MOST_BYTES) {
            throw new Refusal(413, "The request is larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
        }
        Request request = new Request(reading);
        try (JsonParser json = JSON.createParser(exchange.getRequestBody().readNBytes(Integer.parseInt(length)))) {
            request.parse(json);
        } catch (JsonProcessingException e) {
            throw malformed();
        }
        return request;
    }

    private void parse(JsonParser json) throws IOException {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            throw malformed();
        }
        List<String> current = new ArrayList<>();
        for (int count = 0; json.nextToken() != JsonToken.END_OBJECT; count++) {
            JsonToken token = json.currentToken();
            if (token == null || token == JsonToken.START_OBJECT || count > MOST_VALUES) {
                throw malformed();
            } else if (token == JsonToken.FIELD_NAME) {
                current = new ArrayList<>();
                values.put(json.currentName(), current);
            } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                current.add(json.getText());
            }
        }
    }

    private static Refusal malformed() {
        return new Refusal(400, "The request is not a flat JSON object.");
    }

    public List<String> list(String key) {
        return values.getOrDefault(key, List.of());
    }

    public String text(String key) {
        return list(key).isEmpty() ? "" : list(key).get(0);
    }

    public boolean flag(String key) {
        return text(key).equals("true");
    }

    /** 0 when absent. */
    public double number(String key) {
        return text(key).isBlank() ? 0 : parsed(key, written -> Units.parse(written, Dimension.NUMBER));
    }

    /** A fault names the argument, which is called as its field in the page is. */
    public <T> T parsed(String key, Function<String, T> parser) {
        return parsed(key, text(key), parser);
    }

    public <T> List<T> each(String key, Function<String, T> parser) {
        return list(key).stream().map(written -> parsed(key, written, parser)).toList();
    }

    private static <T> T parsed(String key, String written, Function<String, T> parser) {
        try {
            return parser.apply(written.strip());
        } catch (ModelException e) {
            throw e.at(new Origin(key, 0));
        }
    }
}
