package org.wirefield.workbench.internal.work;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.convert.DeckWriter;
import org.wirefield.formats.internal.output.ResultJson;
import org.wirefield.formats.internal.output.Touchstone;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.touchstone.Reflections;
import org.wirefield.formats.internal.touchstone.TouchstoneReader;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.report.internal.LiveFigures;
import org.wirefield.report.internal.RunReport;
import org.wirefield.validation.internal.claims.KnownShapes;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/** Files that pass through the browser: those that the user picks, and those that it downloads. None touches the disk here. */
public final class Transfers {
    private Transfers() {}

    /** The curves of a Touchstone file, against the model's reference impedance. */
    public static void measured(Request request, Reply reply) {
        String name = request.text("name");
        List<Warning> warnings = new ArrayList<>();
        String text = TextFile.decoded(name, Base64.getDecoder().decode(request.text("bytes")))
                .text();
        Reflections read = TouchstoneReader.read(name, text, warnings);
        Reflections measured = request.number("reference") > 0 ? read.against(request.number("reference")) : read;
        reply.send(
                "measured",
                Map.of(
                        "series", LiveFigures.measured(measured),
                        "x",
                                measured.frequencies().stream()
                                        .map(hertz -> hertz / 1e6)
                                        .toList(),
                        "warnings", Problems.of(warnings)));
    }

    /** The page's text in another format. */
    public static void convert(Request request, Reply reply) {
        ModelSource source = Task.source(request, List.of());
        Set<Warning> warnings = new LinkedHashSet<>();
        switch (request.text("format")) {
            case "nec" -> send(reply, ".nec", DeckWriter.text(source.job(), warnings), warnings);
            case "4nec2" -> send(reply, ".nec", Conversion.to4nec2(source, Origin.NONE, warnings), warnings);
            default ->
                send(
                        reply,
                        ".yaml",
                        source.isCase() ? source.text() : Conversion.toCase(source, Origin.NONE, warnings),
                        warnings);
        }
    }

    /** The result that the page shows, which it names by its sequence. */
    public static void export(Desk desk, Request request, Reply reply) {
        JobResult result = desk.solved()
                .filter(solved -> solved.sequence() == (long) request.number("sequence"))
                .orElseThrow(() -> new ModelException("the result is no longer at hand; solve again, and then export"))
                .result();
        StringWriter out = new StringWriter();
        try {
            String extension = write(result, request.text("format"), out);
            send(reply, extension, out.toString(), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns how the file's name ends. */
    private static String write(JobResult result, String format, Writer out) throws IOException {
        if (format.equals("report")) {
            RunReport.of(result, new KnownShapes()).writeTo(out);
            return ".html";
        }
        if (format.equals("json")) {
            ResultJson.write(result, out);
            return ".json";
        }
        int ports = result.runs().get(0).solution().ports().size();
        if (ports == 0) {
            throw new ModelException("the model has no port, so it has no S-parameters; add one");
        }
        Touchstone.write(result.job().title(), result.runs(), out);
        return ".s" + ports + "p";
    }

    private static void send(Reply reply, String extension, String text, Collection<Warning> warnings) {
        reply.send(
                "file", Map.of("extension", extension, "text", text, "warnings", Problems.of(List.copyOf(warnings))));
    }
}
