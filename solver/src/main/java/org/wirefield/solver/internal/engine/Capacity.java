package org.wirefield.solver.internal.engine;

import java.util.Locale;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.context.MemoryLedger;
import org.wirefield.solver.internal.linear.DenseSystem;
import org.wirefield.solver.internal.linear.OpenBlas;

/**
 * What a solve will need of memory, and so how its matrix is held, or that it is refused. It asks only how large the
 * budget is, never how much of it is free, so that other solves cannot change an answer.
 */
final class Capacity {
    /** From this many unknowns for one right-hand side, compression is faster than OpenBLAS. */
    private static final int COMPRESS_FROM = 7000;

    /** The same against EJML, where OpenBLAS does not load. */
    private static final int COMPRESS_FROM_WITHOUT_NATIVE = 1500;

    /** For each entry of a span's own block: itself and some three neighbours, in up to four channels. */
    private static final long BYTES_PER_NEAR_ENTRY = 128;

    private static final long BYTES_PER_SPAN = 4000;
    private static final long BYTES_PER_COMPLEX = 16;

    /** The vectors on the mesh that each response needs at once. */
    private static final long VECTORS_PER_RESPONSE = 8;

    /** For each pair of responses: the circuit's matrix, its factors and its states. */
    private static final long BYTES_PER_CIRCUIT_ENTRY = 200;

    /** For each entry of the whole matrix: its lower half, and a factorisation by OpenBLAS or by EJML. */
    private static final long BYTES_PER_ENTRY = 9;

    private static final long NATIVE_FACTOR_BYTES = 9;
    private static final long JAVA_FACTOR_BYTES = 32;

    /** For each unknown of a compressed matrix, and more by the root of their number: measured on arrays and grids. */
    private static final double COMPRESSED_BYTES = 45_000;

    private static final double COMPRESSED_BYTES_PER_ROOT = 250;

    private final Structure structure;
    private final Settings settings;
    private final int unknowns;
    private final long fixedBytes;

    /** @param solutions how many currents are to be kept */
    Capacity(Structure structure, Settings settings, Mesh mesh, int unknowns, long solutions) {
        this.structure = structure;
        this.settings = settings;
        this.unknowns = unknowns;
        long responses = structure.responseCount();
        long blocks = 0;
        for (int kind = 0; kind < mesh.kindCount(); kind++) {
            long size = mesh.expansion(mesh.example(kind)).size();
            blocks += BYTES_PER_NEAR_ENTRY * size * size;
        }
        fixedBytes = blocks
                + BYTES_PER_SPAN * mesh.spanCount()
                + BYTES_PER_COMPLEX * mesh.size() * (VECTORS_PER_RESPONSE * responses + solutions)
                + BYTES_PER_CIRCUIT_ENTRY * responses * responses;
    }

    MemoryLedger.Need need(boolean compressed) {
        if (compressed) {
            long bytes = fixedBytes
                    + (long) (unknowns * (COMPRESSED_BYTES + COMPRESSED_BYTES_PER_ROOT * Math.sqrt(unknowns)));
            return new MemoryLedger.Need(bytes, bytes);
        }
        long entries = (long) unknowns * unknowns;
        long heap = fixedBytes + BYTES_PER_ENTRY * entries;
        return new MemoryLedger.Need(
                heap,
                heap
                        + (DenseSystem.wantsNative(unknowns, 1, false) ? NATIVE_FACTOR_BYTES : JAVA_FACTOR_BYTES)
                                * entries);
    }

    boolean fits(boolean compressed) {
        return settings.context().memory().allows(need(compressed));
    }

    /** Never with separated loops or a symmetry, which the compressed matrix cannot hold. */
    boolean compresses() {
        if (!structure.loops.isEmpty()
                || structure.orbits.isSymmetric()
                || settings.storage() == Settings.Storage.DENSE) {
            return false;
        }
        if (settings.storage() == Settings.Storage.COMPRESSED) {
            return true;
        }
        if (unknowns < COMPRESS_FROM_WITHOUT_NATIVE) {
            return false;
        }
        double size = unknowns / Math.sqrt(Math.max(1, structure.responseCount()));
        return !fits(false)
                || size >= COMPRESS_FROM
                || (size >= COMPRESS_FROM_WITHOUT_NATIVE && !OpenBlas.isAvailable());
    }

    void require(boolean compressed) {
        if (!fits(compressed)) {
            throw new ModelException(
                    structure.file(),
                    String.format(
                            Locale.ROOT,
                            "the model is too large: its %d unknowns need about %.2g GB, and a solve may use %.2g GB; use fewer wires, ports or frequencies, or allow more memory (-Xmx)",
                            unknowns,
                            need(compressed).all() / 1e9,
                            settings.context().memory().heapLimit() / 1e9));
        }
    }
}
