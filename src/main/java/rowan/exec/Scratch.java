package rowan.exec;

import rowan.value.ByteSink;

/** A buffer that is used for one row after another, and does not stay huge in a cached plan after one huge row. */
final class Scratch {
    private static final int KEPT_BYTES = 16 << 10;

    private ByteSink bytes = new ByteSink();

    ByteSink bytes() {
        return bytes;
    }

    ByteSink clear() {
        return bytes.clear();
    }

    void release() {
        if (bytes.array().length > KEPT_BYTES) {
            bytes = new ByteSink();
        }
    }
}
