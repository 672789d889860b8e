package rowan.exec;

import java.util.Arrays;
import rowan.value.ByteSink;

/** Finds where one run of equal keys ends and the next begins, in rows that arrive sorted. */
public final class LastKey {
    private final Scratch last = new Scratch();
    private boolean isSet;

    /** Whether the key differs from the one before, which it replaces. The first always does. */
    public boolean changesTo(byte[] key, int offset, int length) {
        ByteSink before = last.bytes();
        if (isSet && Arrays.equals(before.array(), 0, before.length(), key, offset, offset + length)) {
            return false;
        }
        before.clear().put(key, offset, length);
        isSet = true;
        return true;
    }

    public boolean changesTo(ByteSink key) {
        return changesTo(key.array(), 0, key.length());
    }

    public void forget() {
        isSet = false;
        last.release();
    }
}
