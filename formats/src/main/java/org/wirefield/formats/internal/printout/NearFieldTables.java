package org.wirefield.formats.internal.printout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.NearField;

/** The fields at points: of NE, NH, LE and LH cards, and the ground wave of RP 1. */
final class NearFieldTables {
    private static final Form ELECTRIC = new Form("""


                                         -------- NEAR ELECTRIC FIELDS --------
                 ------- LOCATION -------     ------- EX ------    ------- EY ------    ------- EZ ------
                  X         Y         Z       MAGNITUDE   PHASE    MAGNITUDE   PHASE    MAGNITUDE   PHASE
                METERS    METERS    METERS     VOLTS/M  DEGREES    VOLTS/M   DEGREES     VOLTS/M  DEGREES
            """, """



                                               - - - NEAR ELECTRIC FIELDS - - -

                        -  LOCATION  -                     -  EX  -               -  EY  -               -  EZ  -
                    X          Y          Z          MAGNITUDE   PHASE      MAGNITUDE   PHASE      MAGNITUDE   PHASE
                  METERS     METERS     METERS        VOLTS/M   DEGREES      VOLTS/M   DEGREES      VOLTS/M   DEGREES
            """);
    private static final Form MAGNETIC = new Form("""


                                               -------- NEAR MAGNETIC FIELDS ---------

                 ------- LOCATION -------     ------- HX ------    ------- HY ------    ------- HZ ------
                  X         Y         Z       MAGNITUDE   PHASE    MAGNITUDE   PHASE    MAGNITUDE   PHASE
                METERS    METERS    METERS      AMPS/M  DEGREES      AMPS/M  DEGREES      AMPS/M  DEGREES
            """, """



                                               - - - NEAR MAGNETIC FIELDS - - -

                        -  LOCATION  -                     -  HX  -               -  HY  -               -  HZ  -
                    X          Y          Z          MAGNITUDE   PHASE      MAGNITUDE   PHASE      MAGNITUDE   PHASE
                  METERS     METERS     METERS         AMPS/M   DEGREES       AMPS/M   DEGREES       AMPS/M   DEGREES
            """);
    private static final Form LINE = new Form("""


                                         - - - NEAR %s FIELDS ALONG A LINE - - -

             UNIT VECTORS:       X        Y        Z
            """);
    private static final Form DIRECTION = new Form(" %s = %9.5f%9.5f%9.5f\n");
    private static final Form LINE_COLUMNS = new Form("""

                 ------- LOCATION -------     ----- AXIAL -----    -- TRANSVERSE1 --    -- TRANSVERSE2 --
                  X         Y         Z       MAGNITUDE   PHASE    MAGNITUDE   PHASE    MAGNITUDE   PHASE
            """, """

                        -  LOCATION  -                    - AXIAL -           - TRANSVERSE1 -        - TRANSVERSE2 -
                    X          Y          Z          MAGNITUDE   PHASE      MAGNITUDE   PHASE      MAGNITUDE   PHASE
            """);
    private static final Form VOLTAGE = new Form("\n     LINE INTEGRAL OF E = %12.5E %12.5E VOLTS\n");
    private static final Form CURRENT = new Form("\n     LINE INTEGRAL OF H = %12.5E %12.5E AMPS\n");
    private static final Form POINT = new Form(
            " %9.4f %9.4f %9.4f  %11.4E %7.2f  %11.4E %7.2f  %11.4E %7.2f\n",
            "  %11.4f%11.4f%11.4f    %11.4E  %7.2f   %11.4E  %7.2f   %11.4E  %7.2f\n");
    private static final Form GROUND_WAVE = new Form("""


                                         ------- RADIATED FIELDS NEAR GROUND --------

                ------- LOCATION -------     --- E(THETA) ---     ---- E(PHI) ----    --- E(RADIAL) ---
                  RHO    PHI        Z           MAG    PHASE         MAG    PHASE        MAG     PHASE
                METERS DEGREES    METERS      VOLTS/M DEGREES      VOLTS/M DEGREES     VOLTS/M  DEGREES
            """, """



                                         - - - RADIATED FIELDS NEAR GROUND - - -

                    - - - LOCATION - - -          - - E(THETA) - -        - - E(PHI) - -        - - E(RADIAL) - -
                   RHO      PHI         Z            MAG      PHASE         MAG      PHASE         MAG      PHASE
                 METERS   DEGREES    METERS        VOLTS/M   DEGREES      VOLTS/M   DEGREES      VOLTS/M   DEGREES

            """);
    private static final Form GROUND_POINT = new Form(
            " %9.2f %7.2f %9.2f  %11.4E %7.2f  %11.4E %7.2f  %11.4E %7.2f\n",
            "   %9.2f  %7.2f  %9.2f    %11.4E  %7.2f   %11.4E  %7.2f   %11.4E  %7.2f\n");

