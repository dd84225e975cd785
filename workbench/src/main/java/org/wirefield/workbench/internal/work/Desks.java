package org.wirefield.workbench.internal.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/** The desks of all open pages. A page has one for its model, one for a pinned result, and one for its design tools. */
public final class Desks implements AutoCloseable {
    /** Pages that vanish leave theirs behind, so the least recently used goes. */
    private static final int MOST = 12;

    private static final long TICK_MILLISECONDS = 120;

    private final Map<String, Desk> byName = new LinkedHashMap<>(MOST, 0.75f, true);
    private final WarmUp warmUp = new WarmUp();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "wirefield-progress");
        thread.setDaemon(true);
        return thread;
    });

    public synchronized Desk of(Request request) {
        Desk desk = byName.computeIfAbsent(request.text("desk"), name -> new Desk());
        if (byName.size() > MOST) {
            remove(byName.keySet().iterator().next());
        }
        return desk;
    }

    public synchronized void forget(Request request) {
        remove(request.text("desk"));
    }

    private void remove(String name) {
        Desk desk = byName.remove(name);
        if (desk != null) {
            desk.stop();
        }
    }

    public void solve(Request request, Reply reply, Solver solver, int threads) {
        long start = System.nanoTime();
        run(request, reply, solver, task -> Solving.solve(task, threads));
        warmUp.repeat(request, solver, System.nanoTime() - start);
    }

    /** Does the work in place of whatever its desk was doing, and reports its progress meanwhile. */
    public void run(Request request, Reply reply, Solver solver, Consumer<Task> work) {
        warmUp.stop();
        Task task = new Task(of(request), request, reply, solver);
        Future<?> ticks =
                clock.scheduleWithFixedDelay(task::tick, TICK_MILLISECONDS, TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        try {
            task.desk().run(task, work);
        } finally {
            ticks.cancel(false);
        }
    }

    @Override
    public synchronized void close() {
        List.copyOf(byName.keySet()).forEach(this::remove);
        warmUp.stop();
        clock.shutdownNow();
    }
}
