package org.wirefield.cli.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.printout.Layout;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;

/** The engine's flags, which are nec2c's and so are read without Picocli. */
record EngineOptions(
        @Nullable String input,
        @Nullable String output,
        @Nullable Layout layout,
        @Nullable Dialect dialect,
        boolean help,
        boolean version) {
    static final String USAGE = """
            Usage: wirefield engine [-i IN [-o OUT]] [--layout nec2c|nec2d] [--dialect NAME]
            Stand in for a NEC-2 engine, and write its printout.
              -i IN            The deck.
              -o OUT           The printout; by default IN with the extension .out.
              --layout NAME    nec2c, or nec2d for the Fortran's. The default is nec2c, but
                                 nec2d when standard input names the files.
              --dialect NAME   nec2, nec4, nec5 or xnec2c. By default it is told from the deck.
              -v, -version     Show the version.
              -h, --help       Show this help.

            Without -i, standard input has either the names of the deck and the printout on
            two lines, as from 4nec2, or decks that each end with NX, as from SimNEC.
            Exit codes: 0 done, 255 any failure.

            Example:
              wirefield engine -i yagi.nec -o yagi.out
            """;

    static EngineOptions parse(List<String> args) {
        String input = null;
        String output = null;
        Layout layout = null;
        Dialect dialect = null;
        for (int next = 0; next < args.size(); ) {
            String arg = args.get(next++);
            boolean help = arg.equals("-h") || arg.equals("--help");
            if (help || arg.startsWith("-v") || arg.equals("-V") || arg.equals("--version")) {
                return new EngineOptions(null, null, null, null, help, !help);
            }
            String name = arg.indexOf('=') < 0 ? arg : arg.substring(0, arg.indexOf('='));
            boolean named = name.equals("--layout") || name.equals("--dialect");
            if (!named && !arg.startsWith("-i") && !arg.startsWith("-o")) {
                throw new ModelException((arg.startsWith("-")
                                ? "there is no option " + Spelling.quote(arg)
                                : Spelling.quote(arg) + " has no -i or -o before it")
                        + "; see 'wirefield engine --help'");
            }
            String value = arg.substring(Math.min(arg.length(), named ? name.length() + 1 : 2));
            if (value.isEmpty() && next == args.size()) {
                throw new ModelException("option " + arg + " needs a value; see 'wirefield engine --help'");
            }
            value = value.isEmpty() ? args.get(next++) : value;
            if (name.equals("--dialect")) {
                dialect = Dialect.named(value);
            } else if (named) {
                layout = layout(value);
            } else if (arg.startsWith("-i")) {
                input = value;
            } else {
                output = value;
            }
        }
        if (input == null && output != null) {
            throw new ModelException("-o names a printout but no -i names its deck; add -i");
        }
        return new EngineOptions(input, output, layout, dialect, false, false);
    }

    private static Layout layout(String name) {
        for (Layout layout : Layout.values()) {
            if (layout.name().equalsIgnoreCase(name)) {
                return layout;
            }
        }
        throw new ModelException("there is no layout " + Spelling.quote(name) + "; give nec2c or nec2d");
    }

    Layout layoutOr(Layout usual) {
        return layout == null ? usual : layout;
    }

    /** Without -o, the deck's name with its last extension changed. */
    String outputFor(String deck) {
        if (output != null) {
            return output;
        }
        int dot = deck.lastIndexOf('.');
        boolean extension = dot > Math.max(deck.lastIndexOf('/'), deck.lastIndexOf('\\')) + 1;
        return (extension ? deck.substring(0, dot) : deck).concat(".out");
    }
}
