package org.wirefield.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.convert.CaseWriter;
import org.wirefield.formats.internal.convert.DeckWriter;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.Antenna;

class SurfaceFilesTest {
    private static final String EVERY_SHAPE = """
            frequency: 300 MHz
            lift: 2
            surfaces:
              - {name: ball, sphere: {center: [0, 0, 1], radius: 0.2}, material: copper}
              - {name: base, disc: {radius: 0.5, normal: x}, copies: {total: 2, move: [1, 0, 0]}}
              - name: sheet
                polygon: {points: [[0, 0, 0], [2, 0, 0], [2, 1, 0], [0, 1, 0]], holes: [[[0.5, 0.4, 0], [1, 0.4, 0], [1, 0.5, 0], [0.5, 0.5, 0]]]}
              - {name: bus, box: {from: [0, 0, 0], to: [0.1, 0.2, 0.3]}, transform: {rotate: {axis: [1, 2, 3], angle: 20}}}
              - {name: can, cylinder: {from: [0, 0, -0.2], to: [0, 0, 0], radius: 0.1}}
              - {name: horn, cone: {from: [0, 0, 0], to: [0, 0, 0.4], radius: [0, 0.3], open: true}}
              - {name: dish, paraboloid: {focalLength: 0.25, diameter: 1}}
              - {name: ring, revolution: {profile: [{circle: {center: [1, 0, 0], radius: 0.1, normal: y}}]}}
              - {name: flap, mesh: {triangles: [[[0, 0, 0], [30, 0, 0], [0, 40, 0]]], unit: cm}}
            ports:
              - {surface: sheet, slot: {from: [0.7, 0.4, 0], to: [0.7, 0.5, 0], width: 0.02}}
              - {surface: can, at: [0, 0, -0.1], direction: z, gap: 1 cm}
            """;

    private static Job job(String text) {
        return ModelSource.of("model", text, ReadOptions.NONE).job();
    }

    private static Antenna antenna(String text) {
        return job(text).runs().get(0).antenna();
    }

    private static double area(Surface surface) {
        double sum = 0;
        for (Patch patch : Tiling.of(surface)) {
            for (int i = 0; i < 1600; i++) {
                double u = (Math.floorDiv(i, 40) + 0.5) / 40;
                double v = (i % 40 + 0.5) / 40;
                sum += patch.tangent(0, u, v).cross(patch.tangent(1, u, v)).length() / 1600;
            }
        }
        return sum;
    }

    @Test
    void everyShapeHasItsAreaAlsoWhenWrittenAndReadAgain() {
        double pi = Math.PI;
        double[] areas = {
            0.16 * pi,
            pi / 4,
            pi / 4,
            1.95,
            0.22,
            0.06 * pi,
            0.15 * pi,
            pi / 6 * (Math.pow(2, 1.5) - 1),
            0.4 * pi * pi,
            0.06,
            0.002
        };
        for (Antenna antenna : List.of(antenna(EVERY_SHAPE), antenna(CaseWriter.text(job(EVERY_SHAPE))))) {
            assertThat(antenna.surfaces()).hasSize(areas.length);
            for (int s = 0; s < areas.length; s++) {
                assertThat(area(antenna.surfaces().get(s))).as("%d", s).isCloseTo(areas[s], withinPercentage(0.1));
            }
            assertThat(antenna.surfaceGaps().get(1).center().distance(new Vec3(0, 0, 1.9)))
                    .isCloseTo(0, within(1e-12));
        }
        assertThatThrownBy(() -> DeckWriter.text(job(EVERY_SHAPE), new ArrayList<>()))
                .hasMessageStartingWith("model:4: a deck cannot hold surface 'ball'");
    }

    @Test
    void aFeedThatMissesItsSlotAndAMeshWithoutAUnitAreRefused() {
        assertThatThrownBy(() -> job(EVERY_SHAPE.replace("from: [0.7, 0.4,", "from: [0.7, 0.41,")))
                .hasMessageStartingWith("model:15: the feed does not reach");
        assertThatThrownBy(() -> job(EVERY_SHAPE.replace("unit: cm", "unit: MHz")))
                .hasMessageStartingWith("model:13:");
    }

    @Test
    void aPlaneWaveFromSeveralDirectionsMakesARunOfEach() {
        Job job = job("""
                frequency: 300 MHz
                surfaces: [{sphere: {radius: 0.1}}]
                sources: [{planeWave: {theta: [10, 20], phi: {from: 0, to: 90, step: 45}}}]
                """);
        assertThat(job.runs()).hasSize(6);
        assertThat(job.runs().get(3).name()).isEqualTo("from theta 20, phi 45");
    }

    @Test
    void patchesWithoutCornersGiveTheBoxThatTheyEnclose() {
        Job job = job("""
                SP 0 0 0.3 0.1 0.2 0 0 0.08
                SP 0 0 0.15 0.2 0.2 0 90 0.12
                SP 0 0 0.15 0.1 0.4 90 0 0.06
                GX 0 110
                GW 1 5 0.15 0.1 0.4 0.15 0.1 0.6 0.001
                GE 1
                GN 1
                FR 0 1 0 0 300
                EX 0 1 1 0 1
                """);
        assertThat(job.warnings()).isEmpty();
        List<Surface> surfaces = job.runs().get(0).antenna().surfaces();
        assertThat(surfaces).hasSize(1);
        assertThat(Tiling.of(surfaces.get(0))).hasSize(5);
        assertThat(area(surfaces.get(0))).isCloseTo(1.04, within(1e-6));
    }

    @Test
    void openPatchesAreSheetsWithAWarning() {
        String rest = "GS 0 0 2\nGE 0\nFR 0 1 0 0 300\nEX 1 1 1 0 0 0 0\n";
        Job strip =
                job("SP 0 1 0 0 0 0 1 0\nSC 0 0 1 1 0\nSC 0 3 2 1 0 2 0 0\nSM 4 4 0 0 0 0 1 0\nSC 0 0 0 1 1\n" + rest);
        assertThat(area(strip.runs().get(0).antenna().surfaces().get(0))).isCloseTo(12, within(1e-6));
        assertThat(strip.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.DIFFERS_FROM_NEC);
        Job loose = job("SP 0 0 0 0 0 90 0 0.25\n" + rest);
        assertThat(area(loose.runs().get(0).antenna().surfaces().get(0))).isCloseTo(1, within(1e-6));
        assertThat(loose.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.VALUE_ASSUMED);
        assertThatThrownBy(() -> job("SP 0 1 0 0 0 0 1 0\n" + rest))
                .hasMessageStartingWith("model:1: card SP: no SC card");
    }
}
