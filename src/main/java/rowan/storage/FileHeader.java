package rowan.storage;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Page 0, which only creation, checkpoints and the first commit after opening write.
 *
 * <pre>
 * 0          8            12             16      24              32          76             77
 * | magic: 8 | version: 4 | page size: 4 | id: 8 | generation: 8 | state: 44 | needs log: 1 | zeros | checksum: 4 |
 * </pre>
 *
 * The first 24 bytes never change, so a torn write cannot harm them.
 *
 * @param id drawn at random for each database, and repeated in its log
 * @param generation only commit records that carry it count, so raising it empties the log
 * @param state as of the last checkpoint
 * @param needsLog set before the log gets a commit and cleared before it is removed, so that a lost log is missed
 */
record FileHeader(int pageSize, long id, long generation, FileState state, boolean needsLog) {
    static final int FORMAT_VERSION = 1;
    static final int BYTES = 33 + FileState.BYTES;

    private static final byte[] MAGIC = {PageKind.FILE_HEADER.marker(), 'R', 'o', 'w', 'a', 'n', '\r', '\n'};

    static FileHeader ofNewDatabase(int pageSize) {
        return ofNewDatabase(pageSize, ThreadLocalRandom.current().nextLong());
    }

    static FileHeader ofNewDatabase(int pageSize, long id) {
        return new FileHeader(pageSize, id, 0, new FileState(), false);
    }

    static boolean hasMagic(byte[] start) {
        return Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** Whether the magic number's letters are there, as they are after line ends or the encoding have been converted. */
    static boolean hasGarbledMagic(byte[] start) {
        String text = new String(start, 0, 2 * MAGIC.length, StandardCharsets.ISO_8859_1);
        return text.indexOf("Rowan") > 0 && start[0] < 0;
    }

    static int versionIn(byte[] start) {
        return ByteBuffer.wrap(start).getInt(MAGIC.length);
    }

    /** Decodes without checking. */
    static FileHeader read(byte[] start) {
        ByteBuffer bytes = ByteBuffer.wrap(start).position(MAGIC.length + 4);
        return new FileHeader(
                bytes.getInt(), bytes.getLong(), bytes.getLong(), FileState.read(bytes), bytes.get() != 0);
    }

    byte[] toPage() {
        byte[] page = new byte[pageSize];
        ByteBuffer bytes = ByteBuffer.wrap(page);
        bytes.put(MAGIC).putInt(FORMAT_VERSION).putInt(pageSize).putLong(id).putLong(generation);
        state.write(bytes);
        bytes.put((byte) (needsLog ? 1 : 0));
        Checksum.seal(0, page);
        return page;
    }

    FileHeader with(long newGeneration, FileState newState) {
        return new FileHeader(pageSize, id, newGeneration, newState, needsLog);
    }

    FileHeader needingLog(boolean needs) {
        return new FileHeader(pageSize, id, generation, state, needs);
    }

    /** Whether the page is this header, or what a crash can leave of a write that changes only {@link #needsLog}. */
    boolean matchesButForLog(byte[] page) {
        byte[] set = needingLog(true).toPage();
        byte[] clear = needingLog(false).toPage();
        for (int i = 0; i < pageSize; i++) {
            if (page[i] != set[i] && page[i] != clear[i]) {
                return false;
            }
        }
        return true;
    }

    /** The step is random so that two copies of a file, once they have gone their own ways, accept no common log. */
    FileHeader afterCheckpoint(FileState newState) {
        return with(generation + ThreadLocalRandom.current().nextInt(1, 1 << 24), newState);
    }
}
