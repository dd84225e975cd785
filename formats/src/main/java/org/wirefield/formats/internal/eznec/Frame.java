package org.wirefield.formats.internal.eznec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/**
 * The layout of a file: a header, N records, two more for the near field, and then blocks of any length.
 *
 * <p>Record k holds the k-th medium, wire, source, load and line side by side. Each count is checked against the bytes
 * that are there before anything is made for it.
 */
final class Frame {
    private static final int RECORD = 170;
    private static final int SIGNATURE_AT = 63;
    private static final int SIGNATURE = 1304;

    /** An i16 type, an i32 length that includes this head, and a revision byte. */
    private static final int BLOCK_HEAD = 7;

    /** Files of version code 47 give their last block a length that is this much too small. */
    private static final int STRAY_ZEROS = 4;

    /** What the records hold: where the header counts it, and where it lies in a record. */
    enum Table {
        MEDIA("medium", 2, 0, 16),
        WIRES("wire", 48, 16, 32),
        SOURCES("source", 50, 48, 15),
        LOADS("load", 52, 63, 104),
        LINES("line", 120, 125, 24);

        private final String item;
        private final int countAt;
        private final int offset;
        private final int size;

        Table(String item, int countAt, int offset, int size) {
            this.item = item;
            this.countAt = countAt;
            this.offset = offset;
            this.size = size;
        }
    }

    /** The known blocks: their type, and where the header repeats their count, or 0. */
    enum Block {
        SWEEP(11, "the sweep", 0),
        INSULATION(12, "insulation", 0),
        WIRE_LOSS(13, "wire loss", 0),
        LINE_LOSS(14, "line loss", 0),
        TRANSFORMERS(15, "transformers", 152),
        Y_NETWORKS(16, "Y networks", 154),
        L_NETWORKS(17, "L networks", 156),
        VIRTUAL_SEGMENTS(18, "virtual segments", 158),
        PLANE_WAVE(31, "the plane wave", 0),
        WRITER(101, "the writer's name", 0),
        ENGINE(102, "the engine", 0);

        private final int type;
        private final String subject;
        private final int countAt;

        Block(int type, String subject, int countAt) {
            this.type = type;
            this.subject = subject;
            this.countAt = countAt;
        }
    }

    private final Fields file;
    private final Fields header;
    private final int version;
    private final int records;
    private final Map<Block, Fields> blocks = new EnumMap<>(Block.class);

