package org.wirefield.solver.internal.basis;

import java.util.List;
import org.wirefield.geometry.internal.surface.Shell;

/** The elements of all faces, face after face. A current on it is one complex vector of their coefficients. */
public final class SurfaceMesh {
    private final Shell shell;
    private final List<SurfaceElement> elements;
    private final int[] offsets;
    private final int[] firstOfFace;

    public SurfaceMesh(Shell shell, List<SurfaceElement> elements) {
        this.shell = shell;
        this.elements = List.copyOf(elements);
        offsets = new int[elements.size() + 1];
        firstOfFace = new int[shell.size() + 1];
        for (int e = 0; e < elements.size(); e++) {
            offsets[e + 1] = offsets[e] + elements.get(e).size();
            firstOfFace[elements.get(e).face() + 1] = e + 1;
        }
    }

    public Shell shell() {
        return shell;
    }

    public int count() {
        return elements.size();
    }

    public SurfaceElement element(int index) {
        return elements.get(index);
    }

    /** The number of a face's first element; for the number of faces, the count of all. */
    public int firstOf(int face) {
        return firstOfFace[face];
    }

    /** The index of an element's first coefficient; for the number of elements, the count of all. */
    public int offset(int element) {
        return offsets[element];
    }

    /** About how many unknowns it makes. */
    public int plannedUnknowns() {
        int count = 0;
        for (SurfaceElement element : elements) {
            count += 2 * element.degree(0) * element.degree(1);
        }
        return count;
    }
}