    private final Sheet sheet;

    /** The last fields, since NE and NH usually come as a pair and one computation gives both. */
    private List<NearField> fields = List.of();

    private @Nullable RunResult fieldsOf;

    NearFieldTables(Sheet sheet) {
        this.sheet = sheet;
    }

    void print(Step.NearFields step, RunResult result) {
        if (!result.equals(fieldsOf) || !areAt(step.points().points())) {
            fields = result.nearField(step.points());
            fieldsOf = result;
        }
        Vec3 line = step.line();
        if (line != null) {
            alongLine(line, step.magnetic());
            return;
        }
        sheet.print(step.magnetic() ? MAGNETIC : ELECTRIC);
        for (NearField field : fields) {
            Vec3 point = field.point();
            if (step.magnetic()) {
                row(POINT, point, field.hx(), field.hy(), field.hz());
            } else {
                row(POINT, point, field.ex(), field.ey(), field.ez());
            }
        }
    }

    /** The components are along the line, level across it, and across both. */
    private void alongLine(Vec3 axial, boolean magnetic) {
        Vec3 across = Vec3.Z.cross(axial);
        Vec3 level = across.length() < 1e-12 ? Vec3.Y : across.unit();
        Vec3 third = axial.cross(level);
        sheet.print(LINE, magnetic ? "MAGNETIC" : "ELECTRIC");
        sheet.print(DIRECTION, "AXIAL      ", axial.x(), axial.y(), axial.z());
        sheet.print(DIRECTION, "TRANSVERSE1", level.x(), level.y(), level.z());
        sheet.print(DIRECTION, "TRANSVERSE2", third.x(), third.y(), third.z());
        sheet.print(LINE_COLUMNS);
        for (NearField field : fields) {
            row(
                    POINT,
                    field.point(),
                    component(field, magnetic, axial),
                    component(field, magnetic, level),
                    component(field, magnetic, third));
        }
        Complex integral = integral(axial, magnetic);
        sheet.print(magnetic ? CURRENT : VOLTAGE, integral.re(), integral.im());
    }

    /** Of the axial component, by the trapezoidal rule on the card's points. */
    private Complex integral(Vec3 axial, boolean magnetic) {
        Complex sum = Complex.ZERO;
        for (int i = 1; i < fields.size(); i++) {
            NearField from = fields.get(i - 1);
            NearField to = fields.get(i);
            sum = sum.plus(component(from, magnetic, axial)
                    .plus(component(to, magnetic, axial))
                    .times(from.point().distance(to.point()) / 2));
        }
        return sum;
    }

    private static Complex component(NearField field, boolean magnetic, Vec3 unit) {
        return (magnetic ? field.hx() : field.ex())
                .times(unit.x())
                .plus((magnetic ? field.hy() : field.ey()).times(unit.y()))
                .plus((magnetic ? field.hz() : field.ez()).times(unit.z()));
    }

    private boolean areAt(List<Vec3> points) {
        boolean same = points.size() == fields.size();
        for (int i = 0; same && i < points.size(); i++) {
            same = points.get(i).distance(fields.get(i).point()) == 0;
        }
        return same;
    }

    /** The components are spherical, about the origin. */
    void groundWave(Step.GroundWave step, RunResult result) {
        List<NearField> wave = result.nearField(step.points());
        CardImage card = step.card();
        double rho = card.real(8);
        int heights = Math.max(1, card.integer(1));
        sheet.print(GROUND_WAVE);
        for (int i = 0; i < wave.size(); i++) {
            NearField field = wave.get(i);
            int column = i / heights;
            double phi = card.real(5) + column * card.real(7);
            Complex turn = Complex.polar(1, phi);
            double sin = rho / field.point().length();
            double cos = field.point().z() / field.point().length();
            Complex outward = field.ex().times(turn.re()).plus(field.ey().times(turn.im()));
            row(
                    GROUND_POINT,
                    new Vec3(rho, phi, field.point().z()),
                    outward.times(cos).minus(field.ez().times(sin)),
                    field.ey().times(turn.re()).minus(field.ex().times(turn.im())),
                    outward.times(sin).plus(field.ez().times(cos)));
        }
    }

    private void row(Form form, Vec3 place, Complex a, Complex b, Complex c) {
        sheet.print(
                form,
                place.x(),
                place.y(),
                place.z(),
                a.abs(),
                PatternTables.phase(a),
                b.abs(),
                PatternTables.phase(b),
                c.abs(),
                PatternTables.phase(c));
    }
}
