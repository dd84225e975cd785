package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.printout.CardImage;
import org.wirefield.formats.internal.printout.Listing;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Reads a deck for a printout: each structure's geometry, then its control cards through a {@link Schedule}. */
final class ListingReader {
    private final DeckText text;
    private final Dialect dialect;
    private final StructureFiles files;
    private final List<Run> runs = new ArrayList<>();
    private final List<Listing.Section> sections = new ArrayList<>();
    private final List<Listing.GeometryCard> cards = new ArrayList<>();
    private final List<Card> control = new ArrayList<>();
    private GeometryCards geometry;
    private @Nullable Card end;
    private int nextComment;

    ListingReader(DeckText text, StructureFiles files) {
        this.files = files;
        this.text = text;
        // A host expects NEC-2's segments and groups, whichever program saved the deck.
        dialect = text.reading().dialect() == Dialect.XNEC2C && !text.reading().stated()
                ? Dialect.NEC2
                : text.reading().dialect();
        geometry = new GeometryCards(dialect, true);
    }

    void read(Card card) {
        if (card.mnemonic() == Mnemonic.NX) {
            finishStructure(card.image(), card.origin().line());
        } else if (card.mnemonic().kind() == Mnemonic.Kind.GEOMETRY) {
            GeometryCards.refuseAfter(end, card);
            geometry.read(card, files);
            if (card.mnemonic() == Mnemonic.GE) {
                end = card;
            } else if (card.mnemonic() == Mnemonic.SC || (card.mnemonic() == Mnemonic.SP && card.integer(1) == 0)) {
                List<NecPatch> patches = geometry.patches();
                NecPatch last = patches.remove(patches.size() - 1);
                CardImage image = ListedPatches.image(last, ListedPatches.count(patches) + 1);
                cards.add(new Listing.GeometryCard(image, geometry.segments()));
            } else if (card.mnemonic() != Mnemonic.SP && card.mnemonic() != Mnemonic.SM) {
                cards.add(new Listing.GeometryCard(image(card), geometry.segments()));
            }
        } else {
            end = end == null && geometry.isEndedBy(card) ? card : end;
            control.add(card);
        }
    }

    private static CardImage image(Card card) {
        boolean later = card.dialect().hasNec4Layouts();
        if (later && card.mnemonic() == Mnemonic.GH) {
            return new CardImage(Listing.GeometryCard.SPIRAL, card.image().fields());
        }
        return later && card.mnemonic() == Mnemonic.GC && card.hasExtra(0)
                ? new CardImage(Listing.GeometryCard.GRADED, card.image().fields())
                : card.image();
    }

    /** @param last the deck's last card */
    Listing finish(Set<Warning> warnings, Origin last) {
        boolean open = sections.isEmpty() || !geometry.isEmpty() || !control.isEmpty();
        if (open) {
            finishStructure(new CardImage("EN", new double[0]), Integer.MAX_VALUE);
        }
        if (runs.isEmpty() && files.names().isEmpty()) {
            warnings.add(
                    new Warning(
                            Warning.Kind.FORMAT_RULE,
                            last,
                            "no card asks for a solution, so there are no results, as in NEC-2; add XQ after the last FR and EX cards"));
        }
        return new Listing(
                new Job(text.title(), List.copyOf(warnings), runs), sections, open && !text.isEnded() ? last : null);
    }

    private void finishStructure(CardImage closing, int lastLine) {
        boolean overGround = false;
        StoredStructure stored = geometry.stored();
        List<Card> all = new ArrayList<>(stored.settings());
        all.addAll(control);
        for (Card card : all) {
            overGround |= (card.mnemonic() == Mnemonic.GN && card.whole(0) != -1)
                    || (card.mnemonic() == Mnemonic.GD && dialect == Dialect.NEC5);
        }
        Structure structure = geometry.finish(overGround);
        Card ending = GeometryCards.requireComplete(structure, end);
        int flag = stored.isConnected() ? 1 : ControlCards.groundFlag(ending);
        Schedule schedule = new Schedule(new Solutions(structure, flag > 0, runs), dialect);
        schedule.recall(stored);
        for (Card card : control) {
            try {
                schedule.read(card);
            } catch (ModelException e) {
                throw e.at(card.origin());
            }
        }
        schedule.control().store(files, structure, geometry.parts(ending));
        List<Listing.Segment> segments = segments(structure.pieces());
        List<Listing.Patch> patches = ListedPatches.of(geometry.patches(), segments);
        sections.add(new Listing.Section(
                commentsUpTo(lastLine),
                new Listing.Geometry(List.copyOf(cards), flag, structure.sections(), segments, patches),
                schedule.finish(closing, ending)));
        geometry = new GeometryCards(dialect, true);
        cards.clear();
        control.clear();
        end = null;
    }

    private List<String> commentsUpTo(int line) {
        List<String> comments = new ArrayList<>();
        while (nextComment < text.comments().size()
                && text.comments().get(nextComment).line() < line) {
            comments.add(text.comments().get(nextComment++).text());
        }
        return comments;
    }

    private static List<Listing.Segment> segments(List<Piece> pieces) {
        List<Listing.Segment> segments = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double radius = steppedRadius(pieces, i);
            for (int k = 0; k < piece.segments(); k++) {
                segments.add(new Listing.Segment(piece.tag(), piece.corner(k), piece.corner(k + 1), radius));
            }
        }
        return segments;
    }

    /** Undoes the smoothing of a GC card's radii: its first and last segments have NEC's radius at their outer ends. */
    private static double steppedRadius(List<Piece> pieces, int i) {
        Wire wire = pieces.get(i).wire();
        if (i == 0 || !continues(pieces.get(i - 1).wire(), wire)) {
            return wire.radius(0);
        }
        return i + 1 == pieces.size() || !continues(wire, pieces.get(i + 1).wire())
                ? wire.radius(1)
                : Math.sqrt(wire.radius(0) * wire.radius(1));
    }

    private static boolean continues(Wire before, Wire after) {
        return before.origin().line() == after.origin().line()
                && Math.abs(before.radius(1) - after.radius(0)) <= 1e-12 * after.radius(0);
    }
}
