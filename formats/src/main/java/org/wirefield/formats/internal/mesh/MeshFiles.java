package org.wirefield.formats.internal.mesh;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.TriangleMesh;

/** The mesh files that one model names, each read once. They lie in its folder or below it. Safe to share between threads. */
public final class MeshFiles {
    private static final int MOST_BYTES = 256 << 20;

    /** How much of a file tells its kind. */
    private static final int START = 1000;

    private record Read(String digest, TriangleMesh mesh) {}

    /** The workbench reads a model at every change, and an unchanged mesh then keeps its patches. */
    private static volatile SoftReference<Read> last = new SoftReference<>(null);

    private final @Nullable String model;
    private final Map<String, Read> known = new LinkedHashMap<>();

    /** @param model the path of the file that names them; null if it is in none */
    public MeshFiles(@Nullable String model) {
        this.model = model;
    }

    /** In the file's own unit. */
    public synchronized TriangleMesh get(String name) {
        return known.computeIfAbsent(name, this::read).mesh;
    }

    /** Of the contents of those read so far. */
    public synchronized List<String> digests() {
        return known.values().stream().map(Read::digest).toList();
    }

    private Read read(String name) {
        if (model == null) {
            throw new ModelException("a mesh file lies beside the model, and this model is in no file; save it first");
        }
        try {
            Path file = Path.of(model).resolveSibling(name.replace('\\', '/'));
            Path folder =
                    WorkingFolder.resolve(Path.of(model).resolveSibling(".")).toRealPath();
            Path place = WorkingFolder.resolve(file).toRealPath();
            if (!place.startsWith(folder) || !Files.isRegularFile(place)) {
                throw new ModelException(
                        Spelling.quote(name) + " is no file in the model's folder or below it; copy the mesh there");
            }
            try (InputStream in = Files.newInputStream(place)) {
                return parsed(file.toString(), in.readNBytes(MOST_BYTES + 1));
            }
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new ModelException("there is no file " + Spelling.quote(name) + " beside the model; check its name");
        } catch (IOException e) {
            throw new ModelException(
                    Spelling.quote(name) + " cannot be read (" + WorkingFolder.reason(e) + "); check its permissions");
        }
    }

    private static Read parsed(String file, byte[] bytes) {
        String digest;
        try {
            digest = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
        Read read = last.get();
        if (read == null || !read.digest.equals(digest)) {
            read = new Read(digest, parse(file, bytes));
            last = new SoftReference<>(read);
        }
        return read;
    }

    /** The kind is told from the contents. */
    static TriangleMesh parse(String file, byte[] bytes) {
        Triangles triangles = new Triangles();
        try {
            if (bytes.length > MOST_BYTES) {
                throw new ModelException("the file is over " + (MOST_BYTES >> 20) + " MB; export it more coarsely");
            }
            String start = TextFile.decode(Arrays.copyOf(bytes, Math.min(bytes.length, START)));
            String first = new Words(file, start).next();
            if (first.equals("$MeshFormat")) {
                Gmsh.read(new Words(file, TextFile.decode(bytes)), triangles);
            } else if (!Stl.fitsBinary(bytes) && first.equalsIgnoreCase("solid") && start.indexOf(0) < 0) {
                Stl.readText(new Words(file, TextFile.decode(bytes)), triangles);
            } else {
                Stl.readBinary(bytes, triangles);
            }
            return triangles.mesh();
        } catch (ModelException e) {
            throw e.at(new Origin(file, 0));
        }
    }
}
