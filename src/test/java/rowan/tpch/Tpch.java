package rowan.tpch;

import io.trino.tpch.TpchEntity;
import io.trino.tpch.TpchTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The TPC-H schema, data and queries, for any JDBC database. */
public final class Tpch {
    private static final int BATCH_ROWS = 5000;

    private Tpch() {}

    public static List<String> queries() {
        return statements("queries.sql");
    }

    /** The same query with SQLite's spellings of dates and substrings. */
    public static String forSqlite(String query) {
        return query.replaceAll("date ('[-\\d]+') ([-+]) interval '(\\d+)' (\\w+)", "date($1, '$2$3 $4')")
                .replaceAll("date ('[-\\d]+')", "$1")
                .replaceAll("extract\\(year from (\\w+)\\)", "cast(substr($1, 1, 4) as integer)")
                .replaceAll("substring\\((\\w+) from (\\d+) for (\\d+)\\)", "substr($1, $2, $3)");
    }

    public static void load(Connection connection, double scale) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            List<String> schema = statements("schema.sql");
            int tables = TpchTable.getTables().size();
            for (String table : schema.subList(0, tables)) {
                statement.execute(table);
            }
            for (TpchTable<?> table : TpchTable.getTables()) {
                fill(connection, table, scale);
            }
            for (String index : schema.subList(tables, schema.size())) {
                statement.execute(index);
            }
            statement.execute("analyze");
        }
        connection.setAutoCommit(true);
    }

    private static void fill(Connection connection, TpchTable<?> table, double scale) throws SQLException {
        int width = table.getColumns().size();
        String sql = "insert into " + table.getTableName() + " values ("
                + String.join(", ", Collections.nCopies(width, "?")) + ")";
        try (PreparedStatement insert = connection.prepareStatement(sql)) {
            int rows = 0;
            for (TpchEntity row : table.createGenerator(scale, 1, 1)) {
                String[] fields = row.toLine().split("\\|", -1);
                for (int i = 0; i < width; i++) {
                    insert.setString(i + 1, fields[i]);
                }
                insert.addBatch();
                if (++rows % BATCH_ROWS == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
    }

    private static List<String> statements(String file) {
        try (InputStream in = Tpch.class.getResourceAsStream("/tpch/" + file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^--.*$", "");
            List<String> statements = new ArrayList<>(Arrays.asList(text.split(";", -1)));
            statements.removeIf(String::isBlank);
            return statements;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
