package rowan.storage;

import java.nio.file.Path;

/** Where a database's files live. Creating, renaming and deleting are durable only after {@link #syncDirectoryOf}. */
public interface FileSystem {
    /** The operating system's files. */
    static FileSystem real() {
        return DiskFileSystem.INSTANCE;
    }

    boolean exists(Path path);

    /** Opens a file; opening for writing creates it if it is missing. */
    StorageFile open(Path path, boolean writable);

    /** Opens for writing a file that will hold another's data. If it is new, it gets that one's permissions. */
    default StorageFile openLike(Path path, Path model) {
        return open(path, true);
    }

    /** The path of an existing file, with symbolic links followed. */
    Path resolve(Path path);

    /** A key that is equal for all the names of one existing file. Finding it does not open the file. */
    Object identity(Path path);

    /** Deletes a file if it is there. */
    void delete(Path path);

    /** Gives a file a name that is not taken. */
    void rename(Path from, Path to);

    void syncDirectoryOf(Path path);

    /** A file with no name, which is gone once it is closed or the process ends. */
    StorageFile temporaryFile();
}
