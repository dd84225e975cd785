package org.wirefield.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wirefield.cli.internal.server.Terminal;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.Progress;

/** Draws the stage of long work on a terminal, and keeps the time of each stage. Closing it clears the bar. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final boolean visible;
    private final Map<String, Long> nanos = new LinkedHashMap<>();
    private String stage = "";
    private long stageStart = System.nanoTime();
    private long nextDraw;
    private int drawn;

    ProgressBar(PrintWriter err) {
        this(err, err instanceof Terminal, QUIET_NANOS);
    }

    ProgressBar(PrintWriter err, boolean visible, long quietNanos) {
        this.err = err;
        this.visible = visible;
        nextDraw = stageStart + quietNanos;
    }

    @Override
    public synchronized void report(String next, double fraction) {
        long now = System.nanoTime();
        if (!next.equals(stage)) {
            if (!stage.isEmpty()) {
                nanos.put(stage, nanos.getOrDefault(stage, 0L) + now - stageStart);
            }
            stage = next;
            stageStart = now;
        }
        if (visible && now - nextDraw >= 0 && !next.isEmpty()) {
            double done = Math.max(0, Math.min(1, fraction));
            int filled = (int) (done * WIDTH);
            draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * done) + "% " + next);
            nextDraw = now + REDRAW_NANOS;
        }
    }

    private void draw(String bar) {
        err.print("\r" + bar + " ".repeat(Math.max(0, drawn - bar.length())) + (bar.isEmpty() ? "\r" : ""));
        err.flush();
        drawn = bar.length();
    }

    /** Takes the bar off the screen, so that something else can be printed. */
    synchronized void clear() {
        if (drawn > 0) {
            draw("");
        }
    }

    /** Prints the seconds of each finished stage. */
    synchronized void printTimings() {
        long total = 0;
        for (Map.Entry<String, Long> entry : nanos.entrySet()) {
            printTiming(entry.getKey(), entry.getValue());
            total += entry.getValue();
        }
        printTiming("total", total);
    }

    private void printTiming(String name, long time) {
        String seconds = Decimal.fixed(time / 1e9, 3);
        err.println(" ".repeat(Math.max(0, 9 - seconds.length())) + seconds + " s  " + name);
    }

    @Override
    public void close() {
        report("", 0);
        clear();
    }
}
