package rowan.script;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Buffered UTF-8 text on its way out of the process.
 *
 * <p>A failed write is an {@link UncheckedIOException}, not a statement's error: with nowhere to print, no script goes
 * on.
 */
public final class Output {
    private static final int BUFFER_CHARACTERS = 1 << 16;

    private final OutputStream usual;
    private final Runnable beforeFlush;
    private final StringBuilder buffer = new StringBuilder();
    private @Nullable Redirection redirection;
    private boolean hasWrittenUsual;
    private boolean hasWrittenRedirection;

    /** No byte reaches the stream until {@code beforeFlush} has returned. */
    public Output(OutputStream stream, Runnable beforeFlush) {
        usual = stream;
        this.beforeFlush = beforeFlush;
    }

    /** May flush, which moves an open result's cells: print whole rows. */
    public void print(CharSequence text) {
        append(text);
        if (buffer.length() >= BUFFER_CHARACTERS) {
            flush();
        }
    }

    public void println(CharSequence text) {
        append(text);
        print("\n");
    }

    /** A huge text goes out in slices, since each whole copy of it would take much of the heap. */
    private void append(CharSequence text) {
        int start = 0;
        while (text.length() - start > BUFFER_CHARACTERS) {
            int end = start + BUFFER_CHARACTERS;
            end -= Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            buffer.append(text, start, end);
            flush();
            start = end;
        }
        buffer.append(start == 0 ? text : text.subSequence(start, text.length()));
    }

    /** The width that lines should keep within. */
    int columns() {
        return redirection == null && usual instanceof Screen screen ? screen.columns() : Screen.ENDLESS;
    }

    /** A clock that stands still while output waits for its reader. */
    long workingNanos() {
        return System.nanoTime() - (usual instanceof Screen screen ? screen.waitedNanos() : 0);
    }

    boolean isEmpty() {
        return buffer.length() == 0;
    }

    /** Whether nothing has been printed to the present destination. */
    boolean isAtStart() {
        return isEmpty() && !(redirection == null ? hasWrittenUsual : hasWrittenRedirection);
    }

    /** Sends later text to a file, or with null to the usual stream. The last file is closed. */
    void redirect(@Nullable Redirection next) {
        Redirection last = redirection;
        try (last) {
            flush();
        } finally {
            redirection = next;
            hasWrittenRedirection = false;
        }
    }

    public void flush() {
        if (isEmpty()) {
            return;
        }
        byte[] bytes = buffer.toString().getBytes(StandardCharsets.UTF_8);
        // Emptied first: if the sync fails, this text tells of changes that were lost, and must never be shown.
        buffer.setLength(0);
        beforeFlush.run();
        OutputStream stream = redirection == null ? usual : redirection;
        hasWrittenUsual |= redirection == null;
        hasWrittenRedirection |= redirection != null;
        try {
            stream.write(bytes);
            stream.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
