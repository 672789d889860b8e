package rowan.exec;

import java.util.concurrent.TimeUnit;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The three ways to stop a running statement: a request from another thread, a timeout and an interrupt. */
public final class Cancellation {
    private volatile boolean isRequested;
    private long timeoutMillis;
    private long startNanos;

    /** Forgets any earlier request, as a statement starts. A timeout of 0 is none. */
    public void start(long timeout) {
        if (isRequested) {
            isRequested = false;
        }
        timeoutMillis = timeout;
        if (timeout > 0) {
            startNanos = System.nanoTime();
        }
    }

    /** May be called from any thread. */
    public void cancel() {
        isRequested = true;
    }

    public static RowanException interrupted() {
        return new RowanException(SqlState.CANCELED, "the statement was canceled, as its thread was interrupted");
    }

    /** Throws if the statement should stop. An interrupted thread stays interrupted. */
    public void check() {
        if (isRequested) {
            throw new RowanException(SqlState.CANCELED, "the statement was canceled");
        }
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
        if (timeoutMillis > 0 && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) >= timeoutMillis) {
            throw new RowanException(SqlState.CANCELED, "the statement timed out after " + timeoutMillis + " ms");
        }
    }
}
