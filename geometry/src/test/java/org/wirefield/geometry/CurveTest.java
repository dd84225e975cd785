package org.wirefield.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurveTest {
    private static final Helix.Frame UPRIGHT = Helix.Frame.about(Vec3.ZERO, Vec3.Z, true);

    static Stream<Curve> curves() {
        return Stream.of(
                new Line(new Vec3(1, 2, 3), new Vec3(-1, 0, 4)),
                new Polyline(List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 2, 2))),
                new Arc(Vec3.Y, 2, new Vec3(1, 1, 0), Vec3.Z, 200),
                new Helix(UPRIGHT, Helix.Radii.of(1, 1), 2, 3.3, false),
                new Helix(UPRIGHT, new Helix.Radii(1, 0.4, 0.2, 0.7), 1, 2, false),
                new Helix(UPRIGHT, Helix.Radii.of(0.1, 2), 1, 4, true));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void placesGoByArcLengthAlongTheTangent(Curve curve) {
        for (double at : new double[] {0.01, 0.13, 0.5, 0.97}) {
            Vec3 velocity = curve.point(at + 1e-6).minus(curve.point(at - 1e-6)).times(1 / (2e-6 * curve.length()));
            assertThat(velocity.distance(curve.tangent(at))).isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void transformMovesEveryPoint(Curve curve) {
        Transform transform = Transform.rotate(new Vec3(1, 2, 3), 40)
                .then(Transform.move(Vec3.X))
                .then(Transform.mirror(new Vec3(0, 1, 1)))
                .then(Transform.scale(3));
        for (double at : new double[] {0, 0.3, 1}) {
            assertThat(curve.transformed(transform).point(at).distance(transform.apply(curve.point(at))))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void spiralsHaveTheirClosedFormLengths() {
        double angle = 6 * Math.PI;
        double root = Math.hypot(1, angle);
        assertThat(new Helix(UPRIGHT, Helix.Radii.of(0, angle), 0, 3, false).length())
                .isCloseTo((angle * root + Math.log(angle + root)) / 2, within(1e-9));
        double growth = Math.log(5) / angle;
        assertThat(new Helix(UPRIGHT, Helix.Radii.of(1, 5), 0, 3, true).length())
                .isCloseTo(4 * Math.hypot(1, growth) / growth, within(1e-9));
    }

    @Test
    void circleAndRightHandedHelixStartOnXAndTurnTowardY() {
        assertThat(Arc.circle(Vec3.ZERO, 1, Vec3.Z).point(0.25).distance(Vec3.Y))
                .isLessThan(1e-15);
        assertThat(new Helix(UPRIGHT, Helix.Radii.of(1, 1), 4, 1, false)
                        .point(0.25)
                        .distance(new Vec3(0, 1, 1)))
                .isLessThan(1e-15);
        assertThat(Transform.rotate(Vec3.Z, 90).apply(Vec3.X).distance(Vec3.Y)).isZero();
    }

    @Test
    void impossibleShapesAreRefused() {
        assertThatThrownBy(() -> new Line(Vec3.X, Vec3.X)).hasMessageContaining("zero length");
        assertThatThrownBy(() -> new Line(Vec3.X, new Vec3(Double.NaN, 0, 0)))
                .hasMessageContaining("not a finite number");
        assertThatThrownBy(() -> Wire.of("w", new Line(Vec3.X, Vec3.Y), -1))
                .hasMessageContaining("wire 'w' has radius -1");
        assertThatThrownBy(() -> Arc.circle(Vec3.ZERO, 1, Vec3.ZERO)).hasMessageContaining("no length");
    }
}
