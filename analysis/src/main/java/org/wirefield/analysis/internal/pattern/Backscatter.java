package org.wirefield.analysis.internal.pattern;

import java.util.List;
import java.util.Optional;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Source;

/**
 * The monostatic radar cross-section, in m².
 *
 * @param total of both polarizations of the echo
 * @param coPolar as the antenna that sent the wave would receive it: 4π |E·e|²/|e|⁴
 */
public record Backscatter(Source.PlaneWave wave, double total, double coPolar) {
    /** Whether one plane wave is the only source, with no port driven. */
    public static boolean concerns(Antenna antenna) {
        List<Source> sources = antenna.sources();
        return sources.size() == 1
                && sources.get(0) instanceof Source.PlaneWave
                && antenna.ports().stream().allMatch(port -> port.drive().absSquared() == 0);
    }

    public static Optional<Backscatter> of(Solution solution) {
        if (!concerns(solution.antenna())) {
            return Optional.empty();
        }
        Source.PlaneWave wave = (Source.PlaneWave) solution.antenna().sources().get(0);
        FarField echo = solution.farField(wave.theta(), wave.phi());
        double intensity = wave.eTheta().absSquared() + wave.ePhi().absSquared();
        double received = echo.eTheta()
                .times(wave.eTheta())
                .plus(echo.ePhi().times(wave.ePhi()))
                .absSquared();
        return Optional.of(
                new Backscatter(wave, echo.crossSection().orElse(0), 4 * Math.PI * received / (intensity * intensity)));
    }

    /** A cross-section in dB over 1 m². */
    public static double dbsm(double squareMetres) {
        return Math.max(FarField.FLOOR_DB, 10 * Math.log10(squareMetres));
    }
}
