package course;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.engine.Failures;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The bracket around each call of the API. Inside it, failures are thrown; outside, they are a line on {@code System.err}
 * and {@code false} or {@code null}. Calls take turns, since they share one connection.
 */
public final class Calls {
    static final Object LOCK = new Object();

    private Calls() {}

    /** Whether the work succeeded. */
    public static boolean attempt(Runnable work) {
        try {
            synchronized (LOCK) {
                work.run();
            }
            return true;
        } catch (RuntimeException | VirtualMachineError e) {
            report(Failures.translate(e));
            return false;
        }
    }

    /** The work's answer, or null if it failed. */
    public static <T> @Nullable T answer(Supplier<T> work) {
        try {
            synchronized (LOCK) {
                return work.get();
            }
        } catch (RuntimeException | VirtualMachineError e) {
            report(Failures.translate(e));
            return null;
        }
    }

    /** An argument that must not be null. Testers are not checked by the compiler for that. */
    public static <T> T given(@Nullable T argument, String what) {
        if (argument == null) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, what + " is null");
        }
        return argument;
    }

    private static void report(RowanException error) {
        String hint = error.hint() == null ? "" : " (" + error.hint() + ")";
        System.err.println(
                ControlCharacters.escape("error " + error.state().code() + ": " + error.getMessage() + hint));
    }
}
