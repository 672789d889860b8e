package rowan.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A growable run of bytes that keys and rows are written to, with the readers of the numbers that it writes.
 *
 * <p>Fixed-width numbers are big-endian. A varint is 7 bits to a byte, lowest first, with the top bit set on all bytes
 * but the last.
 */
public final class ByteSink implements Comparable<ByteSink> {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    static final int SHORT_COPY = 2 * Long.BYTES;

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    /** From this size on, doubling would waste too much of a small heap. */
    private static final int HUGE = 4 << 20;

    private byte[] array;
    private int length;

    public ByteSink() {
        this(32);
    }

    public ByteSink(int capacity) {
        array = new byte[capacity];
    }

    /** Holds the bytes from 0 to {@link #length}. Growing replaces the array and leaves the old one as it was. */
    public byte[] array() {
        return array;
    }

    public int length() {
        return length;
    }

    public ByteSink clear() {
        length = 0;
        return this;
    }

    public void truncate(int newLength) {
        length = newLength;
    }

    public byte[] toArray() {
        return Arrays.copyOf(array, length);
    }

    /** Adds bytes for the caller to fill, and returns their offset. */
    public int grow(int count) {
        makeRoom(count);
        int start = length;
        length = start + count;
        return start;
    }

    public ByteSink put(int oneByte) {
        makeRoom(1);
        array[length++] = (byte) oneByte;
        return this;
    }

    public ByteSink put(byte[] source, int offset, int count) {
        int start = grow(count);
        copyLoosely(source, offset, array, start, count);
        return this;
    }

    public ByteSink put(ByteSink other) {
        return put(other.array, 0, other.length);
    }

    public ByteSink putInt(int value) {
        return putLowBytes(value, Integer.BYTES);
    }

    public ByteSink putLong(long value) {
        return putHighBytes(value, Long.BYTES);
    }

    /** Writes the value's 0 to 8 least significant bytes. */
    public ByteSink putLowBytes(long value, int count) {
        return putHighBytes(value << (Long.SIZE - Byte.SIZE * count), count);
    }

    /** Writes the value's 0 to 8 most significant bytes. */
    public ByteSink putHighBytes(long value, int count) {
        makeRoom(Long.BYTES);
        LONGS.set(array, length, value);
        length += count;
        return this;
    }

    public ByteSink putVarint(int value) {
        int rest = value;
        while (rest >= 0x80) {
            put(rest | 0x80);
            rest >>>= 7;
        }
        return put(rest);
    }

    /** Compares the contents as unsigned bytes. */
    @Override
    public int compareTo(ByteSink other) {
        return Arrays.compareUnsigned(array, 0, length, other.array, 0, other.length);
    }

    public static int getInt(byte[] source, int at) {
        return (int) (getHighBytes(source, at, Integer.BYTES) >> Integer.SIZE);
    }

    public static long getLong(byte[] source, int at) {
        return (long) LONGS.get(source, at);
    }

    public static void setLong(byte[] target, int at, long value) {
        LONGS.set(target, at, value);
    }

    /** Reads 0 to 8 bytes as the most significant ones of a long, whose other bytes are zero. */
    public static long getHighBytes(byte[] source, int at, int count) {
        if (count == 0) {
            return 0;
        }
        if (at <= source.length - Long.BYTES) {
            return getLong(source, at) & (-1L << (Long.SIZE - Byte.SIZE * count));
        }
        long value = 0;
        for (int i = 0; i < count; i++) {
            value |= (source[at + i] & 0xFFL) << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return value;
    }

    /** Reads a varint, which is {@link #varintSize} bytes long. Damaged bytes give some number that is not negative. */
    public static int getVarint(byte[] source, int at) {
        int next = source[at];
        if (next >= 0) {
            return next;
        }
        int value = next & 0x7F;
        for (int i = 1; next < 0 && i < 5; i++) {
            next = source[at + i];
            value |= (next & 0x7F) << (7 * i);
        }
        return value & Integer.MAX_VALUE;
    }

    public static int varintSize(int value) {
        return value < 0x80 ? 1 : (Integer.SIZE + 6 - Integer.numberOfLeadingZeros(value)) / 7;
    }

    /**
     * Copies bytes, and may overwrite those that follow them in the target. Most values are short, and two whole words
     * move faster than an exact count, on which {@code System.arraycopy} has to branch.
     */
    static void copyLoosely(byte[] source, int from, byte[] target, int to, int count) {
        if (count >= 0
                && count <= SHORT_COPY
                && from <= source.length - SHORT_COPY
                && to <= target.length - SHORT_COPY) {
            long first = getLong(source, from);
            long second = getLong(source, from + Long.BYTES);
            setLong(target, to, first);
            setLong(target, to + Long.BYTES, second);
        } else {
            System.arraycopy(source, from, target, to, count);
        }
    }

    private void makeRoom(int count) {
        if (count > array.length - length) {
            enlarge((long) length + count);
        }
    }

    private void enlarge(long needed) {
        if (needed > LARGEST_ARRAY) {
            throw Limits.exceeded("the size of a row in bytes", LARGEST_ARRAY);
        }
        // One huge value gets just the room that it needs, and a little for what follows it.
        long roomy = Math.max(needed + 64, array.length < HUGE ? 2L * array.length : length + length / 4L);
        array = Arrays.copyOf(array, (int) Math.min(roomy, LARGEST_ARRAY));
    }
}
