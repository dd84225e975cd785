package org.wirefield.geometry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

class SkeletonTest {
    private final Warnings warnings = new Warnings();
    private int lines;

    private Wire rod(double x0, double y0, double x1, double y1) {
        lines++;
        return Wire.of("w" + lines, new Line(new Vec3(x0, y0, 1), new Vec3(x1, y1, 1)), 0.001)
                .withOrigin(new Origin("model", lines));
    }

    private static Wire segments(Wire wire, int count) {
        return wire.withJoints(new Joints(count, wire.length() / count / 1000));
    }

    private Skeleton of(Wire... wires) {
        return new Skeleton(List.of(wires), Floor.NONE, Footing.NONE, 1, warnings);
    }

    private static List<Integer> degrees(Skeleton skeleton) {
        return IntStream.range(0, skeleton.nodeCount())
                .map(node -> skeleton.ends(node).length)
                .filter(count -> count > 1)
                .sorted()
                .boxed()
                .toList();
    }

    @Test
    void endsJoinInMidWireAlsoFromBothSidesAndWithRoundedCoordinates() {
        assertThat(degrees(of(
                        rod(-1, 0, 1, 0), rod(0.3, 0.0004, 0.3, 1), rod(0.3, -1, 0.3, -0.0009), rod(1.0005, 0, 1, 1))))
                .containsExactly(2, 4);
        assertThat(warnings.list()).isEmpty();
    }

    @Test
    void spokesJoinACircle() {
        Wire ring = Wire.of("ring", Arc.circle(Vec3.Z, 1, Vec3.Z), 0.001);
        Skeleton wheel = of(ring, rod(0, 0, 1, 0), rod(0, 0, 0, 1), rod(0, 0, -0.6, -0.8));
        assertThat(degrees(wheel)).filteredOn(count -> count > 2).containsExactly(3, 3, 3, 3);
        assertThat(IntStream.range(0, wheel.nodeCount()).filter(wheel::isFree)).isEmpty();
    }

    @Test
    void crossingAndOverlappingWiresAreRefusedWithBothLines() {
        assertThatThrownBy(() -> of(rod(-1, 0, 1, 0), rod(0, -1, 0, 1)))
                .hasMessageStartingWith("model:2: wire 'w2' crosses or overlaps wire 'w1' (line 1)");
        assertThatThrownBy(() -> of(rod(0, 0, 1, 0), rod(0.5, 0, 2, 0)))
                .hasMessageStartingWith("model:4: wire 'w4' overlaps wire 'w3' (line 3)");
        assertThatThrownBy(() -> of(rod(0, 0, 1, 0), rod(0, 0.0015, 1, 0.0015))).hasMessageContaining("overlaps");
        assertThatThrownBy(() -> of(Wire.of(
                        "coil",
                        new Helix(
                                Helix.Frame.about(Vec3.ZERO, Vec3.Z, true), Helix.Radii.of(0.1, 0.1), 0.005, 3, false),
                        0.001)))
                .hasMessageContaining("overlaps itself");
        assertThatThrownBy(() -> of(Wire.of("ring", Arc.circle(Vec3.Z, 1, Vec3.Z), 0.001), rod(0, 0, 3, 1)))
                .hasMessageContaining("crosses");
    }

    @Test
    void segmentedWiresJoinOnlyAtSegmentEnds() {
        assertThat(degrees(of(segments(rod(-1, 0, 1, 0), 4), segments(rod(0.5, -1, 0.5, 1), 2))))
                .containsExactly(4);
        assertThat(warnings.list()).isEmpty();
        assertThat(degrees(of(segments(rod(-1, 0, 1, 0), 3), segments(rod(0, 0, 0, 1), 2))))
                .isEmpty();
        assertThat(Warnings.texts(warnings.list())).singleElement().asString().contains("stay insulated");
    }

    @Test
    void duplicatedSegmentedWireIsMergedAndKeepsItsOwnDirection() {
        Skeleton merged = of(segments(rod(0, 0, 1, 0), 5), segments(rod(1, 0, 0, 0), 5));
        assertThat(Warnings.texts(warnings.list()))
                .singleElement()
                .asString()
                .startsWith("model:2: wire 'w2' duplicates wire 'w1' (line 1)");
        Stretch forward = merged.locate("w1", 0.3);
        Stretch backward = merged.locate("w2", 0.7);
        assertThat(backward.span()).isEqualTo(forward.span());
        assertThat(backward.from()).isCloseTo(forward.from(), within(1e-12));
        assertThat(backward.sign()).isEqualTo(-1);
    }

    @Test
    void shortFatWiresAndNarrowFansAreAccepted() {
        Wire[] chain = {
            rod(0, 0, 1, 0),
            rod(1, 0, 1.0012, 0),
            rod(1.0012, 0, 1.0012, 0.0015),
            rod(1.0012, 0.0015, 2, 1),
            rod(0, 0, 0.5, 0.01)
        };
        assertThat(degrees(of(chain))).containsExactly(2, 2, 2, 2);
    }

    @Test
    void gapGoesOnAroundACornerButNotPastAFreeEnd() {
        Wire arm = rod(0, 0, 1, 0);
        Skeleton corner = of(arm, rod(0, 0, 0, 2));
        List<Stretch> gap = corner.gap(arm, 0, 0.2);
        assertThat(gap).extracting(Stretch::sign).containsExactly(-1, 1);
        assertThat(gap).extracting(Stretch::to).containsExactly(0.05, 0.1);
        assertThatThrownBy(() -> corner.gap(arm, 0.95, 0.2)).hasMessageContaining("past the free end");
    }

    @Test
    void thickWiresWarnOnceEachAndRepeatsAreCounted() {
        of(IntStream.range(0, 10)
                .mapToObj(i -> rod(0, 2 * i, 9, 2 * i).withTaper(0.2, 0.2))
                .toArray(Wire[]::new));
        assertThat(warnings.list())
                .hasSize(10)
                .allMatch(warning -> warning.kind() == Warning.Kind.THICK_WIRE
                        && warning.wires().size() == 1);
        assertThat(Warnings.texts(warnings.list())).hasSize(4).last().isEqualTo("and 7 more cases of thick wires");
    }

    @Property(tries = 50, seed = "7")
    void boxTreeFindsWhatASearchOfAllDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Vec3> point = () -> new Vec3(random.nextInt(9), random.nextDouble(), 0);
        Box[] boxes = Stream.generate(point)
                .limit(random.nextInt(200))
                .map(p -> Box.about(p, p, random.nextDouble() / 5))
                .toArray(Box[]::new);
        Box query = Box.about(point.get(), point.get(), 0);
        int[] expected = IntStream.range(0, boxes.length)
                .filter(i -> boxes[i].distance(query) == 0)
                .toArray();
        assertThat(new BoxTree(boxes).meeting(query)).containsExactly(expected);
    }
}
