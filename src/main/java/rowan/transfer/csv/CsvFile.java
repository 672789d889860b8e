package rowan.transfer.csv;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import rowan.script.TextInput;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The file being imported, which can be read any number of times, and what there is to say about it. */
final class CsvFile {
    private static final int BUFFER_BYTES = 1 << 16;

    final String name;
    final ImportOptions options;
    /** A set, since each pass makes the same discoveries. */
    final Set<String> notices = new LinkedHashSet<>();

    private final Path path;
    private final CsvImport.Listener listener;

    CsvFile(Path path, String name, ImportOptions options, CsvImport.Listener listener) {
        this.path = path;
        this.name = name;
        this.options = options;
        this.listener = listener;
    }

    /** One reading of the text, from its start. */
    final class Pass implements AutoCloseable {
        private final FileInputStream file;
        private final InputStream watched;
        private @Nullable Reader text;

        Pass() {
            try {
                file = new FileInputStream(path.toFile());
            } catch (IOException e) {
                throw unreadable(e);
            }
            watched = listener.watch(file);
        }

        /** Returns how many characters were read, or -1 at the end. */
        int read(char[] into, int offset, int length) {
            try {
                if (text == null) {
                    text = new TextInput(uncompressed(), options.encoding, notices::add);
                }
                listener.checkCanceled();
                return text.read(into, offset, length);
            } catch (IOException e) {
                throw unreadable(e);
            }
        }

        private InputStream uncompressed() throws IOException {
            BufferedInputStream bytes = new BufferedInputStream(watched);
            bytes.mark(2);
            boolean isGzip = (bytes.read() | bytes.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            bytes.reset();
            return isGzip ? new GZIPInputStream(bytes, BUFFER_BYTES) : bytes;
        }

        @Override
        public void close() {
            try (file;
                    watched) {
                if (text != null) {
                    text.close();
                }
            } catch (IOException e) {
                throw unreadable(e);
            }
        }
    }

    private RowanException unreadable(IOException cause) {
        String reason = cause instanceof EOFException ? "its gzip data is cut short" : cause.getMessage();
        return new RowanException(SqlState.BAD_FILE_FORMAT, "cannot read " + name + ": " + reason, cause);
    }

    /** A place for a message. Fields count from 0 here, and columns from 1 for the user. */
    String place(long line, int field) {
        return "line " + line + ", column " + (field + 1) + " of " + name;
    }

    String place(long line) {
        return "line " + line + " of " + name;
    }
}
