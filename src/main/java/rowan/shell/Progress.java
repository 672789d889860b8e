package rowan.shell;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rowan.script.TerminalText;
import rowan.value.ControlCharacters;

/**
 * A line at the foot of the terminal that tells how far a long file has been read.
 *
 * <p>It shares the terminal with results and errors, so those go through {@link #guard}: the line is erased before
 * they are written, and comes back only after a quiet while. A thread draws it, since one statement may take minutes.
 */
public final class Progress {
    private static final long QUIET_MILLIS = 1000;
    private static final int DRAWINGS_PER_QUIET = 5;
    /** Keeps the line within 60 columns: one that wraps cannot be erased. */
    private static final int WIDEST_NAME = 20;

    private static final String ERASE = "\r\033[K";

    private final OutputStream err;
    private final BooleanSupplier errIsTerminal;
    private final long quietMillis;

    /** The innermost file being read. */
    private @Nullable Reading current;

    private long lastOutput;
    private boolean atLineStart = true;
    private boolean shown;

    /** Whether the stream is a terminal is asked only once a file has proved long, so the answer may be costly. */
    public Progress(OutputStream err, BooleanSupplier errIsTerminal) {
        this(err, errIsTerminal, QUIET_MILLIS);
    }

    Progress(OutputStream err, BooleanSupplier errIsTerminal, long quietMillis) {
        this.err = err;
        this.errIsTerminal = errIsTerminal;
        this.quietMillis = quietMillis;
    }

    /** Wraps a stream that may go to the same terminal. */
    public OutputStream guard(OutputStream stream) {
        return new Guard(stream);
    }

    /** Wraps a file's bytes. The wrapper must be closed, which leaves the file open. */
    synchronized Reading watch(InputStream in, String name) {
        Reading reading = new Reading(in, name, current);
        if (current == null) {
            lastOutput = System.nanoTime();
            Thread ticker = new Thread(() -> tickWhileOpen(reading), "progress");
            ticker.setDaemon(true);
            ticker.start();
        }
        current = reading;
        return reading;
    }

    private void tickWhileOpen(Reading outermost) {
        try {
            Thread.sleep(quietMillis);
            if (!outermost.closed && errIsTerminal.getAsBoolean()) {
                while (!outermost.closed) {
                    tick();
                    Thread.sleep(quietMillis / DRAWINGS_PER_QUIET);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void tick() {
        Reading reading = current;
        if (reading == null) {
            return;
        }
        // A read that waits may be waiting for someone to type on this very line.
        if (reading.waiting) {
            if (reading.bytes == reading.bytesAtTick) {
                erase();
            }
        } else if (atLineStart && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastOutput) >= quietMillis) {
            shown = true;
            send(ERASE + reading.describe());
        }
        reading.bytesAtTick = reading.bytes;
    }

    private void erase() {
        if (shown) {
            shown = false;
            send(ERASE);
        }
    }

    private void send(String text) {
        try {
            err.write(text.getBytes(StandardCharsets.UTF_8));
            err.flush();
        } catch (IOException e) {
            // The terminal has gone, which is no reason to stop a load.
            shown = false;
        }
    }

    private synchronized void finish(Reading reading) {
        erase();
        current = reading.outer;
    }

    private final class Guard extends OutputStream {
        private final OutputStream stream;

        Guard(OutputStream stream) {
            this.stream = stream;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (Progress.this) {
                erase();
                stream.write(bytes, offset, length);
                atLineStart = length == 0 ? atLineStart : bytes[offset + length - 1] == '\n';
                lastOutput = System.nanoTime();
            }
        }

        @Override
        public void flush() throws IOException {
            stream.flush();
        }
    }

    final class Reading extends FilterInputStream {
        private final String name;
        private final @Nullable Reading outer;
        private final long start = System.nanoTime();
        private volatile long bytes;
        private volatile boolean waiting;
        private volatile boolean closed;
        private long bytesAtTick;

        private Reading(InputStream in, String name, @Nullable Reading outer) {
            super(in);
            this.name = name;
            this.outer = outer;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            waiting = true;
            int count = in.read(into, offset, length);
            long total = bytes + Math.max(count, 0);
            bytes = total;
            waiting = false;
            return count;
        }

        private String describe() {
            long read = bytes;
            long size = size();
            String amount = size > 0 && size >= read
                    ? String.format(Locale.ROOT, "%d%% of %.1f MB", 100 * read / size, size / 1e6)
                    : String.format(Locale.ROOT, "%.1f MB", read / 1e6);
            String label = ControlCharacters.escape(name.substring(name.lastIndexOf('/') + 1));
            if (TerminalText.width(label) > WIDEST_NAME) {
                label = TerminalText.wrap(label, WIDEST_NAME - 3).get(0) + "...";
            }
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            return "reading " + label + ": " + amount + ", " + seconds + " s";
        }

        /** 0 if it is unknown, as a pipe's is. */
        private long size() {
            try {
                return in instanceof FileInputStream file ? file.getChannel().size() : 0;
            } catch (IOException e) {
                return 0;
            }
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                finish(this);
            }
        }
    }
}
