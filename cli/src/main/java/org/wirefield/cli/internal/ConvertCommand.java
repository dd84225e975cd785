package org.wirefield.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.convert.DeckWriter;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a model in another format. */
@Command(
        name = "convert",
        description =
                "Turn a deck, an MMANA file or an EZNEC file into a case file, or any model into a NEC-2 or 4nec2 deck.",
        footer = {
            "%nExamples:",
            "  wirefield convert yagi.nec yagi.yaml",
            "  wirefield convert cases/yagi.yaml yagi.nec",
            "  wirefield convert cases/yagi.yaml yagi.nec --to 4nec2",
            "  wirefield convert quad.maa --to nec"
        })
final class ConvertCommand extends Subcommand {
    private enum Format {
        CASE,
        NEC,
        SYMBOLIC_DECK
    }

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OUTPUT",
            description = "The file to write: .yaml for a case, .nec for a deck. Default: standard output.")
    private @Nullable String named;

    @Option(
            names = {"-o", "--out", "--output"},
            paramLabel = "OUTPUT",
            description = "The same, as an option.")
    private @Nullable String optional;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description =
                    "case (or yaml), nec, or 4nec2 for a deck that keeps parameters as SY cards. Default: by OUTPUT's extension; else a case becomes a deck, and the rest a case.")
    private @Nullable String format;

    @Override
    public Integer call() {
        if (named != null && optional != null) {
            throw new ModelException(new Origin("--out", 0), "the output is named twice; name it once");
        }
        String output = named != null ? named : optional != null ? optional : "-";
        ModelSource source = model.open();
        Job job = source.job();
        Set<Warning> warnings = new LinkedHashSet<>();
        Origin file = new Origin(model.file().toString(), 0);
        Format wanted = format != null ? named(format) : wantsDeck(output, source) ? Format.NEC : Format.CASE;
        String text = from(model.file(), () -> switch (wanted) {
            case CASE -> Conversion.toCase(source, file, warnings);
            case SYMBOLIC_DECK -> Conversion.to4nec2(source, file, warnings);
            case NEC -> DeckWriter.text(job, warnings);
        });
        if (wanted == Format.NEC && !source.parameters().isEmpty()) {
            warnings.add(new Warning(
                    Warning.Kind.INEXACT_CONVERSION,
                    file,
                    "the parameters are written out as numbers; give --to 4nec2 to keep them as SY cards"));
        }
        warn(job.warnings());
        // One by one, so that none is cut off: each may name a parameter that is lost.
        warnings.forEach(warning -> warn(List.of(warning)));
        if (output.equals("-")) {
            out().print(text);
        } else {
            AtomicFile.requireOtherThan(Path.of(output), model.file());
            AtomicFile.write(Path.of(output), text);
        }
        return Main.DONE;
    }

    private static Format named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "case", "yaml" -> Format.CASE;
            case "nec" -> Format.NEC;
            case "4nec2" -> Format.SYMBOLIC_DECK;
            default ->
                throw new ModelException(
                        new Origin("--to", 0), Spelling.quote(name) + " is no format; use case, nec or 4nec2");
        };
    }

    private static boolean wantsDeck(String output, ModelSource source) {
        if (output.equals("-")) {
            return source.isCase();
        }
        String name = output.toLowerCase(Locale.ROOT);
        if (!name.endsWith(".nec") && !name.endsWith(".yaml") && !name.endsWith(".yml")) {
            throw new ModelException(
                    new Origin(output, 0),
                    "the name does not say which format to write; end it in .yaml or .nec, or give --to");
        }
        return name.endsWith(".nec");
    }
}
