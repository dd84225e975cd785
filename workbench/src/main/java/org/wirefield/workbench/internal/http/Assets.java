package org.wirefield.workbench.internal.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wirefield.report.internal.Scripts;

/** The page, its scripts and its styles. All come from the program's own jars. */
public final class Assets {
    /** A folder and a plain name, so that no path can lead elsewhere. */
    private static final Pattern NAME = Pattern.compile("(?:([a-z]+)/)?([a-z-]+\\.(html|css|js))");

    private static final String OWN = "/org/wirefield/workbench/";
    private static final Map<String, String> FOLDERS =
            Map.of("page", OWN + "page/", "ace", OWN + "ace/", "report", Scripts.FOLDER);
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private Assets() {}

    public static void send(String path, HttpExchange exchange) throws IOException {
        Matcher name = NAME.matcher(path.isEmpty() ? "page/index.html" : path);
        if (!name.matches()) {
            throw Refusal.notFound();
        }
        String folder = FOLDERS.get(String.valueOf(name.group(1)));
        String resource =
                path.equals("echarts.js") ? Scripts.CHART_LIBRARY : folder == null ? null : folder + name.group(2);
        try (InputStream in = resource == null ? null : Assets.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw Refusal.notFound();
            }
            byte[] body = in.readAllBytes();
            exchange.getResponseHeaders().set("Content-Type", TYPES.get(name.group(3)) + "; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
