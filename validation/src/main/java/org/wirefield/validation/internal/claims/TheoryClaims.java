package org.wirefield.validation.internal.claims;

import static org.wirefield.validation.internal.claims.ReportModels.CONES;
import static org.wirefield.validation.internal.claims.ReportModels.KB;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.wirefield.analysis.internal.pattern.PatternCut;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Solution;
import org.wirefield.validation.internal.theory.InducedEmf;
import org.wirefield.validation.internal.theory.LoopCurrent;

/** The solver against answers that owe nothing to it. A miss here is a fault of the program. */
final class TheoryClaims {
    /** Twice the solver's tolerance in a validation. */
    private static final double IMPEDANCE_PERCENT = 0.2;
    /** Galerkin hats with the exact kernel on 8,400 and 16,800 cells, extrapolated; good to 0.05%. */
    private static final Complex CONVERGED_DIPOLE = new Complex(76.701, 12.183);

    private static final double DIPOLE_GAIN_DBI = 2.15;
    private static final List<Double> SPHERE = List.of(10.0, 30.0, 50.0, 70.0, 90.0, 125.0, 160.0);

    private final Experiments run;
    private final List<Claim> claims = new ArrayList<>();

    private TheoryClaims(Experiments run) {
        this.run = run;
    }

    static List<Claim> of(Experiments run) {
        TheoryClaims theory = new TheoryClaims(run);
        theory.closedForms();
        theory.impedances();
        theory.loopCurrent();
        theory.loopPattern();
        theory.polarization();
        theory.yagis();
        theory.buriedWires();
        theory.surfaces();
        return theory.claims;
    }

    private void closedForms() {
        field(
                "Eq. 14, A-1",
                "Field of a sinusoidal current",
                "Eq. 14",
                Field.halfWaveDipole(),
                run.sinusoid,
                SPHERE,
                0.1);
        field(
                "Eq. 39, A-2",
                "Field of a uniform loop current",
                "Eq. 39, +",
                Field.uniformLoop(KB),
                run.uniform,
                SPHERE,
                0.1);
        number(
                "A-3, B-1",
                "Dipole's azimuth ripple",
                "circle",
                0,
                Field.of(run.dipole).cone(90).rippleDb(),
                0.001,
                " dB");
        number(
                "A-3",
                "Uniform loop's azimuth ripple",
                "circle",
                0,
                Field.of(run.uniform).cone(90).rippleDb(),
                0.01,
                " dB");
        number("Sec. II", "Coupling of dipole and loop", "", 0, run.tuned.impedanceMatrix()[0][1].abs(), 0.01, " ohm");
    }

    private void impedances() {
        // A ten-thousandth of a wavelength stands in for the wire's surface; it lowers the reactance by 0.04 ohm.
        impedance(
                "Sec. III",
                "Induced-EMF self impedance",
                "73 + j43",
                Field.phasor(InducedEmf.self()),
                run.inducedImpedance(1e-4));
        for (double distance : new double[] {0.25, 0.5}) {
            impedance(
                    "Carter 1932",
                    "Mutual impedance at " + distance + " wavelength",
                    "",
                    Field.phasor(InducedEmf.mutual(distance)),
                    run.inducedImpedance(distance));
        }
        impedance("Sec. III", "The rod, 5% short", "", CONVERGED_DIPOLE, Experiments.impedance(run.dipole));
        loopImpedance("Sec. III", "The loop", KB, run.loop);
        loopImpedance("Sec. III", "A loop of radius 21 in", Experiments.KB_OF_21_INCHES, run.largeLoop);
        for (double kb : new double[] {0.3, 1.1}) {
            loopImpedance("Wu 1962", "A loop of kb = " + kb, kb, run.solve(ReportModels.loop(kb)));
        }
        double exact = Experiments.antiresonance(
                kb -> Field.phasor(ReportModels.series(kb).impedance()));
        number("Sec. III", "kb of the first antiresonance", "0.5", exact, run.antiresonance, 0.001, "");
    }

