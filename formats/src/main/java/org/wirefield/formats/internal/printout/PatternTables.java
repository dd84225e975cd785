package org.wirefield.formats.internal.printout;

import java.util.List;
import org.wirefield.analysis.internal.pattern.Ellipse;
import org.wirefield.analysis.internal.pattern.PatternAverage;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.analysis.internal.power.PowerAccount;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Source;

/** The tables of one RP card: the pattern, and the average and normalised gains that its digits XNDA ask for. */
final class PatternTables {
    /** What NEC prints for a ratio of powers under {@link #NOTHING}. */
    private static final double NO_GAIN = -999.99;

    private static final double NOTHING = 1e-20;

    /** The axial ratio up to which NEC calls a field linear. */
    private static final double LINEAR = 1e-5;

    /** Over a ground nec2c leaves out the rows past this θ. */
    private static final double HORIZON = 90.01;

    private static final Form GROUND = new Form(
            "\n\n                               ------ FAR FIELD GROUND PARAMETERS ------\n\n\n",
            "\n\n\n                               - - - FAR FIELD GROUND PARAMETERS - - -\n\n\n");
    private static final Form SCREEN = new Form("""
                                           --- RADIAL WIRE GROUND SCREEN ---
                                           NUM OF WIRES= %d
                                           WIRE LENGTH= %8.2f METERS
                                           WIRE RADIUS= %10.3E METERS
            """, """
                                                    RADIAL WIRE GROUND SCREEN
                                                    %5d WIRES
                                                    WIRE LENGTH=%8.2f METERS
                                                    WIRE RADIUS=%10.3E METERS
            """);
    private static final Form CLIFF = new Form("""
                                           --- %s CLIFF ---
                                           EDGE DISTANCE= %9.2f METERS
                                                  HEIGHT= %9.2f METERS
                                           --- SECOND MEDIUM ---
                                           RELATIVE DIELECTRIC CONST= %10.3f
                                                 GROUND CONDUCTIVITY= %10.3f MHOS
            """, """
                                                    %s CLIFF
                                                    EDGE DISTANCE=%9.2f METERS
                                                    HEIGHT=%8.2f METERS
                                                    SECOND MEDIUM -
                                                    RELATIVE DIELECTRIC CONST.=%7.3f
                                                    CONDUCTIVITY=%10.3E MHOS
            """);
    private static final Form HEADING = new Form(
            "\n\n                             ---------- RADIATION PATTERNS -----------\n",
            "\n\n\n                                                - - - RADIATION PATTERNS - - -\n");
    private static final Form RANGE = new Form(
            "\n                             RANGE: %13.6E METERS\n                             EXP(-JKR)/R: %12.5E AT PHASE: %7.2f DEGREES\n",
            "                                                      RANGE=%13.6E METERS\n                                                      EXP(-JKR)/R=%12.5E AT PHASE%7.2f DEGREES\n\n");
    private static final Form KINDS = new Form(
            "\n ---- ANGLES -----     %s      ---- POLARIZATION ----   ---- E(THETA) ----    ----- E(PHI) ------\n",
            "\n  - - ANGLES - -       %s       - - - POLARIZATION - - -    - - - E(THETA) - - -    - - - E(PHI) - - -\n");
    private static final Form POWER_GAINS = new Form("----- POWER GAINS ----- ", "    - POWER GAINS -");
    private static final Form DIRECTIVE_GAINS = new Form("--- DIRECTIVE GAINS ---", "- DIRECTIVE GAINS -");
    private static final Form COLUMNS = new Form("""
              THETA      PHI       %s    TOTAL       AXIAL      TILT  SENSE   MAGNITUDE    PHASE    MAGNITUDE     PHASE
             DEGREES   DEGREES        DB       DB       DB       RATIO   DEGREES            VOLTS/M   DEGREES     VOLTS/M   DEGREES
            """, """
              THETA     PHI        %s   TOTAL      AXIAL     TILT   SENSE     MAGNITUDE    PHASE      MAGNITUDE    PHASE\s
             DEGREES  DEGREES       DB      DB      DB        RATIO     DEG.              VOLTS/M    DEGREES      VOLTS/M    DEGREES
            """);
    private static final Form AXES = new Form("MAJOR    MINOR", "MAJOR   MINOR");
    private static final Form COMPONENTS = new Form("VERTC    HORIZ", "VERT.   HOR. ");
    private static final Form ROW = new Form(
            " %7.2f %9.2f  %8.2f %8.2f %8.2f %11.4f %9.2f %6s %11.4E %9.2f %11.4E %9.2f\n",
            "%8.2f%9.2f   %8.2f%8.2f%8.2f%11.5f%9.2f  %6s%15.5E%9.2f%15.5E%9.2f\n");
    private static final Form AVERAGE = new Form(
            "\n\n  AVERAGE POWER GAIN: %11.4E - SOLID ANGLE USED IN AVERAGING: (+%.4f)*PI STERADIANS\n",
            "\n\n   AVERAGE POWER GAIN=%12.5E       SOLID ANGLE USED IN AVERAGING=(%7.4f)*PI STERADIANS.\n\n\n");
    private static final Form NORMALISED = new Form("""


                                          ---------- NORMALIZED GAIN ----------
                                                  %s GAIN
                                               NORMALIZATION FACTOR: %.2f db

                ---- ANGLES ----                ---- ANGLES ----                ---- ANGLES ----
                THETA      PHI        GAIN      THETA      PHI        GAIN      THETA      PHI       GAIN
               DEGREES   DEGREES        DB     DEGREES   DEGREES        DB     DEGREES   DEGREES       DB
            """, """


                                                 - - - - NORMALIZED GAIN - - - -

                                                 %s GAIN
                                                  NORMALIZATION FACTOR =%9.2f DB

                - - ANGLES - -      GAIN           - - ANGLES - -      GAIN           - - ANGLES - -      GAIN
                THETA     PHI        DB            THETA     PHI        DB            THETA     PHI        DB
               DEGREES  DEGREES                   DEGREES  DEGREES                   DEGREES  DEGREES
            """);
    private static final List<String> GAINS =
            List.of(" MAJOR AXIS", "  MINOR AXIS", "    VERTICAL", "  HORIZONTAL", "       TOTAL ");
    private static final Form NORMALISED_CELL = new Form(" %9.2f %9.2f %9.2f", "%9.2f%9.2f %9.2f");
    private static final Form BETWEEN_CELLS = new Form("  ", "       ");

