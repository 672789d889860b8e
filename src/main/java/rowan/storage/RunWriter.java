package rowan.storage;

import java.util.Arrays;

/** Joins writes to neighbouring positions of a file into a few large ones. */
final class RunWriter {
    private static final int LONGEST_RUN = 256 << 10;

    private final StorageFile file;
    private byte[] run = new byte[0];
    private long start;
    private int length;

    RunWriter(StorageFile file) {
        this.file = file;
    }

    void write(long position, byte[] bytes, int count) {
        if (position != start + length || length + count > LONGEST_RUN) {
            flush();
            start = position;
        }
        if (length + count > run.length) {
            run = Arrays.copyOf(run, Math.min(LONGEST_RUN, 2 * (length + count)));
        }
        System.arraycopy(bytes, 0, run, length, count);
        length += count;
    }

    void flush() {
        int count = length;
        length = 0;
        if (count > 0) {
            file.write(start, run, 0, count);
        }
    }

    /** Forgets what has not been written yet, after a failure elsewhere. */
    void discard() {
        length = 0;
    }
}
