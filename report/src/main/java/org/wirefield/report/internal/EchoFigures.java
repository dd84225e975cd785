package org.wirefield.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.analysis.internal.pattern.Backscatter;
import org.wirefield.solver.FarField;

/** The monostatic cross-section of a job whose plane waves differ in one angle, or in frequency alone. */
final class EchoFigures {
    private record Echo(double megahertz, Backscatter back) {}

    private EchoFigures() {}

    static List<Figure> of(JobResult result) {
        List<Echo> echoes = new ArrayList<>();
        for (RunResult run : result.runs()) {
            Backscatter.of(run.solution())
                    .ifPresent(back -> echoes.add(new Echo(run.solution().frequency() / 1e6, back)));
        }
        List<ToDoubleFunction<Echo>> axes = List.of(
                echo -> echo.back.wave().theta(), echo -> echo.back.wave().phi(), Echo::megahertz);
        List<String> labels = List.of("θ (degrees)", "φ (degrees)", "Frequency (MHz)");
        for (int a = 0; a < axes.size() && echoes.size() > 1; a++) {
            double[] x = echoes.stream().mapToDouble(axes.get(a)).toArray();
            if (echoes.stream().mapToDouble(axes.get(a)).distinct().count() == echoes.size()) {
                List<Series> series = List.of(
                        Series.of("Total", x, levels(echoes, Backscatter::total)),
                        Series.of("Co-polar", x, levels(echoes, Backscatter::coPolar)));
                return List.of(Figure.plot("Monostatic cross-section", labels.get(a), "dBsm", series));
            }
        }
        return List.of();
    }

    private static double[] levels(List<Echo> echoes, ToDoubleFunction<Backscatter> part) {
        return echoes.stream()
                .mapToDouble(echo -> Backscatter.dbsm(part.applyAsDouble(echo.back)))
                .map(level -> level > FarField.FLOOR_DB ? level : Double.NaN)
                .toArray();
    }
}