    private final Sheet sheet;
    private final Step.FarFields step;
    private final Solution solution;
    private final PatternGrid grid;
    private final double wavelength;
    private final boolean components;

    /** Which gain is normalised, from 1 in the order of {@link #GAINS}; 0 for none. */
    private final int normalised;

    private final boolean directive;

    /** 0 for no average, 1 for it with the pattern, 2 for it alone. */
    private final int averaging;

    /** What turns |E|² into power gain, and into the gain that is printed. */
    private final double powerGain;

    private final double gain;
    private double rangeFactor = 1;
    private double rangePhase;

    PatternTables(Sheet sheet, Step.FarFields step, Solution solution) {
        this.sheet = sheet;
        this.step = step;
        this.solution = solution;
        grid = step.grid();
        wavelength = Sheet.wavelength(solution.frequency());
        int digits = step.card().integer(3);
        components = digits / 1000 != 0;
        normalised = digits / 100 % 10 <= GAINS.size() ? Math.max(0, digits / 100 % 10) : 0;
        directive = digits / 10 % 10 != 0;
        averaging = grid.theta().length > 1 && grid.phi().length > 1 ? digits % 10 : 0;
        Source.PlaneWave wave = CurrentTables.wave(solution);
        if (wave == null) {
            PowerAccount power = PowerAccount.of(solution);
            powerGain = perWatt(power.input());
            gain = directive ? perWatt(power.radiated()) : powerGain;
        } else {
            // The scattering cross-section over λ².
            powerGain = 4
                    * Math.PI
                    / (wavelength
                            * wavelength
                            * (wave.eTheta().absSquared() + wave.ePhi().absSquared()));
            gain = powerGain;
        }
    }

    private static double perWatt(double watts) {
        return watts > 0 ? 2 * Math.PI / (FreeSpace.IMPEDANCE * watts) : 0;
    }

    static double decibels(double ratio) {
        return ratio < NOTHING ? NO_GAIN : 10 * Math.log10(ratio);
    }

    /** In degrees; 0 for no field, whatever the signs of its zeros. */
    static double phase(Complex field) {
        return field.re() == 0 && field.im() == 0 ? 0 : field.phaseDegrees();
    }

