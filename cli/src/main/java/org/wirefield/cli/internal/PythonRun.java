package org.wirefield.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.wirefield.cli.internal.server.Program;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/**
 * {@code run} for the Python package. The arguments are the model's name, its text or nothing for a file, and then each
 * option with its value. The answer is the packed JSON. A failure ends standard error with a NUL before each of its
 * file, line and cause, so that no message has to be taken apart.
 */
final class PythonRun implements Program {
    @Override
    public boolean serves(List<String> args) {
        return true;
    }

    @Override
    public int attempt(InputStream in, PrintWriter out, PrintWriter err, String... args) throws IOException {
        RunCommand command = new RunCommand();
        command.attach(out, err);
        set(command, "FILE", args[0]);
        for (int i = 2; i < args.length; i += 2) {
            set(command, args[i], args[i + 1]);
        }
        return command.run(args[1].isEmpty() ? null : args[1], true);
    }

    private static void set(RunCommand command, String option, String value) {
        if (!command.accept(option, value)) {
            throw new ModelException(
                    new Origin(option, 0),
                    Spelling.quote(value) + " is no value for it; see help(wirefield.run) for those it takes");
        }
    }

    @Override
    public int explain(Throwable failure, PrintWriter err, String... args) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ModelException fault) {
                report(fault.origin(), Spelling.printable(fault.reason()), err);
                return Main.BAD_INPUT;
            }
        }
        StringWriter text = new StringWriter();
        int code = Main.explain(failure, new PrintWriter(text));
        if (code == Main.FAULT) {
            text = new StringWriter();
            failure.printStackTrace(new PrintWriter(text));
        }
        report(new Origin(args[0], 0), text.toString().strip(), err);
        return code;
    }

    private static void report(Origin origin, String cause, PrintWriter err) {
        err.print("\0" + origin.file() + "\0" + origin.line() + "\0" + cause);
    }
}
