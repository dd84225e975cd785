package org.wirefield.formats.internal.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.trace.Trace;

/**
 * A model file whose syntax has been read and whose numbers are still to be evaluated. Safe to share between threads.
 * In each method {@code settings} replaces parameters, by name, with expressions in the file's own dialect.
 */
public interface ParsedModel {
    Job job(Map<String, String> settings);

    /** The parameters' values in the file's order. */
    Map<String, Double> parameters(Map<String, String> settings);

    /** What a parameter measures, as far as its unit tells. */
    Dimension dimension(String parameter, Map<String, String> settings);

    /** The model as formulas in the parameters that are kept; the others give way to their definitions. */
    default Trace trace(Map<String, String> settings, Set<String> kept) {
        return new Trace();
    }

    /** A parameter's value as an expression, in the unit that the file gives it. */
    String spell(String parameter, double value);

    /** What can be changed in the text by a slider or a menu, for one of its runs. */
    default Controls controls(Run run) {
        return Controls.NONE;
    }

    /** The contents of the other files that the model reads, or their digests. */
    default List<String> includedTexts(Map<String, String> settings) {
        return List.of();
    }

    /** The file's text with the settings written into it. */
    String rewritten(Map<String, String> settings);
}
