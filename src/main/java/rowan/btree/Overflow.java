package rowan.btree;

import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Chains of overflow pages, for keys and rows that are too long for their page. The owner keeps the first page's number
 * and the length.
 *
 * <pre>
 *  0      1                5           9
 * +------+----------------+-----------+- - - - -+----------+
 * | kind | next page or 0 | remaining |  bytes  | checksum |
 * +------+----------------+-----------+- - - - -+----------+
 * </pre>
 *
 * <p>{@code remaining} counts the bytes in this page and all later ones. Every page but the last is full, so it falls by
 * a known amount at each step, and no chain can go round in a circle.
 */
public final class Overflow {
    static final int NEXT = 1;
    static final int REMAINING = 5;
    static final int BYTES = 9;

    private Overflow() {}

    /** The bytes that one page of a chain holds. */
    public static int capacity(int pageSize) {
        return pageSize - BYTES - Node.CHECKSUM_BYTES;
    }

    static int next(byte[] page) {
        return BigEndian.getInt(page, NEXT);
    }

    static int remaining(byte[] page) {
        return BigEndian.getInt(page, REMAINING);
    }

    /** Stores at least one byte, and returns the first page. */
    public static int write(Pager pager, byte[] bytes, int offset, int length) {
        int capacity = capacity(pager.pageSize());
        Page page = pager.allocate(PageKind.OVERFLOW);
        int first = page.number();
        for (int done = 0; ; done += capacity) {
            int remaining = length - done;
            BigEndian.putInt(page.bytes(), REMAINING, remaining);
            System.arraycopy(bytes, offset + done, page.bytes(), BYTES, Math.min(remaining, capacity));
            if (remaining <= capacity) {
                pager.unpin(page);
                return first;
            }
            Page next = pager.allocate(PageKind.OVERFLOW);
            BigEndian.putInt(page.bytes(), NEXT, next.number());
            pager.unpin(page);
            page = next;
        }
    }

    /** Reads a chain's bytes, or only its first ones. */
    public static void read(Pager pager, int first, byte[] into, int offset, int length) {
        int capacity = capacity(pager.pageSize());
        Page page = pager.pin(first, PageKind.OVERFLOW);
        int total = Math.max(length, remaining(page.bytes()));
        for (int done = 0; ; done += capacity) {
            check(pager, page, total - done);
            System.arraycopy(page.bytes(), BYTES, into, offset + done, Math.min(length - done, capacity));
            int next = next(page.bytes());
            pager.unpin(page);
            if (length - done <= capacity) {
                return;
            }
            page = pager.pin(next, PageKind.OVERFLOW);
        }
    }

    public static void free(Pager pager, int first, int length) {
        int page = first;
        for (int remaining = length; remaining > 0; remaining -= capacity(pager.pageSize())) {
            int next = follow(pager, page, remaining);
            pager.free(page);
            page = next;
        }
    }

    /** Claims each page of a chain, and reports the first fault in it. Returns whether the chain is sound. */
    public static boolean verify(Pager pager, int first, int length, Findings findings) {
        int page = first;
        try {
            for (int remaining = length; remaining > 0; remaining -= capacity(pager.pageSize())) {
                if (!findings.claim(page, PageKind.OVERFLOW)) {
                    return false;
                }
                page = follow(pager, page, remaining);
            }
            return true;
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            findings.fault(page, String.valueOf(e.getMessage()));
            return false;
        }
    }

    private static int follow(Pager pager, int number, int remaining) {
        Page page = pager.pin(number, PageKind.OVERFLOW);
        check(pager, page, remaining);
        int next = next(page.bytes());
        pager.unpin(page);
        return next;
    }

    private static void check(Pager pager, Page page, int remaining) {
        boolean isLast = remaining <= capacity(pager.pageSize());
        if (remaining(page.bytes()) != remaining || isLast != (next(page.bytes()) == Pager.NO_PAGE)) {
            int number = page.number();
            pager.unpin(page);
            throw Damage.at(number, "it does not start an overflow chain of " + remaining + " bytes");
        }
    }
}
