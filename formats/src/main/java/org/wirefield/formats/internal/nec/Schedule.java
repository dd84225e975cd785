package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.printout.CardImage;
import org.wirefield.formats.internal.printout.Step;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;

/**
 * Decides which tables NEC-2 prints for the control cards of one structure, and when (user's guide, "Program
 * execution"). NEC keeps what earlier cards computed, and a request prints only the stages that it must do again. After
 * a sweep, only its last frequency is left.
 */
final class Schedule {
    /** The first stage that the next request must compute. */
    private enum Stage {
        FREQUENCY,
        MATRIX,
        CURRENTS,
        FIELDS
    }

    /** What the last card asked for, printing cards aside. It decides what a bare XQ does. */
    private enum Asked {
        NOTHING,
        NEAR_FIELD,
        PATTERN,
        /** GD, or an XQ that starts a near field's sweep. */
        WAITING_FIELDS
    }

    /** An RP card, or the one that an XQ card's option stands for. */
    private record Pattern(CardImage card, Requests requests, GroundCards.Cliff cliff) {}

    private final Solutions solutions;
    private final ControlCards control;
    private final List<Step> steps = new ArrayList<>();
    private Stage stage = Stage.FREQUENCY;
    private Asked asked = Asked.NOTHING;
    private List<Double> hertz = ControlCards.DEFAULT_FREQUENCY;

    /** The first of the frequencies that the next request covers. */
    private int firstFrequency;

    private Step.Choice currents = Step.Choice.ALL;
    private Step.Choice charges = Step.Choice.NONE;
    private double interaction = 1;
    private boolean extendedKernel;
    private @Nullable FieldPoints nearField;
    private boolean magnetic;
    private @Nullable Vec3 line;
    private @Nullable Pattern pattern;
    private @Nullable Card undriven;
    private boolean solved;
    private int echoed;
    private double points;

    /** How many of the CP cards' segments have been driven, in their order. */
    private int coupled;

    Schedule(Solutions solutions, Dialect dialect) {
        this.solutions = solutions;
        control = new ControlCards(dialect);
    }

    /** Starts from what a GF card brought, which is not echoed. */
    void recall(StoredStructure stored) {
        control.recall(stored);
        for (Card card : stored.settings()) {
            change(card);
        }
        asked = Asked.NOTHING;
    }

    ControlCards control() {
        return control;
    }

    void read(Card written) {
        steps.add(new Step.Echo(++echoed, written.image()));
        Card card = LaterCards.restated(written);
        switch (card.mnemonic()) {
            case PT -> currents = choice(card);
            case PQ -> charges = choice(card);
            case XQ -> execute(card);
            case NE, NH, LE, LH -> askNearField(card);
            case RP -> askPattern(card, card.image());
            default -> {
                if (card.mnemonic().kind() == Mnemonic.Kind.CONTROL) {
                    control.read(card);
                    change(card);
                }
            }
        }
    }

    /** @param end the card that ended the geometry */
    List<Step> finish(CardImage closing, Card end) {
        if (undriven != null && !solved && !control.stores()) {
            throw undriven.error("no EX card stands before it, so nothing drives the antenna; add one");
        }
        control.checkGround(end);
        steps.add(new Step.Echo(++echoed, closing));
        return steps;
    }

    private static Step.Choice choice(Card card) {
        int first = card.integer(2);
        return first == 0 && card.integer(0) != -1
                ? Step.Choice.ALL
                : new Step.Choice(
                        card.integer(0), card.integer(1), first, card.integer(3) == 0 ? first : card.integer(3));
    }

    private void change(Card card) {
        asked = card.mnemonic() == Mnemonic.GD ? Asked.WAITING_FIELDS : Asked.NOTHING;
        switch (card.mnemonic()) {
            case FR -> {
                List<Double> sweep = control.frequencies();
                hertz = sweep.size() == 1 ? Collections.nCopies(card.count(1), sweep.get(0)) : sweep;
                firstFrequency = 0;
                redo(Stage.FREQUENCY);
            }
            case EK -> {
                extendedKernel = card.image().integer(0) != -1;
                redo(Stage.MATRIX);
            }
            case KH -> {
                interaction = card.image().real(4);
                redo(Stage.MATRIX);
            }
            case LD, IS, GN, UM -> redo(Stage.MATRIX);
            case EX -> {
                solutions.check(card);
                redo(Stage.CURRENTS);
            }
            case TL, NT -> redo(Stage.CURRENTS);
            case CP -> coupled = 0;
            default -> {}
        }
    }

