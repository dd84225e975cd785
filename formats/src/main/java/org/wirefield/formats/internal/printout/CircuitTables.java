package org.wirefield.formats.internal.printout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wirefield.analysis.internal.port.Coupling;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.PartState;
import org.wirefield.solver.Port;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Terminal;

/** The tables of terminals: networks, sources, coupling, and the impedance over a sweep. */
final class CircuitTables {
    private static final Form NETWORKS = new Form(
            "\n\n                                            ---------- NETWORK DATA ----------\n",
            "\n\n\n                                            - - - NETWORK DATA - - -\n");
    private static final Form LINES = new Form("""
              -- FROM -  --- TO --      TRANSMISSION LINE        --------- SHUNT ADMITTANCES (MHOS) ---------   LINE
              TAG   SEG  TAG   SEG    IMPEDANCE      LENGTH     ----- END ONE -----      ----- END TWO -----   TYPE
              No:   No:  No:   No:         OHMS      METERS      REAL      IMAGINARY      REAL      IMAGINARY
            """, """

                  - FROM -    - TO -           TRANSMISSION LINE               -  -  SHUNT ADMITTANCES (MHOS)  -  -              LINE
                  TAG  SEG.   TAG  SEG.      IMPEDANCE      LENGTH            - END ONE -                 - END TWO -            TYPE
                  NO.   NO.   NO.   NO.         OHMS        METERS         REAL          IMAG.         REAL          IMAG.
            """);
    private static final Form TWO_PORTS = new Form("""
              -- FROM -  --- TO --            -------- ADMITTANCE MATRIX ELEMENTS (MHOS) ---------
              TAG   SEG  TAG   SEG   ----- (ONE,ONE) ------   ----- (ONE,TWO) -----   ----- (TWO,TWO) -------
              No:   No:  No:   No:      REAL      IMAGINARY      REAL     IMAGINARY       REAL      IMAGINARY
            """, """

                  - FROM -    - TO -                          -  -  ADMITTANCE MATRIX ELEMENTS (MHOS)  -  -
                  TAG  SEG.   TAG  SEG.             (ONE,ONE)                   (ONE,TWO)                   (TWO,TWO)
                  NO.   NO.   NO.   NO.        REAL          IMAG.         REAL          IMAG.         REAL          IMAG.
            """);
    private static final Form NETWORK = new Form(
            " %4d %5d %4d %5d  %11.4E %11.4E  %11.4E %11.4E  %11.4E %11.4E %8s\n",
            "    %5d %5d %5d %5d %14.4E%14.4E%14.4E%14.4E%14.4E%14.4E   %8s\n");
    private static final Form CROSSED = new Form(" CROSSED", "CROSSED");

    /** Galerkin's matrix is symmetric by construction, so this measure of NEC's error is 0 here. */
    private static final Form ASYMMETRY = new Form("""

               MAXIMUM RELATIVE ASYMMETRY OF THE DRIVING POINT ADMITTANCE
               MATRIX IS  0.000E+00 FOR SEGMENTS %d AND %d
               RMS RELATIVE ASYMMETRY IS  0.000E+00
            """, """



               MAXIMUM RELATIVE ASYMMETRY OF THE DRIVING POINT ADMITTANCE MATRIX IS 0.000E+00 FOR SEGMENTS%5d AND%5d
               RMS RELATIVE ASYMMETRY IS 0.000E+00
            """);

