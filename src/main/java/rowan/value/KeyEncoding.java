package rowan.value;

import java.math.BigDecimal;

/**
 * Writes values as keys: bytes that, compared as unsigned numbers, fall in the order of {@link Ordering}.
 *
 * <pre>
 * null        01 where nulls come first, FE where they come last
 * a long      see IntegerKey
 * decimal     see DecimalKey
 * double      80, then its 8 bytes with the sign bit flipped, or all of them if it is negative
 * text, blob  its bytes, then 02. A byte up to 03 is preceded by 03, and one from FD up by FD.
 * interval    its whole days and its remaining microseconds, each as a long
 * </pre>
 *
 * <p>A descending column has every bit of its value flipped. No value's bytes are a prefix of another's, so the key of
 * several columns is their keys end to end. Equal values have equal bytes, so keys also serve for hashing and grouping.
 */
public final class KeyEncoding {
    /** No column starts with this byte, so a prefix followed by it is above every key that has the prefix. */
    public static final int AFTER = 0xFF;

    private static final int NULL_FIRST = 0x01;
    private static final int NULL_LAST = 0xFE;
    private static final int DOUBLE = 0x80;
    private static final int END = 0x02;
    private static final int LOW_ESCAPE = 0x03;
    private static final int HIGH_ESCAPE = 0xFD;
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private KeyEncoding() {}

    /** Appends an ascending column with nulls first. */
    public static void write(ByteSink out, Family family, Cell cell) {
        write(out, family, cell, false, true);
    }

    /** Appends a column. Where the nulls go does not depend on the direction. */
    public static void write(ByteSink out, Family family, Cell cell, boolean descending, boolean nullsFirst) {
        if (cell.isNull() || family == Family.NULL) {
            out.put(nullsFirst ? NULL_FIRST : NULL_LAST);
            return;
        }
        int start = out.length();
        if (family.isLong()) {
            IntegerKey.write(out, cell.getLong());
        } else if (family.isBytes()) {
            writeBytes(out, cell.bytes(), cell.offset(), cell.length());
        } else if (family == Family.DOUBLE) {
            // Adding zero turns -0.0 into 0.0, and doubleToLongBits has one pattern for every NaN.
            long bits = Double.doubleToLongBits(cell.getDouble() + 0.0);
            out.put(DOUBLE).putLong(bits < 0 ? ~bits : bits ^ Long.MIN_VALUE);
        } else if (family == Family.DECIMAL) {
            DecimalKey.write(out, cell);
        } else {
            IntegerKey.write(out, Ordering.intervalDays(cell));
            IntegerKey.write(out, Ordering.intervalRest(cell));
        }
        if (descending) {
            flipFrom(out, start);
        }
    }

    /** Whether {@link #read} gives back the very value that was written, and not just one that is equal to it. */
    public static boolean isLossless(Type type) {
        Family family = type.family();
        return family == Family.DECIMAL ? type.size() > 0 : family != Family.DOUBLE && family != Family.INTERVAL;
    }

    /** Reads the column that starts at an offset, and returns where it ends. Text goes to the cell's own bytes. */
    public static int read(byte[] key, int at, Type type, boolean descending, Cell into) {
        try {
            int first = key[at] & 0xFF;
            if (first == NULL_FIRST || first == NULL_LAST) {
                into.setNull();
                return at + 1;
            }
            return readValue(key, at, type, descending ? -1 : 0, into);
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged();
        }
    }

    /** {@code flip} has all bits set for a descending column, and none otherwise. */
    private static int readValue(byte[] key, int at, Type type, int flip, Cell into) {
        Family family = type.family();
        if (family.isLong()) {
            return IntegerKey.read(key, at, flip, into);
        }
        if (family.isBytes()) {
            return readBytes(key, at, flip, into);
        }
        if (family == Family.DOUBLE) {
            long bits = ByteSink.getLong(key, at + 1) ^ flip;
            into.setDouble(Double.longBitsToDouble(bits < 0 ? bits ^ Long.MIN_VALUE : ~bits));
            return at + 1 + Long.BYTES;
        }
        if (family == Family.DECIMAL) {
            int end = DecimalKey.read(key, at, flip, into);
            if (into.scale() < type.scale()) {
                BigDecimal padded = into.getDecimal().setScale(type.scale());
                into.setDecimal(padded);
            }
            return end;
        }
        return readInterval(key, at, flip, into);
    }

    private static int readInterval(byte[] key, int at, int flip, Cell into) {
        int middle = IntegerKey.read(key, at, flip, into);
        long days = into.getLong();
        int end = IntegerKey.read(key, middle, flip, into);
        long months = Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, days / Ordering.DAYS_PER_MONTH));
        into.setInterval(
                (int) months, (days - months * Ordering.DAYS_PER_MONTH) * Value.MICROS_PER_DAY + into.getLong());
        return end;
    }

    private static void writeBytes(ByteSink out, byte[] source, int offset, int length) {
        int end = offset + length;
        int copied = offset;
        // Printable ASCII, which is most text, goes a word at a time.
        while (copied <= source.length - Long.BYTES) {
            int count = Math.min(Long.BYTES, end - copied);
            long beyond = count == Long.BYTES ? 0 : -1L >>> (Byte.SIZE * count);
            long word = ByteSink.getLong(source, copied) & ~beyond;
            if (!isPlain(word | (beyond & (' ' * EACH_BYTE)))) {
                break;
            } else if (count < Long.BYTES) {
                out.putHighBytes(word | (long) END << (Byte.SIZE * (Long.BYTES - 1 - count)), count + 1);
                return;
            }
            out.putLong(word);
            copied += Long.BYTES;
        }
        writeEscaped(out, source, copied, end);
    }

    /** Whether every byte is above {@link #LOW_ESCAPE} and is ASCII. */
    private static boolean isPlain(long word) {
        return ((word | (word - (LOW_ESCAPE + 1) * EACH_BYTE)) & (EACH_BYTE << 7)) == 0;
    }

    private static void writeEscaped(ByteSink out, byte[] source, int start, int end) {
        int copied = start;
        for (int i = start; i < end; i++) {
            int next = source[i] & 0xFF;
            if (next <= LOW_ESCAPE || next >= HIGH_ESCAPE) {
                out.put(source, copied, i - copied).put(next <= LOW_ESCAPE ? LOW_ESCAPE : HIGH_ESCAPE);
                copied = i;
            }
        }
        out.put(source, copied, end - copied).put(END);
    }

    private static int readBytes(byte[] key, int start, int flip, Cell into) {
        int length = 0;
        for (int at = start; ((key[at] ^ flip) & 0xFF) != END; at += widthOf(key[at] ^ flip)) {
            length++;
        }
        byte[] value = into.reserve(length);
        int at = start;
        for (int i = 0; i < length; i++) {
            at += widthOf(key[at] ^ flip);
            value[i] = (byte) (key[at - 1] ^ flip);
        }
        return at + 1;
    }

    private static int widthOf(int firstByte) {
        int unsigned = firstByte & 0xFF;
        return unsigned == LOW_ESCAPE || unsigned == HIGH_ESCAPE ? 2 : 1;
    }

    /** Reverses the order of what has been written since an offset. */
    static void flipFrom(ByteSink out, int start) {
        byte[] bytes = out.array();
        for (int i = start; i < out.length(); i++) {
            bytes[i] = (byte) ~bytes[i];
        }
    }

    static RowanException damaged() {
        return new RowanException(SqlState.CORRUPT, "an index key is damaged");
    }
}
