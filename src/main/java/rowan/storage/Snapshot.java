package rowan.storage;

import java.util.concurrent.atomic.AtomicInteger;

/** The database as one commit left it, and the number of transactions that are reading it. */
final class Snapshot {
    final long version;
    final FileState state;
    private final AtomicInteger readers = new AtomicInteger();

    Snapshot(long version, FileState state) {
        this.version = version;
        this.state = state;
    }

    void retain() {
        readers.incrementAndGet();
    }

    void release() {
        readers.decrementAndGet();
    }

    boolean isUnused() {
        return readers.get() == 0;
    }
}
