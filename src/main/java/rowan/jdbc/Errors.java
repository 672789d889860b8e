package rowan.jdbc;

import java.sql.BatchUpdateException;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransactionRollbackException;
import java.sql.SQLTransientException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.engine.Failures;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Makes the subclass of {@link SQLException} that JDBC gives to each class of SQLSTATE. */
final class Errors {
    private Errors() {}

    static SQLException of(RuntimeException failure) {
        RowanException error = Failures.translate(failure);
        StringBuilder message = new StringBuilder(String.valueOf(error.getMessage()));
        boolean timedOut = error.state() == SqlState.CANCELED && message.indexOf("timed out") >= 0;
        RowanException.Location place = error.location();
        if (place != null) {
            message.append(" (line ")
                    .append(place.line())
                    .append(", column ")
                    .append(place.column())
                    .append(')');
        }
        if (error.hint() != null) {
            message.append("; hint: ").append(error.hint());
        }
        SQLException translated = timedOut
                ? new SQLTimeoutException(message.toString(), error.state().code())
                : of(error.state(), message.toString());
        translated.initCause(error);
        return translated;
    }

    static SQLException of(SqlState state, String message) {
        String code = state.code();
        return switch (code.substring(0, 2)) {
            case "08" -> new SQLNonTransientConnectionException(message, code);
            case "0A" -> new SQLFeatureNotSupportedException(message, code);
            case "22" -> new SQLDataException(message, code);
            case "23" -> new SQLIntegrityConstraintViolationException(message, code);
            case "40" -> new SQLTransactionRollbackException(message, code);
            case "42" -> new SQLSyntaxErrorException(message, code);
            case "55" -> new SQLTransientException(message, code);
            default -> new SQLException(message, code);
        };
    }

    static SQLException invalid(String message) {
        return of(SqlState.INVALID_ARGUMENT, message);
    }

    static SQLFeatureNotSupportedException unsupported(String feature) {
        return new SQLFeatureNotSupportedException(feature + " is not supported", SqlState.NOT_SUPPORTED.code());
    }

    static void requireNotNegative(long value, String what) throws SQLException {
        if (value < 0) {
            throw invalid(what + " must be 0 or more, not " + value);
        }
    }

    /** The refusal of a column's or a parameter's number. */
    static SQLException noSuch(String what, int number, int count) {
        String known = count == 0 ? "there are none" : "they are numbered from 1 to " + count;
        return of(SqlState.INVALID_INDEX, "there is no " + what + " " + number + ": " + known);
    }

    /** For a batch that was undone whole. */
    static BatchUpdateException ofUndoneBatch(SQLException cause, int size) {
        long[] counts = new long[size];
        Arrays.fill(counts, Statement.EXECUTE_FAILED);
        return ofBatch(cause, counts);
    }

    static BatchUpdateException ofBatch(SQLException cause, long[] counts) {
        BatchUpdateException error =
                new BatchUpdateException(cause.getMessage(), cause.getSQLState(), 0, counts, cause);
        error.setNextException(cause);
        return error;
    }

    /** Adds a warning to a chain, which may be empty, and returns the chain. */
    static SQLWarning chain(@Nullable SQLWarning chain, String message) {
        SQLWarning warning = new SQLWarning(message, SqlState.WARNING.code());
        if (chain == null) {
            return warning;
        }
        chain.setNextWarning(warning);
        return chain;
    }
}
