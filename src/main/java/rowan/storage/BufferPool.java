package rowan.storage;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Caches committed pages, and lends frames for uncommitted ones out of the same budget.
 *
 * <p>A page starts on probation, and is kept only if it is wanted again while there or soon after leaving. A scan
 * therefore flows through probation and leaves the working set alone. Kept pages get second chances, as in CLOCK.
 *
 * <p>A hit takes no lock. When every frame is pinned the pool overshoots its capacity, and shrinks back afterwards.
 */
final class BufferPool {
    private final int pageSize;
    private final int capacity;
    private final PageTable table = new PageTable();
    private final PageQueue probation = new PageQueue();
    private final PageQueue kept = new PageQueue();
    private final ArrayDeque<byte[]> spareFrames = new ArrayDeque<>();

    /** The numbers of pages that lately failed probation, each overwriting an earlier one. Empty until one does. */
    private int[] ghosts = new int[0];

    private int frames;

    BufferPool(int pageSize, int capacity) {
        this.pageSize = pageSize;
        this.capacity = capacity;
    }

    int capacity() {
        return capacity;
    }

    /** Pins a page if it is cached. It may overlook one while another thread changes the pool. */
    @Nullable
    Page pin(int number, long version) {
        Page page = table.find(number, version);
        return page != null && page.tryPin() ? page : null;
    }

    boolean holds(int number, long version) {
        return table.find(number, version) != null;
    }

    synchronized void add(Page page) {
        boolean returning = ghosts.length > 0 && ghosts[page.number() % ghosts.length] == page.number();
        table.add(page);
        (returning ? kept : probation).add(page);
    }

    /** A frame with arbitrary contents, to be given back or added as a page. */
    synchronized byte[] takeFrame() {
        boolean evicting = true;
        while (evicting && spareFrames.isEmpty() && frames >= capacity) {
            evicting = evictOne();
        }
        byte[] frame = spareFrames.pollLast();
        if (frame == null) {
            frame = new byte[pageSize];
            frames++;
        }
        return frame;
    }

    synchronized void giveBack(byte[] frame) {
        if (frames > capacity) {
            frames--;
        } else {
            spareFrames.addLast(frame);
        }
    }

    private boolean evictOne() {
        boolean probationFirst = probation.size() * 3 >= kept.size();
        return (probationFirst && evictFrom(probation)) || evictFrom(kept) || evictFrom(probation);
    }

    private boolean evictFrom(PageQueue queue) {
        for (int tries = 2 * queue.size(); tries > 0; tries--) {
            Page page = queue.oldest();
            if (page == null) {
                break;
            } else if (page.used) {
                page.used = false;
                kept.add(page);
            } else if (page.tryEvict()) {
                if (queue == probation) {
                    rememberGhost(page.number());
                }
                unlink(page);
                giveBack(page.bytes());
                return true;
            } else {
                queue.add(page);
            }
        }
        return false;
    }

    private void rememberGhost(int number) {
        if (ghosts.length == 0) {
            ghosts = new int[capacity];
        }
        ghosts[number % ghosts.length] = number;
    }

    /** Drops the newest version of a page, which a commit replaces. An older snapshot can read it from disk again. */
    synchronized void supersede(int number) {
        for (Page page = table.find(number, Page.NEVER); page != null; page = table.find(number, Page.NEVER)) {
            drop(page);
        }
    }

    /** Drops every page numbered {@code first} or above. */
    synchronized void dropFrom(int first) {
        for (PageQueue queue : new PageQueue[] {probation, kept}) {
            for (Page page = queue.oldest(); page != null; ) {
                Page next = page.newer;
                if (page.number() >= first) {
                    drop(page);
                }
                page = next;
            }
        }
    }

    /** A pinned page's frame stays with its readers, and goes to the garbage collector after them. */
    private void drop(Page page) {
        unlink(page);
        if (page.tryEvict()) {
            giveBack(page.bytes());
        } else {
            frames--;
        }
    }

    private void unlink(Page page) {
        table.remove(page);
        PageQueue.remove(page);
    }

    synchronized void releaseMemory() {
        dropFrom(0);
        frames -= spareFrames.size();
        spareFrames.clear();
    }
}
