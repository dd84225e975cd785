package org.wirefield.workbench.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.wirefield.report.internal.Json;

/** Speaks HTTP over a plain socket, so that it can send what no browser would. */
record Client(URI address) {
    record Answer(int status, String body) {
        /** The value of a field of the first message that has it. */
        String field(String name) throws IOException {
            try (JsonParser json = new JsonFactory().createParser(body)) {
                while (json.nextToken() != null) {
                    if (json.currentToken() == JsonToken.FIELD_NAME
                            && json.currentName().equals(name)) {
                        json.nextToken();
                        return json.getText();
                    }
                }
            }
            throw new AssertionError("no " + name + " in " + body);
        }
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    String origin() {
        return "Origin: http://" + address.getAuthority();
    }

    Answer call(String name, Map<String, ?> arguments) throws IOException {
        String body = Json.text(arguments);
        return send(
                "POST " + address.getPath() + name,
                body,
                host(),
                origin(),
                "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length);
    }

    /** In HTTP 1.0, whose answers are not chunked. */
    Answer send(String request, String body, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Answer(
                    Integer.parseInt(answer.substring(9, 12)), answer.substring(answer.indexOf("\r\n\r\n") + 4));
        }
    }
}
