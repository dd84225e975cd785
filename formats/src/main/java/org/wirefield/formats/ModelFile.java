package org.wirefield.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.solver.Antenna;

/**
 * The antennas in a case file, a NEC deck, an MMANA file or an EZNEC file. The format is told from the content. A file that is wrong
 * or unsupported gets a {@link org.wirefield.geometry.ModelException} with its name and line.
 */
public final class ModelFile {
    private final Job job;

    private ModelFile(Job job) {
        this.job = job;
    }

    public static ModelFile read(Path file) {
        return read(file, Map.of());
    }

    /** With other values for some parameters or SY symbols; a case file's are in SI units and degrees. */
    public static ModelFile read(Path file, Map<String, Double> parameters) {
        return new ModelFile(ModelSource.open(file, ReadOptions.NONE).job(parameters));
    }

    public String title() {
        return job.title();
    }

    /** From reading, each as {@code file:line: text}. */
    public List<String> warnings() {
        return Warnings.texts(job.warnings());
    }

    /** The same as data. */
    public List<Warning> warningDetails() {
        return job.warnings();
    }

    /** How many runs the file has: at least one. */
    public int runs() {
        return job.runs().size();
    }

    /** The antenna of a run, counted from 0. */
    public Antenna antenna(int run) {
        return job.runs().get(run).antenna();
    }

    /** The frequencies of a run, in hertz. */
    public List<Double> frequencies(int run) {
        return job.runs().get(run).frequencies();
    }
}
