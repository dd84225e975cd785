package org.wirefield.cli.internal.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** The jars that this process runs and, in a checkout, the sources that they were built from. */
public final class Build {
    private final Path jar;
    private final @Nullable SourceWatch sources;
    private final String identity;

    /**
     * @param checkout the folder of the sources, if the launcher builds them
     * @param scratch a private folder
     */
    Build(Path jar, @Nullable Path checkout, Path scratch) throws IOException {
        this.jar = jar;
        identity = identity();
        sources = checkout == null ? null : new SourceWatch(checkout, jar.resolveSibling("built"), scratch);
    }

    /** The jar that the launcher started. */
    public static Path jarOfProcess() {
        return Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .toAbsolutePath();
    }

    Path jar() {
        return jar;
    }

    /** Whether a command that ran by itself would run this same code. */
    boolean isCurrent() {
        try {
            return identity.equals(identity()) && (sources == null || !sources.isNewer());
        } catch (IOException e) {
            return false;
        }
    }

    /** Every build and every unpacked archive writes this jar anew. */
    private String identity() throws IOException {
        BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
        return file.fileKey() + " " + file.size() + " "
                + file.lastModifiedTime().toMillis();
    }
}
