package org.wirefield.design.internal.study;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Solver;

/**
 * All that decides a study's rows, as the user wrote it, so that it can be sent to another process.
 *
 * @param samples Monte Carlo draws at each point of the grid
 * @param normal whether a tolerance is three standard deviations rather than the edge of a uniform spread
 */
public record StudyPlan(
        Model model,
        Accuracy accuracy,
        List<String> grids,
        List<String> scatters,
        int samples,
        long seed,
        boolean normal,
        List<String> specs,
        List<String> measures)
        implements Serializable {

    /**
     * A model's text and how to read it.
     *
     * @param soil permittivity and conductivity, or empty
     */
    public record Model(
            String name,
            String text,
            Map<String, String> settings,
            List<Double> frequencies,
            List<Double> soil,
            @Nullable Dialect dialect)
            implements Serializable {
        public static Model of(String name, String text, ReadOptions options) {
            Soil soil = options.soil();
            return new Model(
                    name,
                    text,
                    new TreeMap<>(options.settings()),
                    List.copyOf(options.frequencies()),
                    soil == null ? List.of() : List.of(soil.permittivity(), soil.conductivity()),
                    options.dialect());
        }

        ModelSource open() {
            return ModelSource.of(
                    name,
                    text,
                    new ReadOptions(settings, frequencies, soil.isEmpty() ? null : new Soil(soil.get(0), soil.get(1)))
                            .withDialect(dialect));
        }
    }

    /** How each point is solved. */
    public record Accuracy(double tolerance, Solver.Method method, boolean directSweep) implements Serializable {
        /** Points run side by side, so each takes one thread. */
        Solver solver() {
            return new Solver()
                    .withThreads(1)
                    .withTolerance(tolerance)
                    .withMethod(method)
                    .withDirectSweep(directSweep);
        }
    }

    /**
     * Changes with what the user can change about a row, but not with the file's name or the number of samples. Journals
     * hold it, so every later release must compute the same.
     */
    String fingerprint() {
        List<Object> parts = List.of(
                model.text,
                model.settings,
                model.frequencies,
                model.soil,
                List.of(accuracy.tolerance, accuracy.method, accuracy.directSweep),
                grids,
                scatters,
                seed,
                normal,
                specs,
                measures);
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            parts.forEach(part -> digest.update((part + "\0").getBytes(StandardCharsets.UTF_8)));
            if (model.dialect != null) {
                digest.update(model.dialect.name().getBytes(StandardCharsets.UTF_8));
            }
            model.open().includedTexts().forEach(text -> digest.update((text + "\0").getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
