package org.wirefield.formats.internal.mmana;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.reading.FixedModel;
import org.wirefield.formats.internal.reading.Metals;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Port;
import org.wirefield.solver.Soil;

/** An MMANA model. It has no parameters, one frequency and one run. */
public final class MmanaFile implements FixedModel {
    private static final int WIRES = 1;
    private static final int SOURCES = 2;
    private static final int LOADS = 3;
    private static final int SEGMENTATION = 4;
    private static final int SURROUNDINGS = 5;

    private final String file;
    private final String text;
    private final Sections sections;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Job job;

    /**
     * @param soil under a real ground; null for average soil
     * @param frequencies stand in when the file's own is 0
     */
    public MmanaFile(String file, String text, @Nullable Soil soil, List<Double> frequencies) {
        this.file = file;
        this.text = text;
        sections = new Sections(file, text);
        List<Double> hertz = frequency(frequencies);
        Antenna antenna = antenna(hertz.get(0), soil);
        // MMANA always shows a pattern, and stores no request for one.
        boolean grounded = antenna.ground().model() != Ground.Model.NONE;
        PatternGrid sphere =
                new PatternGrid("sphere", Steps.of(0, grounded ? 2 : 5, grounded ? 46 : 37), Steps.of(0, 5, 73));
        job = new Job(
                sections.title(),
                List.copyOf(warnings),
                List.of(new Run("", antenna, hertz, new Requests(List.of(sphere), List.of(), List.of()))));
    }

    public static boolean recognises(String text) {
        return Sections.recognises(text);
    }

    private List<Double> frequency(List<Double> given) {
        Row row = sections.requiredHead(0, "the frequency").having(1, 2, "the frequency in MHz");
        // Alone on its line, a comma can only be a decimal one.
        double megahertz = new Row(row.origin(), List.of(String.join(".", row.fields()))).number(0);
        if (megahertz == 0 && !given.isEmpty()) {
            return given.subList(0, 1);
        }
        if (!(megahertz >= 1e-9 && megahertz <= 1e9)) {
            throw row.error("the frequency is " + Decimal.significant(megahertz, 6)
                    + " MHz; give a positive one here, or with --frequency when it is 0");
        }
        return List.of(Steps.hertz(megahertz));
    }

    private Antenna antenna(double frequency, @Nullable Soil soil) {
        Row head = sections.requiredHead(WIRES, "wires").having(1, 6, "the number of wires, and their stacking");
        Row surroundings = sections.only(SURROUNDINGS);
        if (surroundings == null) {
            surroundings = new Row(head.origin(), List.of());
            warnings.add(
                    new Warning(
                            Warning.Kind.VALUE_ASSUMED,
                            new Origin(file, 0),
                            "the file stops before its ground and material, so it is lossless and in free space; check that it is complete"));
        }
        Ground ground =
                ground(surroundings.having(0, 7, "ground, height, material, R, azimuth, elevation and X"), soil);
        double height = ground.model() == Ground.Model.NONE ? 0 : surroundings.number(1, 0);
        List<Element> elements = new ArrayList<>();
        for (Row row : sections.counted(WIRES, "wires")) {
            elements.add(Element.read(elements.size() + 1, row, sections.tapers(), material(surroundings)));
        }
        List<Row> sources = sources();
        List<Row> loads = loads();
        double reference = referenceImpedance(surroundings);
        Segmentation segmentation = Segmentation.of(sections.only(SEGMENTATION), frequency);
        int size = loads.size() + sources.size();
        for (Element element : elements) {
            size += element.tubes().size();
        }
        List<Vec3> shifts = stack(head, Math.max(size, elements.size()));
        Antenna.Builder antenna = Antenna.builder().ground(ground);
        for (int i = 0; i < shifts.size(); i++) {
            String suffix = i == 0 ? "" : ".stack" + (i + 1);
            List<Element> bay = new ArrayList<>();
            for (Element element : elements) {
                bay.add(element.placed(Transform.move(shifts.get(i).plus(Vec3.Z.times(height))), suffix));
                for (Wire tube : bay.get(bay.size() - 1).tubes()) {
                    antenna.wire(tube);
                    if (ground.model() != Ground.Model.NONE) {
                        warnOfEndsJustAboveGround(tube);
                    }
                }
            }
            Pulses pulses = new Pulses(bay, segmentation, ground.model() != Ground.Model.NONE, warnings);
            for (Port port : ports(sources, pulses, suffix, shifts.size())) {
                antenna.port(port.withReferenceImpedance(reference));
            }
            for (Row row : loads) {
                antenna.load(new Load.Lumped(pulses.gap(row), impedance(row)), row.origin());
            }
        }
        return antenna.build();
    }

    private void warnOfEndsJustAboveGround(Wire wire) {
        for (int end = 0; end < 2; end++) {
            double z = wire.curve().point(end).z();
            if (z > Element.REACH && z < wire.radius(end)) {
                warnings.add(
                        new Warning(
                                Warning.Kind.FORMAT_RULE,
                                List.of(wire.origin()),
                                List.of(wire.name()),
                                "the wire ends " + Decimal.significant(z, 3)
                                        + " m above the ground and stays open there, as in MMANA; end it at a height of 0 to connect it"));
            }
        }
    }

