package org.wirefield.solver.internal.fill;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.green.LevelTable;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.green.Reflection;
import org.wirefield.solver.internal.green.Regions;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * A ground's remainder between two spans, in the channels of {@link Reflection#remainder} and with its phase.
 *
 * @param level serves if both spans are level and buried, when only the first two kernels differ from 0
 */
record RemainderKernel(
        Medium medium, Regions regions, @Nullable LevelTable level) implements PairKernel {
    static RemainderKernel between(Medium medium, Regions regions, Path a, Path b) {
        return new RemainderKernel(
                medium,
                regions,
                regions == Regions.BELOW && a.isLevel() && b.isLevel()
                        ? Objects.requireNonNull(medium.subsoil())
                                .betweenLevels(-a.point(0).z() - b.point(0).z())
                        : null);
    }

    @Override
    public int channels() {
        return level != null ? 4 : Objects.requireNonNull(medium.reflection()).actsOnCharges() ? 8 : 2;
    }

    @Override
    public void evaluate(Sample p, Sample q, double[] values) {
        double core = softening(p.radius, q.radius);
        double dx = p.x - q.x;
        double dy = p.y - q.y;
        double dz = p.z - q.z;
        if (level != null) {
            level.at(Math.sqrt(dx * dx + dy * dy + core), values);
            Phasors.turn(values, 0, 1, p.tx * q.tx + p.ty * q.ty, 0);
        } else if (regions == Regions.ABOVE) {
            Objects.requireNonNull(medium.reflection()).remainder(p, q, core, values);
            Complex wave = Waves.of(medium.wavenumber() * Math.sqrt(dx * dx + dy * dy + dz * dz + core));
            Phasors.turn(values, 0, channels() / 2, wave.re(), -wave.im());
        } else {
            Objects.requireNonNull(medium.subsoil()).remainder(regions, p, q, core, values);
        }
    }

    @Override
    public double softening(double radius, double otherRadius) {
        return radius * radius + otherRadius * otherRadius;
    }
}
