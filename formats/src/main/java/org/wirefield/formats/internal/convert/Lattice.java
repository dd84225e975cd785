package org.wirefield.formats.internal.convert;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wirefield.geometry.Vec3;

/** Points that are every x with every y and z, x varying fastest. */
record Lattice(double[] x, double[] y, double[] z) {
    static Optional<Lattice> of(List<Vec3> points) {
        double[] x = points.stream().mapToDouble(Vec3::x).distinct().toArray();
        double[] y = points.stream().mapToDouble(Vec3::y).distinct().toArray();
        double[] z = points.stream().mapToDouble(Vec3::z).distinct().toArray();
        boolean complete = !points.isEmpty() && (double) x.length * y.length * z.length == points.size();
        for (int i = 0; complete && i < points.size(); i++) {
            complete = points.get(i)
                    .equals(new Vec3(x[i % x.length], y[i / x.length % y.length], z[i / x.length / y.length]));
        }
        return complete ? Optional.of(new Lattice(x, y, z)) : Optional.empty();
    }

    /** The step of evenly spaced values; 0 for a single one, and empty when they are uneven. */
    static OptionalDouble step(double[] values) {
        double step = values.length < 2 ? 0 : (values[values.length - 1] - values[0]) / (values.length - 1);
        for (int i = 1; i < values.length; i++) {
            if (step == 0 || Math.abs(values[i] - values[0] - i * step) > 1e-9 * Math.abs(step)) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(step);
    }
}