    Frame(Origin origin, byte[] bytes, Remarks remarks) {
        file = new Fields(origin, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), 0, bytes.length, "the file");
        if (bytes.length < RECORD) {
            throw file.damaged(bytes.length, "it ends within the " + RECORD + " bytes of EZNEC's header");
        }
        header = file.part(0, RECORD, "the header");
        if (!hasSignature(bytes)) {
            throw header.error(
                    SIGNATURE_AT, "EZNEC's signature is missing; check that this is a model that EZNEC saved");
        }
        version = header.int16(114);
        if (version != 31 && (version < 45 || version > 50)) {
            remarks.unverified(
                    "the file has the version code " + version + ", and is read like those of codes 31 to 50");
        }
        records = wideCount(0, 124);
        long end = RECORD * (records + (version < 31 ? 1L : 3L));
        if (records < 1) {
            throw header.damaged(0, "it counts " + records + " records");
        }
        if (end > bytes.length) {
            throw file.damaged(bytes.length, "it ends here, and its " + records + " records need " + end + " bytes");
        }
        if (version >= 31) {
            findBlocks((int) end, remarks);
            requireCountedBlocks();
        }
        if ((version == 48 || version == 50) && !blocks.containsKey(Block.WRITER)) {
            remarks.add(
                    Warning.Kind.VALUE_ASSUMED,
                    "the file lacks a block that this version of EZNEC writes, so it may be cut and have lost its insulation or losses; copy it again");
        }
    }

    static boolean hasSignature(byte[] bytes) {
        return bytes.length > SIGNATURE_AT + 1
                && bytes[SIGNATURE_AT] == (byte) SIGNATURE
                && bytes[SIGNATURE_AT + 1] == SIGNATURE >> 8;
    }

    /** A count too large for 16 bits is repeated in 32. */
    private int wideCount(int shortAt, int wideAt) {
        int count = header.int16(shortAt);
        return count == Short.MAX_VALUE && version >= 50 ? header.int32(wideAt) : count;
    }

    private void findBlocks(int first, Remarks remarks) {
        int unknown = 0;
        for (int at = first, length; !isEnd(at); at += length) {
            int left = file.length() - at;
            if (left < BLOCK_HEAD) {
                throw file.damaged(at, "it ends within the head of a block");
            }
            int type = file.int16(at);
            length = file.int32(at + 2);
            Block block = known(type);
            String name = block == null ? "the block of type " + type : "the block for " + block.subject;
            Fields head = file.part(at, BLOCK_HEAD, name);
            if (length < BLOCK_HEAD || length > left) {
                throw head.damaged(2, "its length is given as " + length + " bytes, and " + left + " are left");
            }
            if (block != null && blocks.put(block, file.part(at + BLOCK_HEAD, length - BLOCK_HEAD, name)) != null) {
                throw head.damaged(0, "it comes twice");
            }
            if (block == Block.L_NETWORKS && head.letter(6) != 2) {
                remarks.unverified("the L networks are stored in revision " + (int) head.letter(6)
                        + " of their block, which is read like revision 2");
            }
            // Negative types are other programs' own.
            if (block == null && type >= 0 && unknown++ == 0) {
                remarks.add(
                        Warning.Kind.INPUT_IGNORED,
                        name + ", at byte " + at + ", is unknown and left out; compare a result with EZNEC's");
            }
        }
    }

    private boolean isEnd(int at) {
        return at == file.length() || (file.length() - at == STRAY_ZEROS && file.int32(at) == 0);
    }

    private static @Nullable Block known(int type) {
        for (Block block : Block.values()) {
            if (block.type == type) {
                return block;
            }
        }
        return null;
    }

    /** This finds a file that was cut between two blocks. The counts came with EZNEC 5. */
    private void requireCountedBlocks() {
        for (Block block : Block.values()) {
            if (block.countAt > 0 && version >= 47 && header.int16(block.countAt) != count(block, 1)) {
                throw header.damaged(
                        block.countAt,
                        "its count of " + block.subject + " is " + header.int16(block.countAt) + ", and the file holds "
                                + count(block, 1));
            }
        }
    }

    Fields header() {
        return header;
    }

    /** The request for a near field, which the oldest files lack. */
    @Nullable
    Fields nearField() {
        return version < 31 ? null : file.part(RECORD * (records + 1), RECORD, "the near field");
    }

    List<Fields> rows(Table table) {
        int count = table == Table.WIRES ? wideCount(table.countAt, 128) : header.int16(table.countAt);
        if (count < 0 || count > records) {
            throw header.damaged(
                    table.countAt,
                    "its " + table.item + " count is " + count + ", and the file has room for 0 to " + records);
        }
        List<Fields> rows = new ArrayList<>();
        for (int k = 1; k <= count; k++) {
            rows.add(file.part(RECORD * k + table.offset, table.size, table.item + " " + k));
        }
        return rows;
    }

    /** A block's body, or null. */
    @Nullable
    Fields block(Block block) {
        return blocks.get(block);
    }

    /** The count that starts a block, which must have room for that many items; 0 without the block. */
    int count(Block block, int bytesEach) {
        Fields body = blocks.get(block);
        if (body == null) {
            return 0;
        }
        int count = body.int32(0);
        if (count < 0 || (long) count * bytesEach > body.length() - 4) {
            throw body.damaged(0, "its count of " + count + " does not fit its " + body.length() + " bytes");
        }
        return count;
    }

    /** The body of a block that must have an entry for each of that many wires or lines; null if it has none. */
    @Nullable
    Fields blockFor(int items, Block block, int bytesEach) {
        int count = count(block, bytesEach);
        Fields body = blocks.get(block);
        if (body != null && count > 0 && count < items) {
            throw body.damaged(0, "it has " + count + " entries, and " + items + " are needed");
        }
        return count == 0 ? null : body;
    }
}
