package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedExampleTest {
    @Test
    void exampleInTheManualPrintsTheLoopsImpedance(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("../docs/java-api.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path source = Files.writeString(folder.resolve("Loop.java"), page.substring(start, page.indexOf("```", start)));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", System.getProperty("java.class.path"), source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream before = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Loop").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(before);
        }
        String[] parts = printed.toString(StandardCharsets.UTF_8).strip().split(" - j");
        // Wu's series.
        Models.assertClose(
                new Complex(Double.parseDouble(parts[0]), -Double.parseDouble(parts[1])),
                new Complex(87.915, -432.34),
                0.002);
    }
}
