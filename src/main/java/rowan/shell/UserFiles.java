package rowan.shell;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import rowan.engine.Database;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The files that a user names in a command or an option. */
public final class UserFiles {
    public static final String IN_MEMORY = ":memory:";

    private UserFiles() {}

    /** Opens the database at a path, or a new one in memory. */
    public static Database database(String name, StoreOptions options) {
        try {
            return name.equals(IN_MEMORY) ? Database.inMemory(options) : Database.open(path(name), options);
        } catch (RowanException e) {
            boolean isText = e.state() == SqlState.CANNOT_CONNECT && e.hint() == null;
            if (isText && name.endsWith(".sql")) {
                throw e.withHint("run a script with -f, --init or .read");
            }
            throw isText && name.matches(".*\\.[ct]sv") ? e.withHint("load it with .import FILE TABLE") : e;
        }
    }

    /** No shell stands between a dot command and its files, so {@code ~/} is taken for the home directory here. */
    public static Path path(String name) {
        if (name.isEmpty()) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "the file name is empty");
        }
        try {
            return name.startsWith("~/") ? Path.of(home(), name.substring(2)) : Path.of(name);
        } catch (InvalidPathException e) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "cannot use " + name + " as a file name", e)
                    .withHint("a name that is not ASCII needs a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
    }

    private static String home() {
        String home = System.getenv("HOME");
        return home == null || home.isEmpty() ? System.getProperty("user.home") : home;
    }

    /** Fails, with the reason, unless there is something at the path to read. */
    public static void requireReadable(Path file) {
        if (!Files.exists(file)) {
            throw new RowanException(SqlState.UNDEFINED_FILE, "there is no file " + file);
        }
        if (Files.isDirectory(file)) {
            throw new RowanException(SqlState.WRONG_OBJECT_TYPE, file + " is a directory");
        }
    }

    public static InputStream open(Path file) throws IOException {
        requireReadable(file);
        // Closing any descriptor of a file drops the whole process's lock on it.
        if (Store.isOpen(file)) {
            throw new RowanException(SqlState.IN_USE, file + " is part of an open database");
        }
        // A channel's stream cannot say how much of a pipe is available.
        return new FileInputStream(file.toFile());
    }
}
