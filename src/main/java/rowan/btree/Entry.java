package rowan.btree;

import java.util.Objects;
import rowan.storage.Pager;
import rowan.value.Limits;

/**
 * The bytes of one entry of a node: a tag, a key and a value. An entry is named by its node and its offset there.
 *
 * <pre>
 * tag     the value's form in the top 2 bits; in the low 6, the key's length, or LONG or SPILLED
 *
 * key     0 to 61   | bytes |
 *         LONG      | length: 2 | bytes |
 *         SPILLED   | prefix | length: 4 | first overflow page: 4 |
 *
 * value   SINGLE    | a packed pointer, or an internal node's child: 4 |
 *         PACKED    | count: 2 | packed pointers: 4 each |
 *         WIDE      | count: 2 | &lt;page, index&gt; pairs: 8 each |
 *         BUCKETS   | first bucket: 4 | root of the directory, or 0: 4 |
 * </pre>
 *
 * <ul>
 *   <li>A key spills when it is longer than a quarter of the node, and its field then takes just that quarter.
 *   <li>Pointers ascend. A packed one has the index in its low bits and the page above. Its size does not depend on its
 *       value, so a row can move without its entry growing.
 *   <li>No entry takes more than half a node, so a split always works.
 * </ul>
 */
final class Entry {
    static final int SINGLE = 0;
    static final int PACKED = 1;
    static final int WIDE = 2;
    static final int BUCKETS = 3;
    static final int FORM_SHIFT = 6;

    static final int LENGTH_MASK = 63;
    static final int LONG = 62;
    static final int SPILLED = 63;

    static final int COUNT_BYTES = 2;
    private static final int SPILL_BYTES = 8;

    private Entry() {}

    /** The longest key that a node holds whole. */
    static int longestWholeKey(int pageSize) {
        return Node.capacity(pageSize) / 4;
    }

    /** How much of a spilled key the node holds. */
    static int prefixLength(int pageSize) {
        return longestWholeKey(pageSize) - SPILL_BYTES;
    }

    /** Whether a leaf keeps this many bytes of pointers beside a tag and key of the given size. */
    static boolean holdsInline(int pageSize, int tagAndKeyBytes, int pointerBytes) {
        int capacity = Node.capacity(pageSize);
        return pointerBytes <= capacity / 4
                && Node.SLOT_BYTES + tagAndKeyBytes + COUNT_BYTES + pointerBytes <= capacity / 3;
    }

    /** The most room that an entry and its slot can take. */
    static int largest(int pageSize) {
        int longKeyWithWidePointer = 3 + longestWholeKey(pageSize) + COUNT_BYTES + Long.BYTES;
        return Math.max(Node.capacity(pageSize) / 3, Node.SLOT_BYTES + longKeyWithWidePointer);
    }

    static int form(byte[] node, int entry) {
        return (node[entry] & 0xFF) >>> FORM_SHIFT;
    }

    static boolean isSpilled(byte[] node, int entry) {
        return (node[entry] & LENGTH_MASK) == SPILLED;
    }

    /** The offset of the key's first byte. */
    static int key(byte[] node, int entry) {
        return entry + ((node[entry] & LENGTH_MASK) == LONG ? 3 : 1);
    }

    /** How many of the key's bytes are in the node. */
    static int localLength(byte[] node, int entry) {
        int code = node[entry] & LENGTH_MASK;
        if (code < LONG) {
            return code;
        }
        return code == LONG ? BigEndian.getUnsignedShort(node, entry + 1) : prefixLength(node.length);
    }

    static int keyLength(byte[] node, int entry) {
        if (!isSpilled(node, entry)) {
            return localLength(node, entry);
        }
        int length = BigEndian.getInt(node, value(node, entry) - SPILL_BYTES);
        Objects.checkFromToIndex(longestWholeKey(node.length) + 1, length, Limits.KEY_BYTES);
        return length;
    }

    /** How many of a spilled key's bytes are in overflow pages. */
    static int spilledLength(byte[] node, int entry) {
        return keyLength(node, entry) - prefixLength(node.length);
    }

