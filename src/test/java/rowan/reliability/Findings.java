package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rowan.engine.Failures;
import rowan.engine.Result;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** Sorts a fuzzer's outcomes into results, errors of ours, and faults, of which it keeps one for each place in the code. */
final class Findings {
    /** The engine gives these for an exception or an exhausted heap that nothing below it foresaw. */
    private static final Set<SqlState> FAULTS = Set.of(SqlState.INTERNAL_ERROR, SqlState.OUT_OF_MEMORY);

    /** And this for an exhausted stack. Its state is shared with the deliberate refusal of a regular expression. */
    private static final String STACK_FAULT =
            Failures.translate(new StackOverflowError()).getMessage();

    private static final int MOST_ROWS = 300;

    private final Map<String, String> faults = new TreeMap<>();
    int results;
    int errors;

    void attempt(String input, Runnable action) {
        try {
            action.run();
            results++;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            RowanException error = Failures.translate(e);
            errors++;
            if (FAULTS.contains(error.state()) || STACK_FAULT.equals(error.getMessage())) {
                Throwable cause = error.getCause() == null ? error : error.getCause();
                String place = Arrays.stream(cause.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("rowan."))
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .limit(4)
                        .toList()
                        .toString();
                faults.putIfAbsent(place, cause + " from " + input + "\n");
            }
        }
    }

    /** Reads the first rows as a front end would. */
    static void show(Result result) {
        try (result) {
            while (result.rowsRead() < MOST_ROWS && result.next()) {
                for (int column = 0; column < result.columns().size(); column++) {
                    ValueText.of(result.value(column));
                }
            }
        }
    }

    void assertNoFaults() {
        assertThat(faults.toString()).isEqualTo("{}");
    }
}
