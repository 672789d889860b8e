package rowan.value;

/**
 * The key of a long. Its first byte gives its length, and puts the lengths in order.
 *
 * <pre>
 * 18 - n, then the low n bytes   negative, for the least n from 0 to 8 whose higher bytes are all FF
 * 20 + value                     0 to 63
 * 6000 + value, in 2 bytes       below 2^13
 * 800000 + value, in 3 bytes     below 2^22
 * C0 + n, then the low n bytes   larger, for the least n from 3 to 8
 * </pre>
 */
final class IntegerKey {
    private static final int NEGATIVE = 0x18;
    private static final int ONE_BYTE = 0x20;
    private static final int TWO_BYTES = 0x60;
    private static final int THREE_BYTES = 0x80;
    private static final int LARGE = 0xC0;

    private IntegerKey() {}

    static void write(ByteSink out, long value) {
        if (value < 0) {
            int count = bytesOf(~value);
            out.put(NEGATIVE - count).putLowBytes(value, count);
        } else if (value < TWO_BYTES - ONE_BYTE) {
            out.put(ONE_BYTE + (int) value);
        } else if (value < (THREE_BYTES - TWO_BYTES) << 8) {
            out.putLowBytes((TWO_BYTES << 8) + value, 2);
        } else if (value < (LARGE - THREE_BYTES) << 16) {
            out.putLowBytes((THREE_BYTES << 16) + value, 3);
        } else {
            int count = bytesOf(value);
            out.put(LARGE + count).putLowBytes(value, count);
        }
    }

    /** Reads bytes after an exclusive or with {@code flip}, and returns where they end. */
    static int read(byte[] key, int at, int flip, Cell into) {
        int first = (key[at] ^ flip) & 0xFF;
        int count;
        long value;
        if (first >= LARGE) {
            count = first - LARGE;
            value = 0;
        } else if (first >= THREE_BYTES) {
            count = 2;
            value = (long) first - THREE_BYTES;
        } else if (first >= TWO_BYTES) {
            count = 1;
            value = (long) first - TWO_BYTES;
        } else if (first >= ONE_BYTE) {
            count = 0;
            value = (long) first - ONE_BYTE;
        } else {
            count = NEGATIVE - first;
            value = -1;
        }
        if (count < 0 || count > Long.BYTES) {
            throw KeyEncoding.damaged();
        }
        for (int i = 1; i <= count; i++) {
            value = value << 8 | ((key[at + i] ^ flip) & 0xFF);
        }
        into.setLong(value);
        return at + 1 + count;
    }

    private static int bytesOf(long magnitude) {
        return Long.BYTES - Long.numberOfLeadingZeros(magnitude) / Byte.SIZE;
    }
}
