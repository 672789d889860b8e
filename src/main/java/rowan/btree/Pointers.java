package rowan.btree;

import java.util.Arrays;

/** A reusable, ascending list of record pointers: those of one entry or one bucket, while they are being changed. */
final class Pointers {
    private long[] pointers = new long[16];
    private int count;

    int count() {
        return count;
    }

    long get(int number) {
        return pointers[number];
    }

    void clear() {
        count = 0;
    }

    /** Takes the pointers that a leaf's entry holds itself. */
    void readInline(byte[] leaf, int entry) {
        int form = Entry.form(leaf, entry);
        int first = Entry.pointerOffset(leaf, entry, 0);
        count = Entry.inlineCount(leaf, entry);
        if (pointers.length < count) {
            pointers = new long[2 * count];
        }
        for (int i = 0; i < count; i++) {
            pointers[i] = Entry.pointerAt(leaf, first + i * Entry.pointerBytes(form), form);
        }
    }

    /** Adds a pointer that is above all the others. */
    void append(long pointer) {
        if (count == pointers.length) {
            pointers = Arrays.copyOf(pointers, 2 * count);
        }
        pointers[count++] = pointer;
    }

    /** Returns false if the pointer is there already. */
    boolean add(long pointer) {
        int found = Arrays.binarySearch(pointers, 0, count, pointer);
        if (found >= 0) {
            return false;
        }
        int place = ~found;
        append(pointer);
        System.arraycopy(pointers, place, pointers, place + 1, count - 1 - place);
        pointers[place] = pointer;
        return true;
    }

    /** Returns false if the pointer is absent. */
    boolean remove(long pointer) {
        int found = Arrays.binarySearch(pointers, 0, count, pointer);
        if (found < 0) {
            return false;
        }
        count--;
        System.arraycopy(pointers, found + 1, pointers, found, count - found);
        return true;
    }
}
