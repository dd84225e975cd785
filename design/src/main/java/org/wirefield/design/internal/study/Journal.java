package org.wirefield.design.internal.study;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/**
 * The finished points of a study, appended as they come. After a header with the format's version and the plan's
 * fingerprint, each line is a checksum, the index, the estimated error, the values and the message, parted by tabs. A
 * line that a kill cut short fails its checksum, and that point is solved again.
 */
final class Journal implements AutoCloseable {
    static final String NAME = "study.journal";
    private static final String HEADER = "wirefield study journal, format 1, plan ";
    private static final long SYNC_NANOS = 2_000_000_000;

    /** The folders that this process holds. Opening and closing a journal again would release its lock. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path place;
    private final Origin origin;
    private final RandomAccessFile file;
    private final Map<Integer, Point> points = new HashMap<>();
    private long lastSync = System.nanoTime();

    private Journal(Path place, Origin origin, RandomAccessFile file) {
        this.place = place;
        this.origin = origin;
        this.file = file;
    }

    /** Holds the folder against other studies until it is closed. */
    static Journal open(Path folder, String fingerprint, boolean restart) {
        AtomicFile.requireFolder(folder);
        Origin origin = new Origin(folder.resolve(NAME).toString(), 0);
        try {
            Path place = WorkingFolder.resolve(folder).toRealPath();
            if (!HELD.add(place)) {
                throw busy(origin);
            }
            RandomAccessFile file = null;
            try {
                file = new RandomAccessFile(place.resolve(NAME).toFile(), "rw");
                if (file.getChannel().tryLock() == null) {
                    throw busy(origin);
                }
                Journal journal = new Journal(place, origin, file);
                journal.resume(HEADER + fingerprint + "\n", restart);
                return journal;
            } catch (IOException | RuntimeException | Error e) {
                release(place, file);
                throw e;
            }
        } catch (IOException e) {
            throw unwritable(origin, e);
        }
    }

    private static ModelException busy(Origin origin) {
        return new ModelException(
                origin, "another study is running in this folder; wait for it, or choose another --out");
    }

    private static void release(Path place, @Nullable RandomAccessFile file) throws IOException {
        try {
            if (file != null) {
                file.close();
            }
        } finally {
            HELD.remove(place);
        }
    }

    private void resume(String header, boolean restart) throws IOException {
        byte[] bytes = new byte[restart ? 0 : Math.toIntExact(file.length())];
        file.readFully(bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (header.startsWith(text)) {
            file.setLength(0);
            append(header);
            return;
        }
        if (!text.startsWith(header)) {
            String cause = text.startsWith(HEADER)
                    ? "the model or the study's options have changed since these points were solved"
                    : "this is not a journal that this version can read";
            throw new ModelException(origin, cause + "; give --restart to discard it, or choose another --out");
        }
        text.lines().skip(1).forEach(this::restore);
        if (!text.endsWith("\n")) {
            append("\n");
        }
    }

    private void restore(String line) {
        String[] fields = line.split("\t", -1);
        if (fields.length == 5 && fields[0].equals(checksum(line.substring(fields[0].length() + 1)))) {
            double[] values = Arrays.stream(fields[3].split(" ", -1))
                    .filter(value -> !value.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int index = Integer.parseInt(fields[1]);
            points.put(index, new Point(index, values, Double.parseDouble(fields[2]), fields[4]));
        }
    }

    boolean holds(int index) {
        return points.containsKey(index);
    }

    Point point(int index) {
        return Objects.requireNonNull(points.get(index), "a point was not solved");
    }

    synchronized void add(Point point) {
        String values = Arrays.stream(point.values()).mapToObj(Double::toString).collect(Collectors.joining(" "));
        String body = point.index() + "\t" + point.estimatedError() + "\t" + values + "\t" + point.message();
        try {
            append(checksum(body) + "\t" + body + "\n");
            // A written line survives a kill; only a power cut needs the disk, and may cost two seconds of work.
            if (System.nanoTime() - lastSync > SYNC_NANOS) {
                file.getFD().sync();
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            throw unwritable(origin, e);
        }
        points.put(point.index(), point);
    }

    private void append(String text) throws IOException {
        file.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(crc.getValue());
    }

    private static ModelException unwritable(Origin origin, IOException e) {
        return new ModelException(
                origin,
                "cannot be written (" + WorkingFolder.reason(e) + "); free some space, or choose another --out");
    }

    @Override
    public void close() {
        try {
            release(place, file);
        } catch (IOException e) {
            throw unwritable(origin, e);
        }
    }
}
