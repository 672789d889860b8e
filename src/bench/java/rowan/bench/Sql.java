package rowan.bench;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** The benchmark's table, and the ways to run SQL on it that several suites share. */
record Sql(Connection connection) {
    private static final int BATCH_ROWS = 1000;

    /** Gives a checksum of the current row. */
    interface RowReader {
        long read(ResultSet row) throws SQLException;
    }

    /** A fixed number that looks random, and is not negative. */
    static int scramble(long n) {
        long mixed = (n + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
        return (int) (mixed >>> 33);
    }

    static int[] shuffledIds(int rows) {
        Random random = new Random(1);
        int[] ids = new int[rows];
        for (int i = 0; i < rows; i++) {
            int other = random.nextInt(i + 1);
            ids[i] = ids[other];
            ids[other] = i;
        }
        return ids;
    }

    static String word(int id) {
        return "w" + Integer.toString(scramble(3L * id), 36) + "-" + id % 97;
    }

    static String definition(String table) {
        return "create table " + table + " (id integer primary key, a integer, b integer, s varchar(20), d double)";
    }

    long execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return Math.max(0, statement.executeUpdate(sql));
        }
    }

    /** Column a has about ten rows for each value, and b a thousand values. */
    long insert(String table, int rows, IntUnaryOperator idOfRow) throws SQLException {
        connection.setAutoCommit(false);
        try (PreparedStatement insert =
                connection.prepareStatement("insert into " + table + " values (?, ?, ?, ?, ?)")) {
            for (int row = 0; row < rows; row++) {
                int id = idOfRow.applyAsInt(row);
                insert.setInt(1, id);
                insert.setInt(2, scramble(3L * id + 1) % (rows / 10));
                insert.setInt(3, scramble(3L * id + 2) % 1000);
                insert.setString(4, word(id));
                insert.setDouble(5, scramble(id) % 100_000 / 64.0);
                insert.addBatch();
                if ((row + 1) % BATCH_ROWS == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
        connection.commit();
        connection.setAutoCommit(true);
        return rows;
    }

    /** Inserts a row of these expressions for each n from 1. */
    long insertSeries(String table, int rows, String values) throws SQLException {
        return execute("insert into " + table + " with recursive series (n) as (select cast(1 as bigint) union all"
                + " select n + 1 from series where n < " + rows + ") select " + values + " from series");
    }

    long query(String sql, RowReader reader) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return sum(statement.executeQuery(sql), reader);
        }
    }

    static long sum(ResultSet rows, RowReader reader) throws SQLException {
        try (rows) {
            long checksum = 0;
            while (rows.next()) {
                checksum += reader.read(rows);
            }
            return checksum;
        }
    }

    /** A checksum that depends on the order of the strings. */
    long sortByString(String table) throws SQLException {
        long[] place = {0};
        return query(
                "select id, s from " + table + " order by s",
                row -> row.getInt(1) + ++place[0] * row.getString(2).hashCode());
    }

    long scanWithFilter(String table, int variant) throws SQLException {
        return query(
                "select count(*), sum(a) from " + table + " where b > " + (100 + variant) + " and s like '%a" + variant
                        + "%'",
                row -> row.getLong(1) + row.getLong(2));
    }
}
