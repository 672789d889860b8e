package rowan.value;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A register that holds one value at a time, so that rows flow through a query with no object made for them.
 *
 * <p>A cell does not know its type: the code that reads it was compiled for one {@link Family}. Text and blobs are
 * views of bytes that usually belong to someone else, such as a pinned page. A view lasts until its producer moves to
 * the next row; {@link #copy} makes one that lasts.
 */
public final class Cell {
    private static final byte[] EMPTY = new byte[0];
    private static final int LONG_DIGITS = 18;

    private boolean isNull = true;
    private long number;
    /** A decimal's scale, or an interval's months. */
    private int scale;

    private @Nullable BigDecimal big;
    private byte[] bytes = EMPTY;
    private int offset;
    private int length;
    private byte[] ownBytes = EMPTY;

    public static Cell[] array(int count) {
        Cell[] cells = new Cell[count];
        for (int i = 0; i < count; i++) {
            cells[i] = new Cell();
        }
        return cells;
    }

    public boolean isNull() {
        return isNull;
    }

    public Cell setNull() {
        isNull = true;
        return this;
    }

    /** The value where {@link Family#isLong}; a small decimal's unscaled digits; an interval's microseconds. */
    public long getLong() {
        return number;
    }

    public Cell setLong(long value) {
        isNull = false;
        number = value;
        return this;
    }

    public boolean isTrue() {
        return !isNull && number != 0;
    }

    public Cell setBoolean(boolean value) {
        return setLong(value ? 1 : 0);
    }

    public double getDouble() {
        return Double.longBitsToDouble(number);
    }

    public Cell setDouble(double value) {
        return setLong(Double.doubleToRawLongBits(value));
    }

    /** Whether {@link #getLong} and {@link #scale} are the whole decimal. */
    public boolean isSmallDecimal() {
        return big == null;
    }

    /** A decimal's digits after the point; never negative. */
    public int scale() {
        return scale;
    }

    public BigDecimal getDecimal() {
        return big != null ? big : BigDecimal.valueOf(number, scale);
    }

    public Cell setDecimal(long unscaled, int digitsAfterPoint) {
        big = null;
        scale = digitsAfterPoint;
        return setLong(unscaled);
    }

    public Cell setDecimal(BigDecimal value) {
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        if (plain.precision() <= LONG_DIGITS) {
            return setDecimal(plain.unscaledValue().longValue(), plain.scale());
        }
        isNull = false;
        big = plain;
        scale = plain.scale();
        return this;
    }

    public int months() {
        return scale;
    }

    public Cell setInterval(int months, long microseconds) {
        scale = months;
        return setLong(microseconds);
    }

    /** The array that holds the text or blob, from {@link #offset} for {@link #length} bytes. Never write to it. */
    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    /** Makes this a view of the bytes, without copying them. */
    public Cell setBytes(byte[] array, int start, int count) {
        isNull = false;
        // The collector charges for each store of a reference, and a scan stays on one page for many rows.
        if (bytes != array) {
            bytes = array;
        }
        offset = start;
        length = count;
        return this;
    }

    /** Makes the value the first {@code count} bytes of this cell's own array, and returns that for filling. */
    public byte[] reserve(int count) {
        if (ownBytes.length < count) {
            ownBytes = new byte[Math.max(count, Math.max(ByteSink.SHORT_COPY, 2 * ownBytes.length))];
        }
        setBytes(ownBytes, 0, count);
        return ownBytes;
    }

    public byte[] getBlob() {
        return Arrays.copyOfRange(bytes, offset, offset + length);
    }

    public String getString() {
        return new String(bytes, offset, length, StandardCharsets.UTF_8);
    }

    public Cell setString(String value) {
        byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
        return setBytes(encoded, 0, encoded.length);
    }

    /** Takes the other's value, as a view of the same bytes. */
    public Cell set(Cell other) {
        isNull = other.isNull;
        number = other.number;
        scale = other.scale;
        if (big != null || other.big != null) {
            big = other.big;
        }
        if (bytes != other.bytes) {
            bytes = other.bytes;
        }
        offset = other.offset;
        length = other.length;
        return this;
    }

    /** Whether it is still just as {@link #set} from the other would leave it. Equal values need not pass. */
    @SuppressWarnings("ReferenceEquality")
    public boolean mirrors(Cell other) {
        return isNull == other.isNull
                && number == other.number
                && scale == other.scale
                && big == other.big
                && bytes == other.bytes
                && offset == other.offset
                && length == other.length;
    }

    /** Takes the other's value, with bytes of its own. The other may be this cell. */
    public Cell copy(Cell other, Family family) {
        if (other.isNull || !family.isBytes()) {
            return set(other);
        }
        byte[] source = other.bytes;
        int start = other.offset;
        int count = other.length;
        ByteSink.copyLoosely(source, start, reserve(count), 0, count);
        return this;
    }
}
