package org.wirefield.formats.internal.printout;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.current.LineCharge;
import org.wirefield.analysis.internal.power.PowerAccount;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Source;

/** What NEC prints for one excitation: its sources, the currents and charges of the segments, and the power. */
final class CurrentTables {
    private static final Form EXCITATION = new Form(
            "\n\n                             ---------- EXCITATION ----------\n",
            "\n\n\n                                        - - - EXCITATION - - -\n");
    private static final Form PLANE_WAVE = new Form(
            "  PLANE WAVE - THETA: %7.2f deg, PHI: %7.2f deg, ETA=%7.2f DEG, TYPE - %s  AXIAL RATIO: %6.3f\n",
            "\n    PLANE WAVE    THETA=%7.2f DEG,  PHI=%7.2f DEG,  ETA=%7.2f DEG,  TYPE -%6s,  AXIAL RATIO=%6.3f\n");
    private static final List<String> SENSES = List.of("LINEAR", "LINEAR", "RIGHT", "LEFT");
    private static final Form CURRENT_ELEMENT = new Form("""
                                                  CURRENT SOURCE
                                 -- POSITION (METERS) --       ORIENTATION (DEG)
                                 X          Y          Z       ALPHA        BETA   DIPOLE MOMENT
                           %10.5f %10.5f %10.5f  %7.2f     %7.2f    %8.3f
            """, """

                                           POSITION (METERS)              ORIENTATION (DEG)
                                        X            Y            Z          ALPHA     BETA    DIPOLE MOMENT

                CURRENT SOURCE    %10.5f   %10.5f   %10.5f    %7.2f   %7.2f    %8.3f
            """);
    private static final Form CURRENTS = new Form("""


                                       -------- CURRENTS AND LOCATION --------
                                              DISTANCES IN WAVELENGTHS

               SEG  TAG    COORDINATES OF SEGM CENTER     SEGM    ------------- CURRENT (AMPS) -------------
               No:  No:       X         Y         Z      LENGTH     REAL      IMAGINARY    MAGN        PHASE
            """, """



                                         - - - CURRENTS AND LOCATION - - -

                                             DISTANCES IN WAVELENGTHS


              SEG.  TAG    COORD. OF SEG. CENTER     SEG.            - - - CURRENT (AMPS) - - -
              NO.   NO.     X        Y        Z      LENGTH     REAL        IMAG.       MAG.        PHASE
            """);
    private static final Form CHARGES = new Form("""


                                              ------ CHARGE DENSITIES ------
                                                 DISTANCES IN WAVELENGTHS

               SEG   TAG    COORDINATES OF SEG CENTER     SEG          CHARGE DENSITY (COULOMBS/METER)
               No:   No:     X         Y         Z       LENGTH     REAL      IMAGINARY     MAGN       PHASE
            """, """



                                              - - - CHARGE DENSITIES - - -

                                                DISTANCES IN WAVELENGTHS


              SEG.  TAG    COORD. OF SEG. CENTER     SEG.          CHARGE DENSITY (COULOMBS/METER)
              NO.   NO.     X        Y        Z      LENGTH     REAL        IMAG.       MAG.        PHASE
            """);
    private static final Form SEGMENT = new Form(
            " %5d %4d %9.4f %9.4f %9.4f %9.5f %11.4E %11.4E %11.4E %8.3f\n",
            " %5d%5d%9.4f%9.4f%9.4f%9.5f %12.4E%12.4E%12.4E%9.3f\n");
    private static final Form RECEIVING = new Form("""


                                    -------- RECEIVING PATTERN PARAMETERS --------
                                             ETA: %7.2f DEGREES
                                             TYPE: %s
                                             AXIAL RATIO: %6.3f

                                    THETA     PHI      ----- CURRENT ----    SEG
                                    (DEG)    (DEG)     MAGNITUDE    PHASE    No:
            """, """



                                             - - - RECEIVING PATTERN PARAMETERS - - -
                                                       ETA=%7.2f DEGREES
                                                       TYPE -%6s
                                                       AXIAL RATIO=%6.3f

                       THETA      PHI          -  CURRENT  -         SEG
                       (DEG)     (DEG)       MAGNITUDE    PHASE      NO.

            """);
    private static final Form RECEIVED = new Form(
            "                      %7.2f  %7.2f   %11.4E  %7.2f  %5d\n",
            "          %7.2f   %7.2f    %11.4E   %7.2f    %5d\n");
    private static final Form NORMALISED = new Form("""


                                 ---- NORMALIZED RECEIVING PATTERN ----
                                  NORMALIZATION FACTOR: %11.4E
                                  ETA: %7.2f DEGREES
                                  TYPE: %s
                                  AXIAL RATIO: %6.3f
                                  SEGMENT No: %d

                                  THETA     PHI       ---- PATTERN ----
                                  (DEG)    (DEG)       DB     MAGNITUDE
            """, """



                                            - - - NORMALIZED RECEIVING PATTERN - - -
                                                     NORMALIZATION FACTOR=%11.4E
                                                     ETA=%7.2f DEGREES
                                                     TYPE -%6s
                                                     AXIAL RATIO=%6.3f
                                                     SEGMENT NO.=%5d

                                 THETA      PHI         -  PATTERN  -
                                 (DEG)     (DEG)        DB        MAGNITUDE

            """);
    private static final Form NORMALISED_ROW = new Form(
            "                    %7.2f  %7.2f   %7.2f  %11.4E\n",
            "                    %7.2f   %7.2f    %7.2f    %11.4E\n");
    private static final Form BUDGET = new Form("""


                                           ---------- POWER BUDGET ---------
                                           INPUT POWER   = %11.4E Watts
                                           RADIATED POWER= %11.4E Watts
                                           STRUCTURE LOSS= %11.4E Watts
                                           NETWORK LOSS  = %11.4E Watts
                                           EFFICIENCY    = %7.2f Percent
            """, """



                                                    - - - POWER BUDGET - - -

                                                       INPUT POWER   =%11.4E WATTS
                                                       RADIATED POWER=%11.4E WATTS
                                                       STRUCTURE LOSS=%11.4E WATTS
                                                       NETWORK LOSS  =%11.4E WATTS
                                                       EFFICIENCY    =%7.2f PERCENT
            """);

