package org.wirefield.formats.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.wirefield.analysis.Band;
import org.wirefield.analysis.Figures;
import org.wirefield.analysis.NoiseTemperature;
import org.wirefield.analysis.internal.current.LoadState;
import org.wirefield.analysis.internal.current.WireCurrent;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.analysis.internal.job.WarningList;
import org.wirefield.analysis.internal.pattern.Pattern;
import org.wirefield.analysis.internal.pattern.PatternCut;
import org.wirefield.analysis.internal.pattern.PatternFigures;
import org.wirefield.analysis.internal.port.Coupling;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;
import org.wirefield.solver.NearField;
import org.wirefield.solver.PortState;
import org.wirefield.solver.PowerBudget;
import org.wirefield.solver.Solution;

/** Writes the JSON result. Every number is finite; a figure that does not exist is left out. */
public final class ResultJson {
    /** The version of the layout. Keys are added without changing it. */
    public static final int FORMAT = 1;

    /** What the SWR of a port that takes no power reads. */
    static final double MOST_SWR = 1e30;

    private final JsonGenerator json;

    private final int solutions;

    private final boolean packed;

    /** The places along each wire as last written: in a sweep they are the same at most frequencies. */
    private final Map<Wire, Places> places = new HashMap<>();

    private record Places(int count, String at, String positions) {
        static Places packed(WireCurrent current) {
            double[] positions = new double[3 * current.at().length];
            for (int i = 0; i < current.at().length; i++) {
                Vec3 point = current.wire().curve().point(current.at()[i]);
                positions[3 * i] = picometres(point.x());
                positions[3 * i + 1] = picometres(point.y());
                positions[3 * i + 2] = picometres(point.z());
            }
            return new Places(current.at().length, PackedArray.of(current.at(), 1), PackedArray.of(positions, 3));
        }

        static Places of(WireCurrent current) {
            StringJoiner at = new StringJoiner(",", "[", "]");
            StringJoiner positions = new StringJoiner(",", "[", "]");
            for (double fraction : current.at()) {
                Vec3 point = current.wire().curve().point(fraction);
                at.add(Decimal.exact(fraction));
                positions.add("[" + rounded(point.x()) + "," + rounded(point.y()) + "," + rounded(point.z()) + "]");
            }
            return new Places(current.at().length, at.toString(), positions.toString());
        }

        private static String rounded(double metres) {
            return Decimal.exact(picometres(metres));
        }

        /** To a picometre, which spares the digits of rounding. */
        private static double picometres(double metres) {
            return Math.rint(metres * 1e12) / 1e12;
        }
    }

    private ResultJson(JsonGenerator json, int solutions, boolean packed) {
        this.json = json;
        this.packed = packed;
        this.solutions = solutions;
    }

    public static void write(JobResult result, Writer out) throws IOException {
        write(result, false, List.of(), out);
    }

    /**
     * For the Python package, and never stored: the same document with each array of currents or of a pattern as a {@link
     * PackedArray}, and a key {@code packed} for what the document does not tell.
     *
     * @param notices the warnings that are no part of the result
     */
    public static void writePacked(JobResult result, List<Warning> notices, Writer out) throws IOException {
        write(result, true, notices, out);
    }

