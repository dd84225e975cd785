package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wirefield.validation.internal.regression.SavedJson;
import org.wirefield.validation.internal.regression.SavedResult;

/** What one command line printed and returned. */
record Outcome(int code, String out, String err) {
    static Outcome of(Object... args) {
        return ofCommand(null, args);
    }

    static Outcome ofCommand(@Nullable Object command, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                command,
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Outcome(code, out.toString().replace("\r", ""), err.toString());
    }

    /** The result of a model, solved tightly. */
    static SavedResult solved(Object model) {
        return SavedJson.read(
                "result", of("run", model, "--tolerance", "0.1%", "--json", "-").expect(0).out);
    }

    Outcome expect(int wanted) {
        assertThat(code).as(out + err).isEqualTo(wanted);
        return this;
    }
}
