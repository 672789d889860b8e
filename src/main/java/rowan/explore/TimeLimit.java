package rowan.explore;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import rowan.engine.Connection;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The time that one request may take, in all its statements. No {@code set statement_timeout} lifts it. */
final class TimeLimit {
    private final Connection connection;
    private final Duration allowed;
    private long startNanos;
    private volatile boolean stopped;

    TimeLimit(Connection connection, Duration allowed) {
        this.connection = connection;
        this.allowed = allowed;
    }

    void start() {
        startNanos = System.nanoTime();
        stopped = false;
    }

    /** Ends the request early. Any thread may call it. */
    void stop() {
        stopped = true;
        connection.cancel();
    }

    /** Runs one statement in the time that is left. */
    <T> T apply(Supplier<T> statement) {
        return apply(allowed, statement);
    }

    /** The same, but in no more than a share of it. */
    <T> T apply(Duration share, Supplier<T> statement) {
        check();
        // A millisecond over, so that when the engine gives up, the time here has run out too.
        connection.settings().setStatementTimeout(Math.min(share.toMillis(), Math.max(0, millisLeft())) + 1);
        try {
            return statement.get();
        } catch (RowanException e) {
            if (e.state() == SqlState.CANCELED) {
                check();
            }
            throw e;
        }
    }

    void check() {
        if (stopped) {
            throw new RowanException(SqlState.CANCELED, "the statement was stopped");
        }
        if (millisLeft() <= 0) {
            String seconds = BigDecimal.valueOf(allowed.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            throw new RowanException(SqlState.CANCELED, "the explorer's time limit of " + seconds + " s has passed")
                    .withHint("the shell and --init have no limit");
        }
    }

    private long millisLeft() {
        return allowed.toMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }
}
