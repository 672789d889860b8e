package rowan.storage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * What all the {@link Store}s of one file have in common. A process must open a database file only once, since POSIX
 * drops its lock when it closes any descriptor of the file; so files are looked up by identity before they are opened.
 */
final class SharedStore {
    private static final Map<Object, SharedStore> OPEN = new HashMap<>();

    final CommittedPages committed;
    final WriteTransaction writer;

    private final Object identity;
    private final Mode mode;
    private int users = 1;

    private SharedStore(Object identity, CommittedPages committed, StoreOptions options) {
        this.identity = identity;
        this.committed = committed;
        this.writer = new WriteTransaction(committed, options.checkpointBytes());
        this.mode = options.mode();
    }

    static synchronized boolean isOpen(FileSystem files, Path path) {
        return files.exists(path) && OPEN.containsKey(files.identity(path));
    }

    static synchronized SharedStore acquire(FileSystem files, Path path, StoreOptions options) {
        boolean writable = options.mode() == Mode.READ_WRITE;
        if (files.exists(path)) {
            SharedStore open = OPEN.get(files.identity(path));
            if (open != null) {
                open.join(path, options.mode());
                return open;
            }
        } else if (writable) {
            Recovery.checkNoOrphanLog(files, path);
        } else {
            throw new RowanException(SqlState.UNDEFINED_FILE, "cannot open " + path + ": there is no such file");
        }
        StorageFile file = files.open(path, writable);
        try {
            if (!file.tryLock(!writable)) {
                throw new RowanException(SqlState.IN_USE, path + " is in use by another process")
                        .withHint("processes can share a database only if all of them open it read-only");
            }
            Object identity = files.identity(path);
            SharedStore store = new SharedStore(identity, Recovery.open(files, path, file, options), options);
            if (writable) {
                store.writer.tryCheckpoint();
            }
            if (store.isDurable()) {
                OPEN.put(identity, store);
            }
            return store;
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** The modes are declared from the most demanding to the least. */
    private void join(Path path, Mode wanted) {
        if (wanted.compareTo(mode) < 0) {
            throw new RowanException(
                    SqlState.IN_USE,
                    path + " is in use by this process, " + (mode == Mode.SALVAGE ? "for recovery" : "read-only"));
        }
        users++;
    }

    private boolean isDurable() {
        return !(committed.files.system() instanceof AnonymousFileSystem);
    }

    static synchronized void release(SharedStore store) {
        if (--store.users == 0) {
            OPEN.remove(store.identity);
            store.close();
        }
    }

    /** The log stays for the next recovery unless the file is known to hold all that it does. */
    private void close() {
        boolean logIsSpent = false;
        boolean locked = writer.lock.tryLock();
        try {
            if (locked
                    && mode == Mode.READ_WRITE
                    && isDurable()
                    && !committed.files.guard().isTripped()) {
                Checkpoint.finish(committed);
                logIsSpent = true;
            }
        } catch (RowanException e) {
            throw e.withHint("every commit is safe in the log, which must stay beside the database file");
        } finally {
            try {
                committed.close(logIsSpent);
            } finally {
                if (locked) {
                    writer.lock.unlock();
                }
            }
        }
    }
}
