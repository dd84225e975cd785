package org.wirefield.workbench.internal.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wirefield.report.internal.Json;

/** The answer to a call: lines of JSON, each sent as soon as it is known. Safe to share between threads. */
public final class Reply {
    private final OutputStream out;
    private volatile boolean abandoned;

    private Reply(OutputStream out) {
        this.out = out;
    }

    public static Reply to(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/x-ndjson");
        exchange.sendResponseHeaders(200, 0);
        return new Reply(exchange.getResponseBody());
    }

    public static Reply toNobody() {
        return new Reply(OutputStream.nullOutputStream());
    }

    public void send(String type, Map<String, ?> fields) {
        Map<String, Object> message = new LinkedHashMap<>(Map.of("type", type));
        message.putAll(fields);
        byte[] line = (Json.text(message) + "\n").getBytes(StandardCharsets.UTF_8);
        synchronized (out) {
            try {
                out.write(line);
                out.flush();
            } catch (IOException e) {
                abandoned = true;
            }
        }
    }

    /** Whether the page has stopped listening. */
    public boolean isAbandoned() {
        return abandoned;
    }
}
