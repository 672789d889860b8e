package rowan.engine;

import org.jspecify.annotations.Nullable;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Turns whatever ended a statement into the one kind of error that callers have to handle. */
public final class Failures {
    private Failures() {}

    public static RowanException translate(Throwable failure) {
        if (failure instanceof RowanException error) {
            return error;
        }
        if (failure instanceof StackOverflowError) {
            return new RowanException(SqlState.TOO_COMPLEX, "the statement is nested too deeply", failure);
        }
        if (failure instanceof OutOfMemoryError) {
            return new RowanException(SqlState.OUT_OF_MEMORY, "out of memory", failure)
                    .withHint("lower memory_budget, or give Java a larger heap with -Xmx");
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String place = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return new RowanException(SqlState.INTERNAL_ERROR, "internal error: " + failure + place, failure);
    }

    /** The same, placed in the statement's text if it has any. */
    static RowanException locate(Throwable failure, @Nullable Tokens tokens) {
        RowanException error = translate(failure);
        return tokens == null ? error : tokens.locate(error);
    }
}
