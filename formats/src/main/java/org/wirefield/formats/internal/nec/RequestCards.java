package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Complex;

/** Reads the cards that ask for frequencies and fields: FR, RP, XQ, NE, NH, LE and LH. */
final class RequestCards {
    private RequestCards() {}

    static List<Double> frequencies(Card card) {
        int count = Steps.limited(card.count(1), Steps.MOST_FREQUENCIES, "frequencies");
        double first = Steps.hertz(card.real(4));
        if (count == 1) {
            return Steps.frequencies(first);
        }
        int type = card.whole(0);
        if (type != 0 && type != 1) {
            throw card.error(
                    "there is no stepping of type " + type + "; give 0 to add the step or 1 to multiply by it");
        }
        if (card.real(5) == type) {
            card.warn(
                    Warning.Kind.DOUBTFUL_VALUE,
                    "the step leaves the frequency as it is, so it is solved once; give a step for a sweep");
            return Steps.frequencies(first);
        }
        double[] hertz = Steps.of(first, type == 0 ? Steps.hertz(card.real(5)) : 0, count);
        for (int i = 1; type == 1 && i < count; i++) {
            hertz[i] = hertz[i - 1] * card.real(5);
        }
        return Steps.frequencies(hertz);
    }

    /** Requests are named after their card and its place among the deck's cards of that name. */
    static Requests requests(Card card, int ordinal) {
        String name = card.mnemonic().name().toLowerCase(Locale.ROOT) + ordinal;
        return switch (card.mnemonic()) {
            case RP -> pattern(card, name);
            case XQ -> cuts(card, name);
            case LE, LH -> line(card, name);
            default -> nearField(card, name);
        };
    }

    private static Requests pattern(Card card, String name) {
        int mode = card.whole(0);
        if (mode < 0 || mode > 6) {
            throw card.error("there is no mode " + mode
                    + "; give 0 for a pattern, 1 for the ground wave, or 2 to 6 with a cliff or a screen");
        }
        Steps.limited((double) card.count(1) * card.count(2), Steps.MOST_POINTS, "directions");
        double[] first = axis(card, 4, 6, 1);
        double[] phi = axis(card, 5, 7, 2);
        if (mode != 1) {
            return new Requests(List.of(new PatternGrid(name, first, phi)), List.of(), List.of());
        }
        if (!(card.real(8) > 0)) {
            throw card.error("the ground wave needs a distance in field 9; give it in metres");
        }
        List<Vec3> points = new ArrayList<>();
        for (double angle : phi) {
            Complex place = Complex.polar(card.real(8), angle);
            for (double z : first) {
                points.add(new Vec3(place.re(), place.im(), z));
            }
        }
        return new Requests(List.of(), List.of(new FieldPoints(name, points, true)), List.of());
    }

    /** Of an XQ card. */
    static int option(Card card) {
        int option = card.hasExtra(0) ? card.whole(0) : 0;
        if (option < 0 || option > 3) {
            throw card.error("there is no option " + option + "; give 0, or 1 to 3 for elevation cuts");
        }
        return option;
    }

    private static Requests cuts(Card card, String name) {
        int option = option(card);
        List<PatternGrid> cuts = new ArrayList<>();
        for (int plane = 1; plane <= 2; plane++) {
            if ((option & plane) != 0) {
                cuts.add(new PatternGrid(
                        name + (plane == 1 ? "-xz" : "-yz"), Steps.of(0, 1, 91), new double[] {90.0 * (plane - 1)}));
            }
        }
        return new Requests(cuts, List.of(), List.of());
    }

    private static Requests nearField(Card card, String name) {
        int system = card.whole(0);
        if (system != 0 && system != 1) {
            throw card.error(
                    "there are no coordinates of type " + system + "; give 0 for rectangular or 1 for spherical");
        }
        if (card.integer(1) == 0
                && card.integer(2) == 0
                && card.integer(3) == 0
                && card.point(4).length() == 0) {
            // xnec2c's editor leaves such empty cards.
            return Requests.NONE;
        }
        List<Vec3> points = new ArrayList<>(
                Steps.limited((double) card.count(1) * card.count(2) * card.count(3), Steps.MOST_POINTS, "points"));
        boolean thetaFirst = system == 1 && card.dialect().hasNec4Layouts();
        if (thetaFirst) {
            card.doubt("its angles are read as theta and then phi, as in NEC-4, where NEC-2 has phi first");
        }
        double[] inner = axis(card, 4, 7, 1);
        double[] middle = axis(card, 5, 8, 2);
        for (double w : axis(card, 6, 9, 3)) {
            for (double v : middle) {
                for (double u : inner) {
                    points.add(system == 0 ? new Vec3(u, v, w) : thetaFirst ? spherical(u, w, v) : spherical(u, v, w));
                }
            }
        }
        return new Requests(List.of(), List.of(new FieldPoints(name, points, true)), List.of());
    }

    /** Evenly from one point to another, both included. */
    private static Requests line(Card card, String name) {
        int count = Steps.limited(card.count(1), Steps.MOST_POINTS, "points");
        Vec3 from = card.point(4);
        Vec3 along = card.point(7).minus(from);
        if (along.length() == 0) {
            throw card.error("its line has no length; give two different points, or use NE for one");
        }
        List<Vec3> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            points.add(from.plus(along.times((double) i / Math.max(1, count - 1))));
        }
        return new Requests(List.of(), List.of(new FieldPoints(name, points, true)), List.of());
    }

    private static Vec3 spherical(double r, double phi, double theta) {
        Complex down = Complex.polar(r, theta);
        Complex across = Complex.polar(down.im(), phi);
        return new Vec3(across.re(), across.im(), down.re());
    }

    private static double[] axis(Card card, int first, int step, int count) {
        return Steps.of(card.real(first), card.count(count) > 1 ? card.real(step) : 0, card.count(count));
    }
}
