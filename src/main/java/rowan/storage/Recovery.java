package rowan.storage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Works out what a locked file and its log hold: nothing yet, a database, or something to refuse. Nothing is written
 * until every check has passed.
 */
final class Recovery {
    private static final String SAVE = "restore a backup, or save what is readable with .recover NEWFILE";

    private final FileSystem files;
    private final Path path;
    private final Path logPath;
    private final StorageFile file;
    private final StoreOptions options;
    private final WriteGuard guard = new WriteGuard();
    private final LogIndex index = new LogIndex();
    private final List<String> damage = new ArrayList<>();
    private boolean hasLog;

    private Recovery(FileSystem files, Path path, StorageFile file, StoreOptions options) {
        this.files = files;
        this.path = path;
        this.logPath = Log.pathFor(files.resolve(path));
        this.file = file;
        this.options = options;
    }

    /** The committed pages of a locked file, which is made a database if it is empty. */
    static CommittedPages open(FileSystem files, Path path, StorageFile file, StoreOptions options) {
        Recovery recovery = new Recovery(files, path, file, options);
        if (!files.exists(recovery.logPath)) {
            return recovery.run(null);
        }
        StorageFile logFile = files.open(recovery.logPath, recovery.isWritable());
        try {
            if (LogHeader.read(logFile) != null || !LogHeader.holdsNothing(logFile)) {
                return recovery.run(logFile);
            }
        } catch (RuntimeException e) {
            logFile.close();
            throw e;
        }
        logFile.close();
        return recovery.run(null);
    }

    /** Refuses to create a database beside a log that may hold the last commits of one that was moved away. */
    static void checkNoOrphanLog(FileSystem files, Path path) {
        Path logPath = Log.pathFor(path);
        if (files.exists(logPath)) {
            try (StorageFile logFile = files.open(logPath, false)) {
                if (!LogHeader.holdsNothing(logFile)) {
                    throw Log.foreign(logPath, "belongs to another database: there is no " + path);
                }
            }
        }
    }

