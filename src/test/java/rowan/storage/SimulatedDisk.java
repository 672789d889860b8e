package rowan.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import rowan.value.RowanException;

/**
 * A disk in memory that can lose power, fill up, fail and lie.
 *
 * <p>A crash does not stop the workload. Instead, {@link #afterEachChange} calls back at every crash point, and there
 * {@link #afterPowerLoss} makes a separate disk that holds what might have survived, on which to open and check the
 * database. One run of a workload thus tries all of its crash points.
 */
public final class SimulatedDisk implements FileSystem {
    private final Map<Path, SimulatedFile> names = new TreeMap<>();
    private final Map<Path, SimulatedFile> storedNames = new TreeMap<>();
    private Consumer<Operation> listener = operation -> {};
    private BiPredicate<Operation, Path> fails = (operation, path) -> false;
    private Predicate<Path> skipsSync = path -> false;
    private long capacity = Long.MAX_VALUE;
    private int openFiles;

    /** What a program can ask of the disk. */
    public enum Operation {
        OPEN,
        READ,
        WRITE,
        TRUNCATE,
        SYNC,
        DELETE,
        RENAME,
        SYNC_DIRECTORY
    }

    /** Calls back after each operation that may change what a crash leaves. Temporary files do not count. */
    public synchronized void afterEachChange(Consumer<Operation> crashPoint) {
        listener = crashPoint;
    }

    /** Fails the chosen operations. A failed write stores its first half; a failed sync loses what it was to store. */
    public synchronized void failWhen(BiPredicate<Operation, Path> condition) {
        fails = condition;
    }

    /** Makes syncs of the chosen files do nothing, like a program that leaves them out. */
    public synchronized void skipSyncsOf(Predicate<Path> files) {
        skipsSync = files;
    }

    /** Limits the total size of the named files. A write that passes the limit is cut short and fails. */
    public synchronized void setCapacity(long bytes) {
        capacity = bytes;
    }

    /** A new disk on which each unsynced write, and each unsynced change of name, is kept, dropped or torn. */
    public synchronized SimulatedDisk afterPowerLoss(Random random) {
        SimulatedDisk disk = new SimulatedDisk();
        Set<Path> all = new TreeSet<>(names.keySet());
        all.addAll(storedNames.keySet());
        for (Path path : all) {
            SimulatedFile file = (random.nextBoolean() ? names : storedNames).get(path);
            if (file != null) {
                disk.names.put(path, file.afterPowerLoss(random));
            }
        }
        disk.storedNames.putAll(disk.names);
        return disk;
    }

    /** A new disk as a killed process leaves it: all writes are visible, and the unsynced ones still at risk. */
    public synchronized SimulatedDisk afterKill() {
        SimulatedDisk disk = new SimulatedDisk();
        Map<SimulatedFile, SimulatedFile> copies = new LinkedHashMap<>();
        names.forEach((path, file) -> disk.names.put(path, copies.computeIfAbsent(file, SimulatedFile::copy)));
        storedNames.forEach(
                (path, file) -> disk.storedNames.put(path, copies.computeIfAbsent(file, SimulatedFile::copy)));
        return disk;
    }

    public synchronized byte[] bytesOf(Path path) {
        return names.get(path).bytes();
    }

    /** Creates or replaces a file, durably. */
    public synchronized void put(Path path, byte[] bytes) {
        names.put(path, new SimulatedFile(bytes));
        storedNames.put(path, names.get(path));
    }

    /** Replaces a file with an edited copy of itself. */
    public synchronized void edit(Path path, UnaryOperator<byte[]> edit) {
        put(path, edit.apply(bytesOf(path)));
    }

    public synchronized Set<Path> paths() {
        return new TreeSet<>(names.keySet());
    }

    public synchronized long usedBytes() {
        return names.values().stream().mapToLong(SimulatedFile::size).sum();
    }

    /** Counts temporary files too. */
    public synchronized int openFiles() {
        return openFiles;
    }

    @Override
    public synchronized boolean exists(Path path) {
        return names.containsKey(path);
    }

    @Override
    public synchronized StorageFile open(Path path, boolean writable) {
        attempt(Operation.OPEN, path);
        if (!exists(path)) {
            if (!writable) {
                throw failure(Operation.OPEN, path, "No such file or directory");
            }
            names.put(path, new SimulatedFile(new byte[0]));
            listener.accept(Operation.OPEN);
        }
        return new Handle(path, names.get(path), writable, false);
    }

