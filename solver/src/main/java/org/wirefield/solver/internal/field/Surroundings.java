package org.wirefield.solver.internal.field;

import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.internal.green.HalfSpace;
import org.wirefield.solver.internal.green.Reflection;
import org.wirefield.solver.internal.green.SoilSurface;
import org.wirefield.solver.internal.green.Subsoil;

/** The ground and the frequency that fields are found in. */
public final class Surroundings {
    private static final double TABLE_ACCURACY = 1e-6;

    /** The ground wave is what little is left when the reflected field has cancelled the direct one. */
    private static final double FAR_TABLE_ACCURACY = 1e-9;

    private final Ground ground;
    private final double frequency;
    private final SoilSurface surface;
    private @Nullable Reflection reflection;
    private @Nullable Subsoil subsoil;

    public Surroundings(Ground ground, double frequency) {
        this.ground = ground;
        this.frequency = frequency;
        surface = new SoilSurface(ground, frequency);
    }

    SoilSurface surface() {
        return surface;
    }

    Ground ground() {
        return ground;
    }

    boolean hasGround() {
        return ground.model() != Ground.Model.NONE;
    }

    /** Whether currents may lie in the ground. */
    boolean isPenetrable() {
        return ground.model() == Ground.Model.SOMMERFELD;
    }

    /** Of the soil. */
    Complex permittivity() {
        return ground.soil().orElseThrow().complexPermittivity(frequency);
    }

    boolean isInSoil(double z) {
        return z < 0 && ground.soil().isPresent();
    }

    /** Whether the reflection depends on where a ray meets the ground. */
    public boolean isPatchy() {
        return ground.screen().isPresent() || ground.cliff().isPresent();
    }

    /** Without the screen and the cliff, as an incident wave sees the ground in NEC-2. */
    Surroundings firstMedium() {
        if (!isPatchy()) {
            return this;
        }
        return new Surroundings(
                ground.soil().isPresent() ? Ground.sommerfeld(ground.soil().get()) : Ground.PERFECT, frequency);
    }

    double frequency() {
        return frequency;
    }

    double wavenumber() {
        return FreeSpace.wavenumber(frequency);
    }

    /** −jkη/4π, which turns ∫ I t e^{jk r̂·r} ds into the far field. */
    Complex radiation() {
        return new Complex(0, -wavenumber() * FreeSpace.IMPEDANCE / (4 * Math.PI));
    }

    /** Near fields over any soil are those of the exact half-space, whatever model gave the currents. */
    synchronized @Nullable Reflection exactReflection() {
        if (reflection == null && hasGround()) {
            reflection = ground.soil().isEmpty()
                    ? Reflection.PERFECT
                    : new HalfSpace(ground.soil().get(), frequency, TABLE_ACCURACY, FAR_TABLE_ACCURACY);
        }
        return reflection;
    }

    synchronized Subsoil subsoil() {
        if (subsoil == null) {
            subsoil = new Subsoil(ground.soil().orElseThrow(), frequency, TABLE_ACCURACY, FAR_TABLE_ACCURACY);
        }
        return subsoil;
    }
}
