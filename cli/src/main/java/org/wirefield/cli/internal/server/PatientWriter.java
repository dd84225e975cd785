package org.wirefield.cli.internal.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Buffered UTF-8. The JDK's writers allocate as they write, so a neighbour that took all memory would cut an answer short. */
final class PatientWriter extends Writer {
    private static final int CHARS = 4096;
    private static final int MOST_BYTES_PER_CHAR = 3;

    private final OutputStream out;
    private final CharBuffer chars = CharBuffer.allocate(CHARS);
    private final ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES_PER_CHAR * CHARS);
    private final CharsetEncoder encoder =
            StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);

    PatientWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int part = room(length - done);
            chars.put(text, from + done, part);
            done += part;
        }
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int part = room(length - done);
            chars.put(text, from + done, from + done + part);
            done += part;
        }
    }

    private int room(int wanted) throws IOException {
        if (!chars.hasRemaining()) {
            encode();
        }
        return Math.min(wanted, chars.remaining());
    }

    /** The first half of a surrogate pair stays behind for the second. */
    @SuppressWarnings("ByteBufferBackingArray") // It was allocated here, with no offset.
    private void encode() throws IOException {
        encoder.encode(chars.flip(), bytes.clear(), false);
        chars.compact();
        out.write(bytes.array(), 0, bytes.position());
    }

    @Override
    public void flush() throws IOException {
        encode();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
