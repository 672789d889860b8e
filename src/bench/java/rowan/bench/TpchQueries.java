package rowan.bench;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import rowan.tpch.Tpch;

/** The 22 TPC-H queries at scale 0.1, with the same indexes in each engine. */
final class TpchQueries {
    private TpchQueries() {}

    static void compare() throws Exception {
        Map<Engine, Measurements> engines = new EnumMap<>(Engine.class);
        for (Engine engine : Engine.chosen(Engine.ROWAN, Engine.SQLITE)) {
            engines.put(engine, Measurements.inNewJvm(List.of("-Xmx2g"), TpchQueries.class, engine));
        }
        Report.compare(engines, engines.values().iterator().next().names());
        System.out.println();
        engines.forEach((engine, measured) -> System.out.println(engine + "'s total: "
                + Math.round(
                        measured.names().stream().mapToDouble(measured::median).sum()) + " ms"));
    }

    public static void main(String[] arguments) throws Exception {
        Engine engine = Engine.valueOf(arguments[0]);
        try (Scratch scratch = new Scratch();
                Connection connection = engine.open(scratch.directory(), 256)) {
            Tpch.load(connection, 0.1);
            Sql sql = new Sql(connection);
            List<String> queries = Tpch.queries();
            for (int round = -3; round < Measurements.ROUNDS; round++) {
                for (int i = 0; i < queries.size(); i++) {
                    String query = engine == Engine.SQLITE ? Tpch.forSqlite(queries.get(i)) : queries.get(i);
                    Measurements.time(round >= 0, "Q" + (i + 1), () -> sql.query(query, TpchQueries::checksum));
                }
            }
        }
    }

    /** SQLite's sums are inexact, so numbers count by their logarithms, to six places. */
    private static long checksum(ResultSet row) throws SQLException {
        long checksum = 0;
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            checksum += value instanceof Number number
                    ? Math.round(1e6 * Math.log1p(Math.abs(number.doubleValue())))
                    : String.valueOf(value).hashCode();
        }
        return checksum;
    }
}
