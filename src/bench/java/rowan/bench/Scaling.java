package rowan.bench;

import java.sql.Connection;
import java.util.List;

/** Rowan's cost for each row at ten million rows, against that at one million with a tenth of the cache. */
final class Scaling {
    private Scaling() {}

    static void compare() throws Exception {
        List<String> heap = List.of("-Xmx256m");
        Measurements small = Measurements.inNewJvm(heap, Scaling.class, 1_000_000, 6);
        Measurements large = Measurements.inNewJvm(heap, Scaling.class, 10_000_000, 64);
        Report.heading("Nanoseconds a row", "1 million", "10 million", "Growth");
        for (String name : small.names()) {
            double each = large.median(name) / 10;
            Report.row(name, small.median(name), each, Report.times(each / small.median(name)));
        }
    }

    public static void main(String[] arguments) throws Exception {
        for (int round = -2; round < Measurements.ROUNDS; round++) {
            boolean counts = round >= 0;
            int rows = counts ? Integer.parseInt(arguments[0]) : 500_000;
            try (Scratch scratch = new Scratch();
                    Connection connection = Engine.ROWAN.open(scratch.directory(), Integer.parseInt(arguments[1]))) {
                Sql sql = new Sql(connection);
                sql.execute(Sql.definition("t"));
                Measurements.time(counts, "load in key order", () -> sql.insert("t", rows, row -> row));
                Measurements.time(counts, "scan", () -> sql.scanWithFilter("t", 1));
                Measurements.time(counts, "sort", () -> sql.sortByString("t"));
                Measurements.time(counts, "create index", () -> sql.execute("create index t_a on t (a)"));
                sql.execute("drop index t_a");
                sql.execute("update t set b = b % 2");
                sql.execute("create index t_b on t (b)");
                Measurements.time(
                        counts,
                        "update a fifth, under a two-valued index",
                        () -> sql.execute("update t set b = 1 - b where id % 5 = 0"));
                Measurements.time(
                        counts,
                        "delete half, under a two-valued index",
                        () -> sql.execute("delete from t where b = 1"));
            }
        }
    }
}
