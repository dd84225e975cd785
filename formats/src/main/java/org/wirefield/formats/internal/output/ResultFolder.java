package org.wirefield.formats.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wirefield.formats.internal.job.JobResult;
import org.wirefield.formats.internal.job.RunResult;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** Writes every form of a result into one folder. */
public final class ResultFolder {
    private ResultFolder() {}

    /** Returns the files written. The tables of an earlier result that this one lacks are removed, lest they be mixed. */
    public static List<String> write(JobResult result, Path folder) {
        List<String> files = new ArrayList<>();
        write(folder, "result.json", files, out -> ResultJson.write(result, out));
        for (ResultTable table : ResultTable.values()) {
            if (result.job().runs().stream().anyMatch(table::concerns)) {
                write(folder, table.file(), files, out -> table.write(result, out));
            }
        }
        List<List<RunResult>> sweeps = result.sweeps();
        for (int i = 0; i < sweeps.size(); i++) {
            List<RunResult> sweep = sweeps.get(i);
            int ports = sweep.get(0).solution().ports().size();
            if (ports > 0) {
                String name = "ports" + (sweeps.size() == 1 ? "" : "-" + (i + 1)) + ".s" + ports + "p";
                write(folder, name, files, out -> Touchstone.write(result.job().title(), sweep, out));
            }
        }
        removeStale(folder, files);
        return files;
    }

    private static void write(Path folder, String name, List<String> files, AtomicFile.Content content) {
        AtomicFile.write(folder.resolve(name), content);
        files.add(name);
    }

    /** Goes by name and by first line, so that a user's own file is never taken for one of ours. */
    private static void removeStale(Path folder, List<String> written) {
        Set<String> tables =
                Stream.of(ResultTable.values()).map(ResultTable::file).collect(Collectors.toSet());
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.toList()) {
                String name = file.getFileName().toString();
                String start = tables.contains(name) ? "run,runName,frequencyHz," : "! Wirefield, Touchstone";
                if (!written.contains(name)
                        && (tables.contains(name) || name.matches("ports(-\\d+)?\\.s\\d+p"))
                        && startsWith(file, start)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new ModelException(
                    new Origin(folder.toString(), 0),
                    "an earlier result cannot be removed (" + e.getMessage() + "); choose another folder");
        }
    }

    private static boolean startsWith(Path file, String text) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(text.length()), StandardCharsets.ISO_8859_1).equals(text);
        }
    }
}
