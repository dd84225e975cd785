package org.wirefield.solver.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;
import org.wirefield.solver.internal.green.SoilSurface;

class ScreenTableTest {
    @Test
    void followsTheFormulaFromTheCentreToTheRim() {
        Random random = new Random(1);
        double[] exact = new double[4];
        double[] tabulated = new double[4];
        for (int trial = 0; trial < 300; trial++) {
            Ground.RadialScreen screen = new Ground.RadialScreen(
                    2 + random.nextInt(120), Math.pow(10, 2 * random.nextDouble()), 1e-3 * (0.3 + random.nextDouble()));
            Soil soil = new Soil(3 + 70 * random.nextDouble(), Math.pow(10, -4 * random.nextDouble()));
            SoilSurface surface = new SoilSurface(
                    Ground.reflection(soil).withScreen(screen), Math.pow(10, 6 + 2 * random.nextDouble()));
            double cos = 0.02 + 0.98 * random.nextDouble();
            ScreenTable table = new ScreenTable(surface, screen, cos);
            for (int i = 0; i <= 40; i++) {
                double rho = screen.radius() * Math.pow(i / 40.0, 3);
                surface.reflect(cos, rho, 0, exact);
                table.reflect(rho, tabulated);
                assertThat(tabulated).containsExactly(exact, within(1e-4));
            }
        }
    }
}
