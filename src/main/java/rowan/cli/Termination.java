package rowan.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a server wait for Ctrl-C or a like signal, and then holds the process until the server has closed its files. */
final class Termination implements AutoCloseable {
    private static final int SECONDS_TO_CLOSE = 30;

    private final CountDownLatch signalled = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Runs an announcement once a signal would be caught, and returns on that signal or on an interrupt. */
    void await(Runnable announcement) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdProcess));
        announcement.run();
        try {
            signalled.await();
        } catch (InterruptedException stopRequest) {
            // The request is met by returning. Left set, the flag would cancel the closing of the database too.
            signalled.countDown();
        }
    }

    private void holdProcess() {
        signalled.countDown();
        try {
            // Should the time run out, the log still holds every commit.
            closed.await(SECONDS_TO_CLOSE, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
