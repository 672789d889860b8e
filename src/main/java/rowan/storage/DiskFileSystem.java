package rowan.storage;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The operating system's files. */
final class DiskFileSystem implements FileSystem {
    static final DiskFileSystem INSTANCE = new DiskFileSystem();

    /** Windows can neither sync a directory nor delete a file that a {@link RandomAccessFile} holds open. */
    private static final boolean POSIX = File.separatorChar == '/';

    private DiskFileSystem() {}

    @Override
    public boolean exists(Path path) {
        return Files.exists(path);
    }

    @Override
    public StorageFile open(Path path, boolean writable) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new RowanException(SqlState.IO_ERROR, "cannot open " + path + ": it is not a regular file");
        }
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
            try {
                return new DiskFile(path.toString(), file, AsynchronousFileChannel.open(path, writable ? WRITE : READ));
            } catch (IOException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure("open", path.toString(), e);
        }
    }

    @Override
    public StorageFile openLike(Path path, Path model) {
        try {
            Set<PosixFilePermission> permissions = EnumSet.of(OWNER_READ, OWNER_WRITE);
            permissions.addAll(Files.getPosixFilePermissions(model));
            // Creation applies the umask, which may take away what the other users of a shared database need.
            Files.createFile(path, PosixFilePermissions.asFileAttribute(permissions));
            Files.setPosixFilePermissions(path, permissions);
        } catch (IOException | UnsupportedOperationException e) {
            // The file is there already, or the system has no such permissions. Opening reports any other fault.
        }
        return open(path, true);
    }

    @Override
    public Path resolve(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw failure("find", path.toString(), e);
        }
    }

    @Override
    public Object identity(Path path) {
        try {
            Object inode = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            return inode != null ? inode : resolve(path);
        } catch (IOException e) {
            throw failure("find", path.toString(), e);
        }
    }

    @Override
    public void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw failure("delete", path.toString(), e);
        }
    }

    @Override
    public void rename(Path from, Path to) {
        try {
            Files.move(from, to);
        } catch (IOException e) {
            throw failure("create", to.toString(), e);
        }
    }

    @Override
    public void syncDirectoryOf(Path path) {
        Path directory = path.toAbsolutePath().getParent();
        if (POSIX && directory != null) {
            try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(directory, READ)) {
                channel.force(true);
            } catch (IOException e) {
                throw failure("sync", directory.toString(), e);
            }
        }
    }

    @Override
    public StorageFile temporaryFile() {
        String name = "a temporary file in " + System.getProperty("java.io.tmpdir");
        try {
            Path path = Files.createTempFile("rowan", null);
            try {
                return new DiskFile(name, new RandomAccessFile(path.toFile(), "rw"), null);
            } finally {
                if (POSIX) {
                    Files.delete(path);
                } else {
                    path.toFile().deleteOnExit();
                }
            }
        } catch (IOException e) {
            throw failure("create", name, e);
        }
    }

    static RowanException failure(String verb, String name, IOException cause) {
        String reason = reason(cause);
        boolean full = reason.contains("no space")
                || reason.contains("not enough space")
                || reason.contains("quota")
                || reason.contains("file too large");
        return new RowanException(
                full ? SqlState.DISK_FULL : SqlState.IO_ERROR, "cannot " + verb + " " + name + ": " + reason, cause);
    }

    /** The system's own words, without the path that Java puts around them. */
    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException) {
            return "it already exists";
        }
        String message = cause.getMessage() == null ? "input/output error" : cause.getMessage();
        if (message.endsWith(")")) {
            message = message.substring(message.lastIndexOf('(') + 1, message.length() - 1);
        }
        return message.toLowerCase(Locale.ROOT);
    }
}
