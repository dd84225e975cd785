package org.wirefield.solver;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;

/** What fills the space below z = 0. */
public final class Ground {
    public static final Ground NONE = new Ground(Model.NONE, null, null, null, false);
    public static final Ground PERFECT = new Ground(Model.PERFECT, null, null, null, true);

    /** How the ground acts on the currents. Patterns over soil always use Fresnel's coefficients. */
    public enum Model {
        NONE,
        PERFECT,
        /** The exact half-space. */
        SOMMERFELD,
        /** Images weighted by Fresnel's coefficients, as NEC's GN 0. */
        REFLECTION,
        /** Perfect for the currents, soil for the fields. */
        MININEC
    }

    /**
     * NEC's screen of radial wires about the origin, as a surface impedance. It acts on patterns, and on the currents
     * under {@link Model#REFLECTION}.
     */
    public record RadialScreen(int count, double radius, double wireRadius) {
        public RadialScreen {
            if (!(count > 0 && radius > 0 && wireRadius > 0 && Double.isFinite(radius + wireRadius))) {
                throw new ModelException("the radial screen is impossible; give a positive count and radii");
            }
        }
    }

    /**
     * A second medium, for patterns only. It begins at x = {@code distance}, or at that radius when circular, and its
     * surface is {@code drop} metres lower.
     */
    public record Cliff(Soil soil, double distance, double drop, boolean circular) {
        public Cliff {
            if (!Double.isFinite(distance + drop)) {
                throw new ModelException("the cliff's distance or drop is not a finite number; check its values");
            }
        }
    }

    private final Model model;
    private final @Nullable Soil soil;
    private final @Nullable RadialScreen screen;
    private final @Nullable Cliff cliff;
    private final boolean connects;

    private Ground(
            Model model, @Nullable Soil soil, @Nullable RadialScreen screen, @Nullable Cliff cliff, boolean connects) {
        if (model == Model.NONE && (screen != null || cliff != null)) {
            throw new ModelException("a screen or a cliff needs a ground; add one");
        }
        this.model = model;
        this.soil = soil;
        this.screen = screen;
        this.cliff = cliff;
        this.connects = connects && model != Model.NONE;
    }

    public static Ground sommerfeld(Soil soil) {
        return new Ground(Model.SOMMERFELD, soil, null, null, true);
    }

    public static Ground reflection(Soil soil) {
        return new Ground(Model.REFLECTION, soil, null, null, true);
    }

    public static Ground mininec(Soil soil) {
        return new Ground(Model.MININEC, soil, null, null, true);
    }

    public Ground withScreen(RadialScreen screen) {
        return new Ground(model, soil, screen, cliff, connects);
    }

    public Ground withCliff(Cliff cliff) {
        return new Ground(model, soil, screen, cliff, connects);
    }

    /** Whether a wire that ends on z = 0 is connected to the ground, as it is by default, or left open with a warning. */
    public Ground withConnection(boolean connects) {
        return new Ground(model, soil, screen, cliff, connects);
    }

    public Model model() {
        return model;
    }

    /** Empty for free space and perfect ground. */
    public Optional<Soil> soil() {
        return Optional.ofNullable(soil);
    }

    public Optional<RadialScreen> screen() {
        return Optional.ofNullable(screen);
    }

    public Optional<Cliff> cliff() {
        return Optional.ofNullable(cliff);
    }

    public boolean connects() {
        return connects;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ground that
                && model == that.model
                && Objects.equals(soil, that.soil)
                && Objects.equals(screen, that.screen)
                && Objects.equals(cliff, that.cliff)
                && connects == that.connects;
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, soil, screen, cliff, connects);
    }
}