    @Override
    public Path resolve(Path path) {
        return path;
    }

    @Override
    public synchronized Object identity(Path path) {
        return names.get(path);
    }

    @Override
    public synchronized void delete(Path path) {
        attempt(Operation.DELETE, path);
        names.remove(path);
        listener.accept(Operation.DELETE);
    }

    @Override
    public synchronized void rename(Path from, Path to) {
        attempt(Operation.RENAME, to);
        if (exists(to)) {
            throw failure(Operation.RENAME, to, "File exists");
        }
        names.put(to, names.remove(from));
        listener.accept(Operation.RENAME);
    }

    @Override
    public synchronized void syncDirectoryOf(Path path) {
        attempt(Operation.SYNC_DIRECTORY, path);
        storedNames.clear();
        storedNames.putAll(names);
        listener.accept(Operation.SYNC_DIRECTORY);
    }

    @Override
    public synchronized StorageFile temporaryFile() {
        Path path = Path.of("temporary");
        attempt(Operation.OPEN, path);
        return new Handle(path, new SimulatedFile(new byte[0]), true, true);
    }

    private void attempt(Operation operation, Path path) {
        if (fails.test(operation, path)) {
            throw failure(operation, path, "Input/output error");
        }
    }

    private static RowanException failure(Operation operation, Path path, String reason) {
        String verb = operation.name().toLowerCase(Locale.ROOT);
        return DiskFileSystem.failure(verb, path.toString(), new IOException(reason));
    }

    private final class Handle implements StorageFile {
        private final Path path;
        private final SimulatedFile file;
        private final boolean writable;
        private final boolean temporary;
        private boolean closed;

        Handle(Path path, SimulatedFile file, boolean writable, boolean temporary) {
            this.path = path;
            this.file = file;
            this.writable = writable;
            this.temporary = temporary;
            openFiles++;
        }

        private void checkAllowed(boolean changing) {
            if (closed || (changing && !writable)) {
                throw new AssertionError(path + (closed ? " is closed" : " is read-only"));
            }
        }

        private void changed(Operation operation) {
            if (temporary) {
                file.loseUnsynced();
            } else {
                listener.accept(operation);
            }
        }

        @Override
        public int read(long position, byte[] into, int offset, int length) {
            synchronized (SimulatedDisk.this) {
                checkAllowed(false);
                attempt(Operation.READ, path);
                return file.read(position, into, offset, length);
            }
        }

        @Override
        public void write(long position, byte[] from, int offset, int length) {
            synchronized (SimulatedDisk.this) {
                checkAllowed(true);
                if (fails.test(Operation.WRITE, path)) {
                    file.write(position, from, offset, length / 2);
                    throw failure(Operation.WRITE, path, "Input/output error");
                }
                if (!temporary && capacity != Long.MAX_VALUE) {
                    long room = Math.max(0, capacity - usedBytes()) + file.size() - position;
                    if (length > room) {
                        file.write(position, from, offset, (int) Math.max(0, room));
                        throw failure(Operation.WRITE, path, "No space left on device");
                    }
                }
                file.write(position, from, offset, length);
                changed(Operation.WRITE);
            }
        }

        @Override
        public long size() {
            synchronized (SimulatedDisk.this) {
                return file.size();
            }
        }

        @Override
        public void truncate(long size) {
            synchronized (SimulatedDisk.this) {
                checkAllowed(true);
                attempt(Operation.TRUNCATE, path);
                file.truncate(size);
                changed(Operation.TRUNCATE);
            }
        }

        @Override
        public void sync() {
            synchronized (SimulatedDisk.this) {
                checkAllowed(true);
                if (temporary || skipsSync.test(path)) {
                    return;
                }
                if (fails.test(Operation.SYNC, path)) {
                    file.loseUnsynced();
                    throw failure(Operation.SYNC, path, "Input/output error");
                }
                file.sync();
                changed(Operation.SYNC);
            }
        }

        @Override
        public boolean tryLock(boolean shared) {
            return true;
        }

        @Override
        public void close() {
            synchronized (SimulatedDisk.this) {
                if (!closed) {
                    closed = true;
                    openFiles--;
                }
            }
        }
    }
}
