package org.wirefield.geometry.internal.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.TriangleMesh;
import org.wirefield.geometry.Vec3;

class TilingTest {
    private static Surface mesh(List<Vec3> corners) {
        return Surface.of(
                "mesh",
                new TriangleMesh(corners.stream()
                        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                        .toArray()));
    }

    private static List<Vec3> level(double... xy) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(new Vec3(xy[i], xy[i + 1], 0));
        }
        return points;
    }

    private static Vec3 onSphere(int row, int column) {
        double ring = Math.sin(Math.PI * row / 48);
        return new Vec3(
                ring * Math.cos(Math.PI * column / 48),
                ring * Math.sin(Math.PI * column / 48),
                Math.cos(Math.PI * row / 48));
    }

    @Test
    void aFineSphereBecomesAFewPatchesThatCloseAndStayOnIt() {
        List<Vec3> corners = new ArrayList<>();
        for (int i = 0; i < 48; i++) {
            for (int j = 0; j < 96; j++) {
                corners.addAll(List.of(onSphere(i, j), onSphere(i + 1, j), onSphere(i + 1, j + 1)));
                corners.addAll(List.of(onSphere(i, j), onSphere(i, j + 1), onSphere(i + 1, j + 1)));
            }
        }
        Surface ball = mesh(corners);
        List<Face> faces = Tiling.of(ball).stream()
                .map(patch -> new Face(patch, ball, -1, -1))
                .toList();
        assertThat(faces).hasSizeLessThan(80);
        Seams seams = new Seams(faces, 1e-6, false);
        for (int side = 0; side < 4 * faces.size(); side++) {
            assertThat(seams.isFree(side)).isFalse();
            // The accuracy is 1/700 of the diagonal of its box.
            assertThat(faces.get(side / 4).patch().point(0.3, side % 4 / 3.0).length())
                    .isCloseTo(1, within(0.005));
        }
    }

    @Test
    void faultsOfAMeshAreMendedAndCounted() {
        List<Vec3> corners =
                level(0, 0, 2, 0, 2, 2, 0, 0, 1, 1, 0, 2, 1, 1, 0, 2, 2, 2, 0, 0, 2, 2, 2, 0, 0, 0, 1, 0, 2, 0);
        Tiling.Tiles tiles = Tiling.of(mesh(corners), 100, 1);
        assertThat(tiles.notes())
                .containsExactlyInAnyOrder(
                        "1 repeated triangles left out",
                        "1 triangles without area left out",
                        "1 cracks closed",
                        "1 flipped triangles turned");
        assertThat(tiles.patches()).hasSize(1);
        assertThat(tiles.patches().get(0).length(0) * tiles.patches().get(0).length(1))
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void aPolygonWhoseEdgesCrossOrWhoseHoleIsOutsideIsRefused() {
        List<Vec3> square = level(0, 0, 2, 0, 2, 2, 0, 2);
        for (Shape polygon : List.of(
                new Shape.Polygon(level(0, 0, 3, 0, 0, 2, 1, 2), List.of()),
                new Shape.Polygon(square, List.of(level(3, 0, 4, 0, 4, 1))),
                new Shape.Polygon(square, List.of(level(1, 0.5, 3, 1, 1, 1.5))))) {
            assertThatThrownBy(() -> Tiling.of(Surface.of("a", polygon))).hasMessageContaining("edges cross");
        }
    }
}
