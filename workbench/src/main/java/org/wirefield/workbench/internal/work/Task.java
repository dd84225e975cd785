package org.wirefield.workbench.internal.work;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.solver.Progress;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/** A long call: what was asked, how far it has come, and whether it is still wanted. */
public final class Task implements Progress {
    /** The name of the page's text in messages. */
    static final String TEXT = "the model";

    private final Desk desk;
    private final Request request;
    private final Reply reply;
    private final Solver solver;
    private volatile boolean cancelled;
    private volatile boolean ended;
    private volatile Map<String, Object> progress = Map.of("stage", "waiting", "fraction", 0.0);
    private @Nullable Runnable whenSlow;

    Task(Desk desk, Request request, Reply reply, Solver solver) {
        this.desk = desk;
        this.request = request;
        this.reply = reply;
        this.solver = solver;
    }

    /** The model that a request holds as its text. */
    static ModelSource source(Request request, List<Double> frequencies) {
        return ModelSource.of(TEXT, request.text("text"), request.reading().withFrequencies(frequencies));
    }

    Desk desk() {
        return desk;
    }

    Request request() {
        return request;
    }

    Reply reply() {
        return reply;
    }

    long sequence() {
        return (long) request.number("sequence");
    }

    /** At the page's tolerance, if it has chosen one. It stops when this task is cancelled. */
    Solver solver() {
        double tolerance = request.number("tolerance");
        return (tolerance > 0 ? solver.withTolerance(tolerance) : solver).withCancellation(this::isCancelled);
    }

    void cancel() {
        cancelled = true;
    }

    void end() {
        ended = true;
        whenSlow(null);
    }

    /** Solutions ask this whenever they compute a field, and they outlive the task. */
    private boolean isCancelled() {
        return !ended && (cancelled || reply.isAbandoned());
    }

    @Override
    public void report(String stage, double fraction) {
        if (isCancelled()) {
            throw new CancellationException();
        }
        progress = Map.of("stage", stage, "fraction", fraction);
    }

    /** Replaces what is done, once, if the task still runs at the next tick. */
    synchronized void whenSlow(@Nullable Runnable action) {
        whenSlow = action;
    }

    /** Also finds out whether the page still listens. */
    synchronized void tick() {
        if (whenSlow != null) {
            whenSlow.run();
            whenSlow = null;
        }
        if (!ended) {
            reply.send("progress", progress);
        }
    }
}