    private static final Form NETWORK_POINTS = new Form("""


                                      --------- STRUCTURE EXCITATION DATA AT NETWORK CONNECTION POINTS --------
              TAG   SEG       VOLTAGE (VOLTS)          CURRENT (AMPS)         IMPEDANCE (OHMS)       ADMITTANCE (MHOS)     POWER
              No:   No:     REAL      IMAGINARY     REAL      IMAGINARY     REAL      IMAGINARY     REAL      IMAGINARY   (WATTS)
            """, """



                                       - - - STRUCTURE EXCITATION DATA AT NETWORK CONNECTION POINTS - - -

               TAG   SEG.    VOLTAGE (VOLTS)         CURRENT (AMPS)         IMPEDANCE (OHMS)        ADMITTANCE (MHOS)      POWER
               NO.   NO.    REAL        IMAG.       REAL        IMAG.       REAL        IMAG.       REAL        IMAG.     (WATTS)
            """);
    private static final Form SOURCES = new Form("""


                                    --------- ANTENNA INPUT PARAMETERS ---------
              TAG   SEG       VOLTAGE (VOLTS)         CURRENT (AMPS)         IMPEDANCE (OHMS)        ADMITTANCE (MHOS)     POWER
              No:   No:     REAL      IMAGINARY     REAL      IMAGINARY     REAL      IMAGINARY    REAL       IMAGINARY   (WATTS)
            """, """



                                                      - - - ANTENNA INPUT PARAMETERS - - -

               TAG   SEG.    VOLTAGE (VOLTS)         CURRENT (AMPS)         IMPEDANCE (OHMS)        ADMITTANCE (MHOS)      POWER
               NO.   NO.    REAL        IMAG.       REAL        IMAG.       REAL        IMAG.       REAL        IMAG.     (WATTS)
            """);
    private static final Form TERMINAL = new Form(
            " %4d %5d %11.4E %11.4E %11.4E %11.4E %11.4E %11.4E %11.4E %11.4E %11.4E\n",
            " %5d %5d%12.5E%12.5E%12.5E%12.5E%12.5E%12.5E%12.5E%12.5E%12.5E\n");
    private static final Form ISOLATION = new Form("""


                                    ----------- ISOLATION DATA -----------

             ------- COUPLING BETWEEN ------     MAXIMUM     ---------- FOR MAXIMUM COUPLING ----------
                        SEG              SEG    COUPLING  LOAD IMPEDANCE (2ND SEG)         INPUT IMPEDANCE\s
             TAG  SEG   No:   TAG  SEG   No:      (DB)        REAL     IMAGINARY         REAL       IMAGINARY
            """, """



                                                - - - ISOLATION DATA - - -

                  - - COUPLING BETWEEN - -        MAXIMUM               - - - FOR MAXIMUM COUPLING - - -
                        SEG.              SEG.   COUPLING    LOAD IMPEDANCE (2ND SEG.)       INPUT IMPEDANCE
              TAG/SEG.   NO.    TAG/SEG.   NO.      (DB)        REAL         IMAG.         REAL         IMAG.
            """);
    private static final Form PAIR = new Form(" %4d %4d %5d  %4d %4d %5d", " %4d %4d %5d   %4d %4d %5d");
    private static final Form COUPLING =
            new Form("  %9.3f  %12.5E %12.5E  %12.5E %12.5E\n", "  %9.3f    %12.5E %12.5E  %12.5E %12.5E\n");
    private static final Form NO_COUPLING = new Form("  **ERROR** COUPLING IS NOT BETWEEN 0 AND 1.\n");
    private static final Form IMPEDANCES = new Form("""


                                         -------- INPUT IMPEDANCE DATA --------
                                                  SOURCE SEGMENT No: %d
                                               NORMALIZATION FACTOR:%12.5E

                          ----------- UNNORMALIZED IMPEDANCE ----------    ------------ NORMALIZED IMPEDANCE -----------
                  FREQ    RESISTANCE    REACTANCE    MAGNITUDE    PHASE    RESISTANCE    REACTANCE    MAGNITUDE    PHASE
                   MHz       OHMS         OHMS         OHMS     DEGREES       OHMS         OHMS         OHMS     DEGREES
            """, """



                                                - - - INPUT IMPEDANCE DATA - - -
                                                         SOURCE SEGMENT NO.%4d
                                                    NORMALIZATION FACTOR=%12.5E

                   FREQ.             -  -  UNNORMALIZED IMPEDANCE  -  -                     -  -  NORMALIZED IMPEDANCE  -  -
                               RESISTANCE    REACTANCE      MAGNITUDE    PHASE       RESISTANCE    REACTANCE      MAGNITUDE    PHASE
                    MHZ           OHMS          OHMS           OHMS     DEGREES                                               DEGREES

            """);
    private static final Form IMPEDANCE = new Form(
            " %9.3f   %11.4E  %11.4E  %11.4E  %7.2f   %11.4E  %11.4E  %11.4E  %7.2f\n",
            "   %9.3f    %12.5E  %12.5E   %12.5E  %7.2f    %12.5E  %12.5E   %12.5E  %7.2f\n");