    void print() {
        List<FarField> fields = grid.fieldsOf(solution);
        if (step.card().integer(0) > 1) {
            ground(step.card().integer(0));
        }
        heading();
        boolean clipped =
                sheet.layout() == Layout.NEC2C && solution.antenna().ground().model() != Ground.Model.NONE;
        for (int i = 0; i < fields.size() && averaging != 2; i++) {
            if (!clipped || fields.get(i).theta() <= HORIZON) {
                row(fields.get(i));
            }
        }
        if (averaging != 0) {
            PatternAverage average = PatternAverage.of(grid, fields);
            sheet.print(AVERAGE, powerGain * average.fieldSquared(), average.solidAngle() / Math.PI);
        }
        if (normalised != 0) {
            normalised(fields);
        }
    }

    private void ground(int mode) {
        sheet.print(GROUND);
        if (mode >= 4) {
            Ground.RadialScreen screen = solution.antenna().ground().screen().orElse(null);
            sheet.print(
                    SCREEN,
                    screen == null
                            ? new double[3]
                            : new double[] {screen.count(), screen.radius(), screen.wireRadius()});
        }
        if (mode != 4) {
            double[] medium = step.secondMedium();
            sheet.print(CLIFF, mode % 3 == 0 ? "CIRCULAR" : "LINEAR", medium[2], medium[3], medium[0], medium[1]);
        }
    }

    private void heading() {
        sheet.print(HEADING);
        double range = step.card().real(8);
        if (range >= NOTHING) {
            rangeFactor = 1 / range;
            rangePhase = -360 * (range / wavelength % 1);
            sheet.print(RANGE, range, rangeFactor, rangePhase);
        }
        sheet.print(KINDS, (directive ? DIRECTIVE_GAINS : POWER_GAINS).in(sheet.layout()));
        sheet.print(COLUMNS, (components ? COMPONENTS : AXES).in(sheet.layout()));
    }

    private void row(FarField field) {
        double vertical = field.eTheta().absSquared();
        double horizontal = field.ePhi().absSquared();
        Ellipse ellipse = Ellipse.of(field);
        // NEC's fields are per wavelength when it tests them.
        boolean none = Math.max(vertical, horizontal) <= NOTHING * wavelength * wavelength;
        double ratio = none ? 0 : ellipse.axialRatio();
        sheet.print(
                ROW,
                none ? "" : ratio <= LINEAR ? "LINEAR" : ellipse.rightHanded() ? "RIGHT" : "LEFT",
                field.theta(),
                field.phi(),
                decibels(gain * (components ? vertical : ellipse.majorSquared())),
                decibels(gain * (components ? horizontal : ellipse.minorSquared())),
                decibels(gain * (vertical + horizontal)),
                ratio,
                none ? 0 : Polarization.of(field).tiltDegrees(),
                rangeFactor * Math.sqrt(vertical),
                phase(field.eTheta()) + rangePhase,
                rangeFactor * Math.sqrt(horizontal),
                phase(field.ePhi()) + rangePhase);
    }

    /** Three columns, each read downward. */
    private void normalised(List<FarField> fields) {
        double[] gains = new double[fields.size()];
        double largest = NO_GAIN;
        for (int i = 0; i < gains.length; i++) {
            gains[i] = decibels(gain * normalisedPart(fields.get(i)));
            largest = Math.max(largest, gains[i]);
        }
        double reference = step.card().real(9) != 0 ? step.card().real(9) : largest;
        sheet.print(NORMALISED, GAINS.get(normalised - 1), reference);
        int rows = (gains.length + 2) / 3;
        int[] starts = {0, rows, rows + (gains.length + 1) / 3, gains.length};
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < 3 && starts[column] + row < starts[column + 1]; column++) {
                int i = starts[column] + row;
                if (column > 0) {
                    sheet.print(BETWEEN_CELLS);
                }
                sheet.print(
                        NORMALISED_CELL, fields.get(i).theta(), fields.get(i).phi(), gains[i] - reference);
            }
            sheet.blankLines(1, 1);
        }
    }

    private double normalisedPart(FarField field) {
        return switch (normalised) {
            case 1 -> Ellipse.of(field).majorSquared();
            case 2 -> Ellipse.of(field).minorSquared();
            case 3 -> field.eTheta().absSquared();
            case 4 -> field.ePhi().absSquared();
            default -> field.eTheta().absSquared() + field.ePhi().absSquared();
        };
    }
}
