package course.tester;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * Gives at most one line to each read, as a terminal does. Testers make a new {@code Scanner} for each question, and the
 * first would otherwise buffer all the answers in a pipe. Closing it does nothing, so they may close those scanners too.
 */
final class LineInput extends InputStream {
    private final InputStream in;

    LineInput(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return in.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        int count = 0;
        int last = 0;
        while (count < length && last != '\n') {
            last = in.read();
            if (last < 0) {
                return count == 0 ? -1 : count;
            }
            into[offset + count++] = (byte) last;
        }
        return count;
    }
}
