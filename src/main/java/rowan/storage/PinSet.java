package rowan.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pins that one pager holds, oldest first, so that an exception cannot leak any. */
final class PinSet {
    /** The array is renewed this often, since under the G1 collector a store into an old one costs a memory fence. */
    private static final int PINS_PER_ARRAY = 1 << 14;

    private @Nullable Page[] pages = new Page[16];
    private long[] serials = new long[16];
    private int size;
    private long nextSerial;

    int size() {
        return size;
    }

    long mark() {
        return nextSerial;
    }

    void add(Page page) {
        if (size == pages.length) {
            serials = Arrays.copyOf(serials, 2 * size);
            pages = Arrays.copyOf(pages, 2 * size);
        } else if ((nextSerial & (PINS_PER_ARRAY - 1)) == 0) {
            pages = pages.clone();
        }
        pages[size] = page;
        serials[size++] = nextSerial++;
    }

    boolean holds(Page page) {
        return indexOf(page) >= 0;
    }

    /** Takes the page out, and returns whether it was here. The caller unpins it. */
    boolean remove(Page page) {
        int index = indexOf(page);
        if (index < 0) {
            return false;
        }
        size--;
        for (; index < size; index++) {
            pages[index] = pages[index + 1];
            serials[index] = serials[index + 1];
        }
        pages[size] = null;
        return true;
    }

    private int indexOf(Page page) {
        int index = size - 1;
        while (index >= 0 && pages[index] != page) {
            index--;
        }
        return index;
    }

    /** The newest pin, if it was taken after the mark. */
    @Nullable
    Page newestSince(long mark) {
        return size > 0 && serials[size - 1] >= mark ? pages[size - 1] : null;
    }
}
