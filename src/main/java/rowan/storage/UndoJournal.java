package rowan.storage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack of savepoints, and how to get back to each: one entry for the first change to a page after a savepoint.
 *
 * <p>Savepoints get rising ids, and a page carries the id of the last one that it was saved for, so one comparison
 * tells whether a change needs an entry. A page allocated after a savepoint needs none. Since every statement takes a
 * savepoint, all the objects here are recycled. Images beyond a budget go to a temporary file.
 */
final class UndoJournal {
    private static final int NOT_SPOOLED = -1;
    private static final int SPARES = 64;

    private final int pageSize;
    private final int imageBudget;
    private final PageSpool spool;
    private final List<Savepoint> savepoints = new ArrayList<>();
    private final ArrayList<Entry> entries = new ArrayList<>();
    private final ArrayDeque<byte[]> spareImages = new ArrayDeque<>();
    private final PageMap spilledSavedFor = new PageMap();
    private int depth;
    private int entryCount;
    private int imagesInMemory;
    private long lastId;
    private long innermostId;

    private static final class Savepoint {
        final FileState state = new FileState();
        long id;
        int firstEntry;
    }

    /** A page as it was. With neither an image nor a slot, it was as committed. */
    static final class Entry {
        int number;
        long savedFor;
        private byte @Nullable [] image;
        private int slot = NOT_SPOOLED;

        boolean wasCommitted() {
            return image == null && slot == NOT_SPOOLED;
        }
    }

    UndoJournal(FileSystem files, int pageSize, int poolPages) {
        this.pageSize = pageSize;
        this.imageBudget = Math.max(StoreOptions.MIN_POOL_PAGES, poolPages / 8);
        this.spool = new PageSpool(files);
    }

    int depth() {
        return depth;
    }

    int push(FileState state) {
        if (depth == savepoints.size()) {
            savepoints.add(new Savepoint());
        }
        Savepoint savepoint = savepoints.get(depth);
        savepoint.state.set(state);
        savepoint.id = ++lastId;
        savepoint.firstEntry = entryCount;
        innermostId = savepoint.id;
        return depth++;
    }

    FileState stateAt(int level) {
        return savepoints.get(level).state;
    }

    /** Stops or resumes saving pages for the innermost savepoint. Those around it are served all the while. */
    void setWaived(boolean waived) {
        int level = depth - (waived ? 2 : 1);
        innermostId = level < 0 ? 0 : savepoints.get(level).id;
    }

    /** Whether the page may change without a call to {@link #save}. */
    boolean covers(Page page) {
        return page.savedFor >= innermostId;
    }

    /** Records a page that is about to change; {@code asCommitted} if this is the transaction's first change to it. */
    void save(Page page, boolean asCommitted) {
        if (depth > 0 && page.number() < stateAt(depth - 1).pageCount) {
            if (entryCount == entries.size()) {
                entries.add(new Entry());
            }
            Entry entry = entries.get(entryCount);
            entry.number = page.number();
            entry.savedFor = page.savedFor;
            if (!asCommitted) {
                keepImage(entry, page.bytes());
            }
            entryCount++;
        }
        page.savedFor = innermostId;
    }

    private void keepImage(Entry entry, byte[] bytes) {
        if (imagesInMemory >= imageBudget) {
            entry.slot = spool.put(entry.number, bytes);
            return;
        }
        byte[] image = spareImages.isEmpty() ? new byte[pageSize] : spareImages.removeLast();
        System.arraycopy(bytes, 0, image, 0, pageSize);
        entry.image = image;
        imagesInMemory++;
    }

    void readImage(Entry entry, byte[] into) {
        if (entry.image == null) {
            spool.read(entry.slot, entry.number, into);
        } else {
            System.arraycopy(entry.image, 0, into, 0, pageSize);
        }
    }

    private void discardImage(Entry entry) {
        if (entry.image != null) {
            if (spareImages.size() < SPARES) {
                spareImages.addLast(entry.image);
            }
            entry.image = null;
            imagesInMemory--;
        } else if (entry.slot != NOT_SPOOLED) {
            int slot = entry.slot;
            entry.slot = NOT_SPOOLED;
            spool.release(slot);
        }
    }

    /** The newest entry made since a savepoint, or null. */
    @Nullable
    Entry newestSince(int level) {
        return entryCount > savepoints.get(level).firstEntry ? entries.get(entryCount - 1) : null;
    }

    void dropNewest() {
        discardImage(entries.get(--entryCount));
    }

    /** Drops a savepoint and those inside it. Of their entries, the enclosing one inherits those that it lacks. */
    void release(int level) {
        int kept = savepoints.get(level).firstEntry;
        Savepoint outer = level == 0 ? null : savepoints.get(level - 1);
        for (int i = kept; i < entryCount; i++) {
            Entry entry = entries.get(i);
            if (outer != null && entry.savedFor < outer.id && entry.number < outer.state.pageCount) {
                entries.set(i, entries.set(kept++, entry));
            } else {
                discardImage(entry);
            }
        }
        entryCount = kept;
        depth = level;
        innermostId = outer == null ? 0 : outer.id;
        if (outer == null) {
            spilledSavedFor.clear();
            if (entries.size() > SPARES) {
                entries.subList(SPARES, entries.size()).clear();
                entries.trimToSize();
            }
        }
    }

    /** Keeps a page's savepoint id while it is out of memory, or it would be saved anew on every return. */
    void rememberSpilled(Page page) {
        if (depth > 0 && page.savedFor >= savepoints.get(0).id && page.number() < stateAt(depth - 1).pageCount) {
            spilledSavedFor.put(page.number(), page.savedFor);
        }
    }

    long recallSpilled(int number) {
        long savedFor = spilledSavedFor.get(number);
        if (savedFor <= 0) {
            return 0;
        }
        spilledSavedFor.put(number, 0);
        return savedFor;
    }
}