    static int overflowPage(byte[] node, int entry) {
        return BigEndian.getInt(node, value(node, entry) - Integer.BYTES);
    }

    /** Copies out the whole key, into {@code room} if that is large enough, and returns the array that holds it. */
    static byte[] readKey(Pager pager, byte[] node, int entry, byte[] room) {
        int length = keyLength(node, entry);
        int local = localLength(node, entry);
        byte[] key = room.length >= length ? room : new byte[Math.max(length, 2 * room.length)];
        System.arraycopy(node, key(node, entry), key, 0, local);
        if (local < length) {
            Overflow.read(pager, overflowPage(node, entry), key, local, length - local);
        }
        return key;
    }

    /** Frees the key's overflow pages, if it has any. */
    static void freeKey(Pager pager, byte[] node, int entry) {
        if (isSpilled(node, entry)) {
            Overflow.free(pager, overflowPage(node, entry), spilledLength(node, entry));
        }
    }

    /** The offset of the value. */
    static int value(byte[] node, int entry) {
        int code = node[entry] & LENGTH_MASK;
        if (code < LONG) {
            return entry + 1 + code;
        }
        return key(node, entry) + localLength(node, entry) + (code == SPILLED ? SPILL_BYTES : 0);
    }

    static int size(byte[] node, int entry) {
        int value = value(node, entry);
        int form = form(node, entry);
        if (form == SINGLE || form == BUCKETS) {
            return value - entry + (form == SINGLE ? Integer.BYTES : 2 * Integer.BYTES);
        }
        return value - entry + COUNT_BYTES + BigEndian.getUnsignedShort(node, value) * pointerBytes(form);
    }

    static int pointerBytes(int form) {
        return form == WIDE ? Long.BYTES : Integer.BYTES;
    }

    /** The number of pointers in the entry itself. */
    static int inlineCount(byte[] leaf, int entry) {
        return switch (form(leaf, entry)) {
            case SINGLE -> 1;
            case BUCKETS -> 0;
            default -> BigEndian.getUnsignedShort(leaf, value(leaf, entry));
        };
    }

    static int pointerOffset(byte[] leaf, int entry, int number) {
        int form = form(leaf, entry);
        return value(leaf, entry) + (form == SINGLE ? 0 : COUNT_BYTES + number * pointerBytes(form));
    }

    static long inlinePointer(byte[] leaf, int entry, int number) {
        return pointerAt(leaf, pointerOffset(leaf, entry, number), form(leaf, entry));
    }

    static long pointerAt(byte[] leaf, int at, int form) {
        if (form == WIDE) {
            return BigEndian.getLong(leaf, at);
        }
        int packed = BigEndian.getInt(leaf, at);
        int bits = indexBits(leaf.length);
        return (long) (packed >>> bits) << 32 | (packed & ((1 << bits) - 1));
    }

    /** Changes a lone pointer where it lies, which {@link #canOverwritePointer} must allow. */
    static void overwritePointer(byte[] leaf, int entry, long pointer) {
        BigEndian.putInt(leaf, value(leaf, entry), pack(leaf.length, pointer));
    }

    static boolean canOverwritePointer(byte[] leaf, int entry, long pointer) {
        return form(leaf, entry) == SINGLE && canPack(leaf.length, pointer);
    }

    static int firstBucket(byte[] leaf, int entry) {
        return BigEndian.getInt(leaf, value(leaf, entry));
    }

    static int directory(byte[] leaf, int entry) {
        return BigEndian.getInt(leaf, value(leaf, entry) + Integer.BYTES);
    }

    static boolean canPack(int pageSize, long pointer) {
        int bits = indexBits(pageSize);
        return RecordPointer.index(pointer) >>> bits == 0 && RecordPointer.page(pointer) >>> (32 - bits) == 0;
    }

    static int pack(int pageSize, long pointer) {
        return RecordPointer.page(pointer) << indexBits(pageSize) | RecordPointer.index(pointer);
    }

    /** Enough to number a row for every 4 bytes of a page, which leaves page numbers for a file of over 8 GB. */
    private static int indexBits(int pageSize) {
        return 30 - Integer.numberOfLeadingZeros(pageSize - 1);
    }
}
