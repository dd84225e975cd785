package org.wirefield.formats.internal.printout;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.analysis.internal.job.SolveReport;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.solver.Solution;

/** Writes a solved {@link Listing} as NEC would print it, or the reason why there is none. */
public final class Printout {
    private static final int MOST_WARNINGS = 20;

    private static final Form BANNER = new Form("""



                                           __________________________________________
                                          |                                          |
                                          |  NUMERICAL ELECTROMAGNETICS CODE (nec2c) |
                                          |  %40s|
                                          |__________________________________________|
            """, """
            1



                                             *********************************************

                                                NUMERICAL ELECTROMAGNETICS CODE (NEC-2D)
                                                %s
                                             *********************************************
            """);
    private static final Form COMMENTS = new Form(
            "\n\n\n                               ---------------- COMMENTS ----------------\n",
            "\n\n\n\n                                     - - - - COMMENTS - - - -\n\n\n");
    private static final Form COMMENT =
            new Form("                              %s\n", "                         %76s\n");
    private static final Form ESTIMATE = new Form(
            "                               %s, estimated error %.2f%%\n",
            "                          %s, estimated error %.2f%%\n");
    private static final Form ECHO = new Form(
            "  DATA CARD No: %3d %s %3d %5d %5d %5d %12.5E %12.5E %12.5E %12.5E %12.5E %12.5E\n",
            " ***** DATA CARD NO.%3d   %s %3d %5d %5d %5d %12.5E %12.5E %12.5E %12.5E %12.5E %12.5E\n");
    private static final Form REPLACED = new Form(
            "\n  WHEN MULTIPLE FREQUENCIES ARE REQUESTED, ONLY ONE NEAR FIELD CARD CAN BE USED -\n  LAST CARD READ WILL BE USED\n",
            "\n\n\n          WHEN MULTIPLE FREQUENCIES ARE REQUESTED, ONLY ONE NEAR FIELD CARD CAN BE USED -\n          LAST CARD READ IS USED\n");
    private static final Form RUN_TIME = new Form("\n  TOTAL RUN TIME: %d msec\n", "%_\n RUN TIME =%10.3f\n");
    private static final Form WARNING = new Form("  Wirefield warning: %s\n");
    private static final Form ERROR = new Form("\n  ERROR: %s\n", "\n ***** NEC ERROR - %s\n");

    private final Sheet sheet;
    private final String program;
    private final boolean resident;
    private boolean begun;

    /**
     * @param program Wirefield's name and version
     * @param resident whether the reader stops at the echo of NX, so that warnings must come before it
     */
    public Printout(Layout layout, OutputStream out, String program, boolean resident) {
        sheet = new Sheet(layout, out);
        this.program = program;
        this.resident = resident;
    }

    /** The warnings as they are printed: the first few, and a count of the rest. */
    public static List<String> warnings(SolveReport report) {
        List<String> all = report.warnings().texts();
        List<String> shown = new ArrayList<>();
        for (String warning : all.subList(0, Math.min(MOST_WARNINGS, all.size()))) {
            shown.add(Spelling.printable(warning));
        }
        if (all.size() > MOST_WARNINGS) {
            shown.add((all.size() - MOST_WARNINGS) + " more; the JSON result of 'wirefield run' lists them all");
        }
        return shown;
    }

    /** All up to the echo of the last card. Fields are computed on the way. */
    public void write(Listing listing, JobResult result, SolveReport report) {
        for (Listing.Section section : listing.sections()) {
            banner();
            sheet.print(COMMENTS);
            boolean quiet = false;
            for (String comment : section.comments()) {
                sheet.print(COMMENT, Spelling.printable(comment.replace('\t', ' ')));
                quiet |= resident && comment.strip().equals("QQ 1");
            }
            if (!result.runs().isEmpty()) {
                sheet.print(ESTIMATE, program, Math.ceil(1e4 * report.error()) / 100);
            }
            if (resident) {
                warn(report);
            }
            new GeometryTables(sheet, section.geometry()).print(!quiet);
            new Tables(section.geometry(), result.sweeps()).print(section.steps());
        }
        sheet.flush();
    }

    /** The run time, and then the warnings, where no reader looks. */
    public void finish(SolveReport report, double seconds) {
        sheet.print(RUN_TIME, 1000 * seconds, seconds);
        if (!resident) {
            warn(report);
        }
        sheet.flush();
    }

    /** Ends the printout with an error. A resident reader still gets the echo of NX, without which it waits for ever. */
    public void fail(String message) {
        if (!begun) {
            banner();
        }
        sheet.print(ERROR, Spelling.printable(message));
        if (resident) {
            sheet.blankLines(1, 1);
            echo(new Step.Echo(1, new CardImage("NX", new double[0])));
        }
        sheet.flush();
    }

    private void banner() {
        sheet.print(BANNER, "Layout only: solved by ".concat(program));
        begun = true;
    }

    private void warn(SolveReport report) {
        for (String warning : warnings(report)) {
            sheet.print(WARNING, warning);
        }
    }

    private void echo(Step.Echo echo) {
        double[] values = new double[11];
        values[0] = echo.number();
        for (int field = 0; field < 10; field++) {
            values[field + 1] = echo.card().real(field);
        }
        sheet.print(ECHO, echo.card().name(), values);
    }

    /** Hands each step of one structure to its tables. */
    private final class Tables {
        private final List<List<RunResult>> sweeps;
        private final MatrixTables matrix = new MatrixTables(sheet);
        private final NearFieldTables near = new NearFieldTables(sheet);
        private final CircuitTables circuit;
        private final CurrentTables currents;

        Tables(Listing.Geometry geometry, List<List<RunResult>> sweeps) {
            this.sweeps = sweeps;
            circuit = new CircuitTables(sheet, geometry.segments());
            currents = new CurrentTables(sheet, geometry, circuit);
        }

        void print(List<Step> steps) {
            boolean afterTable = true;
            for (Step step : steps) {
                if (step instanceof Step.Echo echo) {
                    sheet.blankLines(afterTable ? 3 : 0, afterTable ? 6 : 0);
                    echo(echo);
                    afterTable = false;
                } else if (step instanceof Step.NearFieldReplaced) {
                    sheet.print(REPLACED);
                } else {
                    table(step);
                    afterTable = true;
                }
            }
        }

        private void table(Step step) {
            if (step instanceof Step.Frequency s) {
                matrix.frequency(s);
            } else if (step instanceof Step.Matrix s) {
                matrix.matrix(s, result(s.solved()).solution());
            } else if (step instanceof Step.Currents s) {
                currents.print(s, result(s.solved()).solution());
            } else if (step instanceof Step.Isolation s) {
                circuit.isolation(s.segments(), result(s.solved()).solution());
            } else if (step instanceof Step.NearFields s) {
                near.print(s, result(s.solved()));
            } else if (step instanceof Step.GroundWave s) {
                near.groundWave(s, result(s.solved()));
            } else if (step instanceof Step.FarFields s) {
                new PatternTables(sheet, s, result(s.solved()).solution()).print();
            } else if (step instanceof Step.Reception s) {
                currents.reception(s, solutions(s.directions()));
            } else if (step instanceof Step.Impedances s) {
                circuit.impedances(s, solutions(s.sweep()));
            }
        }

        private RunResult result(Step.Solved solved) {
            return sweeps.get(solved.run()).get(solved.frequency());
        }

        private List<Solution> solutions(List<Step.Solved> all) {
            List<Solution> solutions = new ArrayList<>();
            for (Step.Solved solved : all) {
                solutions.add(result(solved).solution());
            }
            return solutions;
        }
    }
}
