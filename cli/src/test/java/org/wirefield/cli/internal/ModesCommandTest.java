package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.validation.internal.theory.LoopSeries;

class ModesCommandTest {
    @Test
    void modesOfALoopAreItsFourierModes(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("loop.yaml"), """
                frequency: 137 MHz
                wires: [{name: loop, circle: {radius: lambda / 8}, radius: lambda / 800}]
                ports: [{name: '=1+1', wire: loop, at: 0%, gap: lambda / 80}]
                """);
        LoopSeries series = new LoopSeries(Math.PI / 4, 0.01, 0.1);

        Outcome.of("modes", model, "--count", "5", "--out", folder).expect(0);

        List<double[]> rows = Files.readAllLines(folder.resolve("modes.csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        // cos φ and sin φ, the uniform current, then cos 2φ and sin 2φ. A pair may come in any mixture.
        int[] orders = {1, 1, 0, 2, 2};
        double[] watts = new double[3];
        assertThat(rows).hasSize(orders.length);
        for (int i = 0; i < orders.length; i++) {
            assertThat(rows.get(i)[2]).isCloseTo(series.eigenvalue(orders[i]), withinPercentage(0.5));
            watts[orders[i]] += Math.pow(Math.hypot(rows.get(i)[7], rows.get(i)[8]), 2);
        }
        for (int n = 0; n < watts.length; n++) {
            assertThat(watts[n]).isCloseTo(series.current().power(n), withinPercentage(1));
        }
        assertThat(folder.resolve("report.html")).content().contains("Mode 5: pattern");
    }
}
