package org.wirefield.workbench.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.file.Shelf;
import org.wirefield.workbench.internal.http.Assets;
import org.wirefield.workbench.internal.http.Gate;
import org.wirefield.workbench.internal.http.Refusal;

/** The server behind the live page. It listens on loopback only, and answers only under its secret address. */
public final class Workbench implements AutoCloseable {
    private static final int LAST_PORT = 65_535;

    private final HttpServer server;
    private final Gate gate;
    private final Calls calls;
    private final Browser browser = new Browser();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "wirefield-workbench");
        thread.setDaemon(true);
        return thread;
    });

    private Workbench(HttpServer server, Calls calls) {
        this.server = server;
        this.calls = calls;
        gate = new Gate(server.getAddress().getPort());
    }

    /**
     * @param file null to offer the cases that ship
     * @param folder where those are saved
     * @param port 0 for any free one
     * @param threads those of the solver, which the figures may use too
     */
    public static Workbench start(@Nullable Path file, Path folder, int port, Solver solver, int threads)
            throws IOException {
        return start(file, null, folder, port, solver, threads);
    }

    /** The same with a deck's dialect; null tells it from the deck. */
    public static Workbench start(
            @Nullable Path file, @Nullable Dialect dialect, Path folder, int port, Solver solver, int threads)
            throws IOException {
        String place = (file == null ? folder.resolve("model") : file).toString();
        ReadOptions reading = new ReadOptions(Map.of(), List.of(), null, 0, dialect, place);
        Calls calls = new Calls(new Shelf(file, folder), reading, solver, threads);
        Workbench workbench = new Workbench(listen(port), calls);
        workbench.server.setExecutor(workbench.threads);
        workbench.server.createContext("/", workbench::handle);
        workbench.server.start();
        return workbench;
    }

    private static HttpServer listen(int port) throws IOException {
        Origin option = new Origin("--port", 0);
        if (port < 0 || port > LAST_PORT) {
            throw new ModelException(option, "there is no port " + port + "; give one up to " + LAST_PORT);
        }
        // Under Nagle's algorithm each part of an answer would wait 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            return HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new ModelException(
                    option,
                    "port " + port + " cannot be used (" + e.getMessage() + "); choose another, or leave it out");
        }
    }

    /** Whoever knows it can read and write the model. */
    public String address() {
        return gate.address();
    }

    /** Returns whether a browser could be started. */
    public boolean showInBrowser() {
        return browser.show(address());
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                String path = gate.admit(exchange);
                browser.arrived();
                if (exchange.getRequestMethod().equals("GET")) {
                    Assets.send(path, exchange);
                } else {
                    calls.answer(path, exchange);
                }
            } catch (Refusal refusal) {
                refusal.send(exchange);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        calls.close();
        browser.arrived();
    }
}