    private void redo(Stage from) {
        stage = from.compareTo(stage) < 0 ? from : stage;
    }

    private boolean isSweep() {
        return hertz.size() - firstFrequency > 1;
    }

    private void execute(Card card) {
        int option = RequestCards.option(card);
        if (option != 0) {
            askPattern(card, new CardImage("RP", new double[] {
                0, 91, option == 3 ? 2 : 1, 0, 0, option == 2 ? 90 : 0, 1, 90
            }));
        } else if (asked == Asked.NOTHING || (asked != Asked.PATTERN && isSweep())) {
            boolean fields = asked != Asked.NOTHING;
            asked = fields ? Asked.WAITING_FIELDS : Asked.NOTHING;
            solve(card, fields);
        } else if (stage != Stage.FIELDS) {
            card.warn(
                    Warning.Kind.FORMAT_RULE,
                    "right after a GD card it solves nothing, as in NEC-2; put the GD card earlier");
        }
    }

    private void askNearField(Card card) {
        if (asked == Asked.NEAR_FIELD && isSweep()) {
            steps.add(new Step.NearFieldReplaced());
        }
        List<FieldPoints> fields = RequestCards.requests(card, 1).nearFields();
        boolean alongLine = card.mnemonic() == Mnemonic.LE || card.mnemonic() == Mnemonic.LH;
        line = alongLine ? card.point(7).minus(card.point(4)).unit() : null;
        boolean empty = !alongLine && (card.integer(1) == 0 || card.integer(2) == 0 || card.integer(3) == 0);
        nearField = empty ? new FieldPoints("", List.of(), true) : fields.get(0);
        count(nearField);
        magnetic = card.mnemonic() == Mnemonic.NH || card.mnemonic() == Mnemonic.LH;
        asked = Asked.NEAR_FIELD;
        control.endGroup(card);
        if (!isSweep()) {
            solve(card, true);
        }
    }

    private void count(FieldPoints field) {
        points = Steps.limited(points + field.points().size(), 2 * Steps.MOST_POINTS, "near-field points in all");
    }

    private void askPattern(Card card, CardImage image) {
        Requests requests = RequestCards.requests(card, 1);
        for (FieldPoints field : requests.nearFields()) {
            count(field);
        }
        pattern = new Pattern(image, requests, control.cliff(card));
        asked = Asked.PATTERN;
        solve(card, true);
    }

    /** @param fields whether the waiting fields follow new currents, which they do not after a bare XQ */
    private void solve(Card request, boolean fields) {
        control.endGroup(request);
        Execution cards = control.inForce();
        if (cards.sources().isEmpty()) {
            if (!control.stores() || request.mnemonic() != Mnemonic.XQ) {
                request.warn(
                        Warning.Kind.INPUT_IGNORED, "no EX card stands before it, so it has no results; move it down");
            }
            undriven = undriven == null ? request : undriven;
            pattern = null;
            nearField = null;
            return;
        }
        solved = true;
        Card drive = cards.sources().get(0);
        if (drive.whole(0) == 4) {
            cards.warnOfCurrentElement(drive, pattern != null);
        }
        Pass pass = new Pass(cards, fields || stage == Stage.FIELDS);
        List<Step.Solved> sweep = new ArrayList<>();
        for (int frequency = firstFrequency; frequency < hertz.size(); frequency++) {
            stage = frequency > firstFrequency ? Stage.FREQUENCY : stage;
            pass.at(frequency);
            sweep.add(pass.solved(0, frequency));
        }
        CardImage last = cards.sources().get(cards.sources().size() - 1).image();
        List<Step.Terminal> sources = pass.feed.sources();
        if (isSweep() && !sources.isEmpty() && last.integer(3) % 10 != 0) {
            steps.add(new Step.Impedances(sweep, sources.get(sources.size() - 1), Math.max(0, last.real(6))));
        }
        firstFrequency = hertz.size() - 1;
    }

