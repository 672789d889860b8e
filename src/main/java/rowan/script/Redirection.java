package rowan.script;

import java.io.IOException;
import java.io.OutputStream;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A file that takes results for a while. Its failures are a statement's, since the usual output is still there. */
final class Redirection extends OutputStream {
    private final OutputStream file;
    private final String name;

    Redirection(OutputStream file, String name) {
        this.file = file;
        this.name = name;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            file.write(bytes, offset, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private RowanException failure(IOException cause) {
        return new RowanException(SqlState.IO_ERROR, "cannot write " + name + ": " + cause.getMessage(), cause);
    }
}
