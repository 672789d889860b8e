package rowan.value;

/**
 * The bytes of a row, in a table or a temporary file. Every value comes back exactly as it was written.
 *
 * <pre>
 * | a code for each column | a field for each column | the long values |
 *
 * code 0 to 253   the field is the value, and has that many bytes
 * code 254        the field is the value's offset in the row and its length, 4 bytes each
 * code 255        null; the field is empty
 *
 * a long      two's complement, in as few bytes as hold it: none for zero
 * double      its 8 bytes, less the zero bytes that end them
 * decimal     its scale as a varint, then its unscaled digits in two's complement
 * text, blob  its bytes
 * interval    months in 4 bytes, microseconds in 8
 * </pre>
 *
 * <p>The codes alone say where a field is, so {@link RowDecoder} skips a column by adding one number. Long values come
 * last so that the rest of a large row is read without them.
 */
public final class RowEncoding {
    static final int LONG_VALUE = 254;
    static final int NULL = 255;
    static final int INTERVAL_BYTES = Integer.BYTES + Long.BYTES;

    private final Family[] families;

    public RowEncoding(Family[] families) {
        this.families = families.clone();
    }

    /** Appends the row's first cells, one for each family. */
    public void write(ByteSink out, Cell[] row) {
        int start = out.grow(families.length);
        boolean hasLongValues = false;
        for (int column = 0; column < families.length; column++) {
            int code = writeField(out, families[column], row[column]);
            out.array()[start + column] = (byte) code;
            hasLongValues |= code == LONG_VALUE;
        }
        if (hasLongValues) {
            writeLongValues(out, start, row);
        }
    }

    /** Reads every column. Text and blobs are views of the array. */
    public void read(byte[] bytes, int offset, int length, Cell[] into) {
        int at = offset + families.length;
        for (int column = 0; column < families.length; column++) {
            int code = bytes[offset + column] & 0xFF;
            RowDecoder.readField(bytes, offset, length, at, code, families[column], into[column]);
            at += RowDecoder.fieldSize(code);
        }
    }

    /** Returns the field's code. */
    private static int writeField(ByteSink out, Family family, Cell cell) {
        if (cell.isNull() || family == Family.NULL) {
            return NULL;
        }
        int start = out.length();
        if (!family.isBytes() || cell.length() < LONG_VALUE) {
            writeValue(out, family, cell);
            if (out.length() - start < LONG_VALUE) {
                return out.length() - start;
            }
            out.truncate(start);
        }
        out.grow(Long.BYTES);
        return LONG_VALUE;
    }

    private void writeLongValues(ByteSink out, int start, Cell[] row) {
        int field = start + families.length;
        for (int column = 0; column < families.length; column++) {
            int code = out.array()[start + column] & 0xFF;
            if (code == LONG_VALUE) {
                int value = out.length();
                writeValue(out, families[column], row[column]);
                ByteSink.setLong(out.array(), field, (long) (value - start) << Integer.SIZE | (out.length() - value));
            }
            field += RowDecoder.fieldSize(code);
        }
    }

    private static void writeValue(ByteSink out, Family family, Cell cell) {
        long number = cell.getLong();
        if (family.isLong()) {
            writeInteger(out, number);
        } else if (family.isBytes()) {
            out.put(cell.bytes(), cell.offset(), cell.length());
        } else if (family == Family.DOUBLE) {
            out.putHighBytes(number, Long.BYTES - Long.numberOfTrailingZeros(number) / Byte.SIZE);
        } else if (family == Family.INTERVAL) {
            out.putInt(cell.months()).putLong(number);
        } else if (cell.isSmallDecimal()) {
            writeInteger(out.putVarint(cell.scale()), number);
        } else {
            byte[] digits = cell.getDecimal().unscaledValue().toByteArray();
            out.putVarint(cell.scale()).put(digits, 0, digits.length);
        }
    }

    private static void writeInteger(ByteSink out, long value) {
        if (value != 0) {
            int magnitudeBits = Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? ~value : value);
            out.putLowBytes(value, magnitudeBits / Byte.SIZE + 1);
        }
    }
}
