package org.wirefield.formats.internal.printout;

import java.util.List;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Solution;

/** What NEC prints before it solves: the frequency, the loads and the ground. */
final class MatrixTables {
    private static final Form FREQUENCY = new Form("""


                                           --------- FREQUENCY --------
                                            FREQUENCY :%11.4E MHz
                                            WAVELENGTH:%11.4E Mtr

                                    APPROXIMATE INTEGRATION EMPLOYED FOR SEGMENTS\s
                                    THAT ARE MORE THAN %.3f WAVELENGTHS APART
            """, """




                                             - - - - - - FREQUENCY - - - - - -

                                                FREQUENCY=%11.4E MHZ
                                                WAVELENGTH=%11.4E METERS




                                APPROXIMATE INTEGRATION EMPLOYED FOR SEGMENTS MORE THAN%8.3f WAVELENGTHS APART
            """);
    private static final Form KERNEL = new Form(
            "                        THE EXTENDED THIN WIRE KERNEL WILL BE USED\n",
            "\n                    THE EXTENDED THIN WIRE KERNEL WILL BE USED\n");
    private static final Form LOADING = new Form(
            "\n\n                          ------ STRUCTURE IMPEDANCE LOADING ------\n",
            "\n\n\n                               - - - STRUCTURE IMPEDANCE LOADING - - -\n");
    private static final Form NOT_LOADED = new Form(
            "                                 THIS STRUCTURE IS NOT LOADED\n",
            "\n                                   THIS STRUCTURE IS NOT LOADED\n");
    private static final Form LOADS = new Form("""
              LOCATION        RESISTANCE  INDUCTANCE  CAPACITANCE     IMPEDANCE (OHMS)   CONDUCTIVITY  CIRCUIT
              ITAG FROM THRU     OHMS       HENRYS      FARADS       REAL     IMAGINARY   MHOS/METER      TYPE
            """, """


                   LOCATION          RESISTANCE   INDUCTANCE  CAPACITANCE       IMPEDANCE (OHMS)     CONDUCTIVITY    TYPE
                ITAG FROM THRU          OHMS        HENRYS       FARADS        REAL      IMAGINARY    MHOS/METER
            """);
    private static final Form LOAD = new Form(" ", "\n   ");
    private static final Form EVERYWHERE = new Form(" ALL           ", "  ALL          ");
    private static final Form ADDRESS = new Form("%5d");
    private static final Form BEFORE_VALUES = new Form("", "   ");
    private static final Form VALUE = new Form(" %11.4E", "%13.4E");
    private static final Form KIND = new Form("   %s\n");
    private static final List<String> KINDS = List.of(
            " SERIES ",
            "PARALLEL",
            "SERIES (PER METER)",
            "PARALLEL (PER METER)",
            "FIXED IMPEDANCE ",
            "  WIRE  ",
            "  TRAP  ");
    private static final Form TWICE = new Form(
            "  NOTE, SOME OF THE ABOVE SEGMENTS HAVE BEEN LOADED TWICE - IMPEDANCES ADDED\n",
            "\n          NOTE, SOME OF THE ABOVE SEGMENTS HAVE BEEN LOADED TWICE - IMPEDANCES ADDED\n");
    private static final Form ENVIRONMENT = new Form(
            "\n\n                            -------- ANTENNA ENVIRONMENT --------\n",
            "\n\n\n                                  - - - ANTENNA ENVIRONMENT - - -\n\n");
    private static final Form FREE_SPACE = new Form(
            "                            FREE SPACE\n", "                                            FREE SPACE\n");
    private static final Form PERFECT = new Form(
            "                            PERFECT GROUND\n",
            "                                          PERFECT GROUND\n");
    private static final Form SCREEN = new Form("""
                                        RADIAL WIRE GROUND SCREEN
                                        %d WIRES
                                        WIRE LENGTH: %8.2f METERS
                                        WIRE RADIUS: %10.3E METERS
                                        MEDIUM UNDER SCREEN -
            """, """
                                                    RADIAL WIRE GROUND SCREEN
                                                    %5d WIRES
                                                    WIRE LENGTH=%8.2f METERS
                                                    WIRE RADIUS=%10.3E METERS
                                                    MEDIUM UNDER SCREEN -
            """);
    private static final Form SOIL = new Form("""
                                        FINITE GROUND - %s
                                        RELATIVE DIELECTRIC CONST: %.3f
                                        CONDUCTIVITY: %10.3E MHOS/METER
                                        COMPLEX DIELECTRIC CONSTANT: %11.4E%11.4Ej
            """, """
                                                    FINITE GROUND.  %s
                                                    RELATIVE DIELECTRIC CONST.=%7.3f
                                                    CONDUCTIVITY=%10.3E MHOS/METER
                                                    COMPLEX DIELECTRIC CONSTANT=%12.5E%12.5E
            """);