    private final Sheet sheet;
    private final List<Listing.Segment> segments;
    private final CircuitTables circuit;
    private final PatchTables patches;

    CurrentTables(Sheet sheet, Listing.Geometry geometry, CircuitTables circuit) {
        this.sheet = sheet;
        segments = geometry.segments();
        patches = new PatchTables(sheet, geometry.patches());
        this.circuit = circuit;
    }

    void print(Step.Currents step, Solution solution) {
        Step.Feed feed = step.feed();
        boolean receiving = step.currents().flag() > 0;
        if (feed.field() != null && !(receiving && wave(solution) != null)) {
            excitation(feed.field(), solution);
        }
        if (step.first()) {
            circuit.networks(feed.networks());
        }
        if (step.first() && feed.asymmetry()) {
            circuit.asymmetry(feed);
        }
        if (step.first() || !receiving) {
            circuit.networkPoints(feed, solution);
        }
        circuit.sources(feed.sources(), solution);
        if (!segments.isEmpty()) {
            onSegments(step, solution);
        }
        patches.currents(solution);
        if (feed.field() == null) {
            PowerAccount power = PowerAccount.of(solution);
            sheet.print(
                    BUDGET,
                    power.input(),
                    power.radiated(),
                    power.structureLoss(),
                    power.networkLoss(),
                    power.input() == 0 ? 0 : 100 * power.radiated() / power.input());
        }
    }

