package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.expression.Scope;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.mesh.MeshFiles;
import org.wirefield.formats.internal.reading.ParsedModel;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.trace.Trace;
import org.wirefield.formats.internal.yaml.Item;
import org.wirefield.formats.internal.yaml.YamlTree;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** A case file: its parameters, and the runs that they give. */
public final class CaseFile implements ParsedModel {
    /** The version of the format that this program reads and writes. */
    public static final int FORMAT = 1;

    private final String file;
    private final String text;
    private final Item root;
    private final MeshFiles meshes;

    public CaseFile(String file, String text) {
        this(file, text, null);
    }

    /** @param place the path beside which its mesh files lie; null if there can be none */
    public CaseFile(String file, String text, @Nullable String place) {
        meshes = new MeshFiles(place);
        this.file = file;
        this.text = text;
        root = YamlTree.parse(file, text);
        Entry top = top(Units.ONLY, new HashSet<>());
        if (!root.isMap()) {
            throw top.error(
                    "this is not a case file, a NEC deck, an MMANA file or an EZNEC file; a case file starts with keys such as 'frequency:' and 'wires:'");
        }
        if (top.has("format") && top.get("format").number(Dimension.NUMBER) != FORMAT) {
            throw top.get("format")
                    .error("the file is in format "
                            + Spelling.quote(top.get("format").text()) + ", and this version reads format " + FORMAT
                            + "; use a newer Wirefield");
        }
        top.as(Section.CASE);
    }

    /** Whether a stripped line can only be a case file's. */
    public static boolean isKey(String line) {
        int colon = line.indexOf(':');
        return line.startsWith("{") || (colon > 0 && Section.CASE.allows(line.substring(0, colon)));
    }

    private Entry top(Scope scope, Set<Warning> warnings) {
        return new Entry(new Entry.Context(file, scope, warnings), "", root, root.line());
    }

    @Override
    public Job job(Map<String, String> settings) {
        Set<Warning> warnings = new LinkedHashSet<>();
        Parameters parameters = scope(settings, null);
        Entry top = top(parameters, warnings);
        if (!settings.isEmpty()) {
            warnings.addAll(parameters.lostUnits(scope(Map.of(), null), settings.keySet()));
        }
        List<Run> runs = new ArrayList<>();
        List<Entry> variants = top.list("runs");
        RunReader shared = new RunReader(top, parameters.wavelength(), meshes);
        if (variants.isEmpty()) {
            runs.addAll(shared.read(top));
        }
        long results = 0;
        for (Entry variant : variants) {
            List<Run> made;
            if (variant.as(Section.RUN).has("parameters")) {
                Parameters own = scope(settings, variant);
                for (Entry entry : variant.get("parameters").entries()) {
                    if (settings.containsKey(entry.key())) {
                        entry.warn(
                                Warning.Kind.INPUT_IGNORED,
                                "this run has its own " + Spelling.quote(entry.key())
                                        + ", which replaces the value that was set; change it here");
                    }
                }
                Entry again = new Entry(
                        new Entry.Context(file, own, warnings),
                        "runs",
                        variant.item(),
                        variant.item().line());
                made = new RunReader(top(own, warnings), own.wavelength(), meshes).read(again);
            } else {
                made = shared.read(variant);
            }
            runs.addAll(made);
            Run run = made.get(0);
            double wires = (double) variants.size() * run.antenna().wires().size();
            variant.locate(entry -> Steps.limited(wires, Steps.MOST_WIRES_IN_ALL, "wires in all runs"));
            results += (long) made.size() * run.frequencies().size();
            if (results > Steps.MOST_RUNS) {
                throw variant.error("the runs and their frequencies make more than the limit of " + Steps.MOST_RUNS
                        + " solutions; ask for fewer");
            }
        }
        Entry title = top.find("title");
        return new Job(
                title == null || title.item().isEmpty() ? "" : title.text().strip(), List.copyOf(warnings), runs);
    }

    @Override
    public List<String> includedTexts(Map<String, String> settings) {
        if (text.contains("mesh")) {
            job(settings);
        }
        return meshes.digests();
    }

    /** Those under the top-level key {@code cables}, and the common ones. */
    public Cables cables(Map<String, String> settings) {
        return new Cables(top(scope(settings, null), new HashSet<>()).find("cables"));
    }

