package org.wirefield.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** Copies a file that {@code --out} is about to replace, since it may hold hours of searching or the user's edits. */
final class EarlierResult {
    private EarlierResult() {}

    static void keep(Path result, PrintWriter err) {
        Path place = WorkingFolder.resolve(result);
        if (!Files.isRegularFile(place)) {
            return;
        }
        try {
            for (int n = 1; ; n++) {
                String name = result.getFileName() + "." + n;
                Path copy = place.resolveSibling(name);
                if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                    Files.copy(place, copy);
                }
                if (Files.isRegularFile(copy) && Files.mismatch(place, copy) < 0) {
                    err.println("The earlier " + result + " is kept as " + result.resolveSibling(name)
                            + ". To go on from it, give that as the model.");
                    return;
                }
            }
        } catch (IOException e) {
            throw new ModelException(
                    new Origin(result.toString(), 0), "it exists and no copy of it can be kept; choose another --out");
        }
    }
}
