package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Antenna;

/**
 * Follows the control cards of one structure as NEC-2 does: adjacent cards of a kind form a group, a new group replaces
 * the last, and RP, XQ, NE and NH solve with what is then in force.
 */
final class ControlCards {
    static final List<Double> DEFAULT_FREQUENCY = List.of(299.8e6);

    /** The cards of one kind that are in force. */
    private static final class Group {
        private final List<Card> cards = new ArrayList<>();
        private boolean used;

        void add(Card card, boolean adjacent) {
            if (!adjacent) {
                if (!used && !cards.isEmpty()) {
                    card.warn(
                            Warning.Kind.FORMAT_RULE,
                            "other cards stand between it and the "
                                    + cards.get(0).mnemonic() + " card on line "
                                    + cards.get(0).origin().line()
                                    + ", so it replaces that group unused, as in NEC-2; put them together if all are meant");
                }
                cards.clear();
            }
            cards.add(card);
            used = false;
        }

        List<Card> use() {
            used = true;
            return List.copyOf(cards);
        }
    }

    private record Asked(Card card, Requests requests) {}

    /** A WG card, and what is in force there. */
    private record Kept(Card card, List<Card> settings, List<Card> loads, List<Card> sleeves) {}

    private final List<Kept> kept = new ArrayList<>();
    private StoredStructure stored = StoredStructure.NONE;
    private @Nullable Card sweep;
    private final Group sources = new Group();
    private final Group loads = new Group();
    private final Group sleeves = new Group();
    private final Group networks = new Group();
    private final Group coupling = new Group();
    private final List<Execution> executions = new ArrayList<>();
    private final List<Asked> waiting = new ArrayList<>();
    private final List<List<Double>> sweeps = new ArrayList<>();
    private final Map<Mnemonic, Integer> ordinals = new HashMap<>();
    private GroundCards ground = GroundCards.NONE;
    private Mnemonic previous = Mnemonic.GE;
    private double reference = 50;
    private double points;

    /** The first card since the last execution that changes the solution. */
    private @Nullable Card change;

    private final Dialect dialect;
    private boolean hasGround;

