package rowan.storage;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The writer's private copies of the pages that it has changed. Those that outgrow its share of the pool are spilled,
 * and read back on demand.
 *
 * <p>A page spills to the log, unless it lies past the end of everything committed. Such a page can go straight to its
 * place in the database file, where it means nothing until a commit raises the page count; so a bulk load writes each
 * page once. That costs the commit a second sync, which is why a few new pages go to the log all the same.
 */
final class DirtyPages {
    private static final int LARGEST_SPILL = 256;

    private static final Comparator<Page> BY_NUMBER = new Comparator<>() {
        @Override
        public int compare(Page a, Page b) {
            return Integer.compare(a.number(), b.number());
        }
    };

    private final CommittedPages committed;
    private final BufferPool pool;
    private final Log log;
    private final PageFile file;
    private final UndoJournal journal;
    private final int share;
    private final long worthSecondSync;
    private final PageTable table = new PageTable();
    private final PageQueue queue = new PageQueue();
    private boolean writesInPlace;
    private boolean spillFailed;

    DirtyPages(CommittedPages committed, UndoJournal journal, long checkpointBytes) {
        this.committed = committed;
        this.pool = committed.pool;
        this.log = committed.files.log();
        this.file = committed.files.pages();
        this.journal = journal;
        this.share = pool.capacity() - Math.max(4, pool.capacity() / 8);
        this.worthSecondSync = checkpointBytes / 8;
    }

    boolean isEmpty() {
        return queue.size() == 0 && !log.hasOpenFrames();
    }

    /** Whether a spill failed, which may have left half a page where the only copy was. */
    boolean isBroken() {
        return spillFailed;
    }

    @Nullable
    Page inMemory(int number) {
        return table.find(number, Page.NEVER);
    }

    /** For a page of the transaction that is not in memory: whether it is the transaction's own. */
    boolean isSpilled(int number) {
        return number >= committed.firstUnusedPage() || log.openFrameOf(number) != PageMap.ABSENT;
    }

    Page readBack(int number, Counters counters) {
        Page page = add(number, counters);
        try {
            long frame = log.openFrameOf(number);
            if (frame == PageMap.ABSENT) {
                file.read(number, page.bytes(), true);
            } else {
                log.read(frame, number, page.bytes(), true);
            }
        } catch (RowanException e) {
            drop(page);
            throw e;
        }
        counters.count(Counters.DISK_READS);
        return page;
    }

    /** Makes room for a page that is not in memory. Its bytes are arbitrary. */
    Page add(int number, Counters counters) {
        if (queue.size() >= share) {
            spill(counters);
        }
        Page page = Page.uncommitted(number, pool.takeFrame());
        page.savedFor = journal.recallSpilled(number);
        table.add(page);
        queue.add(page);
        return page;
    }

    void drop(Page page) {
        table.remove(page);
        PageQueue.remove(page);
        pool.giveBack(page.bytes());
    }

    /** Spills a batch of the least used pages, in page order so that neighbours share a write. */
    private void spill(Counters counters) {
        Page[] victims = new Page[Math.min(LARGEST_SPILL, 1 + share / 8)];
        int count = 0;
        for (int round = 0; round < 2 && count == 0; round++) {
            for (int tries = queue.size(); tries > 0 && count < victims.length; tries--) {
                Page page = queue.oldest();
                if (page != null) {
                    if (!page.used && page.tryEvict()) {
                        victims[count++] = page;
                    }
                    page.used = false;
                    queue.add(page);
                }
            }
        }
        victims = Arrays.copyOf(victims, count);
        spillFailed = true;
        write(victims, true, true, counters);
        file.flush();
        log.flush();
        spillFailed = false;
        for (Page page : victims) {
            journal.rememberSpilled(page);
            drop(page);
        }
    }

    private void write(Page[] pages, boolean newOnesInPlace, boolean mayChange, Counters counters) {
        committed.checkOpen();
        Arrays.sort(pages, BY_NUMBER);
        for (Page page : pages) {
            if (page.dirty) {
                Checksum.seal(page.number(), page.bytes());
                if (newOnesInPlace && page.number() >= committed.firstUnusedPage()) {
                    writesInPlace = true;
                    file.write(page.number(), page.bytes());
                } else {
                    log.write(page.number(), page.bytes(), mayChange);
                }
                counters.count(Counters.DISK_WRITES);
            }
        }
    }

    /** Makes the pages durable and shows them to readers. Pages in place are synced before the commit record exists. */
    void commit(FileState state, Counters counters) {
        Page[] pages = new Page[queue.size()];
        int count = 0;
        for (Page page = queue.oldest(); page != null; page = page.newer) {
            pages[count++] = page;
        }
        committed.requireLog();
        long growth = (long) (state.pageCount - committed.firstUnusedPage()) * committed.pageSize;
        write(pages, writesInPlace || growth >= worthSecondSync, false, counters);
        if (writesInPlace) {
            file.sync();
        }
        log.commit(committed.header().generation(), state);
        writesInPlace = false;
        for (Page page : pages) {
            table.remove(page);
            PageQueue.remove(page);
        }
        try {
            committed.publish(state, pages);
        } catch (OutOfMemoryError e) {
            RowanException failure =
                    new RowanException(SqlState.OUT_OF_MEMORY, "the Java heap ran out in the middle of a commit", e);
            committed.files.guard().trip(failure);
            throw failure.withHint("whether this commit took effect is unknown until the database is opened again");
        }
    }

    /** Forgets every page, and gives back the disk space of those that were spilled, unless a commit in doubt may need them. */
    void abandon() {
        for (Page page = queue.oldest(); page != null; page = queue.oldest()) {
            drop(page);
        }
        boolean grewFile = writesInPlace && !committed.files.guard().isTripped();
        writesInPlace = false;
        spillFailed = false;
        file.discardQueued();
        log.abandon();
        if (grewFile) {
            file.truncate(committed.firstUnusedPage());
        }
    }
}
