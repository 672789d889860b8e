package rowan.storage;

import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A database's one writer. Pagers take turns with this object, and whichever holds its lock may call the rest.
 *
 * <p>A transaction always starts from the latest snapshot, and changes only private copies until it commits.
 */
final class WriteTransaction {
    /** The page count, free list and meta slots as changed so far. */
    final FileState state = new FileState();

    final WriterLock lock = new WriterLock();

    private final CommittedPages committed;
    private final UndoJournal journal;
    private final DirtyPages pages;

    private Counters counters = new Counters();
    private long baseVersion;
    private boolean halfDone;

    /** Whether the innermost savepoint is waived, and whether a page has changed while it was. */
    private boolean waived;

    private boolean changedWhileWaived;

    WriteTransaction(CommittedPages committed, long checkpointBytes) {
        this.committed = committed;
        this.journal = new UndoJournal(committed.files.system(), committed.pageSize, committed.pool.capacity());
        this.pages = new DirtyPages(committed, journal, checkpointBytes);
    }

    /** Takes the lock. {@code read} is the snapshot that the transaction has been reading, if any. */
    void begin(@Nullable Snapshot read, long timeoutMillis, Runnable whileWaiting, Counters account) {
        checkNotStale(read);
        lock.lock(timeoutMillis, whileWaiting);
        try {
            committed.checkOpen();
            committed.files.guard().check();
            checkNotStale(read);
        } catch (RowanException e) {
            lock.unlock();
            throw e;
        }
        Snapshot base = committed.latest();
        counters = account;
        baseVersion = base.version;
        state.set(base.state);
    }

    private void checkNotStale(@Nullable Snapshot read) {
        if (read != null && read != committed.latest()) {
            throw new RowanException(
                            SqlState.SERIALIZATION_FAILURE,
                            "cannot write: another transaction has committed since this one began reading")
                    .withHint("roll back, and run the transaction again");
        }
    }

    boolean hasChanges() {
        return !pages.isEmpty() || !state.sameAs(committed.latest().state);
    }

    private boolean isBroken() {
        return halfDone || pages.isBroken();
    }

    private void checkIntact() {
        if (isBroken()) {
            throw new RowanException(SqlState.IO_ERROR, "the transaction was lost to an earlier storage error")
                    .withHint("roll it back; earlier commits are safe");
        }
    }

    /** The transaction's own copy of a page, unpinned, or null if it has not changed the page. */
    @Nullable
    Page find(int number) {
        checkIntact();
        Page page = pages.inMemory(number);
        if (page != null) {
            page.used = true;
            return page;
        }
        return pages.isSpilled(number) ? pages.readBack(number, counters) : null;
    }

    /** The transaction's own copy of a page, unpinned and ready to change. */
    Page change(int number, boolean needsContents) {
        Page page = find(number);
        if (page == null) {
            page = pages.add(number, counters);
            try {
                if (needsContents) {
                    committed.copy(number, baseVersion, page.bytes(), counters);
                }
            } catch (RowanException e) {
                pages.drop(page);
                throw e;
            }
            journal.save(page, true);
        } else if (!journal.covers(page)) {
            journal.save(page, false);
        }
        page.dirty = true;
        changedWhileWaived |= waived;
        return page;
    }

    /** A new last page, unpinned and with arbitrary contents. */
    Page append() {
        checkIntact();
        if (state.pageCount == Integer.MAX_VALUE) {
            throw new RowanException(
                    SqlState.DISK_FULL, "the database is at its limit of " + state.pageCount + " pages");
        }
        Page page = pages.add(state.pageCount, counters);
        state.pageCount++;
        journal.save(page, true);
        page.dirty = true;
        changedWhileWaived |= waived;
        return page;
    }

    /** A failure half way leaves neither the old contents nor the new, so it breaks the transaction. */
    void replaceWith(Pager source) {
        if (journal.depth() > 0) {
            throw new IllegalStateException("the contents cannot be replaced inside a savepoint");
        }
        checkIntact();
        halfDone = true;
        dropPagesFrom(1);
        state.set(source.state());
        for (int number = 1; number < state.pageCount; number++) {
            Page from = source.pin(number);
            Page to = pages.add(number, counters);
            System.arraycopy(from.bytes(), 0, to.bytes(), 0, committed.pageSize);
            to.dirty = true;
            source.unpin(from);
        }
        halfDone = false;
    }

    private void dropPagesFrom(int first) {
        for (int number = first; number < state.pageCount; number++) {
            Page page = pages.inMemory(number);
            if (page != null) {
                pages.drop(page);
            }
        }
    }

    int savepoint() {
        return journal.push(state);
    }

    void setWaived(boolean on) {
        waived = on && journal.depth() > 0;
        journal.setWaived(waived);
    }

    void release(int level) {
        checkLevel(level);
        journal.release(level);
        waived = false;
        changedWhileWaived = false;
    }

    private void checkLevel(int level) {
        if (level < 0 || level >= journal.depth()) {
            throw new IllegalStateException("no savepoint at level " + level);
        }
    }

    /** A broken transaction is left as it is, since it can only be rolled back whole. */
    void rollbackTo(int level) {
        checkLevel(level);
        if (level + 1 < journal.depth()) {
            release(level + 1);
        }
        setWaived(false);
        halfDone |= changedWhileWaived;
        if (isBroken()) {
            return;
        }
        halfDone = true;
        dropPagesFrom(journal.stateAt(level).pageCount);
        state.set(journal.stateAt(level));
        for (UndoJournal.Entry entry = journal.newestSince(level); entry != null; entry = journal.newestSince(level)) {
            undo(entry);
            journal.dropNewest();
        }
        halfDone = false;
    }

    /** A page that has a frame in the log will be committed with the rest, so it must get its old bytes back. */
    private void undo(UndoJournal.Entry entry) {
        Page page = pages.inMemory(entry.number);
        if (page != null && entry.wasCommitted() && !pages.isSpilled(entry.number)) {
            pages.drop(page);
            return;
        }
        if (page == null) {
            page = pages.add(entry.number, counters);
        }
        if (entry.wasCommitted()) {
            committed.copy(entry.number, baseVersion, page.bytes(), counters);
        } else {
            journal.readImage(entry, page.bytes());
        }
        page.savedFor = entry.savedFor;
        page.dirty = true;
    }

    void commit() {
        checkIntact();
        releaseSavepoints();
        if (hasChanges()) {
            pages.commit(state.copy(), counters);
            if (committed.files.log().isDueForCheckpoint() || state.pageCount < committed.firstUnusedPage()) {
                tryCheckpoint();
            }
        }
    }

    void tryCheckpoint() {
        try {
            Checkpoint.run(committed, counters);
        } catch (RowanException e) {
            // The commits are durable all the same. A later one tries again, and closing reports a lasting fault.
        }
    }

    /** Drops whatever has not been committed. */
    void abandon() {
        halfDone = false;
        releaseSavepoints();
        try {
            pages.abandon();
        } catch (RowanException e) {
            // Only giving back disk space can fail, and nothing refers to what is left there.
        }
    }

    private void releaseSavepoints() {
        if (journal.depth() > 0) {
            release(0);
        }
    }
}
