package rowan.btree;

import rowan.value.RowanException;
import rowan.value.SqlState;

/** A record pointer, {@code <page, index>}, packed in a long so that pointers sort by page and then by index. */
public final class RecordPointer {
    /** No pointer: {@code <-1, -1>}. */
    public static final long NONE = -1;

    private static final long SIGNS = 0x8000_0000_8000_0000L;

    private RecordPointer() {}

    public static long of(int page, int index) {
        return checked((long) page << 32 | Integer.toUnsignedLong(index));
    }

    public static int page(long pointer) {
        return (int) (pointer >>> 32);
    }

    public static int index(long pointer) {
        return (int) pointer;
    }

    /** As {@code <page, index>}. */
    public static String text(long pointer) {
        return "<" + page(pointer) + ", " + index(pointer) + ">";
    }

    static boolean isValid(long pointer) {
        return (pointer & SIGNS) == 0;
    }

    static long checked(long pointer) {
        if (!isValid(pointer)) {
            throw new RowanException(
                    SqlState.INVALID_ARGUMENT, "record pointer " + text(pointer) + " has a negative part");
        }
        return pointer;
    }
}
