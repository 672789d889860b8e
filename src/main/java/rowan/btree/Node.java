package rowan.btree;

import java.util.Arrays;
import java.util.Objects;
import rowan.storage.PageKind;

/**
 * The bytes of a node, read and changed in place.
 *
 * <pre>
 *  0      1       2       4      6         8            12     16
 * +------+-------+-------+------+---------+------------+------+---------+- - -+-----------+----------+
 * | kind | level | count | heap | garbage | previous,  | next | slots → |     | ← entries | checksum |
 * |      |       |       |      |         | or child 0 |      |         |     |           |          |
 * +------+-------+-------+------+---------+------------+------+---------+- - -+-----------+----------+
 *                                                                             ↑ heap
 * </pre>
 *
 * <ul>
 *   <li>A slot is the 2-byte offset of an {@link Entry}. Slots are in strictly ascending key order; entries lie in any
 *       order between {@code heap} and the checksum, with {@code garbage} unused bytes among them.
 *   <li>A leaf has level 0, and links to the leaves on both sides (0 at an end).
 *   <li>An internal node has one child more than it has keys, each one level below it. Entry {@code i} holds a separator
 *       and child {@code i + 1}, whose keys are at least that separator and less than the next.
 *   <li>Only a root leaf is ever empty.
 * </ul>
 */
final class Node {
    static final int LEVEL = 1;
    static final int COUNT = 2;
    static final int HEAP = 4;
    static final int GARBAGE = 6;
    static final int PREVIOUS = 8;
    static final int NEXT = 12;
    static final int SLOTS = 16;
    static final int SLOT_BYTES = 2;
    static final int CHECKSUM_BYTES = 4;

    /** Every internal node has two children or more, and page numbers have 31 bits. */
    static final int HIGHEST_LEVEL = 31;

    private static final int FIRST_CHILD = PREVIOUS;

    private Node() {}

    /** The room for entries and their slots. */
    static int capacity(int pageSize) {
        return pageSize - SLOTS - CHECKSUM_BYTES;
    }

    /** The kind of page at a level of an index, or of a bucket directory. */
    static PageKind kind(boolean directory, int level) {
        if (directory) {
            return level == 0 ? PageKind.DIRECTORY_LEAF : PageKind.DIRECTORY_INTERNAL;
        }
        return level == 0 ? PageKind.LEAF : PageKind.INTERNAL;
    }

    /** Makes an empty node with no links. */
    static void format(byte[] node, boolean directory, int level) {
        node[0] = kind(directory, level).marker();
        node[LEVEL] = (byte) level;
        setPrevious(node, 0);
        setNext(node, 0);
        resize(node, 0, heapEnd(node));
    }

    static int level(byte[] node) {
        return node[LEVEL] & 0xFF;
    }

    static boolean isLeaf(byte[] node) {
        return node[LEVEL] == 0;
    }

    static int count(byte[] node) {
        return BigEndian.getUnsignedShort(node, COUNT);
    }

    static int heap(byte[] node) {
        return BigEndian.getUnsignedShort(node, HEAP);
    }

    static int garbage(byte[] node) {
        return BigEndian.getUnsignedShort(node, GARBAGE);
    }

    static int heapEnd(byte[] node) {
        return node.length - CHECKSUM_BYTES;
    }

    static int previous(byte[] leaf) {
        return BigEndian.getInt(leaf, PREVIOUS);
    }

    static void setPrevious(byte[] leaf, int page) {
        BigEndian.putInt(leaf, PREVIOUS, page);
    }

    static int next(byte[] leaf) {
        return BigEndian.getInt(leaf, NEXT);
    }

    static void setNext(byte[] leaf, int page) {
        BigEndian.putInt(leaf, NEXT, page);
    }

    /** Children are numbered from 0 to {@code count}. */
    static int child(byte[] node, int number) {
        return BigEndian.getInt(node, number == 0 ? FIRST_CHILD : Entry.value(node, entry(node, number - 1)));
    }

    static void setFirstChild(byte[] node, int page) {
        BigEndian.putInt(node, FIRST_CHILD, page);
    }

    static int slotOffset(int slot) {
        return SLOTS + slot * SLOT_BYTES;
    }

    /** The offset of a slot's entry. */
    static int entry(byte[] node, int slot) {
        return BigEndian.getUnsignedShort(node, slotOffset(slot));
    }

    static void setEntry(byte[] node, int slot, int offset) {
        BigEndian.putUnsignedShort(node, slotOffset(slot), offset);
    }

    /** The bytes that entries and their slots take. */
    static int usedBytes(byte[] node) {
        return count(node) * SLOT_BYTES + heapEnd(node) - heap(node) - garbage(node);
    }

    /** Whether an entry of this size fits between the slots and the heap, without clearing out the garbage. */
    static boolean hasGapFor(byte[] node, int size) {
        return slotOffset(count(node) + 1) + size <= heap(node);
    }

    /** Copies an entry into the gap. */
    static void insert(byte[] node, int slot, byte[] from, int at, int size) {
        int count = count(node);
        int heap = heap(node) - size;
        int slotsEnd = slotOffset(count + 1);
        Objects.checkFromToIndex(slotsEnd, heap, node.length);
        System.arraycopy(from, at, node, heap, size);
        if (slot < count) {
            System.arraycopy(node, slotOffset(slot), node, slotOffset(slot + 1), (count - slot) * SLOT_BYTES);
        }
        setEntry(node, slot, heap);
        BigEndian.putUnsignedShort(node, COUNT, count + 1);
        BigEndian.putUnsignedShort(node, HEAP, heap);
    }

    /** Writes an entry over one that is at least as large. */
    static void overwrite(byte[] node, int slot, byte[] from, int size) {
        int entry = entry(node, slot);
        addGarbage(node, Entry.size(node, entry) - size);
        System.arraycopy(from, 0, node, entry, size);
    }

    static void remove(byte[] node, int slot) {
        int count = count(node) - 1;
        int entry = entry(node, slot);
        int size = Entry.size(node, entry);
        if (entry == heap(node)) {
            BigEndian.putUnsignedShort(node, HEAP, entry + size);
        } else {
            addGarbage(node, size);
        }
        System.arraycopy(node, slotOffset(slot + 1), node, slotOffset(slot), (count - slot) * SLOT_BYTES);
        BigEndian.putUnsignedShort(node, COUNT, count);
    }

    /**
     * Gives the node slots and a heap for the caller to fill, and keeps its links. The free space becomes zeros, which
     * the log leaves out.
     */
    static void resize(byte[] node, int count, int heap) {
        Objects.checkFromToIndex(slotOffset(count), heap, node.length);
        Arrays.fill(node, slotOffset(count), heap, (byte) 0);
        BigEndian.putUnsignedShort(node, COUNT, count);
        BigEndian.putUnsignedShort(node, HEAP, heap);
        BigEndian.putUnsignedShort(node, GARBAGE, 0);
    }

    private static void addGarbage(byte[] node, int bytes) {
        BigEndian.putUnsignedShort(node, GARBAGE, garbage(node) + bytes);
    }
}
