package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import rowan.value.RowanException;

/**
 * The pages that are free for reuse: a chain of list pages, each naming other free pages.
 *
 * <pre>
 * 0      1        2          4                   8
 * | 0x88 | unused | count: 2 | next list page: 4 | page numbers: count x 4 | ... | checksum: 4 |
 * </pre>
 *
 * A list page is itself free, and is handed out once it names no others. Freeing a page does not touch it, unless it
 * has to become a list page.
 */
final class FreeList {
    private static final int COUNT = 2;
    private static final int NEXT = 4;
    private static final int ENTRIES = 8;

    private final Pager pager;
    private final String fileName;
    private final int capacity;

    FreeList(Pager pager, String fileName, int usableSize) {
        this.pager = pager;
        this.fileName = fileName;
        this.capacity = (usableSize - ENTRIES) / Integer.BYTES;
    }

    /** Removes a page from a list that is not empty. */
    int take(FileState state) {
        Page head = pager.pinForWrite(state.freeListHead, PageKind.FREE_LIST);
        ByteBuffer bytes = ByteBuffer.wrap(head.bytes());
        int count = countOf(head);
        int taken = head.number();
        if (count == 0) {
            state.freeListHead = bytes.getInt(NEXT);
        } else {
            taken = entryOf(head, count - 1, state);
            bytes.putChar(COUNT, (char) (count - 1));
        }
        state.freePageCount--;
        pager.unpin(head);
        return taken;
    }

    void add(int number, FileState state) {
        if (!addToHead(number, state)) {
            Page page = pager.reuse(number, PageKind.FREE_LIST);
            ByteBuffer.wrap(page.bytes()).putInt(NEXT, state.freeListHead);
            state.freeListHead = number;
            pager.unpin(page);
        }
        state.freePageCount++;
    }

    private boolean addToHead(int number, FileState state) {
        if (state.freeListHead == Pager.NO_PAGE) {
            return false;
        }
        Page head = pager.pinForWrite(state.freeListHead, PageKind.FREE_LIST);
        int count = countOf(head);
        if (count < capacity) {
            ByteBuffer.wrap(head.bytes())
                    .putChar(COUNT, (char) (count + 1))
                    .putInt(ENTRIES + count * Integer.BYTES, number);
        }
        pager.unpin(head);
        return count < capacity;
    }

    int[] list(FileState state) {
        int[] free = new int[Math.min(state.freePageCount, 1 << 16)];
        int found = 0;
        for (int number = state.freeListHead; number != Pager.NO_PAGE; ) {
            Page page = pager.pin(number, PageKind.FREE_LIST);
            int count = countOf(page);
            if (count >= state.freePageCount - found) {
                throw broken(number, "the free list holds more than the " + state.freePageCount + " pages recorded");
            }
            if (found + count >= free.length) {
                free = Arrays.copyOf(free, (int) Math.min(state.freePageCount, 2L * (found + count + 1)));
            }
            free[found++] = number;
            for (int i = 0; i < count; i++) {
                free[found++] = entryOf(page, i, state);
            }
            number = ByteBuffer.wrap(page.bytes()).getInt(NEXT);
            pager.unpin(page);
        }
        if (found < state.freePageCount) {
            throw broken(state.freeListHead, "the free list holds " + found + " of " + state.freePageCount + " pages");
        }
        return free;
    }

    private int countOf(Page page) {
        int count = ByteBuffer.wrap(page.bytes()).getChar(COUNT);
        if (count > capacity) {
            throw broken(page.number(), "it claims to list " + count + " free pages");
        }
        return count;
    }

    private int entryOf(Page page, int index, FileState state) {
        int number = ByteBuffer.wrap(page.bytes()).getInt(ENTRIES + index * Integer.BYTES);
        if (number < 1 || number >= state.pageCount || number == page.number()) {
            throw broken(page.number(), "it lists page " + number + " as free");
        }
        return number;
    }

    private RowanException broken(int number, String cause) {
        return PageFile.damaged(fileName, number, cause);
    }
}