    /** Whether {@code found} is what a crash can leave of writing {@code whole} to an empty file. */
    static boolean isPartOf(byte[] found, byte[] whole) {
        for (int i = 0; i < found.length; i++) {
            if (found[i] != 0 && found[i] != whole[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean isWritable() {
        return options.mode() == Mode.READ_WRITE;
    }

    private CommittedPages run(@Nullable StorageFile logFile) {
        hasLog = logFile != null;
        LogHeader logHeader = logFile == null ? null : LogHeader.read(logFile);
        boolean logIsBare = logFile == null || LogHeader.holdsNothing(logFile);
        if (file.size() == 0 && logIsBare) {
            if (logFile != null) {
                logFile.close();
            }
            return create(FileHeader.ofNewDatabase(options.pageSize()).needingLog(true), null);
        }
        if (logHeader != null && logIsBare && file.size() <= logHeader.pageSize()) {
            FileHeader intended = FileHeader.ofNewDatabase(logHeader.pageSize(), logHeader.id())
                    .needingLog(true);
            if (isPartOf(readStart(intended.pageSize()), intended.toPage())) {
                return create(intended, logFile);
            }
        }
        FileHeader header = readHeader();
        if (logFile == null && header.needsLog() && isSound(header)) {
            refuse(missingLog());
        }
        if (logFile != null && !new LogHeader(header.pageSize(), header.id()).equals(logHeader)) {
            if (!isSound(header)) {
                refuse(damagedHeader());
            }
            refuse(Log.foreign(
                    logPath,
                    logHeader == null
                            ? "has a damaged header, or is not a Rowan log"
                            : "belongs to another database than " + path));
            logFile.close();
            return recover(header, null);
        }
        return recover(header, logFile);
    }

    /** The log comes first, as the proof that a half-written header is ours to finish. */
    private CommittedPages create(FileHeader header, @Nullable StorageFile logFile) {
        Log log = newLog(header);
        PageFile pages = new PageFile(file, path.toString(), header.pageSize(), guard);
        if (logFile != null) {
            settle(readStart(header.pageSize()), logFile, LogHeader.BYTES);
            log.adopt(logFile, LogHeader.BYTES, 0);
        }
        if (isWritable()) {
            log.create();
            try {
                pages.write(0, header.toPage());
                pages.sync();
            } catch (RowanException e) {
                log.close(false);
                throw e;
            }
        }
        return assemble(header, pages, log, header.state(), 1);
    }

    private CommittedPages recover(FileHeader found, @Nullable StorageFile logFile) {
        boolean sound = isSound(found);
        FileHeader header = found;
        FileState state = found.state();
        int mostPages = sound ? state.pageCount : 1;
        Log log = newLog(found);
        if (logFile != null) {
            LogScan scan = new LogScan(logFile, new LogHeader(found.pageSize(), found.id()), index);
            scan.run(sound ? Long.valueOf(found.generation()) : null);
            CommitRecord last = scan.last();
            if (last != null) {
                // A header that a checkpoint tore is made good by the log, which that checkpoint had not yet emptied.
                state = last.state();
                header = found.with(last.generation(), state);
                mostPages = Math.max(mostPages, scan.mostPages());
                sound = true;
            }
            if (sound) {
                checkNothingLater(scan, header.generation());
            }
            log.adopt(logFile, scan.end(), scan.commits());
        }
        if (!sound) {
            refuse(damagedHeader());
            state = guessState(found);
        }
        checkLength(found.pageSize(), state);
        if (logFile != null) {
            byte[] start = isSound(found) ? found.needingLog(true).toPage() : readStart(found.pageSize());
            settle(start, logFile, log.end());
        }
        header = header.needingLog(sound && logFile != null);
        return assemble(header, new PageFile(file, path.toString(), found.pageSize(), guard), log, state, mostPages);
    }

    /**
     * A killed process leaves writes that the system shows but has not stored, and nothing may be built on those. The
     * headers are written again as well, since after a failed sync the system no longer tries to store them. The log is
     * durable before the file says that it needs it, and keeps its stale end until the header that outdates it is safe.
     */
    private void settle(byte[] firstPage, StorageFile logFile, long logEnd) {
        if (isWritable()) {
            byte[] logHeader = new byte[LogHeader.BYTES];
            logFile.write(0, logHeader, 0, logFile.read(0, logHeader, 0, logHeader.length));
            guard.sync(logFile);
            files.syncDirectoryOf(logPath);
            file.write(0, firstPage, 0, firstPage.length);
            guard.sync(file);
            logFile.truncate(logEnd);
            guard.sync(logFile);
        }
    }

    private void checkNothingLater(LogScan scan, long generation) {
        CommitRecord later = scan.laterCommit(generation);
        if (later != null && later.generation() > generation) {
            refuse(Log.foreign(logPath, "belongs to a later copy of the database than " + path));
        } else if (later != null) {
            refuse(new RowanException(
                            SqlState.CORRUPT,
                            "the log " + logPath + " is damaged in " + scan.describeStop()
                                    + ", which had been committed")
                    .withHint(SAVE));
        }
    }

    private void checkLength(int pageSize, FileState state) {
        long size = file.size();
        for (long number = size / pageSize; number < state.pageCount; number++) {
            if (index.newest((int) number) == null) {
                refuse(PageFile.damaged(
                        path.toString(),
                        (int) number,
                        "the file is truncated to " + size + " bytes, of " + (long) state.pageCount * pageSize));
                return;
            }
        }
    }

    private FileHeader readHeader() {
        byte[] start = readStart(FileHeader.BYTES);
        FileHeader header = FileHeader.read(start);
        int version = FileHeader.versionIn(start);
        if (new String(start, StandardCharsets.ISO_8859_1).startsWith("SQLite format 3")) {
            throw new RowanException(SqlState.CANNOT_CONNECT, path + " is an SQLite database, not a Rowan database")
                    .withHint("write it out with sqlite3's .dump, and run that script in a new Rowan database");
        }
        boolean isSealed =
                StoreOptions.isPageSize(header.pageSize()) && Checksum.holds(0, readStart(header.pageSize()));
        if (options.mode() == Mode.SALVAGE && !isSound(header) && !(isSealed && version > FileHeader.FORMAT_VERSION)) {
            int pageSize = PageSizeGuess.amongAll(file);
            if (pageSize != PageSizeGuess.NONE) {
                return new FileHeader(pageSize, header.id(), header.generation(), header.state(), header.needsLog());
            }
        }
        if (file.size() == 0) {
            throw Log.foreign(logPath, "belongs to another database, or " + path + " is truncated to 0 bytes");
        } else if (!FileHeader.hasMagic(start)) {
            throw notOurs(start);
        } else if (version > FileHeader.FORMAT_VERSION) {
            throw newer(version, isSealed);
        } else if (file.size() < Math.max(FileHeader.BYTES, header.pageSize())) {
            throw PageFile.damaged(path.toString(), 0, "the file is truncated to " + file.size() + " bytes");
        } else if (version != FileHeader.FORMAT_VERSION || !StoreOptions.isPageSize(header.pageSize())) {
            throw damagedHeader();
        }
        return header;
    }

    private RowanException notOurs(byte[] start) {
        RowanException error = new RowanException(
                SqlState.CANNOT_CONNECT, path + " is not a Rowan database: page 0 lacks the magic number");
        if (PageSizeGuess.amongLikely(file) != PageSizeGuess.NONE) {
            return error.withHint("its later pages are Rowan's, so page 0 is damaged: " + SAVE);
        }
        return FileHeader.hasGarbledMagic(start)
                ? error.withHint("it may be one that was copied as text, which changes its bytes; copy it as binary")
                : error;
    }

    private RowanException newer(int version, boolean isSealed) {
        String message = "page 0 of " + path + " gives format version " + version + ", which is newer than version "
                + FileHeader.FORMAT_VERSION + " that this Rowan reads";
        return new RowanException(SqlState.NOT_SUPPORTED, message)
                .withHint(
                        isSealed
                                ? "open it with a newer Rowan"
                                : "the page fails its checksum, so unless a newer Rowan wrote it, it is damaged: "
                                        + SAVE);
    }

    private boolean isSound(FileHeader header) {
        if (!StoreOptions.isPageSize(header.pageSize()) || !header.state().isPlausible()) {
            return false;
        }
        byte[] page = readStart(header.pageSize());
        return hasLog ? header.matchesButForLog(page) : Arrays.equals(page, header.toPage());
    }

    private RowanException missingLog() {
        return new RowanException(
                        SqlState.CORRUPT,
                        "the log " + logPath + " is missing or empty, but page 0 of " + path
                                + " shows that the database was not closed and needs it")
                .withHint("put the log back, or do without its commits by saving the rest with .recover NEWFILE");
    }

    private RowanException damagedHeader() {
        return PageFile.damaged(path.toString(), 0, "the header does not match its checksum");
    }

    /** Keeps the meta slots of a damaged header, since most of it is usually right, but takes the file's own length. */
    private FileState guessState(FileHeader found) {
        FileState state = found.state().copy();
        state.pageCount = (int) Math.min(Integer.MAX_VALUE, file.size() / found.pageSize());
        state.freeListHead = Pager.NO_PAGE;
        state.freePageCount = 0;
        return state;
    }

    /** Zeros stand in for bytes past the end of the file. */
    private byte[] readStart(int length) {
        byte[] start = new byte[length];
        file.read(0, start, 0, length);
        return start;
    }

    /** Throws, except in a salvage, which notes the fault and goes on. */
    private void refuse(RowanException fault) {
        if (options.mode() != Mode.SALVAGE) {
            throw fault;
        }
        String message = String.valueOf(fault.getMessage());
        if (!damage.contains(message)) {
            damage.add(message);
        }
    }

    private Log newLog(FileHeader header) {
        return new Log(files, logPath, new LogHeader(header.pageSize(), header.id()), options.checkpointBytes(), guard);
    }

    private CommittedPages assemble(FileHeader header, PageFile pages, Log log, FileState state, int mostPages) {
        BufferPool pool = new BufferPool(header.pageSize(), options.poolCapacity(header.pageSize()));
        return new CommittedPages(
                new DatabaseFiles(files, pages, log, guard, List.copyOf(damage)),
                pool,
                index,
                header,
                state,
                mostPages);
    }
}
