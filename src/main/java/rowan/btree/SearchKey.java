package rowan.btree;

import java.util.Arrays;
import rowan.storage.Pager;

/**
 * A key that is being looked for, compared with entries where they lie.
 *
 * <p>Its first 8 bytes are kept as one number, so most comparisons are one load and one test. Reading 8 bytes of a
 * shorter key never leaves the page, because at least a 4-byte value and the checksum follow it.
 */
final class SearchKey {
    private static final byte[] EMPTY = {};
    private static final int NEARBY_SLOTS = 3;

    private final Pager pager;
    private byte[] bytes = EMPTY;
    private int length;
    private long head;
    private byte[] spilled = EMPTY;

    SearchKey(Pager pager) {
        this.pager = pager;
    }

    /** Keeps a reference to the array, not a copy. */
    void set(byte[] key, int keyLength) {
        bytes = key;
        length = keyLength;
        if (key.length >= Long.BYTES) {
            head = firstBytes(BigEndian.getLong(key, 0), keyLength);
        } else {
            head = 0;
            for (int i = 0; i < keyLength; i++) {
                head |= (key[i] & 0xFFL) << (56 - 8 * i);
            }
        }
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    /** The first 8 bytes, padded with zeros. */
    long head() {
        return head;
    }

    static long head(byte[] node, int entry) {
        return firstBytes(BigEndian.getLong(node, Entry.key(node, entry)), Entry.localLength(node, entry));
    }

    /** The slot that holds this key, or else the complement ({@code ~}) of the slot where it belongs. */
    int search(byte[] node) {
        return search(node, 0, Node.count(node) - 1);
    }

    /** The same, as if the node had only the slots from one to another. */
    int search(byte[] node, int firstSlot, int lastSlot) {
        int low = firstSlot;
        int high = lastSlot;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = compareTo(node, Node.entry(node, middle));
            if (order > 0) {
                low = middle + 1;
            } else if (order < 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return ~low;
    }

    /** The same, trying first the few slots from one on: in a sorted run, the last key's slot and those after it. */
    int searchFrom(byte[] node, int hint) {
        int last = Node.count(node) - 1;
        int first = Math.min(hint, last);
        int end = Math.min(first + NEARBY_SLOTS, last);
        for (int slot = first; slot <= end; slot++) {
            int order = compareTo(node, Node.entry(node, slot));
            if (order == 0) {
                return slot;
            } else if (order < 0) {
                return slot == first ? search(node, 0, slot - 1) : ~slot;
            }
        }
        return search(node, end + 1, last);
    }

    /** The number of the child that holds this key, if any does. */
    int childIn(byte[] node) {
        int found = search(node);
        return found >= 0 ? found + 1 : ~found;
    }

    /** The first slot whose key is at least this one, given what {@link #search} returned. */
    static int ceiling(int found) {
        return found >= 0 ? found : ~found;
    }

    /** Positive if this key is above the entry's. */
    int compareTo(byte[] node, int entry) {
        int otherLength = node[entry] & Entry.LENGTH_MASK;
        if (otherLength >= Entry.LONG) {
            return compareToLong(node, entry);
        }
        long otherHead = firstBytes(BigEndian.getLong(node, entry + 1), otherLength);
        if (head != otherHead) {
            return head + Long.MIN_VALUE < otherHead + Long.MIN_VALUE ? -1 : 1;
        }
        if (length <= Long.BYTES || otherLength <= Long.BYTES) {
            return length - otherLength;
        }
        return Arrays.compareUnsigned(bytes, Long.BYTES, length, node, entry + 1 + Long.BYTES, entry + 1 + otherLength);
    }

    private int compareToLong(byte[] node, int entry) {
        int start = Entry.key(node, entry);
        int local = Entry.localLength(node, entry);
        if (!Entry.isSpilled(node, entry)) {
            return Arrays.compareUnsigned(bytes, 0, length, node, start, start + local);
        }
        int order = Arrays.compareUnsigned(bytes, 0, Math.min(length, local), node, start, start + local);
        if (order != 0) {
            return order;
        }
        spilled = Entry.readKey(pager, node, entry, spilled);
        return Arrays.compareUnsigned(bytes, local, length, spilled, local, Entry.keyLength(node, entry));
    }

    private static long firstBytes(long word, int count) {
        return count >= Long.BYTES ? word : word & ~(-1L >>> (8 * count));
    }
}