    /** The parameters of the whole file, or of a run that changes some. */
    private Parameters scope(Map<String, String> settings, @Nullable Entry run) {
        Map<String, Parameters.Definition> named = new LinkedHashMap<>();
        for (Entry entry : declared()) {
            if (!Expression.isName(entry.key()) || Parameters.isReserved(entry.key())) {
                throw entry.error(
                        Spelling.quote(entry.key())
                                + " cannot name a parameter; use letters, digits and _, starting with a letter, and neither pi nor lambda");
            }
            if (entry.item().start() < 0) {
                throw entry.error("a parameter's value takes no YAML anchor or alias; refer to it by its name");
            }
            named.put(entry.key(), new Parameters.Definition(entry.text(), entry.origin()));
        }
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            declaration(setting.getKey());
            named.put(
                    setting.getKey(),
                    new Parameters.Definition(setting.getValue(), new Origin("--set " + setting.getKey(), 0)));
        }
        for (Entry entry :
                run == null ? List.<Entry>of() : run.get("parameters").entries()) {
            if (!named.containsKey(entry.key())) {
                throw entry.error("the run sets an unknown parameter " + Spelling.quote(entry.key()) + "; "
                        + Spelling.remedy(entry.key(), named.keySet()));
            }
            named.put(entry.key(), new Parameters.Definition(entry.text(), entry.origin()));
        }
        return new Parameters(named, firstFrequency());
    }

    private List<Entry> declared() {
        Entry parameters = top(Units.ONLY, new HashSet<>()).find("parameters");
        return parameters == null ? List.of() : parameters.entries();
    }

    private Entry declaration(String name) {
        List<String> names = new ArrayList<>();
        for (Entry entry : declared()) {
            if (entry.key().equals(name)) {
                return entry;
            }
            names.add(entry.key());
        }
        throw new ModelException(
                new Origin(file, 0),
                "there is no parameter " + Spelling.quote(name) + " to set; " + Spelling.remedy(name, names));
    }

    private Parameters.Definition firstFrequency() {
        Entry top = top(Units.ONLY, new HashSet<>());
        List<Entry> runs = top.list("runs");
        Entry entry =
                (top.has("frequency") || runs.isEmpty() ? top : runs.get(0).as(Section.RUN)).get("frequency");
        while (!entry.item().values().isEmpty()) {
            entry = entry.item().isMap()
                    ? entry.as(Section.RANGE).get("from")
                    : entry.list().get(0);
        }
        return new Parameters.Definition(entry.text(), entry.origin());
    }

    @Override
    public Map<String, Double> parameters(Map<String, String> settings) {
        Parameters scope = scope(settings, null);
        Map<String, Double> values = new LinkedHashMap<>();
        for (Entry entry : declared()) {
            values.put(entry.key(), scope.value(entry.key()).value());
        }
        return values;
    }

    @Override
    public Dimension dimension(String parameter, Map<String, String> settings) {
        String withItsUnit = new CaseFile(file, rewritten(settings)).spell(parameter, 1);
        return Expression.evaluate(withItsUnit, Units.ONLY).dimension();
    }

    @Override
    public Trace trace(Map<String, String> settings, Set<String> kept) {
        Trace trace = new Trace();
        CaseTracer tracer = new CaseTracer(trace);
        TracedParameters shared = new TracedParameters(scope(settings, null), kept, null);
        trace.definitions().putAll(shared.definitions());
        trace.values().add(shared.value(Parameters.LAMBDA).asFormula());
        Entry top = top(shared, new HashSet<>());
        tracer.read(top);
        for (Entry run : top.list("runs")) {
            Scope scope = shared;
            if (run.has("parameters")) {
                scope = new TracedParameters(scope(settings, run), kept, shared);
                tracer.read(top(scope, new HashSet<>()));
            }
            tracer.read(new Entry(new Entry.Context(file, scope, new HashSet<>()), "runs", run.item(), 0));
        }
        return trace;
    }

    @Override
    public String spell(String parameter, double value) {
        String written = declaration(parameter).text();
        int split = written.length();
        while (split > 0 && (Character.isLetter(written.charAt(split - 1)) || written.charAt(split - 1) == '%')) {
            split--;
        }
        String unit = written.substring(split);
        if (Units.find(unit) == null
                || Double.isNaN(
                        Expression.plainDecimal(written.substring(0, split).strip()))) {
            unit = switch (scope(Map.of(), null).value(parameter).dimension()) {
                case LENGTH -> "m";
                case PERCENTAGE -> "%";
                case ANGLE -> "deg";
                default -> "";
            };
        }
        double factor = unit.isEmpty() ? 1 : Units.named(unit).value();
        return Decimal.significant(value / factor, 12) + (unit.isEmpty() || unit.equals("%") ? "" : " ") + unit;
    }

    @Override
    public Controls controls(Run run) {
        Map<String, String> spelled = new LinkedHashMap<>();
        parameters(Map.of()).forEach((name, value) -> spelled.put(name, spell(name, value)));
        return new CaseControls(text, root, run).find(spelled);
    }

    @Override
    public String rewritten(Map<String, String> settings) {
        scope(settings, null);
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Entry entry : declared()) {
            String value = settings.get(entry.key());
            if (value != null) {
                int start = text.offsetByCodePoints(0, entry.item().start());
                boolean quoted = value.contains(",")
                        || text.charAt(start) == '"'
                        || text.stripLeading().startsWith("{");
                out.append(text, copied, start).append(quoted ? '"' + value + '"' : value);
                copied = text.offsetByCodePoints(0, entry.item().end());
                if (text.charAt(copied - 1) == '\n') {
                    copied--;
                }
            }
        }
        return out.append(text, copied, text.length()).toString();
    }
}