    private void loopCurrent() {
        DoubleFunction<Complex> exact = phi -> Field.phasor(run.seriesCurrent.at(phi));
        DoubleFunction<Complex> ours = phi -> run.loop.current("loop", phi / 360);
        double miss = IntStream.rangeClosed(10, 350)
                .mapToDouble(phi -> ours.apply(phi).minus(exact.apply(phi)).abs())
                .max()
                .orElseThrow();
        residual(
                "Sec. IV",
                "Loop current, beyond 10 deg of the gap",
                "Wu's series",
                100 * miss / magnitudes(exact).getMax(),
                1);
        number("Sec. IV", "Its highest over its lowest", "", variation(exact), variation(ours), 0.1, "");
        LoopCurrent modes = LoopModes.of(run.loop, "loop", 0, KB);
        number(
                "Sec. IV",
                "Its cos(phi) term over the uniform one",
                "",
                dipoleShare(run.seriesCurrent),
                dipoleShare(modes),
                0.01,
                "");
    }

    static double variation(DoubleFunction<Complex> current) {
        return magnitudes(current).getMax() / magnitudes(current).getMin();
    }

    private static DoubleSummaryStatistics magnitudes(DoubleFunction<Complex> current) {
        return IntStream.range(0, 360)
                .mapToDouble(phi -> current.apply(phi).abs())
                .summaryStatistics();
    }

    private static double dipoleShare(LoopCurrent current) {
        return current.amplitude(1).abs() / current.amplitude(0).abs();
    }

    private void loopPattern() {
        Field series = Field.of(run.seriesCurrent);
        field("B-2, B-5..11", "Loop's field on the seven cones", "Wu's series", series, run.loop, CONES, 0.5);
        PatternCut exact = series.cone(90);
        PatternCut ours = Field.of(run.loop).cone(90);
        List<PatternCut.Dip> wanted = exact.dips();
        List<PatternCut.Dip> found = ours.dips();
        boolean alike = found.size() == wanted.size()
                && IntStream.range(0, found.size())
                        .allMatch(i ->
                                Math.abs(found.get(i).angle() - wanted.get(i).angle()) <= 1
                                        && Math.abs(found.get(i).depthDb()
                                                        - wanted.get(i).depthDb())
                                                <= 0.1);
        claims.add(new Claim(
                "B-2",
                "Dips of the loop's azimuth pattern",
                "a dip",
                describe(wanted),
                describe(found),
                "0.1 dB, 1 deg",
                alike));
        number(
                "B-2",
                "Its back below its front",
                "",
                exact.frontToBackDb().orElseThrow(),
                ours.frontToBackDb().orElseThrow(),
                0.05,
                " dB");
        number("B-2", "Its asymmetry about the feed", "", 0, asymmetry(run.loop), 0.01, " dB");
    }

    /** The largest difference of the horizontal field between mirror-image directions on the horizon, in dB. */
    static double asymmetry(Solution solution) {
        Field field = Field.of(solution);
        return Arrays.stream(Field.turn(5))
                .map(phi -> 20
                        * Math.log10(field.at(90, phi).probe(90).abs()
                                / field.at(90, -phi).probe(90).abs()))
                .max()
                .orElseThrow();
    }

    /** Mirror-image dips are written as one. */
    static String describe(List<PatternCut.Dip> dips) {
        List<String> each = dips.stream()
                .map(dip -> Decimal.fixed(dip.depthDb(), 1) + " dB at " + Decimal.fixed(dip.angle(), 0))
                .toList();
        if (each.size() == 2 && each.get(0).equals(each.get(1).replace("at ", "at -"))) {
            return each.get(1).replace("at ", "at +-") + " deg";
        }
        return each.isEmpty() ? "none" : String.join(", ", each) + " deg";
    }

    private void polarization() {
        Polarization ideal = Field.of(run.ideal).at(90, 40);
        number("Sec. II", "Axial ratio of the assumed currents", "circular", 0, ideal.axialRatioDb(), 0.02, " dB");
        // Eq. 14 leads the corrected Eq. 39 by 90 degrees, which is θ̂ − jφ̂.
        claims.add(new Claim(
                "Sec. II",
                "Their sense",
                "",
                "RIGHT",
                ideal.sense().name(),
                "",
                ideal.sense() == Polarization.Sense.RIGHT));
        number(
                "B-3, B-4",
                "Half-width of the 2 dB sector, tuned",
                "",
                Experiments.circularSector(run.seriesTuned, 2),
                Experiments.circularSector(Field.of(run.tuned), 2),
                0.5,
                " deg");
        number(
                "Sec. I",
                "Worst axial ratio with four capacitors",
                "",
                run.seriesLoaded.highest(CONES, Polarization::axialRatioDb),
                Field.of(run.loaded).highest(CONES, Polarization::axialRatioDb),
                0.1,
                " dB");
    }