    private static void write(JobResult result, boolean packed, List<Warning> notices, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            // Plain ASCII survives any console and any reader's default encoding.
            json.setHighestNonEscapedChar(126);
            new ResultJson(json, result.runs().size(), packed).document(result, notices);
        }
        out.write('\n');
    }

    private void document(JobResult result, List<Warning> notices) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("title", result.job().title());
        warnings(result.warnings());
        json.writeArrayFieldStart("runs");
        for (RunResult run : result.runs()) {
            run(run);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("bands");
        for (int i = 0; i < result.job().runs().size(); i++) {
            for (Band band : result.bands(i)) {
                band(result.job().runs().get(i).name(), band);
            }
        }
        json.writeEndArray();
        if (packed) {
            packing(result, notices);
        }
        json.writeEndObject();
    }

    /** Names need not tell runs apart, so this counts each one's entries in {@code runs} and in {@code bands}. */
    private void packing(JobResult result, List<Warning> notices) throws IOException {
        json.writeObjectFieldStart("packed");
        json.writeArrayFieldStart("sweeps");
        for (int i = 0; i < result.job().runs().size(); i++) {
            int[] counts = {
                result.job().runs().get(i).frequencies().size(), result.bands(i).size()
            };
            json.writeArray(counts, 0, 2);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("notices");
        for (Warning notice : notices) {
            json.writeArray(new String[] {notice.kind().id(), notice.toString()}, 0, 2);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void warnings(WarningList warnings) throws IOException {
        strings("warnings", warnings.texts());
        json.writeArrayFieldStart("warningDetails");
        for (Warning warning : warnings.details()) {
            json.writeStartObject();
            json.writeStringField("kind", warning.kind().id());
            json.writeStringField("text", warning.text());
            json.writeArrayFieldStart("places");
            for (Origin place : warning.places()) {
                json.writeStartObject();
                json.writeStringField("file", place.file());
                json.writeNumberField("line", place.line());
                json.writeEndObject();
            }
            json.writeEndArray();
            strings("wires", warning.wires());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    private void run(RunResult run) throws IOException {
        Solution solution = run.solution();
        json.writeStartObject();
        if (!run.run().name().isEmpty()) {
            json.writeStringField("name", run.run().name());
        }
        field("frequencyHz", solution.frequency());
        json.writeNumberField("unknowns", solution.unknowns());
        field("estimatedError", solution.estimatedError());
        json.writeBooleanField("interpolated", solution.isInterpolated());
        if (run.figures().isPresent()) {
            figures(run.figures().get(), solution);
        }
        noise(run.noise());
        ports(solution);
        coupling(run.coupled());
        power(solution.power());
        loads(solution);
        if (run.transmission() != null) {
            new PowerJson(json).write(run.transmission(), solution.frequency());
        }
        currents(solution);
        SurfaceJson.write(json, solution, solutions);
        json.writeArrayFieldStart("patterns");
        for (Pattern pattern : run.patterns()) {
            pattern(pattern, solution.antenna());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("nearFields");
        for (FieldPoints request : run.run().requests().nearFields()) {
            nearField(request.name(), run.nearField(request));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void figures(Figures figures, Solution solution) throws IOException {
        json.writeObjectFieldStart("figures");
        for (FigureColumn column : FigureColumn.values()) {
            field(column.label(), column.of(figures, solution));
        }
        json.writeEndObject();
    }

    private void noise(List<NoiseTemperature.Point> points) throws IOException {
        if (points.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("noise");
        for (NoiseTemperature.Point point : points) {
            json.writeStartObject();
            field("elevationDeg", point.elevation());
            field("temperatureK", point.temperature());
            field("gOverTDb", point.gainOverTemperatureDb());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void band(String run, Band band) throws IOException {
        json.writeStartObject();
        json.writeStringField("run", run);
        json.writeStringField("port", band.port().name());
        field("referenceOhm", band.port().referenceImpedance());
        json.writeFieldName("searchedHz");
        range(band.searched());
        zeros("resonance", band.resonances());
        zeros("antiresonance", band.antiresonances());
        Band.Point best = band.bestMatch();
        field("leastSwr", Math.min(MOST_SWR, best.swr()));
        field("leastSwrHz", best.frequency());
        field("leastSwrQ", best.q());
        field("swrLimit", band.swrLimit());
        json.writeArrayFieldStart("rangesHz");
        for (Band.Range range : band.ranges()) {
            range(range);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void range(Band.Range range) throws IOException {
        json.writeArray(new double[] {range.from(), range.to()}, 0, 2);
    }

    private void zeros(String kind, List<Band.Point> points) throws IOException {
        String[] keys = {kind + "sHz", kind + "ResistancesOhm", kind + "Qs"};
        for (int key = 0; key < keys.length; key++) {
            json.writeArrayFieldStart(keys[key]);
            for (Band.Point point : points) {
                value(
                        key == 0
                                ? point.frequency()
                                : key == 1 ? point.impedance().re() : point.q());
            }
            json.writeEndArray();
        }
    }

    private void ports(Solution solution) throws IOException {
        json.writeArrayFieldStart("ports");
        for (PortState port : solution.ports()) {
            json.writeStartObject();
            json.writeStringField("name", port.port().name());
            field("impedanceOhm", port.impedance());
            field("voltageV", port.voltage());
            field("currentA", port.current());
            field("estimatedError", port.estimatedError());
            field("estimatedResistanceError", port.estimatedResistanceError());
            field("powerW", port.power());
            field("referenceOhm", port.port().referenceImpedance());
            field("reflection", port.reflection());
            field("swr", Math.min(MOST_SWR, port.swr()));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("impedanceMatrixOhm");
        for (Complex[] row : solution.impedanceMatrix()) {
            values(row);
        }
        json.writeEndArray();
    }

    private void coupling(Solution solution) throws IOException {
        json.writeArrayFieldStart("coupling");
        for (Coupling pair : Coupling.between(solution)) {
            json.writeStartObject();
            json.writeStringField("from", pair.from());
            json.writeStringField("to", pair.to());
            field("maximumDb", pair.maximumDb());
            field("loadOhm", pair.load());
            field("inputOhm", pair.input());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void power(PowerBudget power) throws IOException {
        json.writeObjectFieldStart("power");
        field("inputW", power.input());
        field("radiatedW", power.radiated());
        field("lossW", power.loss());
        field("conductorLossW", power.conductorLoss());
        field("loadLossW", power.loadLoss());
        field("circuitLossW", power.circuitLoss());
        field("groundLossW", power.groundLoss());
        field("efficiency", power.efficiency());
        field("imbalance", power.imbalance());
        json.writeBooleanField("balanceIndependent", power.isBalanceIndependent());
        json.writeEndObject();
    }

    private void loads(Solution solution) throws IOException {
        json.writeArrayFieldStart("loads");
        for (LoadState load : LoadState.of(solution)) {
            json.writeStartObject();
            json.writeStringField("wire", load.gap().wire());
            field("at", load.gap().at());
            field("impedanceOhm", load.impedance());
            field("currentA", load.current());
            field("voltageV", load.voltage());
            field("powerW", load.power());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void currents(Solution solution) throws IOException {
        json.writeArrayFieldStart("currents");
        for (WireCurrent current : WireCurrent.of(solution, solutions)) {
            json.writeStartObject();
            json.writeStringField("wire", current.wire().name());
            field("lengthM", current.wire().length());
            Places along = places.get(current.wire());
            if (along == null || along.count != current.at().length) {
                along = packed ? Places.packed(current) : Places.of(current);
                places.put(current.wire(), along);
            }
            json.writeFieldName("at");
            json.writeRawValue(along.at);
            json.writeFieldName("positionM");
            json.writeRawValue(along.positions);
            array("currentA", current.amperes().toArray(new Complex[0]));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void pattern(Pattern pattern, Antenna antenna) throws IOException {
        List<FarField> fields = pattern.fields();
        json.writeStartObject();
        json.writeStringField("name", pattern.name());
        for (PatternColumn column : PatternColumn.values()) {
            double[] values = new double[fields.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = column.of(fields.get(i));
            }
            array(column.label(), values);
        }
        json.writeArrayFieldStart("sense");
        for (FarField field : fields) {
            json.writeString(PatternColumn.sense(field));
        }
        json.writeEndArray();
        array("eThetaV", fields.stream().map(FarField::eTheta).toArray(Complex[]::new));
        array("ePhiV", fields.stream().map(FarField::ePhi).toArray(Complex[]::new));
        if (fields.get(0).crossSection().isPresent()) {
            json.writeArrayFieldStart("crossSectionM2");
            for (FarField field : fields) {
                value(field.crossSection().orElseThrow());
            }
            json.writeEndArray();
        }
        figures(PatternFigures.of(pattern, antenna));
        json.writeEndObject();
    }

    private void figures(PatternFigures figures) throws IOException {
        json.writeObjectFieldStart("metrics");
        field("peakGainDbi", figures.peak().gainDbi());
        field("peakThetaDeg", figures.peak().theta());
        field("peakPhiDeg", figures.peak().phi());
        field("takeOffAngleDeg", figures.takeOffAngle());
        if (figures.cut().isPresent()) {
            PatternCut cut = figures.cut().get();
            field("beamwidthDeg", cut.beamwidth());
            field("frontToBackDb", cut.frontToBackDb());
            field("rippleDb", cut.rippleDb());
            json.writeArrayFieldStart("dips");
            for (PatternCut.Dip dip : cut.dips()) {
                json.writeStartObject();
                field("angleDeg", dip.angle());
                field("depthDb", dip.depthDb());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void nearField(String name, List<NearField> fields) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeArrayFieldStart("positionM");
        for (NearField field : fields) {
            value(field.point());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("eVPerM");
        for (NearField field : fields) {
            values(field.ex(), field.ey(), field.ez());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("hAPerM");
        for (NearField field : fields) {
            values(field.hx(), field.hy(), field.hz());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void field(String name, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            field(name, value.getAsDouble());
        }
    }

    private void field(String name, double value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void field(String name, Complex value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void array(String name, double[] values) throws IOException {
        json.writeFieldName(name);
        if (packed) {
            json.writeRawValue(PackedArray.of(values, 1));
            return;
        }
        json.writeStartArray();
        for (double value : values) {
            value(value);
        }
        json.writeEndArray();
    }

    private void array(String name, Complex[] values) throws IOException {
        json.writeFieldName(name);
        if (packed) {
            json.writeRawValue(PackedArray.of(values));
        } else {
            values(values);
        }
    }

    private void values(Complex... values) throws IOException {
        json.writeStartArray();
        for (Complex value : values) {
            value(value);
        }
        json.writeEndArray();
    }

    private void value(Complex value) throws IOException {
        json.writeStartArray();
        value(value.re());
        value(value.im());
        json.writeEndArray();
    }

    private void value(Vec3 point) throws IOException {
        json.writeStartArray();
        value(point.x());
        value(point.y());
        value(point.z());
        json.writeEndArray();
    }

    private void value(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value + 0.0);
        } else {
            json.writeNull();
        }
    }
}
