package org.wirefield.solver.internal.fill;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.green.Reflection;
import org.wirefield.solver.internal.green.Regions;
import org.wirefield.solver.internal.green.SphericalWave;

/** All that is needed to find the field of one span on another at one frequency. */
public final class Interactions {
    final Neighbourhood neighbourhood;
    final Mesh mesh;
    final SpanQuadrature spanQuadrature;
    final Medium medium;
    final SeriesLoads loads;
    final SoilContacts contacts;

    /** The ground's remainder for each example of a near image, or of a pair across the surface, in the channels of {@link Reflection#remainder}. */
    private final double[][][] remainders;

    /** @param earlier of the solve before, whose integrals are kept if its mesh and medium are these */
    public Interactions(
            Neighbourhood neighbourhood,
            Medium medium,
            SeriesLoads loads,
            @Nullable Interactions earlier,
            SolveContext context) {
        this.neighbourhood = neighbourhood;
        this.medium = medium;
        this.loads = loads;
        mesh = neighbourhood.mesh();
        spanQuadrature = neighbourhood.spanQuadrature();
        if (earlier != null
                && earlier.neighbourhood == neighbourhood
                && earlier.medium.wavenumber() == medium.wavenumber()) {
            contacts = earlier.contacts;
            remainders = earlier.remainders;
            return;
        }
        contacts = new SoilContacts(mesh, medium, neighbourhood.accuracy());
        List<Neighbourhood.Example> examples = neighbourhood.examples();
        remainders = new double[examples.size()][][];
        if (medium.hasRemainder()) {
            context.runEach(examples.size(), () -> {
                NearQuadrature quadrature = new NearQuadrature(neighbourhood.accuracy());
                return b -> {
                    Neighbourhood.Example pair = examples.get(b);
                    Regions regions = neighbourhood.regions(pair.first(), pair.second());
                    if (medium.hasRemainder(regions, pair.image())) {
                        remainders[b] = neighbourhood.integrate(
                                pair,
                                quadrature,
                                RemainderKernel.between(
                                        medium, regions, mesh.path(pair.first()), mesh.path(pair.second())));
                    }
                };
            });
        }
    }

    /** Whether every basis function's charge sums to zero, with its image's. Current that enters soil leaves some. */
    boolean isChargeless() {
        return !medium.hasRemainder()
                || !(mesh.skeleton().touchesGround() || mesh.skeleton().hasBuriedSpans());
    }

    /** As {@link #nearFields} for a span's own functions on itself, where a table has them. */
    @Nullable
    NearFields tabulatedFields(int span, SpanBasis functions) {
        Path path = mesh.path(span);
        Expansion expansion = mesh.expansion(span);
        if (!functions.isShared() || !RodTable.serves(path, expansion)) {
            return null;
        }
        SphericalWave wave = medium.wave(neighbourhood.regions(span, span), false);
        Complex[] factors = {medium.currentFactor(wave).times(path.length() * path.length()), medium.chargeFactor(wave)
        };
        Complex slope = wave.slope();
        NearFields fields = new NearFields(functions.size(), expansion.size(), false, new double[0]);
        return neighbourhood.rods.addFields(path, expansion, functions, slope, factors, fields) ? fields : null;
    }

    /**
     * The element-by-element part of the fields that real currents on a near neighbour make on a span.
     *
     * @param charges the derivatives of the currents
     */
    NearFields nearFields(int span, Neighbour near, double[][] currents, double[][] charges, double[] scratch) {
        double[][] block = neighbourhood.block(near.block());
        Path own = mesh.path(span);
        Path other = neighbourhood.path(near.span(), near.image());
        double lengths = own.length() * other.length();
        boolean straight = block.length == 2;
        Regions regions = neighbourhood.regions(span, near.span());
        SphericalWave wave = medium.wave(regions, near.image());
        Complex ofCurrent = medium.currentFactor(wave)
                .times(
                        straight
                                ? own.point(1)
                                        .minus(own.point(0))
                                        .dot(other.point(1).minus(other.point(0)))
                                : lengths);
        Complex ofCharge = medium.chargeFactor(wave);
        Complex slope = wave.slope();
        boolean flip = near.transposed();
        NearFields fields = new NearFields(currents.length, mesh.expansion(span).size(), flip, scratch);
        double[] kernel = fields.combined(block[0], block[1], slope.re());
        fields.add(kernel, charges, ofCharge, fields.onCharges);
        fields.add(
                straight ? kernel : fields.combined(block[2], block[3], slope.re()),
                currents,
                ofCurrent,
                fields.onCurrents);
        if (slope.im() != 0) {
            Complex lossy = new Complex(0, slope.im());
            kernel = fields.combined(block[1], block[1], 0);
            fields.add(kernel, charges, ofCharge.times(lossy), fields.onCharges);
            fields.add(
                    straight ? kernel : fields.combined(block[3], block[3], 0),
                    currents,
                    ofCurrent.times(lossy),
                    fields.onCurrents);
        }
        if (medium.hasRemainder(regions, near.image())) {
            double[][] rest = remainders[near.block()];
            for (int channel = 0; channel < rest.length; channel++) {
                Complex unit = channel % 2 == 0 ? new Complex(0, medium.scale()) : Complex.real(-medium.scale());
                // The third kernel takes the charge to the current, and the fourth the reverse, unless they are
                // transposed.
                boolean toCurrent = channel < 2 || channel / 2 == (flip ? 3 : 2);
                boolean fromCurrent = channel < 2 || channel / 2 == (flip ? 2 : 3);
                fields.add(
                        fields.combined(rest[channel], rest[channel], 0),
                        fromCurrent ? currents : charges,
                        unit.times((toCurrent ? own.length() : 1) * (fromCurrent ? other.length() : 1)),
                        toCurrent ? fields.onCurrents : fields.onCharges);
            }
        }
        return fields;
    }
}
