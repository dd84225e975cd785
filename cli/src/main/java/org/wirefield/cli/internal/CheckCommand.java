package org.wirefield.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.JobInspection;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.reading.StoredFiles;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Inspection;
import org.wirefield.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads and inspects models without solving them. */
@Command(
        name = "check",
        description =
                "Read and inspect models without solving: size, memory and warnings. Exits 0 when all can be run.",
        footer = {"%nExamples:", "  wirefield check yagi.nec", "  wirefield check models/*.maa --tolerance 0.1%%"})
final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Case files, NEC decks, MMANA files or EZNEC files.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() {
        ReadOptions options = reading.readOptions();
        Solver solver = solving.solver();
        int code = Main.DONE;
        for (Path file : files) {
            try {
                ModelSource source = ModelSource.open(file, options);
                StoredFiles stored = source.structureFiles();
                stored.check();
                if (stored.solves()) {
                    inspect(file, source.job(), solver);
                } else {
                    warn(stored.warnings());
                    out().println(Spelling.printable(file + ": can be run, and has no source to solve for"));
                }
                for (String name : stored.names()) {
                    out().println(Spelling.printable("  a run stores the structure in " + name));
                }
            } catch (ModelException e) {
                code = Main.explain(e.at(new Origin(file.toString(), 0)), err());
            }
            out().flush();
        }
        return code;
    }

    private void inspect(Path file, Job job, Solver solver) {
        JobInspection inspection = JobInspection.of(job, solver);
        List<Double> frequencies = new ArrayList<>();
        for (Run run : job.runs()) {
            frequencies.addAll(run.frequencies());
        }
        warn(inspection.warnings());
        int warnings = inspection.warnings().texts().size();
        PrintWriter out = out();
        out.println(Spelling.printable(
                file + ": can be run" + (warnings == 0 ? "" : ", with " + count(warnings, "warning"))));
        describe(inspection.largest(), inspection.size(), out);
        double lowest = Collections.min(frequencies);
        double highest = Collections.max(frequencies);
        out.println("  " + count(job.runs().size(), "run") + ", " + count(frequencies.size(), "solution") + " at "
                + Decimal.frequency(lowest) + (highest > lowest ? " to " + Decimal.frequency(highest) : ""));
    }

    private static void describe(Antenna antenna, Inspection size, PrintWriter out) {
        String ground = switch (antenna.ground().model()) {
            case NONE -> "free space";
            case PERFECT -> "perfect ground";
            case SOMMERFELD -> "Sommerfeld ground";
            case REFLECTION -> "reflection-coefficient ground";
            case MININEC -> "MININEC ground";
        };
        out.println("  " + count(antenna.wires().size(), "wire") + ", "
                + (antenna.surfaces().isEmpty() ? "" : count(antenna.surfaces().size(), "surface") + ", ")
                + count(size.junctions(), "junction") + ", "
                + count(antenna.ports().size(), "port") + ", "
                + count(antenna.loads().size(), "load") + ", "
                + count(antenna.circuit().size(), "circuit part") + ", " + ground);
        out.println("  " + count(size.elements(), "element") + ", about " + count(size.unknowns(), "unknown")
                + ", about " + (size.memoryBytes() / 1_000_000 + 1) + " MB of memory");
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
