package org.wirefield.validation.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FarField;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solver;

class HandednessTest {
    /** IEEE Std 145 and Kraus: an axial-mode helix radiates the sense of its own thread. */
    @ParameterizedTest
    @CsvSource({"1, RIGHT", "-1, LEFT"})
    void axialModeHelixRadiatesTheSenseOfItsThread(int towardY, Polarization.Sense sense) {
        double radius = 1 / (2 * Math.PI);
        // Rising along +z while it turns from +x toward +y, it is an ordinary right-hand screw.
        Helix.Frame frame = new Helix.Frame(Vec3.Z.times(0.04), Vec3.X, Vec3.Y.times(towardY), Vec3.Z);
        Wire helix = Wire.of("helix", new Helix(frame, Helix.Radii.of(radius, radius), 6 * 0.22, 6, false), 0.003);
        Wire post = Wire.of("post", new Line(Vec3.X.times(radius), helix.curve().point(0)), 0.003);
        Antenna antenna = Antenna.builder()
                .wire(helix)
                .wire(post)
                .port(Port.of("feed", Gap.on(post, 0.5)))
                .ground(Ground.PERFECT)
                .build();

        FarField zenith = new Solver().solve(antenna, FreeSpace.SPEED_OF_LIGHT).farField(0, 0);

        assertThat(Polarization.of(zenith).sense()).isEqualTo(sense);
        assertThat(Polarization.of(zenith).axialRatioDb()).isLessThan(3);
        assertThat(zenith.gainDbi()).isGreaterThan(8);
    }
}
