package org.wirefield.workbench.internal.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.job.WarningList;
import org.wirefield.design.internal.feed.FeedEntries;
import org.wirefield.design.internal.feed.MatchText;
import org.wirefield.design.internal.feed.MatchedBand;
import org.wirefield.design.internal.feed.MatchedFeed;
import org.wirefield.design.internal.feed.MatchedText;
import org.wirefield.design.internal.feed.Network;
import org.wirefield.design.internal.feed.PartQuality;
import org.wirefield.design.internal.feed.Ports;
import org.wirefield.design.internal.measure.Measure;
import org.wirefield.design.internal.measure.Requirement;
import org.wirefield.design.internal.optimize.Aims;
import org.wirefield.design.internal.optimize.Optimisation;
import org.wirefield.design.internal.optimize.Search;
import org.wirefield.design.internal.optimize.Variable;
import org.wirefield.design.internal.trim.AdjustedModel;
import org.wirefield.design.internal.trim.Adjustment;
import org.wirefield.design.internal.trim.Resonance;
import org.wirefield.design.internal.trim.Trim;
import org.wirefield.design.internal.trim.TrimResult;
import org.wirefield.design.internal.trim.TrimText;
import org.wirefield.design.internal.trim.TrimmedFile;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.edit.Knob;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.reading.PowerValues;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;
import org.wirefield.solver.internal.model.CableCatalog;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/**
 * Trim, match and optimise for the page. Each answers with outcomes: a summary, and the whole text that the page may take
 * as an edit. Frequencies come as the page's fields hold them, in megahertz unless they have a unit.
 */
public final class DesignTools {
    private static final int MOST_OFFERED_WIRES = 200;

    /** The bounds that are offered for a search, as a share of each value. */
    private static final double USUAL_REACH = 0.1;

    private static final String ANEW =
            "The model is written anew, at this frequency and without its comments and parameters.";

    private DesignTools() {}

    /** What the tools' forms offer for this model. */
    public static void choices(Request request, Reply reply) {
        ModelSource source = Task.source(request, List.of());
        Antenna antenna = Solving.chosenRun(source.job(), request).antenna();
        Set<String> derived = source.controls(Solving.chosenRun(source.job(), request)).knobs().stream()
                .filter(knob -> !knob.formula().isEmpty())
                .map(Knob::name)
                .collect(Collectors.toSet());
        List<Map<String, Object>> parameters = new ArrayList<>();
        source.parameters().forEach((name, value) -> {
            double reach = value == 0 ? 1 : USUAL_REACH * Math.abs(value);
            parameters.add(Map.of(
                    "name",
                    name,
                    "isDerived",
                    derived.contains(name),
                    "from",
                    bound(source, name, value - reach),
                    "to",
                    bound(source, name, value + reach)));
        });
        reply.send(
                "choices",
                Map.of(
                        "parameters", parameters,
                        "wires",
                                antenna.wires().stream()
                                        .map(Wire::name)
                                        .limit(MOST_OFFERED_WIRES)
                                        .toList(),
                        "ports",
                                antenna.ports().stream()
                                        .filter(port -> port.drive().abs() > 0)
                                        .map(Port::name)
                                        .toList(),
                        "cables", CableCatalog.names()));
    }

    private static String bound(ModelSource source, String name, double value) {
        String spelled = source.spell(name, value);
        Knob number = Knob.leading(name, Knob.Role.PARAMETER, spelled, 0, "").orElseThrow();
        return Decimal.significant(number.value(), 4) + spelled.substring(number.end());
    }

    public static void trim(Task task) {
        Request request = task.request();
        ModelSource source = Task.source(request, frequencies(request));
        AdjustedModel model =
                new AdjustedModel(source, request.each("vary", written -> Adjustment.parse(written, source)));
        Trim.Aim aim = new Trim.Aim(
                request.text("port").isEmpty() ? null : request.text("port"),
                request.parsed("reactance", written -> Units.parse(written, Dimension.RESISTANCE)),
                Arrays.stream(Resonance.values())
                        .filter(kind -> kind.id().equals(request.text("resonance")))
                        .findFirst());
        TrimResult result = new Trim(model, aim, task.solver().withProgress(task)).run(Task.TEXT);
        TrimmedFile file = result.file().orElseThrow();
        send(
                task,
                result.isMet() ? "Trimmed" : "The trim misses its aim",
                TrimText.of(result, aim),
                file.text(),
                file.isOwnText() ? "" : ANEW,
                result.warnings());
    }

    public static void match(Task task) {
        Request request = task.request();
        ModelSource source = Task.source(request, frequencies(request));
        List<Run> runs = source.job().runs();
        if (runs.size() > 1 || runs.get(0).frequencies().size() > 1) {
            throw new ModelException("a match is for one run at one frequency; keep the one that is meant");
        }
        Antenna antenna = runs.get(0).antenna();
        int port = antenna.ports().indexOf(Ports.drivenNamed(antenna, request.text("port")));
        Set<Warning> warnings = new LinkedHashSet<>();
        // A deck cannot hold a network's lossy parts.
        String caseText = source.isCase()
                ? source.text()
                : Conversion.toCase(Task.source(request, List.of()), Origin.NONE, warnings);
        match(
                task,
                source.withText(Task.TEXT, caseText),
                port,
                source.isCase() ? "" : "The deck becomes a case file, which Save writes beside it.",
                warnings);
    }

