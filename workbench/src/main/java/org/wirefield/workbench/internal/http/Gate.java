package org.wirefield.workbench.internal.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;

/**
 * Decides who may ask. The token keeps out other users of the machine, the Origin other pages, and the Host a name that
 * was rebound to this machine. The token is in the path, since a cookie would be sent to every other port.
 */
public final class Gate {
    private static final int TOKEN_BYTES = 24;
    private static final int FORBIDDEN = 403;

    /** The editor writes its own styles, and draws its icons from data. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
            + " connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final int port;
    private final String root;

    public Gate(int port) {
        this.port = port;
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + Base64.getUrlEncoder().encodeToString(token) + "/";
    }

    public String address() {
        return "http://127.0.0.1:" + port + root;
    }

    /** Returns the path below the token, or throws a {@link Refusal}. */
    public String admit(HttpExchange exchange) {
        Headers out = exchange.getResponseHeaders();
        out.set("Content-Security-Policy", POLICY);
        out.set("X-Content-Type-Options", "nosniff");
        out.set("Referrer-Policy", "same-origin");
        out.set("Cross-Origin-Resource-Policy", "same-origin");
        out.set("Cache-Control", "no-store");
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        // Browsers leave out HTTP's own port.
        String withPort = host.contains(":") ? host : host + ":80";
        if (!withPort.equals("127.0.0.1:" + port) && !withPort.equals("localhost:" + port)) {
            throw new Refusal(FORBIDDEN, "The workbench answers only as 127.0.0.1:" + port + ".");
        }
        String method = exchange.getRequestMethod();
        if (!method.equals("GET") && !method.equals("POST")) {
            throw new Refusal(405, "The workbench takes only GET and POST.");
        }
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin == null ? method.equals("POST") : !origin.equals("http://" + host)) {
            throw new Refusal(FORBIDDEN, "The workbench answers only its own page.");
        }
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        String start = path.substring(0, Math.min(path.length(), root.length()));
        if (!MessageDigest.isEqual(root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(FORBIDDEN, "Open the whole address that 'wirefield open' printed.");
        }
        return path.substring(root.length());
    }
}
