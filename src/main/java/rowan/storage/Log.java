package rowan.storage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The write-ahead log: the page images of the transactions committed since the last checkpoint, and after them those
 * that the writer has spilled.
 *
 * <pre>
 * | header | frame | frame | commit | frame | commit | frame ... | stale bytes of earlier generations
 *                                                    ^ end
 * </pre>
 *
 * Nothing before {@code end} is overwritten until a checkpoint. A transaction has one {@link LogFrame} for a page,
 * however often it spills it. Any thread may read a frame; all else is the writer's.
 */
final class Log {

    private static final String SUFFIX = "-wal";
    private static final int SMALL_COMMIT = 64 << 10;

    private final FileSystem files;
    private final Path path;
    private final String name;
    private final LogHeader header;
    private final long checkpointBytes;
    private final WriteGuard guard;
    private final LogFrame outgoing;
    private final LogFrame incoming;

    /** Null until the first write, so that a session that only reads leaves no trace. */
    private @Nullable StorageFile file;

    private @Nullable RunWriter runs;
    private long fileSize;
    private long end = LogHeader.BYTES;
    private int commits;

    private final PageMap openFrames = new PageMap();
    private int[] openSignatures = new int[16];

    /** Where each open frame starts, counted from {@code end}; and after those, where the next one will. */
    private long[] openOffsets = new long[openSignatures.length + 1];

    Log(FileSystem files, Path path, LogHeader header, long checkpointBytes, WriteGuard guard) {
        this.files = files;
        this.path = path;
        this.name = path.toString();
        this.header = header;
        this.checkpointBytes = checkpointBytes;
        this.guard = guard;
        outgoing = new LogFrame(header.pageSize());
        incoming = new LogFrame(header.pageSize());
    }

    static Path pathFor(Path database) {
        return database.resolveSibling(database.getFileName() + SUFFIX);
    }

    /** The database whose log would have this path; or the path itself, if it is not named as a log is. */
    static Path databaseOf(Path path) {
        String name = path.toString();
        return name.endsWith(SUFFIX) ? Path.of(name.substring(0, name.length() - SUFFIX.length())) : path;
    }

    static RowanException foreign(Path log, String reason) {
        return new RowanException(SqlState.CORRUPT, "the log " + log + " " + reason)
                .withHint("put it back beside its own database, or delete it if that is no longer wanted");
    }

    /** Continues a log whose first {@code length} bytes are its header and {@code commitCount} transactions. */
    void adopt(StorageFile existing, long length, int commitCount) {
        file = existing;
        runs = new RunWriter(existing);
        fileSize = length;
        end = length;
        commits = commitCount;
    }

    /** Makes sure of a durable header, under a durable name. */
    void create() {
        if (file != null) {
            return;
        }
        StorageFile created = files.openLike(path, databaseOf(path));
        try {
            if (!LogHeader.holdsNothing(created)) {
                throw foreign(path, "was not written by this database");
            }
            created.write(0, header.toBytes(), 0, LogHeader.BYTES);
            guard.sync(created);
            syncName();
        } catch (RowanException e) {
            created.close();
            throw e;
        }
        adopt(created, LogHeader.BYTES, 0);
    }

    private void syncName() {
        try {
            files.syncDirectoryOf(path);
        } catch (RowanException e) {
            guard.trip(e);
            throw e;
        }
    }

    private StorageFile file() {
        return Objects.requireNonNull(file);
    }

    private RunWriter runs() {
        create();
        return Objects.requireNonNull(runs);
    }

    long end() {
        return end;
    }

    boolean isEmpty() {
        return commits == 0;
    }

    boolean isDueForCheckpoint() {
        return end >= checkpointBytes;
    }

    synchronized void read(long frame, int number, byte[] into, boolean checked) {
        boolean whole = incoming.read(file(), frame, into);
        if (checked && !(whole && Checksum.holds(number, into))) {
            throw PageFile.damaged(name, number, "its checksum does not match");
        }
    }

    private long positionOf(int frameIndex) {
        return end + openOffsets[frameIndex];
    }

    /** Where the open transaction wrote this page, or {@link PageMap#ABSENT}. */
    long openFrameOf(int number) {
        long index = openFrames.get(number);
        return index == PageMap.ABSENT ? PageMap.ABSENT : positionOf((int) index);
    }

    boolean hasOpenFrames() {
        return openFrames.size() > 0;
    }

