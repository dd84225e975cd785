package org.wirefield.workbench.internal.work;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.edit.GroundMenu;
import org.wirefield.formats.internal.edit.Knob;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.report.internal.Json;
import org.wirefield.report.internal.LiveFigures;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/** Reads and solves the page's text, and sends each group of figures as soon as it is known. */
public final class Solving {
    private static final double SWR_LIMIT = 2;

    private Solving() {}

    static void solve(Task task, int threads) {
        Reply reply = task.reply();
        ModelSource source = Task.source(task.request(), List.of());
        Job job = source.job();
        Run own = chosenRun(job, task.request());
        Run run = own.withFrequencies(SweepChoice.of(own, task.request()));
        Solver solver = task.solver().withProgress(task);
        reply.send("model", model(source, job, own, solver));
        task.whenSlow(() -> reply.send("wires", Map.of("figures", Map.of("wires", LiveFigures.bareWires(run)))));
        JobResult result = JobResult.solve(new Job(job.title(), job.warnings(), List.of(run)), solver)
                .withBands(solver, SWR_LIMIT);
        task.whenSlow(null);
        Desk.Solved solved = new Desk.Solved(task.sequence(), result);
        task.desk().keep(solved);
        LiveFigures figures = new LiveFigures(result);
        try (SweepGains gains = new SweepGains(result.runs(), threads)) {
            sendPorts(figures, run, own, reply);
            task.report("patterns", 0);
            sendView(solved, task.request(), reply);
            reply.send(
                    "warnings", Map.of("warnings", Problems.of(result.warnings().details())));
            gains.finish(task);
        }
        reply.send("pattern", Map.of("figures", figures.ofPattern()));
    }

    /** @param own the run with the file's frequencies */
    private static void sendPorts(LiveFigures figures, Run run, Run own, Reply reply) {
        reply.send(
                "ports",
                Map.of(
                        "figures", figures.ofPorts(),
                        "x",
                                figures.frequencies().stream()
                                        .map(hertz -> hertz / 1e6)
                                        .toList(),
                        "isOwnSweep", Set.copyOf(run.frequencies()).equals(Set.copyOf(own.frequencies())),
                        "reference",
                                run.antenna().ports().stream()
                                        .filter(port -> port.drive().abs() > 0)
                                        .mapToDouble(Port::referenceImpedance)
                                        .findFirst()
                                        .orElse(0)));
    }

    /** The one that the page shows; the first if the text no longer has it. */
    static Run chosenRun(Job job, Request request) {
        int index = (int) request.number("run");
        return job.runs().get(index >= 0 && index < job.runs().size() ? index : 0);
    }

    /** The figures of the desk's last result at another frequency. */
    public static void view(Desk desk, Request request, Reply reply) {
        desk.solved().ifPresent(solved -> sendView(solved, request, reply));
    }

    private static void sendView(Desk.Solved solved, Request request, Reply reply) {
        LiveFigures figures = new LiveFigures(solved.result());
        RunResult shown = figures.near(Steps.hertz(request.number("frequency")));
        reply.send(
                "view",
                Map.of(
                        "sequence", solved.sequence(),
                        "x", shown.solution().frequency() / 1e6,
                        "unknowns", shown.solution().unknowns(),
                        "headlines", figures.headlines(shown),
                        "figures", figures.at(shown)));
    }

    private static Map<String, Object> model(ModelSource source, Job job, Run run, Solver solver) {
        Controls controls = source.controls(run);
        Map<String, Object> model = new HashMap<>();
        model.put("title", job.title());
        model.put("isCase", source.isCase());
        model.put("tolerance", solver.tolerance());
        model.put("runs", job.runs().stream().map(Solving::label).toList());
        model.put("warnings", Problems.of(job.warnings()));
        model.put("knobs", controls.knobs().stream().map(Solving::knob).toList());
        model.put("ground", GroundMenu.nameOf(run.antenna().ground()));
        GroundMenu menu = controls.grounds();
        if (menu != null) {
            model.put("grounds", Map.of("start", menu.start(), "end", menu.end(), "texts", menu.texts()));
        }
        return model;
    }

    private static String label(Run run) {
        return run.name().isEmpty() ? Decimal.frequency(run.frequencies().get(0)) : run.name();
    }

    private static Map<String, Object> knob(Knob knob) {
        return Map.of(
                "name", knob.name(),
                "role", knob.role().name().toLowerCase(Locale.ROOT),
                "value", Json.exact(knob.value()),
                "unit", knob.unit(),
                "offset", Json.exact(knob.offset()),
                "formula", knob.formula(),
                "start", knob.start(),
                "end", knob.end(),
                "before", knob.before(),
                "after", knob.after());
    }
}
