package org.wirefield.workbench.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** Errors and warnings as the page lists them: the line, 0 if there is none, and the text. */
public final class Problems {
    /** A wire grid can earn thousands, which no one reads. */
    private static final int MOST = 200;

    private Problems() {}

    public static Map<String, Object> of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ModelException fault) {
                return problem(fault.origin(), fault.reason());
            }
            if (cause instanceof OutOfMemoryError) {
                return problem(
                        Origin.NONE,
                        "the model is too large for the memory that Java was given; loosen the tolerance, or start again with WIREFIELD_JAVA_OPTS=-Xmx16g");
            }
        }
        return problem(Origin.NONE, "a fault of the program: " + failure + "; please report it with the model");
    }

    static List<Map<String, Object>> of(List<Warning> warnings) {
        List<Map<String, Object>> problems = new ArrayList<>();
        for (Warning warning : warnings.subList(0, Math.min(MOST, warnings.size()))) {
            problems.add(problem(
                    warning.places().isEmpty() ? Origin.NONE : warning.places().get(0), warning.text()));
        }
        if (warnings.size() > MOST) {
            problems.add(
                    problem(Origin.NONE, "and " + (warnings.size() - MOST) + " more, which the exported JSON lists"));
        }
        return problems;
    }

    private static Map<String, Object> problem(Origin origin, String text) {
        return origin.file().equals(Task.TEXT)
                ? Map.of("line", origin.line(), "text", text)
                : Map.of("line", 0, "text", origin.locate(text));
    }
}
