package rowan.shell.prompt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;
import rowan.shell.UserFiles;

/** Where entries are kept between runs. */
final class HistoryFile {
    private HistoryFile() {}

    /** Null if no regular file can be had, as with {@code /dev/null}. History then lasts for this run only. */
    static @Nullable Path prepare() {
        Path file = location();
        try {
            if (!Files.exists(file)) {
                createPrivate(file);
            }
            return Files.isRegularFile(file) ? file : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static Path location() {
        String chosen = System.getenv("ROWAN_HISTORY");
        return UserFiles.path(chosen == null || chosen.isEmpty() ? "~/.rowan_history" : chosen);
    }

    /** Statements hold data, so the file is for its owner alone. */
    private static void createPrivate(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(file);
        }
    }
}
