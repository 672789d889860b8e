package rowan.btree;

import java.util.Arrays;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;

/**
 * The bytes of a bucket page, which holds record pointers of one key.
 *
 * <pre>
 *  0               8                                            size - 8
 * +------+-------+------+-------+- - -+----+----+- - -+--------+-------------+----------+
 * | page | index | page | index |     | -1 | -1 |     | 0 to 7 | next bucket | checksum |
 * |      |       |      |       |     |    |    |     | spare  | or -1       |          |
 * +------+-------+------+-------+- - -+----+----+- - -+--------+-------------+----------+
 * </pre>
 *
 * <ul>
 *   <li>Pointers ascend, within a bucket and along the chain, and unused pairs follow them.
 *   <li>A bucket is never empty. So its first byte is below 0x80, which tells it from every other kind of page.
 * </ul>
 */
final class Bucket {
    static final int PAIR_BYTES = 8;

    private static final int END_OF_CHAIN = -1;
    private static final byte UNUSED = -1;

    private Bucket() {}

    static int capacity(int pageSize) {
        return pageSize / PAIR_BYTES - 1;
    }

    /** Write-pins a new bucket, which the caller must put a pointer in. */
    static Page allocate(Pager pager) {
        Page page = pager.allocate(PageKind.BUCKET);
        truncate(page.bytes(), 0);
        setNext(page.bytes(), Pager.NO_PAGE);
        return page;
    }

    /**
     * Pins the next bucket of a chain. Since its pointers must be above those before it, no chain can go round in a
     * circle.
     *
     * @param above the greatest pointer so far, or {@link RecordPointer#NONE}
     */
    static Page pin(Pager pager, int page, long above) {
        Page bucket = pager.pin(page, PageKind.BUCKET);
        byte[] bytes = bucket.bytes();
        int count = count(bytes);
        if (count == 0 || pointer(bytes, 0) <= above || pointer(bytes, count - 1) < pointer(bytes, 0)) {
            pager.unpin(bucket);
            throw Damage.at(page, "the bucket is empty or out of order");
        }
        return bucket;
    }

    static int nextOffset(byte[] bucket) {
        return bucket.length - PAIR_BYTES;
    }

    /** The next bucket, or {@link Pager#NO_PAGE}. */
    static int next(byte[] bucket) {
        int page = BigEndian.getInt(bucket, nextOffset(bucket));
        return page == END_OF_CHAIN ? Pager.NO_PAGE : page;
    }

    static void setNext(byte[] bucket, int page) {
        BigEndian.putInt(bucket, nextOffset(bucket), page == Pager.NO_PAGE ? END_OF_CHAIN : page);
    }

    static long pointer(byte[] bucket, int number) {
        return BigEndian.getLong(bucket, number * PAIR_BYTES);
    }

    static int count(byte[] bucket) {
        return rank(bucket, RecordPointer.NONE);
    }

    /** How many pointers are below this one. As unsigned numbers, unused pairs are above them all. */
    static int rank(byte[] bucket, long pointer) {
        int low = 0;
        int high = capacity(bucket.length);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Long.compareUnsigned(pointer(bucket, middle), pointer) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static boolean holdsAt(byte[] bucket, int number, long pointer) {
        return number < capacity(bucket.length) && pointer(bucket, number) == pointer;
    }

    static void insert(byte[] bucket, int count, int number, long pointer) {
        copy(bucket, number, bucket, number + 1, count - number);
        BigEndian.putLong(bucket, number * PAIR_BYTES, pointer);
    }

    static void remove(byte[] bucket, int count, int number) {
        copy(bucket, number + 1, bucket, number, count - number - 1);
        BigEndian.putLong(bucket, (count - 1) * PAIR_BYTES, RecordPointer.NONE);
    }

    static void copy(byte[] source, int from, byte[] target, int to, int count) {
        System.arraycopy(source, from * PAIR_BYTES, target, to * PAIR_BYTES, count * PAIR_BYTES);
    }

    static void truncate(byte[] bucket, int count) {
        Arrays.fill(bucket, count * PAIR_BYTES, capacity(bucket.length) * PAIR_BYTES, UNUSED);
    }
}
