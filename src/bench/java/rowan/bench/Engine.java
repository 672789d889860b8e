package rowan.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A database under test: file-backed, as durable as it can be, and with no cache of results. */
enum Engine {
    ROWAN,
    SQLITE,
    H2;

    /** Those named by {@code -Dengines}, or else these. */
    static List<Engine> chosen(Engine... usual) {
        String names = System.getProperty("engines");
        return names == null
                ? List.of(usual)
                : Arrays.stream(names.toUpperCase(Locale.ROOT).split(","))
                        .map(Engine::valueOf)
                        .toList();
    }

    Connection open(Path directory, int cacheMegabytes) throws SQLException {
        Path file = directory.resolve("bench.db").toAbsolutePath();
        int kilobytes = cacheMegabytes * 1024;
        return DriverManager.getConnection(
                switch (this) {
                    case ROWAN -> "jdbc:rowan:" + file + "?cache_mb=" + cacheMegabytes;
                    case SQLITE ->
                        "jdbc:sqlite:" + file + "?journal_mode=WAL&synchronous=FULL&jdbc.get_generated_keys=false"
                                + "&cache_size=-" + kilobytes;
                    case H2 -> "jdbc:h2:" + file + ";OPTIMIZE_REUSE_RESULTS=FALSE;CACHE_SIZE=" + kilobytes;
                });
    }

    @Override
    public String toString() {
        return switch (this) {
            case ROWAN -> "Rowan";
            case SQLITE -> "SQLite";
            case H2 -> "H2";
        };
    }
}
