package rowan.storage;

import java.util.Arrays;

/** A map from page numbers above zero to numbers, by open addressing and without boxing. */
final class PageMap {
    static final long ABSENT = -1;

    private static final int SMALLEST = 16;

    private int[] pages = new int[SMALLEST];
    private long[] values = new long[SMALLEST];
    private int size;

    int size() {
        return size;
    }

    long get(int page) {
        if (size == 0) {
            return ABSENT;
        }
        int slot = slotOf(page);
        return pages[slot] == 0 ? ABSENT : values[slot];
    }

    void put(int page, long value) {
        int slot = slotOf(page);
        values[slot] = value;
        if (pages[slot] == 0) {
            pages[slot] = page;
            if (++size > pages.length / 4 * 3) {
                grow();
            }
        }
    }

    int[] sortedPages() {
        int[] sorted = new int[size];
        int count = 0;
        for (int page : pages) {
            if (page != 0) {
                sorted[count++] = page;
            }
        }
        Arrays.sort(sorted);
        return sorted;
    }

    void clear() {
        if (pages.length > SMALLEST) {
            pages = new int[SMALLEST];
            values = new long[SMALLEST];
        } else if (size > 0) {
            Arrays.fill(pages, 0);
        }
        size = 0;
    }

    private int slotOf(int page) {
        int mask = pages.length - 1;
        int slot = (page * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (pages[slot] != 0 && pages[slot] != page) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        int[] oldPages = pages;
        long[] oldValues = values;
        values = new long[oldPages.length * 2];
        pages = new int[oldPages.length * 2];
        for (int i = 0; i < oldPages.length; i++) {
            if (oldPages[i] != 0) {
                int slot = slotOf(oldPages[i]);
                pages[slot] = oldPages[i];
                values[slot] = oldValues[i];
            }
        }
    }
}
