package org.wirefield.formats.internal.printout;

import java.util.List;
import org.wirefield.geometry.Vec3;

/** The structure's specification, its junctions and its segments. */
final class GeometryTables {
    private static final Form HEADING = new Form("""



                                           -------- STRUCTURE SPECIFICATION --------
                                                 COORDINATES MUST BE INPUT IN
                                                 METERS OR BE SCALED TO METERS
                                                 BEFORE STRUCTURE INPUT IS ENDED

              WIRE                                                                                 SEG FIRST  LAST  TAG
               No:        X1         Y1         Z1         X2         Y2         Z2       RADIUS   No:   SEG   SEG  No:
            """, """




                                             - - - STRUCTURE SPECIFICATION - - -

                                                 COORDINATES MUST BE INPUT IN
                                                 METERS OR BE SCALED TO METERS
                                                 BEFORE STRUCTURE INPUT IS ENDED


              WIRE                                                                               NO. OF    FIRST  LAST     TAG
              NO.        X1         Y1         Z1          X2         Y2         Z2      RADIUS   SEG.     SEG.   SEG.     NO.
            """);
    private static final Form WIRE = new Form(
            " %5d  %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f",
            " %5d%11.5f%11.5f%11.5f %11.5f%11.5f%11.5f%11.5f");
    private static final Form NUMBERS = new Form(" %5d %5d %5d %4d\n", "  %5d    %5d %5d   %5d\n");
    private static final Form TAPER = new Form(
            "  ABOVE WIRE IS TAPERED.  SEGMENT LENGTH RATIO: %9.5f\n                                 RADIUS FROM: %9.5f TO: %9.5f\n",
            "         ABOVE WIRE IS TAPERED.  SEG. LENGTH RATIO =%9.5f\n                                 RADIUS FROM%9.5f TO%9.5f\n");
    private static final Form ARC = new Form(
            " %5d ARC RADIUS: %9.5f  FROM: %8.3f TO: %8.3f DEGREES       %11.5f",
            " %5d  ARC RADIUS =%9.5f  FROM%8.3f TO%8.3f DEGREES           %11.5f");
    private static final Form HELIX = new Form(
            " %5d HELIX STRUCTURE - SPACING OF TURNS: %8.3f AXIAL LENGTH: %8.3f  %8.3f",
            "%_     HELIX STRUCTURE-   AXIAL SPACING BETWEEN TURNS =%8.3f TOTAL AXIAL LENGTH =%8.3f\n"
                    + "%_ %5d  RADIUS OF HELIX =  %8.3f  %8.3f  %8.3f  %8.3f       %11.5f ");
    private static final Form HELIX_RADII = new Form("       RADIUS X1:%8.3f Y1:%8.3f X2:%8.3f Y2:%8.3f \n", "");
    private static final Form PITCH = new Form(
            "       THE PITCH ANGLE IS: %.4f    THE LENGTH OF WIRE/TURN IS: %.4f\n",
            "     THE PITCH ANGLE IS%10.4f\n     THE LENGTH OF WIRE/TURN IS%10.4f\n");
    private static final Form CONE =
            new Form("       THE CONE ANGLE OF THE SPIRAL IS %10.4f\n", "     THE CONE ANGLE OF THE SPIRAL IS%10.4f\n");
    private static final Form SPIRAL =
            new Form(" %5d SPIRAL OF %9.4f TURNS, LENGTH %10.5f, RADII %10.5f %10.5f, WIRE %8.5f");
    private static final Form HANGING = new Form("         ABOVE WIRE IS A CATENARY OF KIND %d: %10.5f %10.5f\n");
    private static final Form GRADED = new Form(
            "         ABOVE WIRE IS TAPERED BY SEGMENT LENGTHS, AND ENDS WITH SEGMENT %d.  RADIUS FROM %9.5f TO %9.5f\n");
    private static final Form RECALLED = new Form("     SEGMENTS 1 TO %d ARE THOSE OF THE STORED STRUCTURE\n");
    private static final Form MOVED = new Form(
            "     THE STRUCTURE HAS BEEN MOVED, MOVE DATA CARD IS:\n   %3d %5d %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f %10.5f\n",
            "      THE STRUCTURE HAS BEEN MOVED, MOVE DATA CARD IS -\n      %3d%5d%10.5f%10.5f%10.5f%10.5f%10.5f%10.5f%10.5f\n");
    private static final Form ROTATED = new Form(
            "  STRUCTURE ROTATED ABOUT Z-AXIS %d TIMES - LABELS INCREMENTED BY %d\n",
            "      STRUCTURE ROTATED ABOUT Z-AXIS%3d TIMES.  LABELS INCREMENTED BY%5d\n");
    private static final Form REFLECTED = new Form(
            "      STRUCTURE REFLECTED ALONG THE AXES %s - TAGS INCREMENTED BY %d\n",
            "      STRUCTURE REFLECTED ALONG THE AXES %s.  TAGS INCREMENTED BY%5d\n");
    private static final Form SCALED =
            new Form("     STRUCTURE SCALED BY FACTOR: %10.5f\n", "      STRUCTURE SCALED BY FACTOR%10.5f\n");
    private static final Form GROUND = new Form("\n     GROUND PLANE SPECIFIED.\n", "\n   GROUND PLANE SPECIFIED.\n");
    private static final Form GROUNDED = new Form(
            "     WHERE WIRE ENDS TOUCH GROUND, CURRENT WILL BE INTERPOLATED TO IMAGE IN GROUND PLANE.\n\n",
            "\n   WHERE WIRE ENDS TOUCH GROUND, CURRENT WILL BE INTERPOLATED TO IMAGE IN GROUND PLANE.\n\n");
    private static final Form TOTAL = new Form(
            "\n     TOTAL SEGMENTS USED: %d   SEGMENTS IN A SYMMETRIC CELL: %d   SYMMETRY FLAG: %d\n",
            "\n   TOTAL SEGMENTS USED=%5d     NO. SEG. IN A SYMMETRIC CELL=%5d     SYMMETRY FLAG=%3d\n");
    private static final Form FOLD =
            new Form("  STRUCTURE HAS %d FOLD ROTATIONAL SYMMETRY\n", " STRUCTURE HAS%4d FOLD ROTATIONAL SYMMETRY\n\n");
    private static final Form PLANES =
            new Form("  STRUCTURE HAS %d PLANES OF SYMMETRY\n\n", " STRUCTURE HAS%2d PLANES OF SYMMETRY\n\n");
    private static final Form JUNCTIONS = new Form(
            "\n\n    ---------- MULTIPLE WIRE JUNCTIONS ----------\n    JUNCTION  SEGMENTS (- FOR END 1, + FOR END 2)\n",
            "\n\n         - MULTIPLE WIRE JUNCTIONS -\n JUNCTION    SEGMENTS  (- FOR END 1, + FOR END 2)\n");
    private static final Form NO_JUNCTIONS = new Form("  NONE\n");
    private static final Form JUNCTION = new Form("   %5d      ", " %5d     ");
    private static final Form JUNCTION_CONTINUED = new Form("\n              ", "\n           ");
    private static final Form MEMBER = new Form("%5d");
    private static final int MEMBERS_IN_A_LINE = 20;
    private static final Form SEGMENTS = new Form("""


                                           ---------- SEGMENTATION DATA ----------
                                                    COORDINATES IN METERS
                                        I+ AND I- INDICATE THE SEGMENTS BEFORE AND AFTER I

               SEG    COORDINATES OF SEGM CENTER     SEGM    ORIENTATION ANGLES    WIRE    CONNECTION DATA   TAG
               No:       X         Y         Z      LENGTH     ALPHA      BETA    RADIUS    I-     I    I+   No:
            """, """




                                             - - - - SEGMENTATION DATA - - - -

                                                    COORDINATES IN METERS

                                     I+ AND I- INDICATE THE SEGMENTS BEFORE AND AFTER I


              SEG.   COORDINATES OF SEG. CENTER     SEG.     ORIENTATION ANGLES    WIRE    CONNECTION DATA   TAG
              NO.       X         Y         Z       LENGTH     ALPHA     BETA      RADIUS    I-   I    I+    NO.
            """);
    private static final Form SEGMENT = new Form(
            " %5d %9.4f %9.4f %9.4f %9.4f %9.4f %9.4f %9.4f %5d %5d %5d %5d\n",
            " %5d%10.5f%10.5f%10.5f%10.5f %10.5f%10.5f%10.5f %5d%5d%5d  %5d\n");

