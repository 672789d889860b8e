package rowan.storage;

import java.nio.file.Path;

/**
 * Files that have no names and last only while they are open, for in-memory and scratch databases. Spills go to the
 * host's temporary files in both, so that a large sort does not fill the heap.
 */
final class AnonymousFileSystem implements FileSystem {
    private final FileSystem host;
    private final boolean inMemory;

    AnonymousFileSystem(FileSystem host, boolean inMemory) {
        this.host = host;
        this.inMemory = inMemory;
    }

    @Override
    public boolean exists(Path path) {
        return false;
    }

    @Override
    public StorageFile open(Path path, boolean writable) {
        return inMemory ? new MemoryFile() : host.temporaryFile();
    }

    @Override
    public Path resolve(Path path) {
        return path;
    }

    @Override
    public Object identity(Path path) {
        return this;
    }

    @Override
    public void delete(Path path) {}

    @Override
    public void rename(Path from, Path to) {
        throw new IllegalStateException("anonymous files have no names");
    }

    @Override
    public void syncDirectoryOf(Path path) {}

    @Override
    public StorageFile temporaryFile() {
        return host.temporaryFile();
    }
}
