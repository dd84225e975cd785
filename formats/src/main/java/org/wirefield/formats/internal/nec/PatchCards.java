package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;

/** Reads SP, SM and SC cards. Cards that move, copy or scale take all patches, since those have no tags. */
final class PatchCards {
    static final int MOST_PATCHES = 50_000;

    private static final int RECTANGLE = 1;
    private static final int TRIANGLE = 2;
    private static final int QUADRILATERAL = 3;

    private final List<NecPatch> patches = new ArrayList<>();

    /** An SP or SM card that waits for its SC card. */
    private @Nullable Card open;

    /** The corners of the last patch, if an SC card may go on from it. */
    private List<Vec3> strip = List.of();

    List<NecPatch> patches() {
        return patches;
    }

    boolean isEmpty() {
        return patches.isEmpty() && open == null;
    }

    /** Hears of every card of the geometry. */
    void read(Card card) {
        Card first = open;
        open = null;
        if (card.mnemonic() == Mnemonic.SC) {
            complete(first, card);
            return;
        }
        strip = List.of();
        refuseUnfinished(first);
        if (card.mnemonic() == Mnemonic.SP && shape(card) == 0) {
            add(new NecPatch(card, square(card), true));
        } else if (card.mnemonic() == Mnemonic.SP || card.mnemonic() == Mnemonic.SM) {
            open = card;
        }
    }

    void finish() {
        refuseUnfinished(open);
    }

    private static void refuseUnfinished(@Nullable Card card) {
        if (card != null) {
            throw card.error("no SC card follows it with the other corners; add one");
        }
    }

    private static int shape(Card card) {
        if (card.whole(1) < 0 || card.whole(1) > QUADRILATERAL) {
            throw card.error("the patch's shape is " + card.whole(1) + "; give 0, 1, 2 or 3");
        }
        return card.whole(1);
    }

    /** With its sides along NEC's two tangents, of which the first is level. */
    private static List<Vec3> square(Card card) {
        if (!(card.real(7) > 0)) {
            throw card.error("the patch has no area; give it one in the sixth number");
        }
        Complex up = Complex.polar(1, card.real(5));
        Complex round = Complex.polar(1, card.real(6));
        Vec3 normal = new Vec3(up.re() * round.re(), up.re() * round.im(), up.im());
        Vec3 level = Math.abs(up.re()) < 1e-3 ? Vec3.X : Vec3.Z.cross(normal);
        Vec3 b = normal.cross(level).unit().times(Math.sqrt(card.real(7)) / 2);
        Vec3 a = b.cross(normal);
        Vec3 c = card.point(2);
        return List.of(
                c.minus(a).minus(b),
                c.plus(a).minus(b),
                c.plus(a).plus(b),
                c.minus(a).plus(b));
    }

    private void complete(@Nullable Card first, Card card) {
        if (first == null && strip.size() != 4) {
            throw card.error("no SP or SM card that needs more corners stands before it; add one, or remove this card");
        }
        int shape = first == null ? shape(card) : first.mnemonic() == Mnemonic.SM ? RECTANGLE : shape(first);
        if (first == null && shape != RECTANGLE && shape != QUADRILATERAL) {
            throw card.error("it goes on from a patch with shape " + shape + "; give 1 or 3");
        }
        List<Vec3> corners = new ArrayList<>(
                first == null ? List.of(strip.get(3), strip.get(2)) : List.of(first.point(2), first.point(5)));
        corners.add(card.point(2));
        if (shape != TRIANGLE) {
            corners.add(shape == RECTANGLE ? corners.get(0).plus(corners.get(2)).minus(corners.get(1)) : card.point(5));
        }
        if (!(NecPatch.area(corners).length() > 0)) {
            throw card.error("the patch's corners enclose no area; check them");
        }
        add(new NecPatch(first == null ? card : first, List.copyOf(corners), false));
        strip = corners;
    }

    private void add(NecPatch patch) {
        Steps.limited(patches.size() + 1.0, MOST_PATCHES, "patches");
        patches.add(patch);
    }

    void move(Transform transform) {
        patches.replaceAll(patch -> patch.transformed(transform));
    }

    /** Each copy is made from the one before. */
    void copy(int copies, Transform step) {
        int count = patches.size();
        Steps.limited((copies + 1.0) * count, MOST_PATCHES, "patches");
        for (int i = 0; i < count * copies; i++) {
            patches.add(patches.get(i).transformed(step));
        }
    }
}
