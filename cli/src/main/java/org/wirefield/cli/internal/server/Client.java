package org.wirefield.cli.internal.server;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Talks to a server over its socket: for {@code wirefield server}, and for every command on Windows. */
public final class Client {
    private static final int FAULT = 3;

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private boolean committed;
    private boolean failed;

    public Client(InputStream in, OutputStream out, OutputStream err) {
        this.in = new BufferedInputStream(in);
        this.out = new BufferedOutputStream(out);
        this.err = err;
    }

    public static Optional<Status> status(ServerFolder folder) {
        return control(folder, Status.ASK);
    }

    /** Returns the status of the server that was told to stop. */
    public static Optional<Status> stop(ServerFolder folder) {
        return control(folder, Status.STOP);
    }

    private static Optional<Status> control(ServerFolder folder, String word) {
        Optional<ServerFolder.Entry> entry = folder.entry();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Client client = new Client(InputStream.nullInputStream(), text, OutputStream.nullOutputStream());
        Request request = new Request(ProcessSettings.ofProcess(), "", false, List.of(word));
        return entry.isPresent() && client.send(folder, entry.get(), request).orElse(FAULT) == 0
                ? Optional.of(Status.parse(text.toString(StandardCharsets.UTF_8)))
                : Optional.empty();
    }

    /** The exit code, or nothing when no server of this jar takes the command. */
    public OptionalInt run(ServerFolder folder, Path jar, Path workingFolder, boolean terminal, List<String> args) {
        Optional<ServerFolder.Entry> entry = folder.entry();
        return entry.isPresent() && isSameFile(entry.get().jar(), jar)
                ? send(
                        folder,
                        entry.get(),
                        new Request(ProcessSettings.ofProcess(), workingFolder.toString(), terminal, args))
                : OptionalInt.empty();
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    private OptionalInt send(ServerFolder folder, ServerFolder.Entry entry, Request request) {
        try (SocketChannel socket = folder.atSocket(entry.pid(), SocketChannel::open)) {
            OutputStream toServer = new BufferedOutputStream(SocketStreams.out(socket));
            request.write(toServer);
            return follow(new BufferedInputStream(SocketStreams.in(socket)), toServer);
        } catch (IOException e) {
            if (!committed) {
                return OptionalInt.empty();
            }
            Terminal.standardError(err, false).println("wirefield: the server ended during this command; run it again");
            return OptionalInt.of(FAULT);
        }
    }

    private OptionalInt follow(InputStream fromServer, OutputStream toServer) throws IOException {
        while (true) {
            byte[] frame = Frame.read(fromServer);
            switch (frame[0]) {
                case Frame.OUT_LINE, Frame.OUT_TEXT -> {
                    committed = true;
                    failed |= !print(frame, frame[0] == Frame.OUT_LINE, out);
                }
                case Frame.ERR_LINE, Frame.ERR_TEXT -> print(frame, frame[0] == Frame.ERR_LINE, err);
                case Frame.CONFIRM -> Frame.send(flushed() ? Frame.WRITTEN : Frame.FAILED, toServer);
                case Frame.READ -> forwardLine(toServer);
                case Frame.EXIT -> {
                    return OptionalInt.of(
                            Integer.parseInt(new String(frame, 1, frame.length - 1, StandardCharsets.UTF_8)));
                }
                default -> throw new IOException("declined");
            }
        }
    }

    private static boolean print(byte[] frame, boolean line, OutputStream stream) {
        try {
            stream.write(frame, 1, frame.length - 1);
            if (line) {
                stream.write('\n');
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean flushed() {
        try {
            out.flush();
            return !failed;
        } catch (IOException e) {
            return false;
        }
    }

    private void forwardLine(OutputStream toServer) throws IOException {
        committed = true;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        Frame.write(next < 0 ? Frame.IN_END : Frame.IN_LINE, line.toByteArray(), 0, line.size(), toServer);
        toServer.flush();
    }
}
