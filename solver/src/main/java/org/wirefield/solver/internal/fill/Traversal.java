package org.wirefield.solver.internal.fill;

import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.green.Regions;

/** Walks from the points of one test span through the points of a range of source spans. One for each thread. */
abstract class Traversal {
    final Interactions interactions;
    final Mesh mesh;
    final KernelRow kernel;

    private final SpanQuadrature spanQuadrature;
    private final QuadraturePoints gathered;
    private final int[] masked;
    private double[] block = new double[0];

    Traversal(Interactions interactions) {
        this.interactions = interactions;
        mesh = interactions.mesh;
        spanQuadrature = interactions.spanQuadrature;
        kernel = new KernelRow(interactions.medium, interactions.isChargeless(), spanQuadrature.largestTile());
        gathered = new QuadraturePoints(spanQuadrature.largestTile());
        masked = new int[spanQuadrature.largestTile()];
    }

    /** See {@link Interactions#nearFields}. */
    final NearFields nearFields(int span, Neighbour neighbour, double[][] currents, double[][] charges) {
        int entries =
                mesh.expansion(span).size() * mesh.expansion(neighbour.span()).size();
        if (block.length < entries) {
            block = new double[entries];
        }
        return interactions.nearFields(span, neighbour, currents, charges, block);
    }

    /** Starts on the first {@code spans} spans of some points, which are the tile of that number or else -1. */
    abstract void begin(int span, QuadraturePoints sources, int spans, int tile);

    /** The kernel's rows now hold the first n sources, for test point q of {@code order}. */
    abstract void point(int span, int order, int q, int n, boolean crossTerms);

    abstract void end(QuadraturePoints sources, int spans);

    /** Adds the element-by-element part of a near pair. */
    abstract void near(int span, Neighbour neighbour);

    /** @param from the first span of a tile */
    final void visitTiles(int span, int from, int to) {
        Neighbour[] neighbours = interactions.neighbourhood.of(span);
        for (int side = 0; side < (interactions.medium.reflection() == null ? 1 : 2); side++) {
            for (int t = spanQuadrature.tileOf(from); t <= spanQuadrature.tileOf(to - 1); t++) {
                QuadraturePoints tile = spanQuadrature.tiles().get(t);
                visitTile(span, tile, Math.min(tile.spanCount, to - tile.spans[0]), t, side == 1, neighbours);
            }
        }
    }

    /** The spans that {@link #visitTiles} leaves out. */
    final void visitNeighbours(int span, int from, int to) {
        Neighbour last = null;
        for (Neighbour neighbour : interactions.neighbourhood.of(span)) {
            if (neighbour.span() >= from && neighbour.span() < to) {
                // In a layer the kernel of the span itself holds that of its image.
                if (!(neighbour.layered() && neighbour.image())) {
                    enqueue(span, neighbour, last);
                    last = neighbour;
                }
                if (neighbour.isNear()) {
                    near(span, neighbour);
                }
            }
        }
        if (last != null) {
            visitGathered(span, last);
        }
    }

    private void enqueue(int span, Neighbour neighbour, @Nullable Neighbour last) {
        if (last != null && (last.group() != neighbour.group() || !gathered.hasRoom(neighbour.order()))) {
            visitGathered(span, last);
        }
        gathered.add(
                neighbour.span(),
                mesh.path(neighbour.span()).length(),
                spanQuadrature.points(neighbour.span(), neighbour.order()));
    }

    /** Neighbours are computed along with the rest, to keep the loops free of branches, and then blanked. */
    private void visitTile(
            int span, QuadraturePoints tile, int spans, int number, boolean image, Neighbour[] neighbours) {
        Regions regions = interactions.neighbourhood.regions(span, tile.spans[0]);
        int n = tile.starts[spans];
        boolean layered = tile.level >= n && interactions.neighbourhood.inOneLayer(span, tile.spans[0]);
        if (image && (layered || regions.isAcross())) {
            return;
        }
        int count = 0;
        for (Neighbour neighbour : neighbours) {
            int index = neighbour.span() - tile.spans[0];
            if (index >= 0 && index < spans && neighbour.image() == image) {
                masked[count++] = index;
            }
        }
        if (count == spans) {
            return;
        }
        Sample[] points = spanQuadrature.points(span, spanQuadrature.base(span));
        double length = mesh.path(span).length();
        begin(span, tile, spans, number);
        for (int q = 0; q < points.length; q++) {
            boolean cross = false;
            if (layered) {
                kernel.evaluateInLayer(points[q], length, tile, n, KernelRow.Range.FAR);
            } else {
                cross = kernel.evaluate(points[q], length, tile, n, KernelRow.Range.FAR, regions, image);
            }
            blank(kernel.alike, tile.starts, count);
            if (cross) {
                blank(kernel.crossed, tile.starts, count);
            }
            point(span, points.length, q, n, cross);
        }
        end(tile, spans);
    }

    private void blank(PointRows rows, int[] starts, int count) {
        for (int m = 0; m < count; m++) {
            rows.current.clear(starts[masked[m]], starts[masked[m] + 1]);
            rows.charge.clear(starts[masked[m]], starts[masked[m] + 1]);
        }
    }

    private void visitGathered(int span, Neighbour like) {
        Sample[] points = spanQuadrature.points(span, like.ownOrder());
        KernelRow.Range range = like.isNear() ? KernelRow.Range.NEAR : KernelRow.Range.CLOSE;
        Regions regions = interactions.neighbourhood.regions(span, like.span());
        double length = mesh.path(span).length();
        begin(span, gathered, gathered.spanCount, -1);
        for (int q = 0; q < points.length; q++) {
            boolean cross = false;
            if (like.layered()) {
                kernel.evaluateInLayer(points[q], length, gathered, gathered.size(), range);
            } else {
                cross = kernel.evaluate(points[q], length, gathered, gathered.size(), range, regions, like.image());
            }
            point(span, points.length, q, gathered.size(), cross);
        }
        end(gathered, gathered.spanCount);
        gathered.spanCount = 0;
    }
}
