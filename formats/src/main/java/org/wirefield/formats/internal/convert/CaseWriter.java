package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.casefile.CaseFile;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Source;

/** Writes a job as a case file that gives the same answer. Keys that every run shares stand once, at the top. */
public final class CaseWriter {
    private CaseWriter() {}

    public static String text(Job job) {
        return text(job, false);
    }

    /** @param relativeGaps whether the widths of gaps are percentages of their wires */
    static String text(Job job, boolean relativeGaps) {
        StringBuilder out = new StringBuilder("format: " + CaseFile.FORMAT + "\n");
        if (!job.title().isEmpty()) {
            out.append("title: ").append(Yaml.text(job.title())).append('\n');
        }
        List<Map<String, String>> runs = new ArrayList<>();
        Map<List<Wire>, String> wires = new HashMap<>();
        for (Run run : job.runs()) {
            runs.add(keys(run, wires.computeIfAbsent(run.antenna().wires(), WireText::of), relativeGaps));
        }
        Set<String> varying = new LinkedHashSet<>();
        runs.get(0).forEach((key, value) -> {
            if (!runs.stream().allMatch(run -> value.equals(run.get(key)))) {
                varying.add(key);
            } else if (!value.isEmpty()) {
                out.append(key).append(':').append(value).append('\n');
            }
        });
        if (runs.size() > 1 || !job.runs().get(0).name().isEmpty()) {
            out.append("runs:\n");
            for (int i = 0; i < runs.size(); i++) {
                String name = job.runs().get(i).name();
                out.append("  - name: ")
                        .append(Yaml.text(name.isEmpty() ? "Run " + (i + 1) : name))
                        .append('\n');
                for (String key : varying) {
                    String value = runs.get(i).getOrDefault(key, "");
                    out.append(value.isEmpty() ? "" : "    " + key + ":" + value.replace("\n", "\n    ") + "\n");
                }
            }
        }
        return out.toString();
    }

    /** Each key's text from its colon on; empty when the run has none of it. */
    private static Map<String, String> keys(Run run, String wires, boolean relativeGaps) {
        Antenna antenna = run.antenna();
        CircuitText circuit = new CircuitText(antenna, relativeGaps);
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(
                "frequency",
                " "
                        + Yaml.series(
                                run.frequencies().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray(),
                                Yaml::frequency));
        keys.put("ground", antenna.ground().model() == Ground.Model.NONE ? "" : " " + ground(antenna.ground()));
        keys.put("wires", wires);
        keys.put("surfaces", SurfaceText.of(antenna.surfaces()));
        keys.put("gaps", circuit.gaps());
        keys.put("ports", Yaml.block(antenna.ports(), circuit::port));
        keys.put("loads", Yaml.block(antenna.loads(), circuit::load));
        keys.put("circuit", Yaml.block(antenna.circuit(), circuit::part));
        keys.put("sources", Yaml.block(antenna.sources(), CaseWriter::source));
        keys.put("coupling", Yaml.block(run.requests().coupled(), circuit::port));
        keys.put("patterns", Yaml.block(run.requests().patterns(), CaseWriter::pattern));
        keys.put("nearFields", Yaml.block(run.requests().nearFields(), field -> nearField(field, antenna)));
        return keys;
    }

    private static String ground(Ground ground) {
        return Yaml.map(
                "model", ground.model().name().toLowerCase(Locale.ROOT),
                "soil", ground.soil().map(CaseWriter::soil).orElse(""),
                "connected", ground.connects() ? "" : "false",
                "screen",
                        ground.screen()
                                .map(screen -> Yaml.map(
                                        "count",
                                        Yaml.number(screen.count()),
                                        "radius",
                                        Yaml.number(screen.radius()),
                                        "wireRadius",
                                        Yaml.number(screen.wireRadius())))
                                .orElse(""),
                "cliff",
                        ground.cliff()
                                .map(cliff -> Yaml.map(
                                        "soil",
                                        soil(cliff.soil()),
                                        "distance",
                                        Yaml.number(cliff.distance()),
                                        "drop",
                                        Yaml.number(cliff.drop()),
                                        "circular",
                                        cliff.circular() ? "true" : ""))
                                .orElse(""));
    }

    private static String soil(Soil soil) {
        return Yaml.map(
                "permittivity", Yaml.number(soil.permittivity()), "conductivity", Yaml.number(soil.conductivity()));
    }

    private static String source(Source source) {
        if (source instanceof Source.PlaneWave wave) {
            return "planeWave: "
                    + Yaml.map(
                            "theta",
                            Yaml.number(wave.theta()),
                            "phi",
                            Yaml.number(wave.phi()),
                            "eTheta",
                            Yaml.complex(wave.eTheta()),
                            "ePhi",
                            Yaml.complex(wave.ePhi()));
        }
        if (source instanceof Source.Dipole dipole) {
            return "dipole: "
                    + Yaml.map(
                            "position",
                            Yaml.point(dipole.position()),
                            "direction",
                            Yaml.point(dipole.direction()),
                            "moment",
                            Yaml.complex(dipole.moment()));
        }
        Source.ImpressedCurrent current = (Source.ImpressedCurrent) source;
        return "current: "
                + Yaml.map(
                        "wire",
                        Yaml.text(current.wire()),
                        "shape",
                        current.shape().name().toLowerCase(Locale.ROOT),
                        "amplitude",
                        Yaml.complex(current.amplitude()));
    }

    private static String pattern(PatternGrid grid) {
        String name = Yaml.text(grid.name());
        return grid.throughPeak()
                ? Yaml.map(
                        "name",
                        name,
                        "type",
                        "azimuth",
                        "step",
                        Yaml.number(grid.phi().length > 1 ? grid.phi()[1] : 360))
                : Yaml.map(
                        "name",
                        name,
                        "theta",
                        Yaml.series(grid.theta(), Yaml::number),
                        "phi",
                        Yaml.series(grid.phi(), Yaml::number));
    }

    private static String nearField(FieldPoints field, Antenna antenna) {
        String name = Yaml.text(field.name());
        boolean scattered =
                field.scattered() && !antenna.sources().stream().allMatch(Source.PlaneWave.class::isInstance);
        return Lattice.of(field.points())
                .map(grid -> Yaml.map(
                        "name",
                        name,
                        "x",
                        Yaml.series(grid.x(), Yaml::number),
                        "y",
                        Yaml.series(grid.y(), Yaml::number),
                        "z",
                        Yaml.series(grid.z(), Yaml::number),
                        "scattered",
                        scattered ? "true" : ""))
                .orElseGet(() -> "name: " + name + (scattered ? "\n    scattered: true" : "") + "\n    points:"
                        + Yaml.block(field.points(), Yaml::point).replace("\n", "\n    "));
    }
}
