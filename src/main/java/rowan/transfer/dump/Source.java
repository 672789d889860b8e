package rowan.transfer.dump;

import org.jspecify.annotations.Nullable;
import rowan.sql.Dialect;
import rowan.value.Names;

/** The database that a script was written for. */
public enum Source {
    SQLITE("SQLite", Dialect.SQLITE),
    POSTGRESQL("PostgreSQL", Dialect.POSTGRESQL),
    MYSQL("MySQL", Dialect.MYSQL);

    final String title;
    final Dialect dialect;

    Source(String title, Dialect dialect) {
        this.title = title;
        this.dialect = dialect;
    }

    /** What {@code --from} calls it. */
    String option() {
        return Names.fold(title);
    }

    /** The source that a user means by this word, or null. */
    public static @Nullable Source named(String name) {
        return switch (Names.fold(name)) {
            case "sqlite", "sqlite3" -> SQLITE;
            case "postgresql", "postgres" -> POSTGRESQL;
            case "mysql", "mariadb" -> MYSQL;
            default -> null;
        };
    }
}
