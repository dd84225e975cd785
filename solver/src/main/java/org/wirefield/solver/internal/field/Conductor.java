package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.fill.SpanQuadrature;
import org.wirefield.solver.internal.numerics.GradedRule;

/** A known current on a span of wire or on an element of a surface. */
public abstract sealed class Conductor permits Filament, CurrentSheet {
    /** The spans and elements of a mesh with a current on it. */
    public static List<Conductor> of(Mesh mesh, SpanQuadrature spanQuadrature, double[] current) {
        List<Conductor> all = new ArrayList<>(Filament.ofSpans(mesh, spanQuadrature, current));
        SurfaceMesh surfaces = mesh.surfaces();
        for (int e = 0; surfaces != null && e < surfaces.count(); e++) {
            all.add(new CurrentSheet(surfaces.element(e), current, mesh.offset(mesh.spanCount() + e)));
        }
        return all;
    }

    static List<CurrentElement> currentElements(List<? extends Conductor> conductors) {
        List<CurrentElement> all = new ArrayList<>();
        for (Conductor conductor : conductors) {
            all.addAll(conductor.currentElements());
        }
        return all;
    }

    abstract Vec3 middle();

    abstract Box box();

    /** The longest way along it. */
    abstract double length();

    /** As seen from afar. */
    abstract List<CurrentElement> currentElements();

    /** Enough points for a wave that varies along it with this wavenumber. */
    abstract List<CurrentElement> resolved(double wavenumber);

    /**
     * Hands over points that give the field at {@code point}, however near it is.
     *
     * @param wavenumber of a wave shorter than the one that it was cut for, or 0
     */
    abstract void elementsToward(Vec3 point, double wavenumber, GradedRule rule, Consumer<CurrentElement> sink);
}
