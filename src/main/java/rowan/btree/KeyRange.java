package rowan.btree;

import java.util.Arrays;
import rowan.storage.Trace;

/**
 * The keys between two bounds, each of which may be absent. It is made to be reused, and copies the bytes it is given.
 *
 * <p>A bound is a prefix: an inclusive one takes in every key that starts with it, and an exclusive one leaves all of
 * those out. So the first columns of a composite key bound a range. Inside, each range is kept in one form: from the
 * least key that is in it to the least key that is above it.
 */
public final class KeyRange {
    final Bound low = new Bound();
    final Bound high = new Bound();

    /** Starts with every key. */
    public KeyRange() {
        all();
    }

    public KeyRange all() {
        low.length = 0;
        low.aboveAll = false;
        high.aboveAll = true;
        return this;
    }

    public KeyRange from(byte[] prefix, int length, boolean inclusive) {
        low.set(prefix, length, !inclusive);
        return this;
    }

    public KeyRange to(byte[] prefix, int length, boolean inclusive) {
        high.set(prefix, length, inclusive);
        return this;
    }

    Trace.Range forTrace(boolean descending) {
        byte[] end = high.aboveAll ? null : Arrays.copyOf(high.bytes, high.length);
        return new Trace.Range(Arrays.copyOf(low.bytes, low.length), end, descending);
    }

    /** A place among the keys: just before the given one, or above them all. */
    static final class Bound {
        byte[] bytes = new byte[16];
        int length;
        boolean aboveAll;

        /** The least key past all that start with a prefix is that prefix, counted up by one at its last byte. */
        private void set(byte[] prefix, int prefixLength, boolean past) {
            if (bytes.length < prefixLength) {
                bytes = new byte[Math.max(prefixLength, 2 * bytes.length)];
            }
            System.arraycopy(prefix, 0, bytes, 0, prefixLength);
            length = prefixLength;
            while (past && length > 0 && bytes[length - 1] == (byte) 0xFF) {
                length--;
            }
            aboveAll = past && length == 0;
            if (past && !aboveAll) {
                bytes[length - 1]++;
            }
        }
    }
}
