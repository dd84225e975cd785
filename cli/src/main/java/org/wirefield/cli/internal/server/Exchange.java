package org.wirefield.cli.internal.server;

import java.io.EOFException;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One command's side of a connection: the client's three streams, and its cancellation when the client goes.
 *
 * <p>A neighbour may hold all memory at any moment, and a command that has used these streams cannot start again. So they
 * allocate only through {@link Neighbours#copy}, and wait on monitors, since a queue or a lock allocates to wait.
 */
final class Exchange {
    /** A shell reads this much from a pipe in the time that it takes to start {@code cat}. */
    private static final int MOST_AS_LINES = 4000;

    private static final int MOST_HELD = 4 << 20;

    private final OutputStream toClient;
    private final @Nullable File spool;
    private final boolean relayed;
    private final Output out = new Output(Frame.OUT_LINE, Frame.OUT_TEXT);
    private final Output err = new Output(Frame.ERR_LINE, Frame.ERR_TEXT);
    private final Input in = new Input();
    private final Object news = new Object();
    private byte @Nullable [] reply;
    private @Nullable Thread worker = Thread.currentThread();
    private volatile boolean gone;
    private volatile boolean committed;

    /**
     * Is made on the thread that will run the command.
     *
     * @param spool where long output may wait for a client that reads slowly
     * @param relayed whether the client passes standard output on, which can fail and so is confirmed
     */
    Exchange(OutputStream toClient, @Nullable Path spool, boolean relayed) {
        this.relayed = relayed;
        this.toClient = toClient;
        this.spool = spool == null ? null : spool.toFile();
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    OutputStream err() {
        return err;
    }

    boolean isGone() {
        return gone;
    }

    /** Whether standard input or output has been used, so that the command cannot be run again. */
    boolean isCommitted() {
        return committed;
    }

    /** Takes the client's replies, on a thread of its own. Returns whether the client stays for another request. */
    boolean listen(InputStream fromClient) {
        try {
            for (byte[] frame = Frame.read(fromClient); frame[0] != Frame.AGAIN; frame = Frame.read(fromClient)) {
                synchronized (news) {
                    reply = frame;
                    news.notifyAll();
                }
            }
            return true;
        } catch (IOException | OutOfMemoryError e) {
            cancel();
            return false;
        }
    }

    private void cancel() {
        gone = true;
        synchronized (news) {
            if (worker != null) {
                worker.interrupt();
            }
            news.notifyAll();
        }
    }

    /** Sends the last frame. From here on the client's leaving is no cancellation. */
    synchronized void finish(char kind, int code) throws IOException {
        synchronized (news) {
            worker = null;
        }
        Thread.interrupted();
        if (!gone) {
            toClient.write(kind);
            for (int unit = code > 99 ? 100 : code > 9 ? 10 : 1; unit > 0; unit /= 10) {
                toClient.write('0' + code / unit % 10);
            }
            toClient.write('\n');
            toClient.flush();
        }
    }

    private synchronized byte[] ask(char question) throws IOException {
        committed = true;
        Frame.send(question, toClient);
        try {
            synchronized (news) {
                while (reply == null && !gone) {
                    news.wait();
                }
                byte[] taken = reply;
                reply = null;
                if (taken == null) {
                    throw new EOFException("the client has gone");
                }
                return taken;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    /** Standard output or error, held until it is flushed or long. */
    private final class Output extends OutputStream {
        private final char line;
        private final char text;
        private byte[] held = new byte[256];
        private int count;

        Output(char line, char text) {
            this.line = line;
            this.text = text;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            if (count + length > held.length) {
                held = Neighbours.copy(held, 0, Math.max(2 * held.length, count + length));
            }
            System.arraycopy(bytes, from, held, count, length);
            count += length;
            if (count >= MOST_HELD) {
                flush();
            }
        }

        @Override
        public void flush() throws IOException {
            int length = count;
            count = 0;
            if (length == 0) {
                return;
            }
            synchronized (Exchange.this) {
                if (line == Frame.ERR_LINE || !relayed) {
                    sendLines(length);
                    toClient.flush();
                } else {
                    sendConfirmed(length);
                }
            }
        }

        private void sendConfirmed(int length) throws IOException {
            boolean spooled = !suitsAShell(length) && spool(length);
            try {
                if (spooled) {
                    Frame.write(Frame.OUT_FILE, held, 0, 0, toClient);
                } else {
                    sendLines(length);
                }
                if (ask(Frame.CONFIRM)[0] != Frame.WRITTEN) {
                    throw new IOException("the client could not write");
                }
            } finally {
                if (spooled && spool != null) {
                    spool.delete();
                }
            }
        }

        private boolean suitsAShell(int length) {
            for (int i = 0; i < Math.min(length, MOST_AS_LINES); i++) {
                if (held[i] == 0) {
                    return false;
                }
            }
            return length <= MOST_AS_LINES;
        }

        /** False when there is no file or no room in it; lines then do the same more slowly. */
        private boolean spool(int length) {
            if (spool == null) {
                return false;
            }
            try (OutputStream file = new FileOutputStream(spool)) {
                file.write(held, 0, length);
                return true;
            } catch (IOException | OutOfMemoryError e) {
                return false;
            }
        }

        private void sendLines(int length) throws IOException {
            int start = 0;
            for (int end = lineEnd(held, 0, length); end < length; end = lineEnd(held, start, length)) {
                Frame.write(line, held, start, end, toClient);
                start = end + 1;
            }
            if (start < length) {
                Frame.write(text, held, start, length, toClient);
            }
        }

        /** A loop with no call in it, which the JIT unrolls: a JSON result is one long line. */
        private static int lineEnd(byte[] bytes, int from, int to) {
            for (int i = from; i < to; i++) {
                if (bytes[i] == '\n') {
                    return i;
                }
            }
            return to;
        }
    }

    /** Standard input, fetched a line at a time, so that no more is taken from the client than is read. */
    private final class Input extends InputStream {
        private byte[] line = {};
        private int next;
        private boolean ended;

        @Override
        public int read() throws IOException {
            return fill() ? line[next++] & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            if (most == 0 || !fill()) {
                return most == 0 ? 0 : -1;
            }
            int length = Math.min(most, line.length - next);
            System.arraycopy(line, next, into, from, length);
            next += length;
            return length;
        }

        private boolean fill() throws IOException {
            if (next == line.length && !ended) {
                byte[] frame = ask(Frame.READ);
                ended = frame[0] != Frame.IN_LINE;
                line = Neighbours.copy(frame, 1, ended ? frame.length : frame.length + 1);
                if (!ended) {
                    line[line.length - 1] = '\n';
                }
                next = 0;
            }
            return next < line.length;
        }
    }
}
