package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The start of the log, which ties it to its database. It is synced before anything follows it, and never rewritten.
 *
 * <pre>
 * 0          8            12             16      24
 * | magic: 8 | version: 4 | page size: 4 | id: 8 | checksum: 4 |
 * </pre>
 */
record LogHeader(int pageSize, long id) {
    static final int BYTES = 28;

    private static final byte[] MAGIC = {(byte) 0x89, 'R', 'o', 'w', 'L', 'o', 'g', '\n'};

    /** The file's header, or null if it has no sound one. */
    static @Nullable LogHeader read(StorageFile file) {
        byte[] start = new byte[BYTES];
        file.read(0, start, 0, BYTES);
        ByteBuffer bytes = ByteBuffer.wrap(start).position(MAGIC.length + 4);
        LogHeader header = new LogHeader(bytes.getInt(), bytes.getLong());
        return StoreOptions.isPageSize(header.pageSize) && Arrays.equals(start, header.toBytes()) ? header : null;
    }

    /** Whether the file is no more than a header, or what a crash leaves of one, so that replacing it loses nothing. */
    static boolean holdsNothing(StorageFile file) {
        byte[] start = new byte[MAGIC.length];
        file.read(0, start, 0, start.length);
        return file.size() <= BYTES && Recovery.isPartOf(start, MAGIC);
    }

    byte[] toBytes() {
        byte[] start = new byte[BYTES];
        ByteBuffer.wrap(start)
                .put(MAGIC)
                .putInt(FileHeader.FORMAT_VERSION)
                .putInt(pageSize)
                .putLong(id);
        Checksum.seal(0, start);
        return start;
    }
}
