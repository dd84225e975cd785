package org.wirefield.formats.internal.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;

/** STL files. Their normals are left aside, since exporters often write wrong ones and the solver needs none. */
final class Stl {
    private static final int HEADER = 84;
    private static final int RECORD = 50;

    private Stl() {}

    /** A binary file may start with "solid" too, so its length decides. */
    static boolean fitsBinary(byte[] bytes) {
        return bytes.length >= HEADER && bytes.length == HEADER + RECORD * count(bytes);
    }

    private static long count(byte[] bytes) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - 4));
    }

    static void readBinary(byte[] bytes, Triangles triangles) {
        if (bytes.length < HEADER) {
            throw new ModelException("this is no STL or Gmsh file; export the body as one of those");
        }
        int held = (bytes.length - HEADER) / RECORD;
        // An exporter that writes to a stream leaves the count at 0, and some add a few bytes at the end.
        if (count(bytes) != held && (count(bytes) != 0 || (bytes.length - HEADER) % RECORD != 0)) {
            throw new ModelException(
                    "as a binary STL file it announces " + count(bytes) + " triangles and has room for " + held
                            + ", so it is cut short or of another kind; export it again as STL");
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int t = 0; t < held; t++) {
            buffer.position(HEADER + RECORD * t + 12);
            triangles.add(point(buffer), point(buffer), point(buffer));
        }
    }

    private static Vec3 point(ByteBuffer buffer) {
        return new Vec3(buffer.getFloat(), buffer.getFloat(), buffer.getFloat());
    }

    /** A file may hold several solids. */
    static void readText(Words words, Triangles triangles) {
        boolean open = false;
        for (String word = words.next(); open || !word.isEmpty(); word = words.next()) {
            switch (word.toLowerCase(Locale.ROOT)) {
                case "solid", "endsolid", "color" -> {
                    open = !word.equalsIgnoreCase("endsolid");
                    words.skipLine();
                }
                case "facet" -> facet(words, triangles);
                default -> throw words.unexpected(word, open ? "'facet' or 'endsolid'" : "'solid'");
            }
        }
    }

    private static void facet(Words words, Triangles triangles) {
        String word = words.next();
        for (int skipped = 0; skipped < 4 && !word.equalsIgnoreCase("outer"); skipped++) {
            word = words.next();
        }
        words.expect("loop");
        List<Vec3> corners = new ArrayList<>(3);
        for (word = words.next(); word.equalsIgnoreCase("vertex"); word = words.next()) {
            corners.add(words.point());
        }
        if (!word.equalsIgnoreCase("endloop") || corners.size() < 3 || corners.size() > 4) {
            throw words.unexpected(word, corners.size() < 3 ? "'vertex'" : "'endloop' after three corners");
        }
        triangles.addFan(corners.toArray(Vec3[]::new));
        words.expect("endfacet");
    }
}