    private final Sheet sheet;
    private final Listing.Geometry geometry;
    private final PatchTables patches;
    private int wires;

    /** NEC's flag for the last symmetry: -1 of rotation, 2 across the xy plane, 1 across others; tripled by a tilt. */
    private int symmetry;

    GeometryTables(Sheet sheet, Listing.Geometry geometry) {
        this.sheet = sheet;
        this.geometry = geometry;
        patches = new PatchTables(sheet, geometry.patches());
    }

    void print(boolean withSegments) {
        sheet.print(HEADING);
        for (Listing.GeometryCard card : geometry.cards()) {
            card(card.card(), card.segments());
        }
        totals();
        if (!geometry.segments().isEmpty()) {
            Connections connections = new Connections(geometry, sheet.layout());
            junctions(connections.junctions());
            if (withSegments) {
                segments(connections);
            }
        }
        patches.places();
    }

    private void card(CardImage c, int segments) {
        switch (c.name()) {
            case "GW", "CW" -> {
                sheet.print(WIRE, ++wires, c.real(2), c.real(3), c.real(4), c.real(5), c.real(6), c.real(7), c.real(8));
                numbers(c, segments);
                if (c.name().equals("CW")) {
                    sheet.print(HANGING, c.integer(9), c.real(10), c.real(11));
                }
            }
            case Listing.GeometryCard.PATCH -> patches.card(c);
            case "GF" -> sheet.print(RECALLED, segments);
            case Listing.GeometryCard.SPIRAL -> {
                sheet.print(SPIRAL, ++wires, c.real(2), c.real(3), c.real(4), c.real(5), c.real(6));
                numbers(c, segments);
            }
            case Listing.GeometryCard.GRADED -> sheet.print(GRADED, segments, c.real(3), c.real(4));
            case "GA" -> {
                sheet.print(ARC, ++wires, c.real(2), c.real(3), c.real(4), c.real(5));
                numbers(c, segments);
            }
            case "GH" -> helix(c, segments);
            case "GC" -> sheet.print(TAPER, c.real(2), c.real(3), c.real(4));
            case "GM" -> {
                sheet.print(
                        MOVED, c.real(0), c.real(1), c.real(2), c.real(3), c.real(4), c.real(5), c.real(6), c.real(7),
                        c.real(8));
                symmetry *= c.real(2) != 0 || c.real(3) != 0 ? 3 : 1;
            }
            case "GR" -> {
                sheet.print(ROTATED, c.real(1), c.real(0));
                symmetry = -1;
            }
            case "GX" -> reflection(c);
            default -> sheet.print(SCALED, c.real(2));
        }
    }

