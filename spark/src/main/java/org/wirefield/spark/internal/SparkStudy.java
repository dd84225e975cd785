package org.wirefield.spark.internal;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.wirefield.cli.internal.Main;
import org.wirefield.cli.internal.StudyCommand;

/** {@code wirefield study} with its points solved by Spark's executors. The driver keeps the journal and the results. */
public final class SparkStudy {
    private SparkStudy() {}

    public static void main(String[] args) {
        System.exit(Main.execute(
                new StudyCommand(threads -> new SparkRunner()),
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                args));
    }
}
