package example;

import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solver;

/** Solves the 1964 report's loop, and fails unless it is within 1% of Wu's series. */
public final class Loop {
    private Loop() {}

    public static void main(String[] args) {
        Antenna antenna = Antenna.builder()
                .wire(Wire.of("loop", Arc.circle(Vec3.ZERO, 0.273533, Vec3.Z), 0.003175))
                .port(Port.of("feed", new Gap("loop", 0, 0.0254)))
                .build();
        Complex impedance = new Solver().solve(antenna, 137e6).port("feed").impedance();
        Complex series = new Complex(87.915, -432.34);
        System.out.println("The loop is " + impedance + " ohm.");
        System.exit(impedance.minus(series).abs() < 0.01 * series.abs() ? 0 : 1);
    }
}
