package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Page 0, which only creation and checkpoints write.
 *
 * <pre>
 * 0          8            12             16      24              32           76
 * | magic: 8 | version: 4 | page size: 4 | id: 8 | generation: 8 | state: 44 | zeros | checksum: 4 |
 * </pre>
 *
 * The first 24 bytes never change, so a torn write cannot harm them.
 *
 * @param id drawn at random for each database, and repeated in its log
 * @param generation only commit records that carry it count, so raising it empties the log
 * @param state as of the last checkpoint
 */
record FileHeader(int pageSize, long id, long generation, FileState state) {
    static final int FORMAT_VERSION = 1;
    static final int BYTES = 32 + FileState.BYTES;

    private static final byte[] MAGIC = {PageKind.FILE_HEADER.marker(), 'R', 'o', 'w', 'a', 'n', '\r', '\n'};

    static FileHeader ofNewDatabase(int pageSize) {
        return ofNewDatabase(pageSize, ThreadLocalRandom.current().nextLong());
    }

    static FileHeader ofNewDatabase(int pageSize, long id) {
        return new FileHeader(pageSize, id, 0, new FileState());
    }

    static boolean hasMagic(byte[] start) {
        return Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static int versionIn(byte[] start) {
        return ByteBuffer.wrap(start).getInt(MAGIC.length);
    }

    /** Decodes without checking. */
    static FileHeader read(byte[] start) {
        ByteBuffer bytes = ByteBuffer.wrap(start).position(MAGIC.length + 4);
        return new FileHeader(bytes.getInt(), bytes.getLong(), bytes.getLong(), FileState.read(bytes));
    }

    byte[] toPage() {
        byte[] page = new byte[pageSize];
        ByteBuffer bytes = ByteBuffer.wrap(page);
        bytes.put(MAGIC).putInt(FORMAT_VERSION).putInt(pageSize).putLong(id).putLong(generation);
        state.write(bytes);
        Checksum.seal(0, page);
        return page;
    }

    FileHeader with(long newGeneration, FileState newState) {
        return new FileHeader(pageSize, id, newGeneration, newState);
    }

    /** The step is random so that two copies of a file, once they have gone their own ways, accept no common log. */
    FileHeader afterCheckpoint(FileState newState) {
        return with(generation + ThreadLocalRandom.current().nextInt(1, 1 << 24), newState);
    }
}
