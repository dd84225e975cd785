package org.wirefield.solver.internal.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.Complex;

class LongWireTest {
    /** Against the plain sum, with random moments, which leave the interpolation nothing smooth to profit from. */
    @Test
    void aTableGivesTheSumOfItsElements() {
        Random random = new Random(3);
        List<CurrentElement> elements = new ArrayList<>();
        Path first = Path.straight(new Vec3(1, 2, 3), new Vec3(40, -11, 9), 0.01, 0.01);
        Path second = Path.straight(new Vec3(1, 2, 4), new Vec3(-3, 25, 4), 0.01, 0.01);
        for (int i = 0; i < 200; i++) {
            Complex moment = new Complex(random.nextGaussian(), random.nextGaussian());
            elements.add(
                    new CurrentElement((i % 3 == 0 ? first : second).at(random.nextDouble()), moment, Complex.ZERO));
        }
        List<CurrentElement> others = new ArrayList<>();
        List<LongWire> wires = LongWire.among(elements, 2, 10_000, others);
        assertThat(wires).hasSize(2);
        assertThat(others).isEmpty();

        RadiationVector summed = new RadiationVector(100);
        RadiationVector tabulated = new RadiationVector(100);
        for (int i = 0; i < 100; i++) {
            Vec3 out = i == 0
                    ? first.tangent(0)
                    : new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            summed.aim(i, out.x(), out.y(), out.z());
            tabulated.aim(i, out.x(), out.y(), out.z());
        }
        summed.sum(elements, 2, 100);
        tabulated.sum(others, wires, 2, 100);
        for (int i = 0; i < 100; i++) {
            Complex error = tabulated
                    .along(i, Vec3.X)
                    .times(tabulated.shift(i))
                    .minus(summed.along(i, Vec3.X).times(summed.shift(i)));
            // Each element errs by at most 4e-6 of its moment, and their errors add at random.
            assertThat(error.abs()).isLessThan(4e-6 * Math.sqrt(2 * 200));
        }
    }
}
