package org.wirefield.cli.internal.server;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * After a {@link Request}, each side sends lines whose first byte is one of these. They are lines because a POSIX shell
 * can read nothing else without starting a process. The clients are config/client.sh, {@link Client} and Python's.
 */
final class Frame {
    /** From the server: a line of standard output. */
    static final char OUT_LINE = 'o';

    /** Standard output without a line end. */
    static final char OUT_TEXT = 'O';

    static final char ERR_LINE = 'e';
    static final char ERR_TEXT = 'E';

    /** Standard output waits in the slot's file, since a shell reads a pipe a byte at a time. */
    static final char OUT_FILE = 'f';

    /** Asks for {@link #WRITTEN} or {@link #FAILED}, of all standard output so far. */
    static final char CONFIRM = '?';

    /** Asks for {@link #IN_LINE} or {@link #IN_END}. */
    static final char READ = 'i';

    /** The last frame, with the exit code. */
    static final char EXIT = 'x';

    /** The last frame: the client is to run the command by itself. */
    static final char DECLINED = 'd';

    /** From the client. */
    static final char WRITTEN = 'y';

    static final char FAILED = 'n';

    /** A line of standard input. */
    static final char IN_LINE = 'l';

    /** What was left of standard input after its last line end. */
    static final char IN_END = 'z';

    /** After the last frame, from a client that has another request. */
    static final char AGAIN = '.';

    private static final byte[] NONE = {};

    private Frame() {}

    /** The kind and the text. */
    static byte[] read(InputStream in) throws IOException {
        byte[] frame = readUntil('\n', in);
        if (frame.length == 0) {
            throw new IOException("an empty frame");
        }
        return frame;
    }

    static byte[] readUntil(int end, InputStream in) throws IOException {
        byte[] bytes = NONE;
        int count = 0;
        for (int next = in.read(); next != end; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            if (count == bytes.length) {
                bytes = Neighbours.copy(bytes, 0, 2 * count + 64);
            }
            bytes[count++] = (byte) next;
        }
        return Neighbours.copy(bytes, 0, count);
    }

    static void write(char kind, byte[] text, int from, int to, OutputStream out) throws IOException {
        out.write(kind);
        out.write(text, from, to - from);
        out.write('\n');
    }

    /** Writes a frame with no text, and flushes. */
    static void send(char kind, OutputStream out) throws IOException {
        write(kind, NONE, 0, 0, out);
        out.flush();
    }
}
