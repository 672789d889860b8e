package rowan.storage;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The mark in the log that makes the frames before it a committed transaction.
 *
 * <pre>
 * 0        4               12          16          60          68
 * | tag: 4 | generation: 8 | number: 4 | state: 44 | digest: 8 | checksum: 4 |
 * </pre>
 *
 * @param number counts the commits of a generation from 0
 * @param digest of the frames' signatures, so that an older image left in a frame's place cannot pass for it
 */
record CommitRecord(long generation, int number, FileState state, long digest) {
    /** Negative, unlike the page number that starts a frame. */
    static final int TAG = 0xFF434D54;

    static final int BYTES = 28 + FileState.BYTES;

    static long extendDigest(long digest, int signature) {
        return (digest + Integer.toUnsignedLong(signature) + 1) * 0x9E3779B97F4A7C15L;
    }

    /** The record in these bytes, or null if they are not a sound record of this database. */
    static @Nullable CommitRecord read(byte[] record, long databaseId) {
        ByteBuffer bytes = ByteBuffer.wrap(record);
        if (bytes.getInt() != TAG || !Checksum.holds((int) databaseId, record)) {
            return null;
        }
        CommitRecord commit = new CommitRecord(bytes.getLong(), bytes.getInt(), FileState.read(bytes), bytes.getLong());
        return commit.state.isPlausible() ? commit : null;
    }

    byte[] toBytes(long databaseId) {
        byte[] record = new byte[BYTES];
        ByteBuffer bytes =
                ByteBuffer.wrap(record).putInt(TAG).putLong(generation).putInt(number);
        state.write(bytes);
        bytes.putLong(digest);
        Checksum.seal((int) databaseId, record);
        return record;
    }
}
