package org.wirefield.solver.internal.engine;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Solver;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.linear.DenseSystem;
import org.wirefield.solver.internal.linear.OpenBlas;

/** What a solve will need of memory, and so which method it takes, or that it is refused. */
public final class Capacity {
    /** From this many unknowns for one right-hand side, compression is faster than OpenBLAS. */
    private static final int COMPRESS_FROM = 7000;
    /** The same against EJML, where OpenBLAS does not load. */
    private static final int COMPRESS_FROM_WITHOUT_NATIVE = 1500;

    private final int unknowns;
    private final int responses;
    private final long fixedBytes;

    /** @param solutions how many currents are to be kept */
    Capacity(Mesh mesh, int unknowns, int responses, long solutions) {
        this.unknowns = unknowns;
        this.responses = responses;
        long blocks = 0;
        for (int kind = 0; kind < mesh.kindCount(); kind++) {
            // Itself and some three neighbours, in up to four channels.
            blocks += 128 * (long) Math.pow(mesh.expansion(mesh.example(kind)).size(), 2);
        }
        fixedBytes = blocks
                + 4000L * mesh.spanCount()
                + 16L * mesh.size() * (8L * responses + solutions)
                + 200L * responses * responses;
    }

    private long denseHeap() {
        return fixedBytes + 9L * unknowns * unknowns;
    }

    private long denseBytes() {
        return denseHeap() + (DenseSystem.wantsNative(unknowns, 1, false) ? 9L : 32L) * unknowns * unknowns;
    }

    /** A rough fit to arrays and grids, where the ranks are highest. */
    private long compressedBytes() {
        return fixedBytes + (long) (unknowns * (45_000 + 250 * Math.sqrt(unknowns)));
    }

    boolean fitsDense() {
        return fits(denseHeap(), denseBytes());
    }

    private static boolean fits(long heap, long all) {
        if (heap > 0.85 * Runtime.getRuntime().maxMemory()) {
            return false;
        }
        // Asking the system costs more than a small solve.
        return all < 1L << 30
                || !(ManagementFactory.getOperatingSystemMXBean()
                        instanceof com.sun.management.OperatingSystemMXBean system)
                || all < 0.85 * system.getTotalMemorySize();
    }

    /** @param compressible false when loops are separated, which the compressed matrix cannot hold */
    boolean compresses(Solver.Method method, boolean compressible) {
        if (method != Solver.Method.AUTO || !compressible) {
            return compressible && method == Solver.Method.COMPRESSED;
        }
        if (unknowns < COMPRESS_FROM_WITHOUT_NATIVE) {
            return false;
        }
        double size = unknowns / Math.sqrt(Math.max(1, responses));
        return !fitsDense()
                || size >= COMPRESS_FROM
                || (size >= COMPRESS_FROM_WITHOUT_NATIVE && !OpenBlas.isAvailable());
    }

    long bytes(boolean compressed) {
        return compressed ? compressedBytes() : denseBytes();
    }

    boolean fits(boolean compressed) {
        return compressed ? fits(compressedBytes(), compressedBytes()) : fitsDense();
    }

    void require(boolean compressed, Origin origin) {
        if (!fits(compressed)) {
            throw new ModelException(
                    new Origin(origin.file(), 0),
                    String.format(
                            Locale.ROOT,
                            "the model is too large: its %d unknowns need about %.1f GB, and Java may use %.1f GB; use fewer wires, ports or frequencies, or a larger heap (-Xmx)",
                            unknowns,
                            bytes(compressed) / 1e9,
                            Runtime.getRuntime().maxMemory() / 1e9));
        }
    }
}
