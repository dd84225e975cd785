package org.wirefield.design.internal.feed;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;
import org.wirefield.solver.Terminal;

/** A matching network put between a port and what it fed, and checked by a solve with its parts in place. */
public final class MatchedFeed {
    /** A solve that misses the designed impedance by this share leads to a second design. */
    private static final double LARGEST_MISS = 0.01;

    private static final double LOOSEST_TOLERANCE = 0.001;

    private final FeedPoint point;
    private final Ladder ladder;
    private final double frequency;
    private final List<Part> parts = new ArrayList<>();
    private final Port feeder;
    private final PortState solved;

    private MatchedFeed(Solution bare, String name, FeedPoint point, Ladder ladder, double ohms, Solver solver) {
        this.point = point;
        this.ladder = ladder;
        frequency = bare.frequency();
        List<Element> elements = ladder.elements();
        long inSeries = elements.stream().filter(element -> !element.isShunt()).count();
        Terminal here = point.terminal();
        for (Element element : elements) {
            if (element.isShunt()) {
                parts.add(element.part(here, Node.COMMON));
            } else {
                Node next = FeedPoint.freeNode(bare.antenna(), name + (--inSeries == 0 ? "-feeder" : "-middle"));
                parts.add(element.part(next, here));
                here = next;
            }
        }
        feeder = Port.of(name, here)
                .withVoltage(ladder.input(point.state(), frequency).voltage())
                .withReferenceImpedance(ohms);
        solved = solver.solve(addTo(bare.antenna()), frequency).port(name);
    }

    /** Tight enough to match with: an error of 1% in a reactive impedance is many percent of its resistance, and so of the SWR. */
    public static Solver tightened(Solver solver) {
        return solver.withTolerance(Math.min(LOOSEST_TOLERANCE, solver.tolerance()));
    }

    /**
     * Every network of a kind for the port's impedance with all sources acting, the one to prefer first.
     *
     * @param bare the antenna's solution without the network
     */
    public static List<MatchedFeed> design(Solution bare, String port, Network network, Solver solver) {
        FeedPoint point = network.balun()
                ? FeedPoint.behindBalun(bare.antenna(), bare.port(port), network.feeder(), bare.frequency())
                : FeedPoint.at(bare.port(port));
        List<MatchedFeed> feeds = design(bare, port, point, network, solver);
        MatchedFeed first = feeds.get(0);
        Complex designed = first.ladder.impedance(first.loadImpedance(), first.frequency);
        if (first.solved.impedance().minus(designed).abs() <= LARGEST_MISS * designed.abs()) {
            return feeds;
        }
        // The network magnifies the error of a load of high Q, so the matched solve is refined further and knows it
        // better.
        Complex better = first.ladder.load(first.solved.impedance(), first.frequency);
        return design(bare, port, point.withImpedance(better), network, solver);
    }

    private static List<MatchedFeed> design(
            Solution bare, String port, FeedPoint point, Network network, Solver solver) {
        return network.matching(point.state().impedance(), bare.frequency()).stream()
                .map(ladder -> new MatchedFeed(
                        bare, port, point, ladder, network.feeder().impedance(), solver))
                .toList();
    }

    /** The antenna with this feed. The feeds of its other ports may be added too. */
    public Antenna addTo(Antenna antenna) {
        Antenna.Builder builder = antenna.toBuilder();
        point.balun().forEach(builder::part);
        parts.forEach(builder::part);
        return Ports.replaced(builder.build(), feeder);
    }

    /** Where the network ends: the port's old terminal, or the balun's input. */
    public Terminal load() {
        return point.terminal();
    }

    public Complex loadImpedance() {
        return point.state().impedance();
    }

    public double frequency() {
        return frequency;
    }

    /** From the antenna to the feeder. */
    public List<Element> elements() {
        return ladder.elements();
    }

    /** The elements as parts of the circuit, without the balun. */
    public List<Part> parts() {
        return List.copyOf(parts);
    }

    /** The port at the network's input, driven so that the antenna's currents stay as they were. */
    public Port feeder() {
        return feeder;
    }

    Complex impedance() {
        return solved.impedance();
    }

    /** On the feeder, from the solve. */
    public double swr() {
        return solved.swr();
    }

    /** The share of the feeder's power that passes the network and the balun. */
    public double efficiency() {
        return ladder.efficiency(loadImpedance(), frequency) * point.efficiency();
    }

    /** Of each element, when these watts enter the network. */
    public List<Element.Stress> stresses(double watts) {
        return ladder.stresses(loadImpedance(), frequency, watts);
    }
}
