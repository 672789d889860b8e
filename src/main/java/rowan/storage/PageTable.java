package rowan.storage;

import org.jspecify.annotations.Nullable;

/**
 * Finds a page in memory by number and version: a hash table chained through the pages themselves.
 *
 * <p>One thread at a time may change it, while any thread may search it without a lock. Such a search can miss a page
 * that is present, so a miss must be confirmed under the lock. It cannot return a wrong page, because a page's number
 * and versions are final.
 */
final class PageTable {
    private @Nullable Page[] chains = new Page[64];

    /** The bytes of the first page of each chain, only so that {@link #touchFrame} can reach them sooner. */
    private byte[] @Nullable [] firstFrames = new byte[64][];

    private int size;

    /**
     * Starts fetching a page's first bytes into the processor's cache, so that the wait for them overlaps the wait for
     * its {@link Page}. The answer is always true, but the compiler cannot know that, and so keeps the load.
     */
    private boolean touchFrame(int number) {
        byte[] @Nullable [] frames = firstFrames;
        byte[] frame = frames[chainOf(number, frames.length)];
        return frame == null || frame.length > 0;
    }

    @Nullable
    Page find(int number, long version) {
        @Nullable Page[] table = chains;
        Page page = touchFrame(number) ? table[chainOf(number, table.length)] : null;
        while (page != null && !(page.number() == number && page.isVisibleAt(version))) {
            page = page.nextInTable;
        }
        return page;
    }

    void add(Page page) {
        if (++size > chains.length / 2) {
            grow();
        }
        link(page, chains);
        noteFirst(chainOf(page.number(), chains.length));
    }

    void remove(Page page) {
        int chain = chainOf(page.number(), chains.length);
        Page before = null;
        for (Page at = chains[chain]; at != null; before = at, at = at.nextInTable) {
            if (at == page) {
                if (before == null) {
                    chains[chain] = page.nextInTable;
                    noteFirst(chain);
                } else {
                    before.nextInTable = page.nextInTable;
                }
                page.nextInTable = null;
                size--;
                return;
            }
        }
    }

    private void grow() {
        @Nullable Page[] larger = new Page[chains.length * 2];
        for (Page first : chains) {
            for (Page page = first; page != null; ) {
                Page next = page.nextInTable;
                link(page, larger);
                page = next;
            }
        }
        chains = larger;
        firstFrames = new byte[larger.length][];
        for (int chain = 0; chain < larger.length; chain++) {
            noteFirst(chain);
        }
    }

    private void noteFirst(int chain) {
        Page first = chains[chain];
        firstFrames[chain] = first == null ? null : first.bytes();
    }

    private static void link(Page page, @Nullable Page[] table) {
        int chain = chainOf(page.number(), table.length);
        page.nextInTable = table[chain];
        table[chain] = page;
    }

    /** Page numbers are dense, so their low bits spread them better than a hash would. */
    private static int chainOf(int number, int chainCount) {
        return number & (chainCount - 1);
    }
}
