package org.wirefield.formats.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.Vec3;

/** Gmsh's text files, of format 2.2 and 4.1. It takes their triangles and quadrangles of first and second order. */
final class Gmsh {
    /** By element type: how many nodes it has, and then the corners of the triangles that stand for it. */
    private static final Map<Long, int[]> SURFACE_TYPES = Map.of(
            2L, new int[] {3, 0, 1, 2},
            3L, new int[] {4, 0, 1, 2, 0, 2, 3},
            9L, new int[] {6, 0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5},
            10L, new int[] {9, 0, 4, 8, 0, 8, 7, 4, 1, 5, 4, 5, 8, 8, 5, 2, 8, 2, 6, 7, 8, 6, 7, 6, 3},
            16L, new int[] {8, 0, 4, 7, 1, 5, 4, 2, 6, 5, 3, 7, 6, 4, 5, 6, 4, 6, 7});

    /** The types of triangles and quadrangles of higher order lie in these ranges. */
    private static final int[] HIGHER_ORDERS = {20, 25, 36, 61};

    private final Words words;
    private final Triangles triangles;
    private final Map<Long, Vec3> nodes = new HashMap<>();

    private Gmsh(Words words, Triangles triangles) {
        this.words = words;
        this.triangles = triangles;
    }

    static void read(Words words, Triangles triangles) {
        words.expect("$MeshFormat");
        double version = words.number();
        if (words.whole() != 0 || !(version == 4.1 || (version >= 2 && version < 3))) {
            throw words.error("this Gmsh file is binary, or of an old format; save it as ASCII in version 4.1 or 2.2");
        }
        Gmsh file = new Gmsh(words, triangles);
        for (String word = words.next(); !word.isEmpty(); word = words.next()) {
            if (word.equals("$Nodes")) {
                file.nodes(version > 3);
                words.expect("$EndNodes");
            } else if (word.equals("$Elements")) {
                file.elements(version > 3);
                words.expect("$EndElements");
            }
        }
    }

    private void nodes(boolean inBlocks) {
        long count = words.whole();
        words.skipLine();
        for (long n = 0; n < count; n++) {
            List<Long> tags = new ArrayList<>();
            long size = 1;
            for (int field = 0; inBlocks && field < 4; field++) {
                size = words.whole();
            }
            while (tags.size() < size) {
                tags.add(words.whole());
            }
            for (long tag : tags) {
                nodes.put(tag, words.point());
                words.skipLine();
            }
        }
    }

    private void elements(boolean inBlocks) {
        long count = words.whole();
        words.skipLine();
        for (long e = 0; e < count; e++) {
            words.whole();
            if (inBlocks) {
                words.whole();
                long type = words.whole();
                for (long left = words.whole(); left > 0; left--) {
                    words.whole();
                    element(type);
                }
            } else {
                long type = words.whole();
                for (long tags = words.whole(); tags > 0; tags--) {
                    words.whole();
                }
                element(type);
            }
        }
    }

    /** Points, lines and volumes are passed over. */
    private void element(long type) {
        for (int i = 0; i < HIGHER_ORDERS.length; i += 2) {
            if (type >= HIGHER_ORDERS[i] && type <= HIGHER_ORDERS[i + 1]) {
                throw words.error("this element is of third or higher order; mesh the body with order 1 or 2");
            }
        }
        int[] layout = SURFACE_TYPES.getOrDefault(type, new int[] {0});
        Vec3[] own = new Vec3[layout[0]];
        for (int i = 0; i < own.length; i++) {
            long tag = words.whole();
            Vec3 node = nodes.get(tag);
            if (node == null) {
                throw words.error("this element has node " + tag + ", which the file lacks; save the mesh again");
            }
            own[i] = node;
        }
        for (int i = 1; i < layout.length; i += 3) {
            triangles.add(own[layout[i]], own[layout[i + 1]], own[layout[i + 2]]);
        }
        words.skipLine();
    }
}