    int[] openPages() {
        return openFrames.sortedPages();
    }

    /**
     * Queues a sealed page for the open transaction, to be written by the next {@link #flush} at the latest.
     *
     * @param mayChange whether the transaction may write the page again, so that its frame needs room for all of it
     */
    void write(int number, byte[] page, boolean mayChange) {
        RunWriter writer = runs();
        int index = (int) openFrames.get(number);
        if (index != PageMap.ABSENT || mayChange) {
            outgoing.setWhole(number, page);
        } else {
            outgoing.setShort(number, page);
        }
        if (index == PageMap.ABSENT) {
            index = openFrames.size();
            if (index == openSignatures.length) {
                openOffsets = Arrays.copyOf(openOffsets, 2 * index + 1);
                openSignatures = Arrays.copyOf(openSignatures, 2 * index);
            }
            openOffsets[index + 1] = openOffsets[index] + outgoing.length();
            openFrames.put(number, index);
        }
        openSignatures[index] = outgoing.signature();
        writer.write(positionOf(index), outgoing.bytes(), outgoing.length());
    }

    void flush() {
        if (runs != null) {
            runs.flush();
        }
    }

    /** Makes the open transaction durable. Its frames can be looked up until {@link #advance}. */
    void commit(long generation, FileState state) {
        RunWriter writer = runs();
        long digest = 0;
        for (int index = 0; index < openFrames.size(); index++) {
            digest = CommitRecord.extendDigest(digest, openSignatures[index]);
        }
        long position = positionOf(openFrames.size());
        try {
            byte[] record = new CommitRecord(generation, commits, state, digest).toBytes(header.id());
            writer.write(position, record, record.length);
            writer.flush();
            reserveAfter(position + CommitRecord.BYTES);
            guard.sync(file());
        } catch (RowanException e) {
            retract(e);
            throw e;
        }
        witness(position + CommitRecord.BYTES, new CommitRecord(generation, commits + 1, state, 0));
    }

    /**
     * Follows a synced commit with an empty one, which the next transaction overwrites. Recovery knows from it that the
     * commit was whole once, and so tells later damage from a crash. Nothing else depends on it, so it needs no sync.
     */
    private void witness(long position, CommitRecord empty) {
        try {
            file().write(position, empty.toBytes(header.id()), 0, CommitRecord.BYTES);
        } catch (RowanException e) {
            // The commit is durable all the same, and the next one meets the fault if it lasts.
        }
    }

    /**
     * Grows the file ahead of small commits. Syncing bytes that overwrite others is much quicker than syncing an append,
     * for which the file system must commit its own journal.
     */
    private void reserveAfter(long length) {
        if (length > fileSize) {
            int ahead = length - end > SMALL_COMMIT || commits < 2 ? 0 : (int) Math.min(length, checkpointBytes / 16);
            byte[] zeros = new byte[Math.min(ahead, 4096)];
            for (fileSize = length; fileSize < length + ahead; fileSize += zeros.length) {
                file().write(fileSize, zeros, 0, zeros.length);
            }
        }
    }

    /** The record of a commit that is reported as failed may have reached the disk, where recovery must not find it. */
    private void retract(RowanException failure) {
        try {
            truncate(end);
            file().sync();
        } catch (RowanException e) {
            guard.trip(failure);
            failure.withHint("whether this commit took effect is unknown until the database is opened again");
        }
    }

    /** Moves past the transaction just committed. */
    void advance() {
        end = positionOf(openFrames.size()) + CommitRecord.BYTES;
        commits++;
        openFrames.clear();
    }

    /** Forgets the open transaction, and gives back the space of a large one. */
    void abandon() {
        boolean large = positionOf(openFrames.size()) > Math.max(fileSize, end + SMALL_COMMIT);
        openFrames.clear();
        if (runs != null) {
            runs.discard();
            if (large) {
                truncate(end);
            }
        }
    }

    /** Starts again from the front, once a checkpoint has made every commit record stale. */
    void restart() {
        end = LogHeader.BYTES;
        commits = 0;
    }

    /** Gives back what a large transaction took. */
    void trim() {
        if (fileSize > 2 * checkpointBytes) {
            truncate(Math.max(end, checkpointBytes));
        }
    }

    private void truncate(long length) {
        fileSize = length;
        file().truncate(length);
    }

    void close(boolean delete) {
        if (file != null) {
            file.close();
            if (delete) {
                files.delete(path);
            }
        }
    }
}