    private void yagis() {
        yagi("6 elements", 10.2, ReportModels.nbsYagi(0.25, .428, .420, .420, .428));
        yagi(
                "12 elements",
                12.25,
                ReportModels.nbsYagi(0.2, .432, .415, .407, .398, .390, .390, .390, .390, .398, .407));
    }

    private void buriedWires() {
        impedance(
                "Finite elements",
                "Vertical on a stake of 1.2 m",
                "",
                new Complex(154.68, -51.77),
                BuriedModels.verticalOnStake(run.bench()));
        impedance(
                "Finite elements",
                "Dipole deep in lossy soil",
                "",
                new Complex(115.78, 68.89),
                BuriedModels.deepDipole(run.bench()));
        // His formula takes the charge as even along a rod, which puts it about 0.5% high for this one.
        number(
                "Dwight 1936",
                "Resistance between two earth rods",
                "",
                BuriedModels.earthRodsByDwight(),
                BuriedModels.earthRods(run.bench()).re(),
                1,
                " ohm");
    }

    /** A surface has none of the thin wire's assumptions, so it tests them. */
    private void surfaces() {
        Solution tube = run.solve(ReportModels.asSurfaces(true));
        impedance(
                "Surfaces",
                "The loop as a true tube",
                "",
                Experiments.impedance(tube),
                Experiments.impedance(run.loop));
        impedance(
                "Surfaces",
                "The rod as a true tube",
                "",
                Experiments.impedance(run.solve(ReportModels.asSurfaces(false))),
                Experiments.impedance(run.dipole));
        number(
                "Surfaces",
                "Depth of the true tube's dip",
                "",
                Field.of(tube).cone(90).dips().get(0).depthDb(),
                Field.of(run.loop).cone(90).dips().get(0).depthDb(),
                0.1,
                " dB");
    }

    private void yagi(String name, double measuredDbd, Antenna antenna) {
        double ours = run.solve(antenna).farField(90, 0).gainDbi() - DIPOLE_GAIN_DBI;
        number("NBS TN 688", "Measured gain of a Yagi of " + name, "", measuredDbd, ours, 0.5, " dBd");
    }

    /** Amplitude and phase in every direction, against the peak. */
    private void field(
            String where,
            String subject,
            String source,
            Field exact,
            Solution ours,
            List<Double> cones,
            double percent) {
        double miss = Field.of(ours).plus(Complex.real(-1), exact).highest(cones, Field::size);
        residual(where, subject, source, 100 * miss / exact.highest(cones, Field::size), percent);
    }

    private void residual(String where, String subject, String source, double percent, double limit) {
        claims.add(new Claim(
                where,
                subject,
                "",
                source,
                Decimal.fixed(percent, 3) + "% off",
                Decimal.exact(limit) + "% of peak",
                percent <= limit));
    }

    private void loopImpedance(String where, String subject, double kb, Solution ours) {
        impedance(where, subject, "", Field.phasor(ReportModels.series(kb).impedance()), Experiments.impedance(ours));
    }

    private void impedance(String where, String subject, String reported, Complex exact, Complex ours) {
        boolean holds = ours.minus(exact).abs() <= IMPEDANCE_PERCENT / 100 * exact.abs();
        claims.add(new Claim(
                where, subject + ", ohm", reported, exact.toString(), ours.toString(), IMPEDANCE_PERCENT + "%", holds));
    }

    private void number(
            String where, String subject, String reported, double exact, double ours, double tolerance, String unit) {
        int decimals = 1 - (int) Math.floor(Math.log10(tolerance));
        claims.add(new Claim(
                where,
                subject,
                reported,
                Decimal.fixed(exact, decimals) + unit,
                Decimal.fixed(ours, decimals) + unit,
                Decimal.significant(tolerance, 3) + unit.replace("dBd", "dB"),
                Math.abs(ours - exact) <= tolerance));
    }
}
