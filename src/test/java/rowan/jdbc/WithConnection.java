package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a database in memory that has one table. */
abstract class WithConnection {
    Connection db;
    Statement sql;

    @BeforeEach
    void connect() throws SQLException {
        db = DriverManager.getConnection("jdbc:rowan::memory:");
        sql = db.createStatement();
        sql.execute("create table t (id serial primary key, name varchar(10) unique)");
    }

    @AfterEach
    void disconnect() throws SQLException {
        db.close();
    }

    List<String> query(String text) throws SQLException {
        return query(db, text);
    }

    static List<String> query(Connection connection, String text) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return lines(statement.executeQuery(text));
        }
    }

    /** Each row's values with blanks between them: those of the labels, or else all. */
    static List<String> lines(ResultSet rows, String... labels) throws SQLException {
        List<String> lines = new ArrayList<>();
        int count = labels.length > 0 ? labels.length : rows.getMetaData().getColumnCount();
        while (rows.next()) {
            List<String> fields = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                fields.add(labels.length > 0 ? rows.getString(labels[i]) : rows.getString(i + 1));
            }
            lines.add(String.join(" ", fields));
        }
        return lines;
    }

    static SQLException fails(String state, ThrowingCallable call) {
        SQLException error = catchThrowableOfType(SQLException.class, call);
        assertThat((Throwable) error).as("an error of state " + state).isNotNull();
        assertThat(error.getSQLState()).as(error.getMessage()).isEqualTo(state);
        return error;
    }

    static void fails(String state, String messagePart, ThrowingCallable call) {
        assertThat(fails(state, call).getMessage()).contains(messagePart);
    }
}
