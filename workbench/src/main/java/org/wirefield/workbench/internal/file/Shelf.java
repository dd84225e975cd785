package org.wirefield.workbench.internal.file;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.report.internal.LiveFigures;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/** The documents that a page may open: the one file that the user named, or else the cases that ship. */
public final class Shelf {
    private static final String CASES = "/org/wirefield/workbench/cases/";

    private final @Nullable Document own;
    private final Path folder;
    private final Map<String, String> cases;
    private final Map<String, Document> copies = new ConcurrentHashMap<>();

    /** @param folder where a copy of a case is saved */
    public Shelf(@Nullable Path file, Path folder) throws IOException {
        this.folder = folder;
        own = file == null ? null : Document.of(file);
        cases = file == null ? shipped() : Map.of();
    }

    private static Map<String, String> shipped() throws IOException {
        URI place = URI.create(
                Objects.requireNonNull(Shelf.class.getResource(CASES)).toString());
        if (!place.getScheme().equals("jar")) {
            return texts(Path.of(place));
        }
        try (FileSystem jar = FileSystems.newFileSystem(place, Map.of())) {
            return texts(jar.getPath(CASES));
        }
    }

    private static Map<String, String> texts(Path folder) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                // The line that points editors at the schema would lead nowhere from the copy.
                texts.put(
                        file.getFileName().toString(),
                        TextFile.decode(Files.readAllBytes(file))
                                .replaceFirst("^# yaml-language-server.*\n(#\n)?", ""));
            }
        }
        return texts;
    }

    /** Answers with the document, or with the cases when none is chosen yet. */
    public void open(Request request, Reply reply) {
        if (own != null || !request.text("case").isEmpty()) {
            document(request).describe(reply);
            return;
        }
        List<Map<String, Object>> offered = new ArrayList<>();
        cases.forEach((name, text) -> {
            Job job = ModelSource.of(name, text, ReadOptions.NONE).job();
            offered.add(Map.of(
                    "name",
                    name,
                    "title",
                    job.title(),
                    "wires",
                    LiveFigures.bareWires(job.runs().get(0))));
        });
        reply.send("cases", Map.of("cases", offered));
    }

    public Document document(Request request) {
        if (own != null) {
            return own;
        }
        String name = request.text("case");
        String text = cases.get(name);
        if (text == null) {
            throw new ModelException(
                    "no case " + Spelling.quote(name) + " ships; " + Spelling.remedy(name, cases.keySet()));
        }
        return copies.computeIfAbsent(name, key -> Document.copy(folder.resolve(name), text));
    }
}
