package org.wirefield.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Opens the user's browser. Other users can read a command line, so the secret address goes into a private page that leads
 * to it. That page lies in the home folder, since a sandboxed browser sees neither /tmp nor hidden folders.
 */
final class Browser {
    /** An opener that has not failed by then has started a browser. */
    private static final int PATIENCE_SECONDS = 2;

    private volatile @Nullable Path lead;

    boolean show(String address) {
        try {
            Path home = Path.of(System.getProperty("user.home"));
            Path page = Files.createTempFile(
                    Files.isWritable(home) ? home : Path.of(System.getProperty("java.io.tmpdir")),
                    "wirefield-",
                    ".html");
            lead = page;
            page.toFile().deleteOnExit();
            Files.writeString(page, "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0;url=" + address + "\">\n");
            Process opener = new ProcessBuilder(command(page))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!opener.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || opener.exitValue() == 0) {
                return true;
            }
        } catch (IOException e) {
            // There is no opener, as on a machine without a desktop.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        arrived();
        return false;
    }

    private static List<String> command(Path page) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return List.of(
                    "rundll32", "url.dll,FileProtocolHandler", page.toUri().toString());
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", page.toString());
    }

    /** The page that led there has done its work. */
    void arrived() {
        Path page = lead;
        if (page != null && page.toFile().delete()) {
            lead = null;
        }
    }
}
