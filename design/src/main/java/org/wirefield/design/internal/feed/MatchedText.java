package org.wirefield.design.internal.feed;

import java.util.List;
import java.util.Optional;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.convert.CaseWriter;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solver;

/**
 * A model's text with a matching network in place.
 *
 * @param isOwnText whether it is the user's text with entries added, or else was written anew
 */
public record MatchedText(String text, boolean isOwnText) {
    /** Of the impedance: the entries are rounded, and a model of high Q magnifies that. */
    private static final double LARGEST_MISS = 0.02;

    /**
     * @param source a case with the one run
     * @param solver checks that the edited text gives the impedance that was designed
     */
    public static MatchedText of(ModelSource source, FeedEntries entries, Solver solver) {
        Job job = source.job();
        Run run = job.runs().get(0);
        Antenna matched = entries.feed().addTo(run.antenna());
        int port = run.antenna().ports().stream()
                .map(Port::name)
                .toList()
                .indexOf(entries.port().name());
        return edited(source, port, entries, solver)
                .map(text -> new MatchedText(text, true))
                .orElseGet(() -> new MatchedText(
                        CaseWriter.text(new Job(job.title(), List.of(), List.of(run.withAntenna(matched)))), false));
    }

    private static Optional<String> edited(ModelSource source, int port, FeedEntries entries, Solver solver) {
        Complex designed = entries.feed().impedance();
        try {
            return source.withFeed(port, CaseLines.name(entries.gapName()), entries.feeder(), entries.parts())
                    .filter(text -> solver.solve(
                                            source.withText("", text)
                                                    .job()
                                                    .runs()
                                                    .get(0)
                                                    .antenna(),
                                            entries.feed().frequency())
                                    .port(entries.port().name())
                                    .impedance()
                                    .minus(designed)
                                    .abs()
                            <= LARGEST_MISS * designed.abs());
        } catch (ModelException unreadable) {
            return Optional.empty();
        }
    }
}
