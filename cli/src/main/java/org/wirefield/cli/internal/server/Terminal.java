package org.wirefield.cli.internal.server;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** A stream that a person is watching, on which progress may be drawn. */
public final class Terminal extends PrintWriter {
    private Terminal(Writer out) {
        super(out, true);
    }

    /** Standard error in UTF-8, which is a {@code Terminal} if it is watched. */
    public static PrintWriter standardError(OutputStream stream, boolean watched) {
        Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        return watched ? new Terminal(writer) : new PrintWriter(writer, true);
    }

    /** Of this process. Java cannot ask about standard error alone, so the launcher tells it. */
    @SuppressWarnings("SystemConsoleNull") // On Java 17 null is the only sign of a redirected stream.
    public static boolean isAttached() {
        String told = System.getProperty("wirefield.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }
}
