package rowan.storage;

import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The right to write. Threads get it in the order that they asked, so a busy writer cannot starve others. It has no
 * owner, since a transaction may change threads.
 */
final class WriterLock {
    private static final long NANOS_BETWEEN_CHECKS = 20_000_000;

    private final ArrayDeque<Thread> queue = new ArrayDeque<>();
    private boolean held;

    synchronized boolean tryLock() {
        if (held || !queue.isEmpty()) {
            return false;
        }
        held = true;
        return true;
    }

    /** @param whileWaiting runs now and then, and may throw to give up */
    void lock(long timeoutMillis, Runnable whileWaiting) {
        if (tryLock()) {
            return;
        }
        long start = System.nanoTime();
        joinQueue();
        try {
            while (!takeTurn()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new RowanException(SqlState.CANCELED, "interrupted while waiting for another writer");
                }
                whileWaiting.run();
                long nanosLeft = TimeUnit.MILLISECONDS.toNanos(timeoutMillis) - (System.nanoTime() - start);
                if (nanosLeft <= 0) {
                    throw busy(timeoutMillis);
                }
                LockSupport.parkNanos(this, Math.min(nanosLeft, NANOS_BETWEEN_CHECKS));
            }
        } finally {
            leaveQueue();
        }
    }

    private static RowanException busy(long timeoutMillis) {
        String message = "the database is busy: another transaction was still writing after " + timeoutMillis + " ms";
        return new RowanException(SqlState.BUSY, message).withHint("try again, or raise the busy timeout");
    }

    private synchronized void joinQueue() {
        queue.add(Thread.currentThread());
    }

    private synchronized boolean takeTurn() {
        if (held || !Thread.currentThread().equals(queue.peek())) {
            return false;
        }
        held = true;
        return true;
    }

    private synchronized void leaveQueue() {
        queue.remove(Thread.currentThread());
        if (!held) {
            wakeFirst();
        }
    }

    synchronized void unlock() {
        held = false;
        wakeFirst();
    }

    private void wakeFirst() {
        Thread first = queue.peek();
        if (first != null) {
            LockSupport.unpark(first);
        }
    }
}