    /** The work of one request, frequency by frequency. */
    private final class Pass {
        private final Execution cards;
        private final boolean fields;
        private final Step.Feed feed;
        private final List<Double> covered;
        private final int run;
        private final boolean planeWave;
        private final int directions;
        private final List<CardImage> loads = new ArrayList<>();
        private final boolean overlapping;

        Pass(Execution cards, boolean fields) {
            this.cards = cards;
            this.fields = fields;
            GroundCards.Cliff cliff = pattern == null ? GroundCards.Cliff.NONE : pattern.cliff;
            covered = solutions.has(cards, cliff, hertz)
                    ? hertz
                    : List.copyOf(hertz.subList(firstFrequency, hertz.size()));
            run = solutions.run(cards, cliff, covered);
            feed = solutions.feed(cards);
            Card drive = cards.sources().get(0);
            planeWave = drive.whole(0) >= 1 && drive.whole(0) <= 3;
            directions = planeWave ? drive.count(1) * drive.count(2) : 1;
            for (Card card : cards.loads()) {
                loads.add(card.image());
            }
            overlapping = solutions.overlap(cards.loads());
        }

        Step.Solved solved(int direction, int frequency) {
            return new Step.Solved(run + direction, frequency - (hertz.size() - covered.size()));
        }

        void at(int frequency) {
            if (stage == Stage.FREQUENCY) {
                steps.add(new Step.Frequency(hertz.get(frequency), interaction, extendedKernel));
            }
            if (stage.compareTo(Stage.MATRIX) <= 0) {
                steps.add(new Step.Matrix(solved(0, frequency), loads, overlapping));
            }
            boolean last = frequency == hertz.size() - 1;
            boolean fresh = stage != Stage.FIELDS;
            stage = Stage.FIELDS;
            List<Step.Solved> all = new ArrayList<>();
            for (int direction = 0; direction < directions; direction++) {
                Step.Solved now = solved(direction, frequency);
                all.add(now);
                if (fresh || direction > 0) {
                    steps.add(new Step.Currents(now, feed, currents, charges, direction == 0));
                    couple(now.frequency());
                }
                if (fields && !addFields(now, last)) {
                    return;
                }
            }
            if (planeWave && currents.flag() >= 2) {
                steps.add(new Step.Reception(all, feed, currents));
            }
            pattern = last && fields ? null : pattern;
        }

        /** Returns false if that ends the request, as a near field does at a single frequency. */
        private boolean addFields(Step.Solved now, boolean last) {
            if (nearField != null) {
                steps.add(new Step.NearFields(now, magnetic, nearField, line));
                nearField = last ? null : nearField;
                if (!isSweep()) {
                    return false;
                }
            }
            if (pattern != null && pattern.card.integer(0) == 1) {
                steps.add(new Step.GroundWave(
                        now, pattern.card, pattern.requests.nearFields().get(0)));
            } else if (pattern != null) {
                steps.add(new Step.FarFields(
                        now, pattern.card, grid(pattern), cards.ground().secondMedium()));
            }
            return true;
        }

        /** NEC prints the coupling once each segment of the CP cards has been driven alone, in their order. */
        private void couple(int frequency) {
            List<Integer> segments = solutions.coupled(cards);
            if (segments.size() > 1
                    && coupled < segments.size()
                    && feed.sources().size() == 1
                    && cards.sources().get(0).whole(0) == 0
                    && feed.sources().get(0).segment() == segments.get(coupled)
                    && ++coupled == segments.size()) {
                steps.add(solutions.isolation(cards, covered, frequency));
            }
        }
    }

    /** The two cuts of XQ 3 are one table. */
    private static PatternGrid grid(Pattern pattern) {
        List<PatternGrid> cuts = pattern.requests.patterns();
        return cuts.size() == 1
                ? cuts.get(0)
                : new PatternGrid("", cuts.get(0).theta(), new double[] {
                    cuts.get(0).phi()[0], cuts.get(1).phi()[0]
                });
    }
}