    private static void match(Task task, ModelSource source, int portIndex, String note, Set<Warning> warnings) {
        Request request = task.request();
        Run run = source.job().runs().get(0);
        Port port = run.antenna().ports().get(portIndex);
        Network network = network(request, source);
        double watts = request.parsed("power", PowerValues::watts);
        Solver solver = MatchedFeed.tightened(task.solver().withProgress(task));
        Solution bare = solver.solve(run.antenna(), run.frequencies().get(0));
        warnings.addAll(bare.warningDetails());
        List<MatchedFeed> feeds = MatchedFeed.design(bare, port.name(), network, solver);
        List<MatchedBand> bands = MatchedBand.of(run.antenna(), feeds, solver);
        MatchText words = new MatchText(network, port);
        for (int i = 0; i < feeds.size(); i++) {
            MatchedFeed feed = feeds.get(i);
            MatchedText matched = MatchedText.of(source, new FeedEntries(network, port, feed), solver);
            String summary = words.heading(feed) + "\n"
                    + words.hint(feed).map(hint -> hint + "\n").orElse("")
                    + String.join("\n", words.figures(feed, bands.get(i), watts));
            send(
                    task,
                    words.title(i + 1, feed),
                    summary,
                    matched.text(),
                    matched.isOwnText() ? note : (note + " " + ANEW).strip(),
                    warnings);
        }
    }

    private static Network network(Request request, ModelSource source) {
        Cable feeder = request.parsed(
                "feeder",
                written -> written.matches("[\\d.]+ *(ohms?|\u03a9)?")
                        ? Cable.lossless(Units.parse(written, Dimension.RESISTANCE), 1)
                        : source.cable(written));
        return new Network(
                request.parsed("network", Network.Kind::named),
                feeder,
                null,
                new PartQuality(request.number("coil Q"), request.number("capacitor Q")),
                OptionalDouble.empty(),
                request.flag("balun"));
    }

    public static void optimise(Task task) {
        Request request = task.request();
        ModelSource source =
                Task.source(request, request.list("frequency").isEmpty() ? List.of() : frequencies(request));
        Aims aims = new Aims(
                List.of(),
                request.each("goals", Requirement::parse),
                request.each("minimise", Measure::new),
                request.each("maximise", Measure::new));
        List<Variable> variables = request.each("vary", written -> Variable.parse(written, source));
        if (variables.isEmpty() || aims.measures().isEmpty()) {
            throw new ModelException(
                    variables.isEmpty()
                            ? "nothing varies; tick a parameter"
                            : "there is nothing to aim for; give a goal");
        }
        Optimisation optimisation = new Optimisation(source, variables, aims, task.solver());
        int budget =
                request.number("candidates") >= 1 ? (int) request.number("candidates") : optimisation.usualBudget();
        Optimisation.Winner winner = optimisation.run(
                Search.Algorithm.AUTO,
                budget,
                1,
                new Search.Listener() {
                    @Override
                    public void evaluated(int count) {
                        task.report("candidate " + count + " of " + budget, (double) count / budget);
                    }

                    @Override
                    public void improved(Search.Candidate best, int count) {
                        String summary = optimisation.values(best).text() + "\n"
                                + optimisation.standing(best).text();
                        task.reply()
                                .send(
                                        "best",
                                        outcome(
                                                "The best so far, not checked by a tighter solve",
                                                summary,
                                                source.rewritten(best.values()),
                                                "",
                                                List.of()));
                    }
                },
                Task.TEXT);
        List<Warning> warnings = new WarningList()
                .add(winner.check().readingWarnings())
                .addAll(winner.check().solvingWarnings())
                .details();
        send(
                task,
                winner.check().score().isMet() ? "Optimised" : "Optimised, but a goal is missed",
                winner.summary(),
                source.rewritten(winner.best().values()),
                "",
                warnings);
    }

    private static List<Double> frequencies(Request request) {
        List<Double> hertz = request.each(
                "frequency",
                written -> Double.isNaN(Expression.plainDecimal(written))
                        ? Units.parse(written, Dimension.FREQUENCY)
                        : Steps.hertz(Expression.plainDecimal(written)));
        if (hertz.isEmpty()) {
            throw new ModelException("there is no frequency; give one");
        }
        return Steps.frequencies(hertz.stream().mapToDouble(value -> value).toArray());
    }

    private static void send(
            Task task, String title, String summary, String text, String note, Collection<Warning> warnings) {
        task.reply().send("outcome", outcome(title, summary, text, note, warnings));
    }

    private static Map<String, Object> outcome(
            String title, String summary, String text, String note, Collection<Warning> warnings) {
        return Map.of(
                "title",
                title,
                "summary",
                summary,
                "text",
                text,
                "note",
                note,
                "warnings",
                Problems.of(List.copyOf(warnings)));
    }
}
