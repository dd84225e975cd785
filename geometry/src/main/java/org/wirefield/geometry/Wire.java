package org.wirefield.geometry;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A round conductor along a curve. Current counts as positive from its start to its end.
 *
 * <p>An end that lies within the smaller radius of another wire's axis is joined to it there, unless {@link Joints}
 * say otherwise. Two wires are equal when all but their origins are.
 */
public final class Wire {
    private final String name;
    private final Curve curve;
    private final double startRadius;
    private final double endRadius;
    private final Material material;
    private final @Nullable Insulation insulation;
    private final @Nullable Joints joints;
    private final boolean flatEnds;
    private final Origin origin;

    private Wire(
            String name,
            Curve curve,
            double startRadius,
            double endRadius,
            Material material,
            @Nullable Insulation insulation,
            @Nullable Joints joints,
            boolean flatEnds,
            Origin origin) {
        if (!(startRadius > 0 && endRadius > 0 && Double.isFinite(startRadius + endRadius))) {
            throw new ModelException(
                    origin,
                    "wire '" + name + "' has radius " + (startRadius > 0 ? endRadius : startRadius)
                            + " m; make it a positive number");
        }
        if (insulation != null && insulation.radius() < Math.max(startRadius, endRadius)) {
            throw new ModelException(
                    origin, "the insulation of wire '" + name + "' is thinner than the wire; give its outer radius");
        }
        this.name = name;
        this.curve = curve;
        this.startRadius = startRadius;
        this.endRadius = endRadius;
        this.material = material;
        this.insulation = insulation;
        this.joints = joints;
        this.flatEnds = flatEnds;
        this.origin = origin;
    }

    /** A bare perfect conductor; the radius is in metres. */
    public static Wire of(String name, Curve curve, double radius) {
        return new Wire(name, curve, radius, radius, Material.PERFECT, null, null, false, Origin.NONE);
    }

    public Wire withName(String name) {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, flatEnds, origin);
    }

    /** With a radius that changes linearly along the wire. */
    public Wire withTaper(double startRadius, double endRadius) {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, flatEnds, origin);
    }

    public Wire withMaterial(Material material) {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, flatEnds, origin);
    }

    public Wire withInsulation(Insulation insulation) {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, flatEnds, origin);
    }

    public Wire withJoints(Joints joints) {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, flatEnds, origin);
    }

    /** As a solid rod, whose free ends are closed by discs. They are otherwise open, as a tube's. */
    public Wire withFlatEnds() {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, true, origin);
    }

    public Wire withOrigin(Origin origin) {
        return new Wire(name, curve, startRadius, endRadius, material, insulation, joints, flatEnds, origin);
    }

    /** A copy under the same name. */
    public Wire transformed(Transform transform) {
        double s = transform.factor();
        return new Wire(
                name,
                curve.transformed(transform),
                s * startRadius,
                s * endRadius,
                material,
                insulation == null
                        ? null
                        : new Insulation(s * insulation.radius(), insulation.permittivity(), insulation.conductivity()),
                joints == null ? null : new Joints(joints.intervals(), s * joints.reach()),
                flatEnds,
                origin);
    }

    public String name() {
        return name;
    }

    public Curve curve() {
        return curve;
    }

    public double length() {
        return curve.length();
    }

    /** The radius at a fraction of the length. */
    public double radius(double at) {
        return at == 1 ? endRadius : startRadius + (endRadius - startRadius) * at;
    }

    public Material material() {
        return material;
    }

    public Optional<Insulation> insulation() {
        return Optional.ofNullable(insulation);
    }

    public Optional<Joints> joints() {
        return Optional.ofNullable(joints);
    }

    public boolean hasFlatEnds() {
        return flatEnds;
    }

    public Origin origin() {
        return origin;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Wire that
                        && name.equals(that.name)
                        && curve.equals(that.curve)
                        && startRadius == that.startRadius
                        && endRadius == that.endRadius
                        && flatEnds == that.flatEnds
                        && material.equals(that.material)
                        && Objects.equals(insulation, that.insulation)
                        && Objects.equals(joints, that.joints));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "wire '" + name + "'";
    }
}
