package rowan.script;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A script's bytes, with notice given before any read that may have to wait. */
final class ScriptInput extends FilterInputStream {
    private final Runnable beforeStall;

    ScriptInput(InputStream in, Runnable beforeStall) {
        super(in);
        this.beforeStall = beforeStall;
    }

    @Override
    public int read() throws IOException {
        noticeStall();
        return in.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        noticeStall();
        return in.read(into, offset, length);
    }

    private void noticeStall() throws IOException {
        if (in.available() == 0) {
            beforeStall.run();
        }
    }
}
