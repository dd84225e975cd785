package org.wirefield.formats.internal.printout;

import java.util.List;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Solution;
import org.wirefield.solver.SurfaceCurrent;

/** A structure's patches: their cards, their places and their currents. */
final class PatchTables {
    private static final Form CARD = new Form(
            " %5d%s %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f\n", " %5d%s%10.5f%11.5f%11.5f %11.5f%11.5f%11.5f\n");
    private static final Form SUBDIVIDED = new Form(
            " %5d%s %10.5f %11.5f %11.5f %11.5f %11.5f %11.5f     SURFACE - %d BY %d PATCHES\n",
            " %5d%s%10.5f%11.5f%11.5f %11.5f%11.5f%11.5f     SURFACE -%4d BY%3d PATCHES\n");
    private static final Form CORNERS = new Form(
            "      %11.5f %11.5f %11.5f %11.5f %11.5f %11.5f\n", "      %11.5f%11.5f%11.5f %11.5f%11.5f%11.5f\n");
    private static final List<String> SHAPES = List.of("P", "R", "T", "Q");
    private static final Form TOTAL = new Form(
            "       TOTAL PATCHES USED: %d   PATCHES IN A SYMMETRIC CELL: %d\n",
            "   TOTAL PATCHES USED=%5d      NO. PATCHES IN A SYMMETRIC CELL=%5d\n");
    private static final Form PATCHES = new Form("""


                                                --------- SURFACE PATCH DATA ---------
                                                         COORDINATES IN METERS

             PATCH      COORD. OF PATCH CENTER           UNIT NORMAL VECTOR       PATCH           COMPONENTS OF UNIT TANGENT VECTORS
              No:       X          Y          Z          X        Y        Z       AREA         X1       Y1       Z1        X2       Y2      Z2
            """, """




                                                        - - - SURFACE PATCH DATA - - -

                                                             COORDINATES IN METERS

             PATCH     COORD. OF PATCH CENTER       UNIT NORMAL VECTOR      PATCH            COMPONENTS OF UNIT TANGENT VECTORS
              NO.      X         Y         Z         X       Y       Z       AREA       X1      Y1      Z1       X2      Y2      Z2
            """);
    private static final Form PLACE = new Form(" %4d %10.5f %10.5f %10.5f", " %4d%10.5f%10.5f%10.5f");
    private static final Form DIRECTION = new Form("  %8.4f %8.4f %8.4f", " %8.4f%8.4f%8.4f");
    private static final Form AREA = new Form(" %10.5f", "%10.5f");
    private static final Form CURRENTS = new Form("""


                                                   --------- SURFACE PATCH CURRENTS ---------
                                                             DISTANCE IN WAVELENGTHS
                                                             CURRENT IN AMPS/METER

                                             --------- SURFACE COMPONENTS --------    ---------------- RECTANGULAR COMPONENTS ----------------
              PCH   --- PATCH CENTER ---     TANGENT VECTOR 1     TANGENT VECTOR 2    ------- X ------    ------- Y ------    ------- Z ------
              No:    X       Y       Z       MAG.       PHASE     MAG.       PHASE    REAL   IMAGINARY    REAL   IMAGINARY    REAL   IMAGINARY
            """, """




                                                     - - - - SURFACE PATCH CURRENTS - - - -

                                                              DISTANCE IN WAVELENGTHS
                                                              CURRENT IN AMPS/METER

                                        - - SURFACE COMPONENTS - -                   - - - RECTANGULAR COMPONENTS - - -
                  PATCH CENTER      TANGENT VECTOR 1   TANGENT VECTOR 2           X                   Y                   Z
                 X      Y      Z     MAG.       PHASE   MAG.       PHASE    REAL      IMAG.     REAL      IMAG.     REAL      IMAG.\s
            """);
    private static final Form CENTRE = new Form(" %4d %7.3f %7.3f %7.3f", " %4d\n %7.3f%7.3f%7.3f");
    private static final Form POLAR = new Form(" %11.4E %8.2f", "%11.4E%8.2f");
    private static final Form RECTANGULAR = new Form(" %9.2E %9.2E", "%10.2E%10.2E");

    /** In sides of a patch: a surface this near its centre is its own. */
    private static final double ON_IT = 0.01;

    private final Sheet sheet;
    private final List<Listing.Patch> patches;

    PatchTables(Sheet sheet, List<Listing.Patch> patches) {
        this.sheet = sheet;
        this.patches = patches;
    }

    /** Of a {@link Listing.GeometryCard#PATCH}. */
    void card(CardImage c) {
        sheet.print(
                c.integer(2) > 0 ? SUBDIVIDED : CARD,
                SHAPES.get(c.integer(1)),
                c.real(0),
                c.real(4),
                c.real(5),
                c.real(6),
                c.real(7),
                c.real(8),
                c.real(9),
                c.real(2),
                c.real(3));
        if (c.integer(1) > 0) {
            sheet.print(CORNERS, c.real(10), c.real(11), c.real(12), c.real(13), c.real(14), c.real(15));
        }
    }

    void total(int cells) {
        int inACell = patches.size() / cells;
        if (!patches.isEmpty()) {
            sheet.print(TOTAL, patches.size(), inACell);
        }
    }

    void places() {
        if (!patches.isEmpty()) {
            sheet.print(PATCHES);
        }
        int number = 0;
        for (Listing.Patch patch : patches) {
            Vec3 centre = patch.centre();
            sheet.print(PLACE, ++number, centre.x(), centre.y(), centre.z());
            direction(patch.normal());
            sheet.print(AREA, patch.area());
            direction(patch.first());
            direction(patch.second());
            sheet.blankLines(1, 1);
        }
    }

    private void direction(Vec3 unit) {
        sheet.print(DIRECTION, unit.x(), unit.y(), unit.z());
    }

    void currents(Solution solution) {
        if (!patches.isEmpty()) {
            sheet.print(CURRENTS);
        }
        int number = 0;
        for (Listing.Patch patch : patches) {
            Vec3 centre = patch.centre().times(1 / Sheet.wavelength(solution.frequency()));
            sheet.print(CENTRE, ++number, centre.x(), centre.y(), centre.z());
            SurfaceCurrent j = current(patch, solution);
            for (Vec3 t : List.of(patch.first(), patch.second())) {
                Complex part = j.x().times(t.x()).plus(j.y().times(t.y())).plus(j.z().times(t.z()));
                sheet.print(POLAR, part.abs(), part.phaseDegrees());
            }
            for (Complex part : List.of(j.x(), j.y(), j.z())) {
                sheet.print(RECTANGULAR, part.re(), part.im());
            }
            sheet.blankLines(1, 1);
        }
    }

    /** At the point of the metal that is nearest to its centre. */
    private static SurfaceCurrent current(Listing.Patch patch, Solution solution) {
        SurfaceCurrent nearest = new SurfaceCurrent(patch.centre(), Complex.ZERO, Complex.ZERO, Complex.ZERO);
        double least = Double.POSITIVE_INFINITY;
        for (Surface surface : solution.antenna().surfaces()) {
            SurfaceCurrent found = solution.surfaceCurrent(surface.name(), patch.centre());
            double distance = found.point().distance(patch.centre());
            if (distance < least) {
                nearest = found;
                least = distance;
            }
            if (least < ON_IT * Math.sqrt(patch.area())) {
                break;
            }
        }
        return nearest;
    }
}
