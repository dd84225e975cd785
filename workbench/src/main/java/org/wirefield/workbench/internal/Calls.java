package org.wirefield.workbench.internal;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.file.Shelf;
import org.wirefield.workbench.internal.http.Refusal;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;
import org.wirefield.workbench.internal.work.DesignTools;
import org.wirefield.workbench.internal.work.Desks;
import org.wirefield.workbench.internal.work.Problems;
import org.wirefield.workbench.internal.work.Solving;
import org.wirefield.workbench.internal.work.Transfers;

/** All that the page can ask, by name. Every failure becomes an answer that the page can show. */
final class Calls implements AutoCloseable {
    private final Desks desks = new Desks();
    private final Map<String, BiConsumer<Request, Reply>> byPath = new HashMap<>();
    private final ReadOptions reading;

    Calls(Shelf shelf, ReadOptions reading, Solver solver, int threads) {
        this.reading = reading;
        byPath.put("open", shelf::open);
        byPath.put("watch", (request, reply) -> shelf.document(request).watch(request, reply));
        byPath.put("save", (request, reply) -> shelf.document(request).save(request, reply));
        byPath.put("view", (request, reply) -> Solving.view(desks.of(request), request, reply));
        byPath.put("stop", (request, reply) -> desks.of(request).stop());
        byPath.put("forget", (request, reply) -> desks.forget(request));
        byPath.put("choices", DesignTools::choices);
        byPath.put("measured", Transfers::measured);
        byPath.put("convert", Transfers::convert);
        byPath.put("export", (request, reply) -> Transfers.export(desks.of(request), request, reply));
        byPath.put("solve", (request, reply) -> desks.solve(request, reply, solver, threads));
        byPath.put("trim", (request, reply) -> desks.run(request, reply, solver, DesignTools::trim));
        byPath.put("match", (request, reply) -> desks.run(request, reply, solver, DesignTools::match));
        byPath.put("optimise", (request, reply) -> desks.run(request, reply, solver, DesignTools::optimise));
    }

    void answer(String path, HttpExchange exchange) throws IOException {
        BiConsumer<Request, Reply> call = byPath.get(path);
        if (call == null) {
            throw Refusal.notFound();
        }
        Request request = Request.read(exchange, reading);
        Reply reply = Reply.to(exchange);
        try {
            call.accept(request, reply);
            reply.send("done", Map.of());
        } catch (CancellationException e) {
            reply.send("stopped", Map.of());
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            reply.send("failed", Map.of("problem", Problems.of(e)));
        }
    }

    @Override
    public void close() {
        desks.close();
    }
}