    private final Sheet sheet;
    private final List<Listing.Segment> segments;

    CircuitTables(Sheet sheet, List<Listing.Segment> segments) {
        this.sheet = sheet;
        this.segments = segments;
    }

    /** The kind of the first card comes first. */
    void networks(List<Step.Network> networks) {
        if (!networks.isEmpty()) {
            sheet.print(NETWORKS);
            networks(networks, isLine(networks.get(0)));
            networks(networks, !isLine(networks.get(0)));
        }
    }

    private static boolean isLine(Step.Network network) {
        return network.card().name().equals("TL");
    }

    private void networks(List<Step.Network> networks, boolean lines) {
        boolean headed = false;
        for (Step.Network network : networks) {
            if (isLine(network) != lines) {
                continue;
            }
            if (!headed) {
                sheet.print(lines ? LINES : TWO_PORTS);
                headed = true;
            }
            CardImage card = network.card();
            int from = network.from().segment();
            int to = network.to().segment();
            sheet.print(
                    NETWORK,
                    !lines ? "" : card.real(4) < 0 ? CROSSED.in(sheet.layout()) : "STRAIGHT",
                    tag(from),
                    from + 1,
                    tag(to),
                    to + 1,
                    lines ? Math.abs(card.real(4)) : card.real(4),
                    lines ? network.length() : card.real(5),
                    card.real(6),
                    card.real(7),
                    card.real(8),
                    card.real(9));
        }
    }

    private int tag(int segment) {
        return segments.get(segment).tag();
    }

    void asymmetry(Step.Feed feed) {
        Set<Integer> driven = new LinkedHashSet<>();
        for (Step.Terminal terminal : networkPoints(feed)) {
            driven.add(terminal.segment());
        }
        for (Step.Terminal source : feed.sources()) {
            driven.add(source.segment());
        }
        List<Integer> places = List.copyOf(driven);
        if (places.size() > 1) {
            sheet.print(ASYMMETRY, places.get(1) + 1, places.get(0) + 1);
        }
    }

    /** In the order of the cards, but those that have a source come last. */
    private static List<Step.Terminal> networkPoints(Step.Feed feed) {
        Set<Gap> driven = new HashSet<>();
        for (Step.Terminal source : feed.sources()) {
            driven.add(source.gap());
        }
        Set<Gap> seen = new HashSet<>();
        List<Step.Terminal> points = new ArrayList<>();
        List<Step.Terminal> later = new ArrayList<>();
        for (Step.Network network : feed.networks()) {
            for (Step.Terminal end : List.of(network.from(), network.to())) {
                if (seen.add(end.gap())) {
                    (driven.contains(end.gap()) ? later : points).add(end);
                }
            }
        }
        points.addAll(later);
        return points;
    }

    /** The voltage across each segment that a network joins, and the current in its wire. */
    void networkPoints(Step.Feed feed, Solution solution) {
        if (feed.networks().isEmpty()) {
            return;
        }
        Map<Gap, Complex> voltages = new HashMap<>();
        for (PartState state : solution.circuit()) {
            for (int t = 0; t < state.voltages().size(); t++) {
                if (state.part().terminals().get(t) instanceof Gap gap) {
                    voltages.put(gap, state.voltages().get(t));
                }
            }
        }
        sheet.print(NETWORK_POINTS);
        for (Step.Terminal point : networkPoints(feed)) {
            terminal(point.segment(), Objects.requireNonNull(voltages.get(point.gap())), solution.current(point.gap()));
        }
    }