    private void numbers(CardImage card, int last) {
        sheet.print(NUMBERS, card.integer(1), last - card.integer(1) + 1, last, card.integer(0));
    }

    private void reflection(CardImage card) {
        int digits = card.integer(1);
        char off = sheet.layout() == Layout.NEC2C ? '*' : ' ';
        char[] axes = {
            digits / 100 != 0 ? 'X' : off, ' ', digits / 10 % 10 != 0 ? 'Y' : off, ' ', digits % 10 != 0 ? 'Z' : off
        };
        sheet.print(REFLECTED, new String(axes), card.real(0));
        symmetry = digits % 10 != 0 ? 2 : 1;
    }

    private void helix(CardImage c, int segments) {
        double spacing = c.real(2);
        double a1 = c.real(4);
        double a2 = c.real(6);
        wires++;
        sheet.print(HELIX, wires, spacing, c.real(3), c.real(8), wires, a1, c.real(5), a2, c.real(7), c.real(8));
        numbers(c, segments);
        sheet.print(HELIX_RADII, a1, c.real(5), a2, c.real(7));
        if (a1 != a2) {
            // NEC leaves this angle in radians.
            sheet.print(CONE, Math.atan(a2 / (Math.abs(c.real(3)) + Math.abs(c.real(3)) * a1 / (a2 - a1))));
            return;
        }
        double b1 = c.real(5) == 0 ? a1 : c.real(5);
        double girth = 2 * Math.PI * Math.sqrt((a1 * a1 + b1 * b1) / 2);
        sheet.print(PITCH, Math.toDegrees(Math.atan(spacing / girth)), Math.hypot(spacing, girth));
    }

    private void totals() {
        if (geometry.groundFlag() != 0) {
            sheet.print(GROUND);
        }
        if (geometry.groundFlag() > 0) {
            sheet.print(GROUNDED);
        }
        int cells = geometry.cells();
        int count = geometry.segments().size();
        int inACell = count / cells;
        sheet.print(TOTAL, count, inACell, cells > 1 ? symmetry : 0);
        patches.total(cells);
        if (cells > 1 && symmetry < 0) {
            sheet.print(FOLD, cells);
        } else if (cells > 1) {
            sheet.print(PLANES, Integer.numberOfTrailingZeros(cells));
        }
    }

    private void junctions(List<List<Integer>> junctions) {
        if (junctions.isEmpty() && sheet.layout() == Layout.NEC2C) {
            return;
        }
        sheet.print(JUNCTIONS);
        if (junctions.isEmpty()) {
            sheet.print(NO_JUNCTIONS);
        }
        for (int j = 0; j < junctions.size(); j++) {
            sheet.print(JUNCTION, j + 1);
            for (int i = 0; i < junctions.get(j).size(); i++) {
                if (i > 0 && i % MEMBERS_IN_A_LINE == 0) {
                    sheet.print(JUNCTION_CONTINUED);
                }
                sheet.print(MEMBER, junctions.get(j).get(i));
            }
            sheet.blankLines(1, 1);
        }
    }

    private void segments(Connections connections) {
        sheet.print(SEGMENTS);
        for (int i = 0; i < geometry.segments().size(); i++) {
            Listing.Segment segment = geometry.segments().get(i);
            Vec3 centre = segment.centre();
            Vec3 along = segment.to().minus(segment.from());
            double level = Math.sqrt(along.x() * along.x() + along.y() * along.y());
            sheet.print(
                    SEGMENT,
                    i + 1,
                    centre.x(),
                    centre.y(),
                    centre.z(),
                    segment.length(),
                    Math.toDegrees(Math.atan2(along.z(), level)),
                    Math.toDegrees(Math.atan2(along.y() + 0.0, along.x() + 0.0)),
                    segment.radius(),
                    connections.before(i),
                    i + 1,
                    connections.after(i),
                    segment.tag());
        }
    }
}