    private Ground ground(Row row, @Nullable Soil soil) {
        int type = row.integer(0, 0, 2, "the ground's type");
        if (type == 2 && soil == null) {
            warnings.add(
                    new Warning(
                            Warning.Kind.VALUE_ASSUMED,
                            row.origin(),
                            "the file stores no soil, so its real ground is average soil (permittivity 13, 0.005 S/m); choose another with --soil"));
        }
        if (type != 2 && soil != null) {
            warnings.add(new Warning(
                    Warning.Kind.INPUT_IGNORED,
                    row.origin(),
                    "--soil has no effect, since the model is not over a real ground"));
        }
        return type == 0
                ? Ground.NONE
                : type == 1 ? Ground.PERFECT : Ground.mininec(soil == null ? Soil.AVERAGE : soil);
    }

    private static Material material(Row row) {
        String[] metals = {"perfect", "copper", "copper", "aluminum", "aluminum", "iron", "iron"};
        return Objects.requireNonNull(
                Metals.find(metals[row.integer(2, 0, 6, "the material (a user's own is not stored in the file)")]));
    }

    private double referenceImpedance(Row surroundings) {
        if (surroundings.number(6, 0) != 0) {
            warnings.add(new Warning(
                    Warning.Kind.INPUT_IGNORED,
                    surroundings.origin(),
                    "the reference impedance has a reactance; SWR is taken against its resistance alone"));
        }
        return surroundings.number(3, 0) > 0 ? surroundings.number(3) : 50;
    }

    private List<Row> sources() {
        List<Row> rows = sections.counted(SOURCES, "sources");
        boolean driven = false;
        for (Row row : rows) {
            driven |= row.having(3, 3, "position, phase and volts").number(2) != 0;
        }
        if (!driven) {
            throw sections.requiredHead(SOURCES, "sources")
                    .error("there is no source with a voltage, so nothing drives the antenna; add one");
        }
        return rows;
    }

    /** The ports of one bay. MMANA divides each voltage among the bays of a stack. */
    private static List<Port> ports(List<Row> sources, Pulses pulses, String suffix, int bays) {
        List<Port> ports = new ArrayList<>();
        Set<Gap> taken = new HashSet<>();
        for (Row row : sources) {
            String name = Position.of(row).name();
            Gap gap = pulses.gap(row);
            if (!taken.add(gap)) {
                throw row.error("another source is at " + name + " too; move or remove one");
            }
            ports.add(Port.of(name + suffix, gap)
                    .withOrigin(row.origin())
                    .withVoltage(Complex.polar(row.number(2) / bays, row.number(1))));
        }
        return ports;
    }

    private List<Row> loads() {
        Row head = sections.head(LOADS);
        List<Row> rows = head == null ? List.of() : sections.counted(LOADS, "loads");
        if (head != null && !rows.isEmpty() && head.number(1, 1) == 0) {
            warnings.add(
                    new Warning(
                            Warning.Kind.INPUT_IGNORED,
                            head.origin(),
                            "the loads are switched off in the file and are left out; change the 0 on this line to 1 to use them"));
            return List.of();
        }
        return rows;
    }

    private Impedance impedance(Row row) {
        int type = row.having(3, 1000, "position, type and values").integer(1, 0, 2, "the load's type");
        try {
            if (type == 0) {
                if (row.having(4, 5, "position, 0, uH, pF and Q").number(2) == 0 && row.number(3) == 0) {
                    warnings.add(new Warning(
                            Warning.Kind.DOUBTFUL_VALUE,
                            row.origin(),
                            "the load has neither inductance nor capacitance, and is taken as a short; give it one"));
                }
                return new Impedance.Trap(row.number(2) * 1e-6, row.number(3) * 1e-12, row.number(4, 0));
            }
            if (type == 1) {
                return new Impedance.Fixed(
                        new Complex(row.having(3, 4, "position, 1, R and X").number(2), row.number(3, 0)));
            }
            List<Double> numerator = new ArrayList<>();
            List<Double> denominator = new ArrayList<>();
            for (int field = 2; field < row.fields().size(); field++) {
                (field % 2 == 0 ? numerator : denominator).add(row.number(field));
            }
            return new Impedance.Rational(numerator, denominator);
        } catch (ModelException e) {
            throw e.at(row.origin());
        }
    }

    /** Where each bay of a stack stands: columns along y about the model, rows along z about it, above it or below it. */
    private List<Vec3> stack(Row head, int size) {
        int columns = head.integer(1, 0, 10_000, "the number of columns");
        int rows = head.integer(2, 0, 10_000, "the number of rows");
        if (columns == 0 || rows == 0) {
            return List.of(Vec3.ZERO);
        }
        if ((double) columns * rows * Math.max(1, size) > Steps.MOST_WIRES) {
            throw head.error("the stack makes more than the limit of " + Steps.MOST_WIRES + " wires; ask for fewer");
        }
        int anchor = head.integer(5, 0, 2, "the stack's anchor");
        double fixedRow = anchor == 0 ? (rows - 1) / 2.0 : anchor == 1 ? 0 : rows - 1;
        List<Vec3> shifts = new ArrayList<>();
        for (int i = 0; i < columns * rows; i++) {
            int row = i / columns;
            shifts.add(new Vec3(
                    0, (i % columns - (columns - 1) / 2.0) * head.number(3, 0), (row - fixedRow) * head.number(4, 0)));
        }
        return shifts;
    }

    @Override
    public Job job(Map<String, String> settings) {
        parameters(settings);
        return job;
    }

    @Override
    public String rewritten(Map<String, String> settings) {
        parameters(settings);
        return text;
    }

    @Override
    public ModelException noParameters() {
        return new ModelException(
                new Origin(file, 0), "an MMANA file has no parameters to set; convert it to a case file and add some");
    }
}
