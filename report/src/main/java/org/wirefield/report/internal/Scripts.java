package org.wirefield.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The ES modules that draw figures. The workbench serves them one by one, and a report holds them joined. */
public final class Scripts {
    /** Where they are among the resources. */
    public static final String FOLDER = "/org/wirefield/report/internal/";

    public static final String CHART_LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private static final String IMPORT_FROM = " from './";
    private static final String EXPORT = "export ";

    private Scripts() {}

    /** A module after all that it imports, in one scope. So an import takes one line, and no two modules share a name. */
    static String linked(String module) throws IOException {
        StringBuilder out = new StringBuilder();
        link(module, new HashSet<>(), out);
        return out.toString();
    }

    private static void link(String module, Set<String> seen, StringBuilder out) throws IOException {
        if (!seen.add(module)) {
            return;
        }
        for (String line : text(module).lines().toList()) {
            if (line.startsWith("import ")) {
                link(
                        line.substring(line.indexOf(IMPORT_FROM) + IMPORT_FROM.length(), line.lastIndexOf('\'')),
                        seen,
                        out);
            } else {
                out.append(line, line.startsWith(EXPORT) ? EXPORT.length() : 0, line.length())
                        .append('\n');
            }
        }
    }

    static String text(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
