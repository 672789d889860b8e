package rowan.storage;

import rowan.value.RowanException;
import rowan.value.SqlState;

/** The database file: page <i>n</i> lies at <i>n</i> times the page size. Any thread reads; the writer writes. */
final class PageFile {
    private final StorageFile file;
    private final String name;
    private final int pageSize;
    private final WriteGuard guard;
    private final RunWriter runs;

    PageFile(StorageFile file, String name, int pageSize, WriteGuard guard) {
        this.file = file;
        this.name = name;
        this.pageSize = pageSize;
        this.guard = guard;
        this.runs = new RunWriter(file);
    }

    static RowanException damaged(String name, int number, String cause) {
        return new RowanException(SqlState.CORRUPT, "page " + number + " of " + name + " is damaged: " + cause)
                .withHint("restore a backup, or save what is readable with .recover NEWFILE");
    }

    /** Reads a page image from any file. It must be whole and match its checksum, if {@code checked}. */
    static void readImage(StorageFile from, String name, long position, int number, byte[] into, boolean checked) {
        int count = from.read(position, into, 0, into.length);
        if (checked && count < into.length) {
            throw damaged(name, number, "the file is truncated");
        }
        if (checked && !Checksum.holds(number, into)) {
            throw damaged(name, number, "its checksum does not match");
        }
    }

    RowanException noSuchPage(int number, int pageCount) {
        return damaged(name, number, "it is referred to, but the pages end at " + (pageCount - 1));
    }

    RowanException wrongKind(int number, PageKind found, PageKind expected) {
        return damaged(name, number, "its kind is " + found.label() + " where " + expected.label() + " is expected");
    }

    String name() {
        return name;
    }

    void read(int number, byte[] into, boolean checked) {
        readImage(file, name, (long) number * pageSize, number, into, checked);
    }

    /** Queues a sealed page, to be written by the next {@link #flush} at the latest. */
    void write(int number, byte[] page) {
        runs.write((long) number * pageSize, page, pageSize);
    }

    void flush() {
        runs.flush();
    }

    void discardQueued() {
        runs.discard();
    }

    void sync() {
        flush();
        guard.sync(file);
    }

    /** After a failure either header may be on disk, so no further commit could be sure of counting. */
    void storeHeader(FileHeader header) {
        try {
            write(0, header.toPage());
            sync();
        } catch (RowanException e) {
            guard.trip(e);
            throw e;
        }
    }

    void truncate(int pageCount) {
        file.truncate((long) pageCount * pageSize);
    }

    void close() {
        file.close();
    }
}