    /** A sweep is solved as a whole, so no frequency has a time of its own. */
    private static final Form TIMING = new Form(
            "\n\n                             ---------- MATRIX TIMING ----------\n                               FILL: 0 msec  FACTOR: 0 msec\n",
            "\n\n\n                                - - - MATRIX TIMING - - -\n\n                        FILL=    0.000 SEC.,  FACTOR=    0.000 SEC.\n");

    private final Sheet sheet;

    MatrixTables(Sheet sheet) {
        this.sheet = sheet;
    }

    void frequency(Step.Frequency step) {
        sheet.print(FREQUENCY, step.hertz() / 1e6, Sheet.wavelength(step.hertz()), step.interaction());
        if (step.extendedKernel()) {
            sheet.print(KERNEL);
        }
    }

    void matrix(Step.Matrix step, Solution solution) {
        sheet.print(LOADING);
        sheet.print(step.loads().isEmpty() ? NOT_LOADED : LOADS);
        for (CardImage load : step.loads()) {
            load(load);
        }
        if (step.overlapping()) {
            sheet.print(TWICE);
        }
        sheet.print(ENVIRONMENT);
        ground(solution.antenna().ground(), solution.frequency());
        sheet.print(TIMING);
    }

    private void load(CardImage card) {
        int last = card.integer(3) == 0 ? card.integer(2) : card.integer(3);
        sheet.print(LOAD);
        if (card.integer(1) == 0 && card.integer(2) == 0 && last == 0) {
            sheet.print(EVERYWHERE);
        } else {
            sheet.printUnlessZero(ADDRESS, card.integer(1));
            sheet.printUnlessZero(ADDRESS, card.integer(2));
            sheet.printUnlessZero(ADDRESS, last);
        }
        sheet.print(BEFORE_VALUES);
        int type = card.integer(0);
        double[] columns = switch (type) {
            case 4 -> new double[] {0, 0, 0, card.real(4), card.real(5), 0};
            case 5 -> new double[] {0, 0, 0, 0, 0, card.real(4)};
            case 6 -> new double[] {0, card.real(5), card.real(6), 0, 0, 0};
            default -> new double[] {card.real(4), card.real(5), card.real(6), 0, 0, 0};
        };
        for (double value : columns) {
            sheet.printUnlessZero(VALUE, value);
        }
        sheet.print(KIND, KINDS.get(type));
    }

    /** The ground that the currents see, which is perfect for MININEC's. */
    private void ground(Ground ground, double hertz) {
        if (ground.model() != Ground.Model.REFLECTION && ground.model() != Ground.Model.SOMMERFELD) {
            sheet.print(ground.model() == Ground.Model.NONE ? FREE_SPACE : PERFECT);
            return;
        }
        if (ground.screen().isPresent()) {
            Ground.RadialScreen screen = ground.screen().get();
            sheet.print(SCREEN, screen.count(), screen.radius(), screen.wireRadius());
        }
        Soil soil = ground.soil().orElseThrow();
        Complex permittivity = soil.complexPermittivity(hertz);
        sheet.print(
                SOIL,
                ground.model() == Ground.Model.SOMMERFELD
                        ? "SOMMERFELD SOLUTION"
                        : "REFLECTION COEFFICIENT APPROXIMATION",
                soil.permittivity(),
                soil.conductivity(),
                permittivity.re(),
                permittivity.im());
    }
}
