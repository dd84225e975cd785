package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wirefield.formats.internal.job.PointIndex;
import org.wirefield.geometry.Vec3;

/** Finds the arcs and helices that other wires join at a corner. Those are polygons; the rest are true curves. */
final class Corners {
    private Corners() {}

    private record Corner(Vec3 point, int piece, double reach) {}

    static List<Piece> polygonsWhereAttached(List<Piece> pieces) {
        List<Corner> inner = new ArrayList<>();
        double farthest = 0;
        for (int i = 0; i < pieces.size(); i++) {
            List<Vec3> corners = pieces.get(i).corners();
            for (int k = 1; k < corners.size() - 1; k++) {
                double reach = Piece.REACH * corners.get(k).distance(corners.get(k - 1));
                inner.add(new Corner(corners.get(k), i, reach));
                farthest = Math.max(farthest, reach);
            }
        }
        if (inner.isEmpty()) {
            return pieces;
        }
        PointIndex index = new PointIndex(inner.stream().map(Corner::point).toList());
        BitSet attached = new BitSet();
        for (int i = 0; i < pieces.size(); i++) {
            for (int k = 0; k <= pieces.get(i).segments(); k++) {
                Vec3 end = pieces.get(i).corner(k);
                for (int near : index.within(end, farthest)) {
                    Corner corner = inner.get(near);
                    if (corner.piece != i && end.distance(corner.point) <= corner.reach) {
                        attached.set(corner.piece);
                    }
                }
            }
        }
        List<Piece> result = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            result.addAll(attached.get(i) ? pieces.get(i).polygon() : List.of(pieces.get(i)));
        }
        return result;
    }
}
