package org.wirefield.cli.internal.server;

import java.nio.file.Path;

/**
 * What a server says of itself.
 *
 * @param current whether it still takes commands
 * @param served how many commands it has begun
 * @param heap the bytes in use, garbage included
 */
public record Status(long pid, boolean current, int running, long served, long heap, long idleSeconds, Path jar) {
    /** The only argument of a request for the server itself. Every later build must understand them. */
    static final String ASK = "server-status";

    static final String STOP = "server-stop";

    String text() {
        return pid + " " + current + " " + running + " " + served + " " + heap + " " + idleSeconds + " " + jar;
    }

    static Status parse(String text) {
        String[] fields = text.strip().split(" ", 7);
        return new Status(
                Long.parseLong(fields[0]),
                Boolean.parseBoolean(fields[1]),
                Integer.parseInt(fields[2]),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[4]),
                Long.parseLong(fields[5]),
                Path.of(fields[6]));
    }

    public boolean runs(Path other) {
        return Client.isSameFile(jar, other);
    }
}
