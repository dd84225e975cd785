package org.wirefield.validation.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wirefield.solver.Complex;

/** The parts of a JSON result that are compared: for each run its frequency, port impedances and patterns. */
public record SavedResult(String title, List<Run> runs) {
    static final String THETA = "thetaDeg";
    static final String PHI = "phiDeg";
    static final String GAIN = Component.TOTAL.key();
    static final String AXIAL_RATIO = "axialRatioDb";

    /** One frequency and excitation. */
    public record Run(double frequency, List<PortImpedance> ports, List<Pattern> patterns) {}

    /** In ohms. */
    public record PortImpedance(String name, Complex impedance) {}

    /** Arrays of one length under their JSON keys; the angles and the gain are always there. */
    public record Pattern(String name, Map<String, double[]> arrays) {
        public double[] theta() {
            return array(THETA);
        }

        public double[] phi() {
            return array(PHI);
        }

        double[] array(String key) {
            return Objects.requireNonNull(arrays.get(key));
        }
    }

    static boolean isLevel(String key) {
        return Arrays.stream(Component.values())
                .anyMatch(component -> component.key().equals(key));
    }
}