    ControlCards(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Whether any GN card gives a ground. */
    boolean hasGround() {
        return hasGround;
    }

    /** Starts from the frequency, ground and loads of a GF card. The loads stay whatever cards follow. */
    void recall(StoredStructure structure) {
        stored = structure;
        for (Card card : structure.settings()) {
            read(card);
        }
        previous = Mnemonic.GE;
    }

    /** Whether a WG card has been read. */
    boolean stores() {
        return !kept.isEmpty();
    }

    /** Hands what each WG card stores to the files. */
    void store(StructureFiles files, Structure structure, List<List<Card>> parts) {
        for (Kept one : kept) {
            List<Card> numbered = new ArrayList<>(StoredStructure.numbered(structure, one.loads));
            numbered.addAll(StoredStructure.numbered(structure, one.sleeves));
            files.put(one.card, new StoredStructure(parts, one.settings, numbered));
        }
    }

    private void keep(Card card) {
        List<Card> settings = new ArrayList<>(ground.cards());
        if (sweep != null) {
            settings.add(sweep);
        }
        kept.add(new Kept(card, settings, loadsInForce(false), loadsInForce(true)));
    }

    /** Takes cards as {@link LaterCards} restates them. */
    void read(Card card) {
        Mnemonic kind = card.mnemonic() == Mnemonic.NT ? Mnemonic.TL : card.mnemonic();
        boolean adjacent = kind == previous;
        switch (kind) {
            case FR -> frequency(card);
            case EX -> source(card, adjacent || gathers(sources));
            case LD -> load(card, adjacent || gathers(loads));
            case IS -> add(sleeves, card, !sleeves.used, card.whole(0) == -1);
            case TL -> add(networks, card, adjacent || gathers(networks), clearsNetworks(card));
            case CP -> add(coupling, card, adjacent, false);
            case WG -> keep(card);
            case GN, GD, UM -> {
                ground = ground.with(card);
                hasGround |= ground.isPresent();
                changed(card);
            }
            case RP, XQ, NE, NH, LE, LH -> request(card);
            case Z0 -> {
                reference = card.real(0);
                if (!(reference > 0)) {
                    throw card.error("the reference impedance is " + Decimal.significant(reference, 6)
                            + "; give it in ohms in the first field");
                }
            }
            default -> {}
        }
        // These two are not NEC-2's, so they do not end its groups.
        previous = kind == Mnemonic.Z0 || kind == Mnemonic.IS ? previous : kind;
    }

    /** In NEC-5 a segment of -1 is the start of a wire, so there the card must name no other. */
    private static boolean clearsNetworks(Card card) {
        return !card.isPercentage(1)
                && card.whole(1) == -1
                && !card.hasExtra(4)
                && !(card.dialect() == Dialect.NEC5 && card.hasExtra(3));
    }

    /** xnec2c has no groups: it gathers the cards of a kind wherever they stand. */
    private boolean gathers(Group group) {
        return dialect == Dialect.XNEC2C && !group.used && !group.cards.isEmpty();
    }

    private void changed(Card card) {
        change = change == null ? card : change;
    }

    private void add(Group group, Card card, boolean adjacent, boolean clears) {
        if (clears) {
            group.cards.clear();
        } else {
            group.add(card, adjacent);
        }
        changed(card);
    }

    private void frequency(Card card) {
        if (previous == Mnemonic.FR) {
            card.warn(
                    Warning.Kind.FORMAT_RULE,
                    "it replaces the FR card before it, as in NEC-2; put XQ between them to solve both");
        }
        sweep = card;
        sweeps.add(RequestCards.frequencies(card));
        changed(card);
    }

    private void source(Card card, boolean adjacent) {
        int type = card.whole(0);
        if (type < 0 || type > 6) {
            throw card.error("there is no excitation of type " + type
                    + "; give 0 for a voltage, 1 to 3 for a plane wave, 4 for a current element, or 6 for a current");
        }
        if (adjacent && !(DriveCards.isPort(card) && DriveCards.isPort(sources.cards.get(0)))) {
            card.warn(
                    Warning.Kind.FORMAT_RULE,
                    "a plane wave or current element cannot be combined with other sources, so this card replaces those before it, as in NEC-2");
            sources.cards.clear();
        }
        add(sources, card, adjacent, false);
    }

    private void load(Card card, boolean adjacent) {
        int type = card.whole(0);
        if (type < -1 || type > 7) {
            throw card.error("there is no load of type " + type + "; give a type from -1 to 7");
        }
        add(loads, card, adjacent, type == -1);
    }

    private void request(Card card) {
        int ordinal = ordinals.getOrDefault(card.mnemonic(), 0) + 1;
        ordinals.put(card.mnemonic(), ordinal);
        Requests requests = RequestCards.requests(card, ordinal);
        for (FieldPoints field : requests.nearFields()) {
            points = Steps.limited(points + field.points().size(), 2 * Steps.MOST_POINTS, "near-field points in all");
        }
        waiting.add(new Asked(card, requests));
        boolean near = card.mnemonic().asksNearField();
        // In a sweep NE and NH wait for RP or XQ; and nothing can be solved before there is a source.
        if (!sources.cards.isEmpty()
                && !(near && change != null && frequencies().size() > 1)) {
            execute();
        }
    }

    /** Of the last FR card; empty before the first. */
    List<Double> frequencies() {
        return sweeps.isEmpty() ? List.of() : sweeps.get(sweeps.size() - 1);
    }

    private void execute() {
        if (change != null) {
            executions.add(inForce());
            coupling.cards.clear();
            change = null;
        }
        Execution execution = executions.get(executions.size() - 1);
        execution.ask(GroundCards.Cliff.NONE, Requests.NONE);
        for (Asked asked : waiting) {
            execution.ask(cliff(asked.card), asked.requests);
        }
        waiting.clear();
    }

    /** For a reader that decides by itself when to solve: a request ends the group before it. */
    void endGroup(Card request) {
        previous = request.mnemonic();
    }

    /** The cards in force, which now count as used. */
    Execution inForce() {
        return new Execution(
                frequencies(),
                sources.use(),
                loadsInForce(false),
                loadsInForce(true),
                networks.use(),
                coupling.use(),
                ground,
                new LinkedHashMap<>());
    }

    /** The insulation, or all other loads. */
    private List<Card> loadsInForce(boolean insulation) {
        List<Card> all = new ArrayList<>(stored.loads());
        all.addAll(sleeves.use());
        all.addAll(loads.use());
        List<Card> chosen = new ArrayList<>();
        for (Card card : all) {
            if ((card.mnemonic() == Mnemonic.IS || card.whole(0) == 7) == insulation) {
                chosen.add(card);
            }
        }
        return chosen;
    }

    /** What a request asks of the second medium. */
    GroundCards.Cliff cliff(Card card) {
        if (card.mnemonic() != Mnemonic.RP) {
            return GroundCards.Cliff.NONE;
        }
        int mode = card.whole(0);
        GroundCards.Cliff cliff = mode == 0 ? ground.cliffOfNec4() : GroundCards.Cliff.ofMode(mode);
        if (mode > 0 && !ground.isPresent()) {
            card.warn(
                    Warning.Kind.INPUT_IGNORED,
                    "mode " + mode + " needs a ground and none is in force; the field is that of free space");
        } else if (cliff != GroundCards.Cliff.NONE && !ground.hasSecondMedium()) {
            card.warn(
                    Warning.Kind.INPUT_IGNORED,
                    "mode " + mode + " asks for a cliff and there is no second medium; give one on a GD card");
        } else if (cliff == GroundCards.Cliff.NONE && mode != 1 && ground.hasSecondMedium()) {
            card.warn(
                    Warning.Kind.FORMAT_RULE,
                    "mode " + mode + " leaves out the second medium, as in NEC-2; use mode 2 or 3 to include it");
        }
        if (ground.hasScreen() && mode < 4) {
            card.warn(
                    Warning.Kind.DIFFERS_FROM_NEC,
                    "the radial screen acts on this pattern, though NEC-2 would include it only in modes 4 to 6");
        }
        return ground.hasSecondMedium() ? cliff : GroundCards.Cliff.NONE;
    }

    /** Adds the structure's runs; {@code end} is the card that ended its geometry. */
    void addRunsTo(List<Run> runs, Structure structure, Card end) {
        if (sources.cards.isEmpty() && stores()) {
            return;
        }
        if (sources.cards.isEmpty()) {
            throw new ModelException(
                    end.origin(), "no EX card follows the geometry, so nothing drives the antenna; add one");
        }
        finishUnsolved();
        checkGround(end);
        Execution.Setting setting = new Execution.Setting(
                structure,
                groundFlag(end) > 0 || stored.isConnected(),
                reference,
                sweeps.size() == 1 ? sweeps.get(0) : DEFAULT_FREQUENCY);
        Map<List<Object>, Antenna> antennas = new HashMap<>();
        for (Execution execution : executions) {
            try {
                execution.addTo(runs, setting, antennas);
            } catch (ModelException e) {
                throw e.at(execution.sources().get(0).origin());
            }
        }
    }

    /** Of the card that ended the geometry. */
    static int groundFlag(Card end) {
        return end.mnemonic() == Mnemonic.GE ? end.integer(0) : 0;
    }

    /** Warns of cards that count on a ground when no GN card gives one. */
    void checkGround(Card end) {
        if (groundFlag(end) == 1 && ground.ground() == null) {
            end.warn(
                    Warning.Kind.FORMAT_RULE,
                    "it announces a ground but no GN card gives one, so the antenna is in free space, as in NEC-2; add GN 1 for a perfect ground");
        }
        if (ground.second() != null && ground.ground() == null) {
            ground.second()
                    .warn(
                            Warning.Kind.INPUT_IGNORED,
                            "there is no GN card, so the second medium has no effect; add one");
        }
    }

    /** Cards after the last request would be lost in NEC-2, and apply in 4nec2 and xnec2c: they get a run of their own. */
    private void finishUnsolved() {
        Card first = change;
        if (executions.isEmpty() || !waiting.isEmpty()) {
            execute();
        } else if (first != null) {
            Execution last = executions.get(executions.size() - 1);
            execute();
            Execution added = executions.get(executions.size() - 1);
            boolean sameFrequencies = last.frequencies().equals(added.frequencies()) || sweeps.size() == 1;
            boolean sameGround = last.ground().equals(added.ground())
                    || (!last.ground().isPresent() && !added.ground().isPresent());
            if (sameFrequencies
                    && sameGround
                    && added.coupling().isEmpty()
                    && cardsOf(last).equals(cardsOf(added))) {
                executions.remove(executions.size() - 1);
            } else {
                last.requests().forEach(added::ask);
                first.warn(
                        Warning.Kind.DIFFERS_FROM_NEC,
                        "it comes after the last card that solves, so NEC-2 would not use it; one more run is made with it in force");
            }
        }
    }

    private static List<List<Card>> cardsOf(Execution execution) {
        return List.of(execution.sources(), execution.loads(), execution.sleeves(), execution.networks());
    }
}
