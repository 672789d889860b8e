package rowan.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads chosen columns of rows in the {@link RowEncoding} into cells, and steps over the others. */
public final class RowDecoder {
    private static final byte[] FIELD_SIZES = fieldSizes();

    private final int columnCount;
    private final Wanted[] wanted;

    private record Wanted(int column, Family family, Cell cell) {}

    /** The cells go by column. A column is not wanted if its cell is null or past the end. */
    public RowDecoder(Family[] families, @Nullable Cell[] cells) {
        columnCount = families.length;
        Wanted[] found = new Wanted[Math.min(columnCount, cells.length)];
        int count = 0;
        for (int column = 0; column < found.length; column++) {
            Cell cell = cells[column];
            if (cell != null) {
                found[count++] = new Wanted(column, families[column], cell);
            }
        }
        wanted = Arrays.copyOf(found, count);
    }

    /** Fills the cells from a row, or from its first {@link #reach} bytes. Text and blobs are views of the array. */
    public void read(byte[] bytes, int offset, int length) {
        if (length < columnCount && wanted.length > 0) {
            throw damaged();
        }
        int at = offset + columnCount;
        int column = 0;
        for (Wanted next : wanted) {
            while (column < next.column) {
                at += fieldSize(bytes[offset + column++] & 0xFF);
            }
            int code = bytes[offset + column++] & 0xFF;
            readField(bytes, offset, length, at, code, next.family, next.cell);
            at += fieldSize(code);
        }
    }

    /**
     * How many of a row's bytes {@link #read} needs, as far as its first {@code available} tell. If that is more than
     * were available, fetch so many and ask again.
     */
    public long reach(byte[] bytes, int offset, int available) {
        if (wanted.length == 0) {
            return 0;
        }
        if (available < columnCount) {
            return columnCount;
        }
        long reach = 0;
        int end = columnCount;
        int column = 0;
        for (Wanted next : wanted) {
            while (column <= next.column) {
                end += fieldSize(bytes[offset + column++] & 0xFF);
            }
            if ((bytes[offset + next.column] & 0xFF) == RowEncoding.LONG_VALUE && end <= available) {
                long place = ByteSink.getLong(bytes, offset + end - Long.BYTES);
                reach = Math.max(reach, (place >>> Integer.SIZE) + (place & 0xFFFF_FFFFL));
            }
        }
        return Math.max(reach, end);
    }

    /** The one number of columns at which a whole row's codes account for its length. */
    public static int countColumns(byte[] bytes, int offset, int length) {
        int fields = 0;
        int firstLongField = -1;
        for (int columns = 1; columns <= length; columns++) {
            int code = bytes[offset + columns - 1] & 0xFF;
            firstLongField = firstLongField < 0 && code == RowEncoding.LONG_VALUE ? fields : firstLongField;
            fields += fieldSize(code);
            if (columns + fields > length) {
                break;
            }
            // The fields end where the first long value starts, or else with the row.
            int end = firstLongField < 0 ? length : ByteSink.getInt(bytes, offset + columns + firstLongField);
            if (columns + fields == end) {
                return columns;
            }
        }
        throw damaged();
    }

    static int fieldSize(int code) {
        return FIELD_SIZES[code] & 0xFF;
    }

    static void readField(byte[] bytes, int row, int rowLength, int at, int code, Family family, Cell into) {
        if (code == RowEncoding.NULL) {
            into.setNull();
        } else if (at + fieldSize(code) > row + rowLength) {
            throw damaged();
        } else if (code == RowEncoding.LONG_VALUE) {
            readLongValue(bytes, row, rowLength, at, family, into);
        } else {
            readValue(bytes, at, code, family, into);
        }
    }

    private static void readLongValue(byte[] bytes, int row, int rowLength, int field, Family family, Cell into) {
        int start = ByteSink.getInt(bytes, field);
        int size = ByteSink.getInt(bytes, field + Integer.BYTES);
        if (start < 0 || size < 0 || size > rowLength - start) {
            throw damaged();
        }
        readValue(bytes, row + start, size, family, into);
    }

    private static void readValue(byte[] bytes, int at, int size, Family family, Cell into) {
        if (family.isLong() && size <= Long.BYTES) {
            into.setLong(readInteger(bytes, at, size));
        } else if (family.isBytes()) {
            into.setBytes(bytes, at, size);
        } else if (family == Family.DOUBLE && size <= Long.BYTES) {
            into.setLong(ByteSink.getHighBytes(bytes, at, size));
        } else if (family == Family.DECIMAL && size > 0) {
            readDecimal(bytes, at, size, into);
        } else if (family == Family.INTERVAL && size == RowEncoding.INTERVAL_BYTES) {
            into.setInterval(ByteSink.getInt(bytes, at), ByteSink.getLong(bytes, at + Integer.BYTES));
        } else {
            throw damaged();
        }
    }

    private static long readInteger(byte[] bytes, int at, int size) {
        return ByteSink.getHighBytes(bytes, at, size) >> (Long.SIZE - Byte.SIZE * size);
    }

    private static void readDecimal(byte[] bytes, int at, int size, Cell into) {
        int scaleSize = 1;
        while (bytes[at + scaleSize - 1] < 0) {
            if (++scaleSize > size) {
                throw damaged();
            }
        }
        int scale = ByteSink.getVarint(bytes, at);
        int digitsSize = size - scaleSize;
        if (digitsSize <= Long.BYTES) {
            into.setDecimal(readInteger(bytes, at + scaleSize, digitsSize), scale);
        } else {
            into.setDecimal(new BigDecimal(new BigInteger(bytes, at + scaleSize, digitsSize), scale));
        }
    }

    private static byte[] fieldSizes() {
        byte[] sizes = new byte[RowEncoding.NULL + 1];
        for (int code = 0; code < RowEncoding.LONG_VALUE; code++) {
            sizes[code] = (byte) code;
        }
        sizes[RowEncoding.LONG_VALUE] = Long.BYTES;
        return sizes;
    }

    private static RowanException damaged() {
        return new RowanException(SqlState.CORRUPT, "a stored row is damaged");
    }
}
