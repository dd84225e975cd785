package org.wirefield.design.internal.optimize;

import java.util.List;
import java.util.Objects;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.design.internal.measure.Requirement;
import org.wirefield.design.internal.measure.Setting;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.report.internal.Table;
import org.wirefield.solver.Solver;

/** A search of one model, from its aims to the checked winner and its summary. */
public final class Optimisation {
    private static final int EVALUATIONS_PER_VARIABLE = 300;

    private final List<Variable> variables;
    private final Aims aims;
    private final Objective objective;

    /** The best candidate, the same solved again more tightly, and the two in words. */
    public record Winner(Search.Candidate best, Objective.Check check, String summary) {}

    public Optimisation(ModelSource source, List<Variable> variables, Aims aims, Solver solver) {
        Setting.requireDistinct(variables.stream().map(Variable::name).toList());
        Job job = source.job();
        aims.measures().forEach(measure -> measure.check(job));
        this.variables = variables;
        this.aims = aims;
        objective = new Objective(source, aims, solver);
    }

    /** The number of candidates that is tried unless the user says otherwise. */
    public int usualBudget() {
        return EVALUATIONS_PER_VARIABLE * variables.size();
    }

    /** @param file the name that the winner's text is meant for */
    public Winner run(Search.Algorithm algorithm, int budget, long seed, Search.Listener listener, String file) {
        Search search = new Search(variables, aims, objective::score, listener);
        Search.Candidate best = search.run(algorithm, budget, seed);
        Objective.Check checked = objective.check(file, best.values());
        String tried = search.evaluations() + " candidates tried"
                + (search.rejected() == 0
                        ? "."
                        : ", " + search.rejected() + " impossible (the first: "
                                + Spelling.printable(search.firstRejection()) + ").");
        return new Winner(
                best,
                checked,
                tried + "\n\n" + values(best).text() + "\n"
                        + verdicts(best.score(), checked.score(), checked.tolerance())
                                .text());
    }

    /** How a candidate does, while the search goes on. */
    public Table standing(Search.Candidate candidate) {
        Table table = new Table("Aim", "So far");
        for (int i = 0; i < candidate.score().values().size(); i++) {
            table.row(aim(i), Decimal.significant(candidate.score().values().get(i), 4));
        }
        return table;
    }

    private String aim(int i) {
        return i < aims.requirements().size()
                ? aims.requirements().get(i).text()
                : aims.measures().get(i).toString();
    }

    public Table values(Search.Candidate best) {
        Table table = new Table("Parameter", "Start", "Best", "");
        for (Variable variable : variables) {
            double value = Objects.requireNonNull(best.values().get(variable.name()));
            table.row(
                    variable.name(),
                    Decimal.significant(variable.start(), 6),
                    Decimal.significant(value, 6),
                    variable.isAtBound(value) ? "at a bound" : "");
        }
        return table;
    }

    private Table verdicts(Aims.Score searched, Aims.Score checked, double tolerance) {
        Table table = new Table("Aim", "In the search", "At " + Decimal.significant(100 * tolerance, 3) + "%", "");
        List<Requirement> limits = aims.requirements();
        for (int i = 0; i < checked.values().size(); i++) {
            boolean limit = i < limits.size();
            table.row(
                    aim(i),
                    Decimal.significant(searched.values().get(i), 4),
                    Decimal.significant(checked.values().get(i), 4),
                    !limit ? "" : limits.get(i).isMetBy(checked.values().get(i)) ? "met" : "MISSED");
        }
        return table;
    }
}
