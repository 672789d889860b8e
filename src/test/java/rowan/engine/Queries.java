package rowan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Collectors;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** Short ways for tests to run statements and look at their answers. */
public final class Queries {
    private Queries() {}

    public static void run(Connection connection, String... statements) {
        for (String statement : statements) {
            connection.execute(statement).close();
        }
    }

    /** The rows as text, such as {@code 1 x, 2 NULL}. */
    public static String rows(Connection connection, String query) {
        return rows(connection.execute(query));
    }

    public static String rows(Result result) {
        List<String> rows = result.rows().stream()
                .map(row -> row.stream().map(ValueText::of).collect(Collectors.joining(" ")))
                .toList();
        return String.join(", ", rows);
    }

    public static RowanException assertFails(SqlState state, Runnable action) {
        RowanException error = catchThrowableOfType(RowanException.class, action::run);
        assertThat(error).as("an error of kind %s", state).isNotNull();
        assertThat(error.state()).as(error.getMessage()).isEqualTo(state);
        return error;
    }

    public static RowanException assertFails(SqlState state, Connection connection, String statement) {
        return assertFails(state, () -> connection.execute(statement).rows());
    }
}