    private void onSegments(Step.Currents step, Solution solution) {
        Step.Feed feed = step.feed();
        if (step.currents().flag() > 0) {
            received(step, solution);
        } else if (step.currents().flag() != -1) {
            sheet.print(CURRENTS);
            for (int i : step.currents().of(segments)) {
                segment(i, current(feed, i, solution), solution);
            }
        }
        if (step.charges().flag() != -1) {
            sheet.print(CHARGES);
            for (int i : step.charges().of(segments)) {
                segment(i, LineCharge.at(solution, feed.places().get(i)), solution);
            }
        }
    }

    static Source.@Nullable PlaneWave wave(Solution solution) {
        List<Source> sources = solution.antenna().sources();
        return !sources.isEmpty() && sources.get(0) instanceof Source.PlaneWave wave ? wave : null;
    }

    private void excitation(CardImage c, Solution solution) {
        sheet.print(EXCITATION);
        Source.PlaneWave wave = wave(solution);
        if (wave == null) {
            sheet.print(CURRENT_ELEMENT, c.real(4), c.real(5), c.real(6), c.real(7), c.real(8), c.real(9));
        } else {
            sheet.print(PLANE_WAVE, SENSES.get(c.integer(0)), wave.theta(), wave.phi(), c.real(6), c.real(9));
        }
    }

    /** At the centre; in a gap the mean, so that it is the current of the source or load there, as in NEC. */
    private static Complex current(Step.Feed feed, int segment, Solution solution) {
        Gap place = feed.places().get(segment);
        return feed.gaps().get(segment) ? solution.current(place) : solution.current(place.wire(), place.at());
    }

    private void segment(int i, Complex value, Solution solution) {
        Listing.Segment segment = segments.get(i);
        double wavelength = Sheet.wavelength(solution.frequency());
        Vec3 centre = segment.centre().times(1 / wavelength);
        sheet.print(
                SEGMENT,
                i + 1,
                segment.tag(),
                centre.x(),
                centre.y(),
                centre.z(),
                segment.length() / wavelength,
                value.re(),
                value.im(),
                value.abs(),
                value.phaseDegrees());
    }

    private void received(Step.Currents step, Solution solution) {
        if (step.currents().flag() == 3) {
            return;
        }
        Source.PlaneWave wave = wave(solution);
        CardImage card = wave == null
                ? new CardImage("EX", new double[0])
                : Objects.requireNonNull(step.feed().field());
        if (step.first()) {
            sheet.print(RECEIVING, SENSES.get(card.integer(0)), card.real(6), card.real(9));
        }
        for (int i : step.currents().of(segments)) {
            Complex current = current(step.feed(), i, solution);
            sheet.print(
                    RECEIVED,
                    wave == null ? 0 : wave.theta(),
                    wave == null ? 0 : wave.phi(),
                    current.abs(),
                    current.phaseDegrees(),
                    i + 1);
        }
    }

    void reception(Step.Reception step, List<Solution> directions) {
        List<Integer> chosen = step.currents().of(segments);
        if (chosen.isEmpty()) {
            return;
        }
        int segment = chosen.get(chosen.size() - 1);
        double[] amperes = new double[directions.size()];
        double largest = 0;
        for (int i = 0; i < amperes.length; i++) {
            amperes[i] = current(step.feed(), segment, directions.get(i)).abs();
            largest = Math.max(largest, amperes[i]);
        }
        CardImage card = Objects.requireNonNull(step.feed().field());
        sheet.print(NORMALISED, SENSES.get(card.integer(0)), largest, card.real(6), card.real(9), segment + 1);
        for (int i = 0; i < amperes.length; i++) {
            Source.PlaneWave wave = Objects.requireNonNull(wave(directions.get(i)));
            double share = largest == 0 ? 0 : amperes[i] / largest;
            sheet.print(NORMALISED_ROW, wave.theta(), wave.phi(), PatternTables.decibels(share * share), share);
        }
    }
}
