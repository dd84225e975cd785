package org.wirefield.design.internal.trim;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.convert.CaseWriter;
import org.wirefield.formats.internal.convert.DeckWriter;
import org.wirefield.formats.internal.convert.WireEdits;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Load;
import org.wirefield.solver.Part;
import org.wirefield.solver.Terminal;

/**
 * The text of a trimmed model.
 *
 * @param isOwnText whether it is the user's text with other numbers, or else was written anew
 * @param warnings of writing it
 */
public record TrimmedFile(String text, boolean isOwnText, List<Warning> warnings) {
    /** Of a wire's length: the rounding of coordinates. */
    private static final double SAME_PLACE = 1e-5;

    /** Of a gap's width. A gap is a segment, so it moves and stretches a little with its wire. */
    private static final double SAME_GAP = 0.1;

    /** Refuses a name that promises a format in which the model cannot be written. */
    public static void requireWritable(AdjustedModel model, String file) {
        String own = model.source().extension();
        String asked = extension(file).orElse(own);
        if (asked.equals(".ez") || (model.source().isBinary() && asked.equals(".maa"))) {
            throw new ModelException(
                    new Origin(file, 0),
                    "the trimmed model cannot be written in that format; end the name in .yaml or .nec");
        }
        if (!asked.equals(own) && (model.hasOnlyParameters() || asked.equals(".maa"))) {
            throw new ModelException(
                    new Origin(file, 0),
                    "the trimmed model cannot be written in that format; end the name in " + own
                            + ", and 'convert' it if need be");
        }
    }

    /** The user's own text where that can hold the values and the name allows it; else a deck or a case file. */
    static TrimmedFile of(AdjustedModel model, double[] values, String file) {
        ModelSource source = model.source();
        String text = source.isBinary() ? "" : source.rewritten(model.parameters(values));
        if (model.hasOnlyParameters()) {
            return new TrimmedFile(text, true, List.of());
        }
        String format = extension(file).orElse(source.extension());
        Job job = model.job(values);
        if (format.equals(source.extension()) && !source.isCase()) {
            Optional<String> edited = edited(model, values, source.withText(file, text));
            if (edited.isPresent()) {
                return new TrimmedFile(edited.get(), true, List.of());
            }
        }
        if (format.equals(".maa")) {
            throw new ModelException(
                    new Origin(file, 0), "an MMANA file cannot hold this trim; end the name in .yaml or .nec");
        }
        Set<Warning> warnings = new LinkedHashSet<>();
        text = format.equals(".nec") ? DeckWriter.text(job, warnings) : CaseWriter.text(job);
        return new TrimmedFile(text, false, List.copyOf(warnings));
    }

    private static Optional<String> extension(String file) {
        String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.yml$", ".yaml");
        return List.of(".yaml", ".nec", ".maa", ".ez").stream()
                .filter(name::endsWith)
                .findFirst();
    }

    private static Optional<String> edited(AdjustedModel model, double[] values, ModelSource uncut) {
        Antenna wanted = model.antenna(values);
        List<Wire> before = uncut.job().runs().get(0).antenna().wires();
        String text = model.has(Adjustment.Kind.SCALE)
                ? WireEdits.scaled(uncut.text(), before, model.scale(values))
                : WireEdits.withEnds(uncut.text(), before, wanted.wires());
        try {
            Antenna read = uncut.withText("", text).job().runs().get(0).antenna();
            return areAlike(wanted, read) ? Optional.of(text) : Optional.empty();
        } catch (ModelException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean areAlike(Antenna a, Antenna b) {
        return pairwise(a.wires(), b.wires(), TrimmedFile::areAlike)
                && pairwise(
                        gaps(a),
                        gaps(b),
                        (one, other) -> a.surfaceGap(one).isPresent() || areAlike(one, other, a.wire(one.wire())))
                && pairwise(a.surfaces(), b.surfaces(), TrimmedFile::areAlike)
                && pairwise(a.circuit(), b.circuit(), TrimmedFile::areAlike);
    }

    private static boolean areAlike(Wire a, Wire b) {
        return Math.abs(a.radius(0) - b.radius(0)) <= SAME_PLACE * a.radius(0)
                && a.curve().point(0).distance(b.curve().point(0)) <= SAME_PLACE * a.length()
                && a.curve().point(1).distance(b.curve().point(1)) <= SAME_PLACE * a.length();
    }

    private static boolean areAlike(Surface a, Surface b) {
        return pairwise(
                Tiling.of(a),
                Tiling.of(b),
                (one, other) -> one.point(0, 0).distance(other.point(0, 0))
                                + one.point(1, 1).distance(other.point(1, 1))
                        <= SAME_PLACE * one.box().diameter());
    }

    private static boolean areAlike(Gap a, Gap b, Wire wire) {
        return a.wire().equals(b.wire())
                && Math.abs(a.at() - b.at()) * wire.length() <= SAME_GAP * a.width()
                && Math.abs(a.width() - b.width()) <= SAME_GAP * a.width();
    }

    private static boolean areAlike(Part a, Part b) {
        return !(a instanceof Part.TransmissionLine one && b instanceof Part.TransmissionLine other)
                || Math.abs(one.length() - other.length()) <= SAME_PLACE * one.length();
    }

    private static List<Gap> gaps(Antenna antenna) {
        List<Terminal> terminals = new ArrayList<>();
        antenna.ports().forEach(port -> terminals.add(port.terminal()));
        antenna.circuit().forEach(part -> terminals.addAll(part.terminals()));
        for (Load load : antenna.loads()) {
            if (load instanceof Load.Lumped lumped) {
                terminals.add(lumped.gap());
            }
        }
        return terminals.stream()
                .filter(Gap.class::isInstance)
                .map(Gap.class::cast)
                .toList();
    }

    private static <T> boolean pairwise(List<T> a, List<T> b, BiPredicate<T, T> alike) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> alike.test(a.get(i), b.get(i)));
    }
}
