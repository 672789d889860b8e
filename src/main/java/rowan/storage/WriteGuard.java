package rowan.storage;

import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;

/**
 * Stops all writing once the disk's contents are in doubt. After a failed sync, the system may have thrown the data
 * away and will report the next sync a success; only recovery, which trusts checksums alone, can find the truth.
 */
final class WriteGuard {
    private volatile @Nullable RowanException failure;

    void sync(StorageFile file) {
        check();
        try {
            file.sync();
        } catch (RowanException e) {
            trip(e);
            throw e;
        }
    }

    void trip(RowanException cause) {
        if (failure == null) {
            failure = cause;
        }
    }

    boolean isTripped() {
        return failure != null;
    }

    void check() {
        RowanException cause = failure;
        if (cause != null) {
            throw new RowanException(
                            cause.state(),
                            "the database takes no more writes after an earlier failure: " + cause.getMessage(),
                            cause)
                    .withHint("close every connection and open it again; all acknowledged commits are safe");
        }
    }
}
