package org.wirefield.cli.internal.server;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A command line, and where it was given. On the wire each field ends with a NUL: the three settings, the folder,
 * {@code true} for a terminal, the number of arguments, and the arguments.
 */
record Request(ProcessSettings settings, String folder, boolean terminal, List<String> args) {
    /** As many links in a row as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** Files that are other ones in each process, such as the shell's {@code <(...)}. */
    private static final List<String> OF_THE_PROCESS = List.of("/dev/std", "/dev/fd", "/dev/tty", "/proc/");

    private static final boolean NAMES_IN_UTF8 =
            File.separatorChar == '\\' || "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

    static Request read(InputStream in) throws IOException {
        ProcessSettings settings = new ProcessSettings(field(in), field(in), field(in));
        String folder = field(in);
        boolean terminal = field(in).equals("true");
        List<String> args = new ArrayList<>();
        try {
            for (int left = Integer.parseInt(field(in)); left > 0; left--) {
                args.add(field(in));
            }
        } catch (NumberFormatException e) {
            throw new IOException("the client speaks another protocol", e);
        }
        return new Request(settings, folder, terminal, args);
    }

    private static String field(InputStream in) throws IOException {
        return new String(Frame.readUntil(0, in), StandardCharsets.UTF_8);
    }

    void write(OutputStream out) throws IOException {
        List<String> fields = new ArrayList<>(List.of(
                settings.limits(),
                settings.javaHome(),
                settings.javaOptions(),
                folder,
                "" + terminal,
                "" + args.size()));
        fields.addAll(args);
        out.write((String.join("\0", fields) + "\0").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Whether every file that it may name is the same one for this process as for the client. */
    boolean travels() {
        if (!isSpelledHere(folder) || !Path.of(folder).isAbsolute() || !Files.isDirectory(Path.of(folder))) {
            return false;
        }
        for (String arg : args) {
            if (!isSpelledHere(arg) || isOfTheProcess(arg) || leadsIntoTheProcess(valueOf(arg))) {
                return false;
            }
        }
        return true;
    }

    /** Without the option that it may be joined to, as in {@code --json=x} and {@code -ox}. */
    private static String valueOf(String arg) {
        if (arg.startsWith("--")) {
            return arg.substring(arg.indexOf('=') + 1);
        }
        return arg.startsWith("-") ? arg.substring(Math.min(2, arg.length())) : arg;
    }

    private static boolean isSpelledHere(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\uFFFD' || (text.charAt(i) > 127 && !NAMES_IN_UTF8)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOfTheProcess(String path) {
        for (String part : OF_THE_PROCESS) {
            if (path.contains(part)) {
                return true;
            }
        }
        return false;
    }

    private boolean leadsIntoTheProcess(String name) {
        try {
            Path path = Path.of(folder).resolve(name);
            for (int i = 0; i < MOST_LINKS && !isOfTheProcess(path.normalize().toString()); i++) {
                if (!path.toFile().exists() || !Files.isSymbolicLink(path)) {
                    return false;
                }
                path = path.resolveSibling(Files.readSymbolicLink(path));
            }
            return true;
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