    void sources(List<Step.Terminal> sources, Solution solution) {
        if (!sources.isEmpty()) {
            sheet.print(SOURCES);
        }
        Map<Terminal, PortState> ports = byTerminal(solution);
        for (Step.Terminal source : sources) {
            PortState port = Objects.requireNonNull(ports.get(source.gap()));
            terminal(source.segment(), port.voltage(), port.current());
        }
    }

    private static Map<Terminal, PortState> byTerminal(Solution solution) {
        Map<Terminal, PortState> ports = new HashMap<>();
        for (PortState port : solution.ports()) {
            ports.put(port.port().terminal(), port);
        }
        return ports;
    }

    private void terminal(int segment, Complex volts, Complex amperes) {
        Complex ohms = ratio(volts, amperes);
        Complex siemens = ratio(amperes, volts);
        sheet.print(
                TERMINAL,
                tag(segment),
                segment + 1,
                volts.re(),
                volts.im(),
                amperes.re(),
                amperes.im(),
                ohms.re(),
                ohms.im(),
                siemens.re(),
                siemens.im(),
                volts.times(amperes.conjugate()).re() / 2);
    }

    /** Finite also at an open or shorted terminal, since readers take only numbers. */
    private static Complex ratio(Complex over, Complex under) {
        if (under.absSquared() == 0) {
            return Complex.real(over.absSquared() == 0 ? 0 : Impedance.OPEN);
        }
        return over.dividedBy(under);
    }

    void isolation(List<Integer> coupled, Solution solution) {
        sheet.print(ISOLATION);
        List<Port> ports = solution.antenna().ports();
        Map<List<String>, Coupling> pairs = new HashMap<>();
        for (Coupling pair : Coupling.between(solution)) {
            pairs.put(List.of(pair.from(), pair.to()), pair);
        }
        for (int i = 0; i < coupled.size(); i++) {
            for (int j = i + 1; j < coupled.size(); j++) {
                int from = coupled.get(i);
                int to = coupled.get(j);
                sheet.print(PAIR, tag(from), numberInTag(from), from + 1, tag(to), numberInTag(to), to + 1);
                Coupling pair =
                        pairs.get(List.of(ports.get(i).name(), ports.get(j).name()));
                if (pair == null) {
                    sheet.print(NO_COUPLING);
                } else {
                    sheet.print(
                            COUPLING,
                            pair.maximumDb(),
                            pair.load().re(),
                            pair.load().im(),
                            pair.input().re(),
                            pair.input().im());
                }
            }
        }
    }

    private int numberInTag(int segment) {
        int number = 0;
        for (int i = 0; i <= segment; i++) {
            number += tag(segment) == 0 || tag(i) == tag(segment) ? 1 : 0;
        }
        return number;
    }

    void impedances(Step.Impedances step, List<Solution> sweep) {
        List<Complex> impedances = new ArrayList<>();
        double largest = 0;
        for (Solution solution : sweep) {
            Complex ohms = Objects.requireNonNull(
                            byTerminal(solution).get(step.source().gap()))
                    .impedance();
            impedances.add(ohms);
            largest = Math.max(largest, ohms.abs());
        }
        double reference = step.reference() > 0 ? step.reference() : largest;
        sheet.print(IMPEDANCES, step.source().segment() + 1, reference);
        for (int i = 0; i < sweep.size(); i++) {
            Complex z = impedances.get(i);
            sheet.print(
                    IMPEDANCE,
                    sweep.get(i).frequency() / 1e6,
                    z.re(),
                    z.im(),
                    z.abs(),
                    z.phaseDegrees(),
                    z.re() / reference,
                    z.im() / reference,
                    z.abs() / reference,
                    z.phaseDegrees());
        }
    }
}
