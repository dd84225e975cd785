package org.wirefield.workbench.internal.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.wirefield.formats.internal.text.TextFile;

/**
 * What a file held at one moment.
 *
 * @param stamp tells any two contents apart; empty when there is no file
 */
record Snapshot(byte[] bytes, String stamp) {
    static final Snapshot ABSENT = new Snapshot(new byte[0], "");

    static Snapshot of(Path file) {
        return Files.exists(file) ? of(TextFile.bytes(file)) : ABSENT;
    }

    static Snapshot of(byte[] bytes) {
        try {
            return new Snapshot(
                    bytes,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    boolean exists() {
        return !stamp.isEmpty();
    }
}
