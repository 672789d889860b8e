package rowan.bench;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Fourteen workloads on a million rows, the same for every engine, each engine in a JVM of its own. */
final class JdbcWorkloads {
    private static final int ROWS = 1_000_000;
    private static final String FILE_SIZE = "file size";

    private final Connection connection;
    private final Sql sql;
    private final int rows;

    private JdbcWorkloads(Connection connection, int rows) {
        this.connection = connection;
        this.sql = new Sql(connection);
        this.rows = rows;
    }

    static void compare() throws Exception {
        Map<Engine, Measurements> engines = new EnumMap<>(Engine.class);
        for (Engine engine : Engine.chosen(Engine.values())) {
            engines.put(engine, Measurements.inNewJvm(List.of("-Xmx2g"), JdbcWorkloads.class, engine));
        }
        List<String> names = new ArrayList<>(engines.values().iterator().next().names());
        names.remove(FILE_SIZE);
        List<Double> leads = Report.compare(engines, names);
        double mean = Math.exp(leads.stream().mapToDouble(Math::log).average().orElseThrow());
        System.out.println("\nGeometric mean of the leads: " + Report.times(mean));
        engines.forEach((engine, measured) ->
                System.out.println(engine + "'s file: " + Math.round(measured.median(FILE_SIZE) / 1e5) / 10.0 + " MB"));
    }

    public static void main(String[] arguments) throws Exception {
        Engine engine = Engine.valueOf(arguments[0]);
        for (int round = -2; round < Measurements.ROUNDS; round++) {
            boolean counts = round >= 0;
            try (Scratch scratch = new Scratch()) {
                try (Connection connection = engine.open(scratch.directory(), 256)) {
                    JdbcWorkloads workloads = new JdbcWorkloads(connection, counts ? ROWS : ROWS / 10);
                    workloads.load(counts);
                    workloads.read(counts);
                    workloads.change(counts);
                }
                if (counts) {
                    Measurements.print(FILE_SIZE, scratch.bytes(), 0);
                }
            }
        }
    }

    private void load(boolean counts) throws Exception {
        sql.execute(Sql.definition("t"));
        sql.execute(Sql.definition("r"));
        sql.execute("create index r_a on r (a)");
        sql.execute("create table kinds (id integer primary key, name varchar(20))");
        for (int id = 0; id < 1000; id++) {
            sql.execute("insert into kinds values (" + id + ", 'kind " + id % 50 + "')");
        }
        int[] shuffled = Sql.shuffledIds(rows);
        Measurements.time(counts, "insert in key order, batched", () -> sql.insert("t", rows, row -> row));
        Measurements.time(
                counts, "insert in random order, with an index", () -> sql.insert("r", rows, row -> shuffled[row]));
        Measurements.time(counts, "create index", () -> {
            sql.execute("create index t_a on t (a)");
            return sql.query("select count(*) from t where a = 7", row -> row.getLong(1));
        });
    }

    private void read(boolean counts) throws Exception {
        Measurements.time(
                counts, "1,000,000 lookups by key", () -> lookUp("select a, s, d from t where id = ?", rows, rows));
        Measurements.time(
                counts,
                "100,000 secondary lookups of about 10 rows",
                () -> lookUp("select id, s, d from t where a = ?", rows / 10, rows / 10));
        Measurements.time(counts, "20,000 key ranges of 100 rows", this::ranges);
        Measurements.time(counts, "200,000 unprepared lookups", this::unprepared);
        Measurements.time(
                counts, "10 scans with a filter and `like`", () -> repeat(10, i -> sql.scanWithFilter("t", i)));
        Measurements.time(
                counts,
                "5 groupings into 1,000 groups",
                () -> repeat(
                        5,
                        i -> sql.query(
                                "select b, count(*), sum(a + " + i + "), max(d) from t group by b",
                                row -> row.getLong(1) * row.getLong(2) + row.getLong(3) + (long) row.getDouble(4))));
        Measurements.time(
                counts,
                "5 joins to a 1,000-row table, grouped",
                () -> repeat(
                        5,
                        i -> sql.query(
                                "select k.name, count(*), sum(t.a + " + i + ") from t join kinds k on k.id = t.b"
                                        + " group by k.name",
                                row -> row.getString(1).hashCode() * row.getLong(2) + row.getLong(3))));
        Measurements.time(counts, "2 full sorts by the string", () -> repeat(2, i -> sql.sortByString("t")));
    }

    private void change(boolean counts) throws Exception {
        Measurements.time(counts, "500,000 updates by key", this::updates);
        Measurements.time(counts, "delete half of the indexed table", () -> sql.execute("delete from r where b < 500"));
        Measurements.time(counts, "3,000 synced single-row commits", this::commits);
    }

    private interface Step {
        long run(int number) throws SQLException;
    }

    private static long repeat(int times, Step step) throws SQLException {
        long checksum = 0;
        for (int i = 0; i < times; i++) {
            checksum += step.run(i);
        }
        return checksum;
    }

    private static long wholeRow(ResultSet row) throws SQLException {
        return row.getInt(1) + row.getString(2).length() + (long) row.getDouble(3);
    }

    private long lookUp(String query, int times, int keys) throws SQLException {
        try (PreparedStatement select = connection.prepareStatement(query)) {
            return repeat(times, i -> {
                select.setInt(1, Sql.scramble(i) % keys);
                return Sql.sum(select.executeQuery(), JdbcWorkloads::wholeRow);
            });
        }
    }

    private long ranges() throws SQLException {
        try (PreparedStatement select = connection.prepareStatement("select a, s, d from t where id between ? and ?")) {
            return repeat(rows / 50, i -> {
                int first = Sql.scramble(i) % (rows - 100);
                select.setInt(1, first);
                select.setInt(2, first + 99);
                return Sql.sum(select.executeQuery(), JdbcWorkloads::wholeRow);
            });
        }
    }

    private long unprepared() throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return repeat(rows / 5, i -> {
                String query = "select a, s, d from t where id = " + Sql.scramble(i) % rows;
                return Sql.sum(statement.executeQuery(query), JdbcWorkloads::wholeRow);
            });
        }
    }

    private long updates() throws SQLException {
        connection.setAutoCommit(false);
        long changed;
        try (PreparedStatement update = connection.prepareStatement("update t set d = d + ? where id = ?")) {
            changed = repeat(rows / 2, i -> {
                update.setDouble(1, i % 7);
                update.setInt(2, Sql.scramble(i) % rows);
                return update.executeUpdate();
            });
        }
        connection.commit();
        connection.setAutoCommit(true);
        return changed;
    }

    private long commits() throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement("insert into kinds values (?, 'late')")) {
            return repeat(3000, i -> {
                insert.setInt(1, 1000 + i);
                return insert.executeUpdate();
            });
        }
    }
}
