package org.wirefield.cli.internal.server;

import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** One command's side of a connection: the client's three streams, and its cancellation when the client goes. */
final class Exchange {
    /** A shell reads this much from a pipe in the time that it takes to start {@code cat}. */
    private static final int MOST_AS_LINES = 4000;

    private static final int MOST_HELD = 4 << 20;
    private static final byte[] GONE = {};

    private final OutputStream toClient;
    private final @Nullable Path spool;
    private final boolean relayed;
    private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();
    private final Output out = new Output(Frame.OUT_LINE, Frame.OUT_TEXT);
    private final Output err = new Output(Frame.ERR_LINE, Frame.ERR_TEXT);
    private final Input in = new Input();
    private final Object cancellation = new Object();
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
        this.spool = spool;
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
                replies.add(frame);
            }
            return true;
        } catch (IOException | OutOfMemoryError e) {
            cancel();
            return false;
        }
    }

    private void cancel() {
        gone = true;
        synchronized (cancellation) {
            if (worker != null) {
                worker.interrupt();
            }
        }
        replies.add(GONE);
    }

    /** Sends the last frame. From here on the client's leaving is no cancellation. */
    synchronized void finish(char kind, int code) throws IOException {
        synchronized (cancellation) {
            worker = null;
        }
        Thread.interrupted();
        if (!gone) {
            // Nothing is allocated, since a neighbour may hold all memory and the client would wait for ever.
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
        try {
            Frame.send(question, "", toClient);
            byte[] reply = gone ? GONE : replies.take();
            if (reply.length == 0) {
                throw new EOFException("the client has gone");
            }
            return reply;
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
                held = Arrays.copyOf(held, Math.max(2 * held.length, count + length));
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
                    Files.deleteIfExists(spool);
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
            try (OutputStream file = new FileOutputStream(spool.toFile())) {
                file.write(held, 0, length);
                return true;
            } catch (IOException e) {
                return false;
            }
        }

        private void sendLines(int length) throws IOException {
            int start = 0;
            for (int i = 0; i < length; i++) {
                if (held[i] == '\n') {
                    Frame.write(line, held, start, i, toClient);
                    start = i + 1;
                }
            }
            if (start < length) {
                Frame.write(text, held, start, length, toClient);
            }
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
                byte[] reply = ask(Frame.READ);
                ended = reply[0] != Frame.IN_LINE;
                line = Arrays.copyOfRange(reply, 1, ended ? reply.length : reply.length + 1);
                if (!ended) {
                    line[line.length - 1] = '\n';
                }
                next = 0;
            }
            return next < line.length;
        }
    }
}
