package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import rowan.value.ByteSink;

/**
 * A page's image in the log. One object holds one frame after another.
 *
 * <pre>
 * 0             4            6             8
 * | page number | hole start | hole length | the page, less its hole |
 * </pre>
 *
 * <p>The hole is a run of zeros, such as a page's free space. Leaving it out gives a small commit less to sync.
 */
final class LogFrame {
    static final int PREFIX = 8;

    private static final int HOLE_START = 4;
    private static final int HOLE_LENGTH = 6;

    private final int pageSize;
    private final byte[] bytes;
    private final ByteBuffer fields;

    LogFrame(int pageSize) {
        this.pageSize = pageSize;
        bytes = new byte[PREFIX + pageSize];
        fields = ByteBuffer.wrap(bytes);
    }

    /** Takes a sealed page, with no hole. */
    void setWhole(int number, byte[] page) {
        set(number, page, 0, 0);
    }

    /** Takes a sealed page, less its longest run of zero words. */
    void setShort(int number, byte[] page) {
        int start = 0;
        int length = 0;
        int runStart = 0;
        for (int end = Long.BYTES; end <= pageSize - Checksum.BYTES; end += Long.BYTES) {
            if (ByteSink.getLong(page, end - Long.BYTES) != 0) {
                runStart = end;
            } else if (end - runStart > length) {
                start = runStart;
                length = end - runStart;
            }
        }
        set(number, page, start, length);
    }

    private void set(int number, byte[] page, int start, int length) {
        fields.putInt(0, number).putChar(HOLE_START, (char) start).putChar(HOLE_LENGTH, (char) length);
        System.arraycopy(page, 0, bytes, PREFIX, start);
        System.arraycopy(page, start + length, bytes, PREFIX + start, pageSize - start - length);
    }

    /** Reads what lies at a position, and if that has the shape of a frame, fills in its page and returns true. */
    boolean read(StorageFile file, long position, byte[] page) {
        fields.putLong(0, 0);
        int count = file.read(position, bytes, 0, bytes.length);
        int start = fields.getChar(HOLE_START);
        int end = start + fields.getChar(HOLE_LENGTH);
        if (number() <= 0 || end > pageSize - Checksum.BYTES || count < length()) {
            return false;
        }
        System.arraycopy(bytes, PREFIX, page, 0, start);
        Arrays.fill(page, start, end, (byte) 0);
        System.arraycopy(bytes, PREFIX + start, page, end, pageSize - end);
        return true;
    }

    /** Above 0 in a frame, and not in a commit record. */
    int number() {
        return fields.getInt(0);
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return bytes.length - fields.getChar(HOLE_LENGTH);
    }

    /** What the frame adds to its commit's digest: the page's checksum, mixed with the place of the hole. */
    int signature() {
        return fields.getInt(length() - Checksum.BYTES) ^ fields.getInt(HOLE_START);
    }
}
