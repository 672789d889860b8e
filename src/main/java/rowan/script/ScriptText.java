package rowan.script;

import java.io.IOException;
import java.io.Reader;

/**
 * A script whose lines end in CRLF or CR, read as if they ended in LF, so that a string over several lines has the same
 * value however the file was saved. A script whose first line ends in LF passes unchanged: a CR in its strings is data.
 */
public final class ScriptText extends Reader {
    private final Reader in;
    private boolean translates;
    private boolean passes;
    private boolean afterReturn;

    public ScriptText(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (true) {
            int count = in.read(into, offset, length);
            if (count <= 0 || passes) {
                return count;
            }
            int kept = translate(into, offset, count);
            if (kept > 0) {
                return kept;
            }
        }
    }

    private int translate(char[] text, int offset, int count) {
        int end = offset;
        for (int at = offset; at < offset + count; at++) {
            char c = text[at];
            if (c == '\n' && !translates) {
                passes = true;
                return count;
            }
            if (c != '\n' || !afterReturn) {
                text[end++] = c == '\r' ? '\n' : c;
            }
            afterReturn = c == '\r';
            translates |= afterReturn;
        }
        return end - offset;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
