package rowan.storage;

import org.jspecify.annotations.Nullable;

/** Pages in order of arrival, linked through themselves so that any of them leaves in constant time. */
final class PageQueue {
    private @Nullable Page oldest;
    private @Nullable Page newest;
    private int size;

    int size() {
        return size;
    }

    @Nullable
    Page oldest() {
        return oldest;
    }

    /** Makes a page the newest, taking it out of whichever queue it is in. */
    void add(Page page) {
        remove(page);
        page.queue = this;
        page.older = newest;
        if (newest == null) {
            oldest = page;
        } else {
            newest.newer = page;
        }
        newest = page;
        size++;
    }

    static void remove(Page page) {
        PageQueue queue = page.queue;
        if (queue == null) {
            return;
        }
        if (page.older == null) {
            queue.oldest = page.newer;
        } else {
            page.older.newer = page.newer;
        }
        if (page.newer == null) {
            queue.newest = page.older;
        } else {
            page.newer.older = page.older;
        }
        queue.size--;
        page.queue = null;
        page.older = null;
        page.newer = null;
    }
}
