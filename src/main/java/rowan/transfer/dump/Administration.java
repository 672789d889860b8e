package rowan.transfer.dump;

import org.jspecify.annotations.Nullable;
import rowan.sql.Tokens;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Passes over the statements, in any script, that speak to a server about its databases, owners and locks. */
final class Administration {
    private final Summary summary;
    private @Nullable String database;
    private boolean databaseHasTables;

    Administration(Summary summary) {
        this.summary = summary;
    }

    /** The one that the script has said it uses. */
    @Nullable
    String database() {
        return database;
    }

    /** Returns whether the statement is one of those. */
    boolean passOver(Tokens statement) {
        String kind = statement.is(0, "insert") ? null : kindOf(statement);
        if (kind == null) {
            databaseHasTables |= database != null && statement.is(0, "create");
            return false;
        }
        if (kind.equals("use")) {
            use(statement.value(1));
        }
        summary.passOver(kind);
        return true;
    }

    private static @Nullable String kindOf(Tokens statement) {
        boolean defines = statement.is(0, "create") || statement.is(0, "drop") || statement.is(0, "alter");
        boolean locks = statement.is(0, "lock") || statement.is(0, "unlock");
        if ((defines && statement.is(1, "database"))
                || (locks && (statement.is(1, "tables") || statement.is(1, "table")))) {
            return Names.fold(statement.text(0) + " " + statement.text(1));
        }
        int count = statement.count();
        if (statement.is(0, "use") && count == 2) {
            return "use";
        }
        boolean changesOwner = statement.is(0, "alter")
                && statement.is(count - 3, "owner")
                && statement.is(count - 2, "to")
                && !statement.is(count - 4, "rename")
                && !statement.is(count - 4, "column")
                && !statement.is(count - 4, ",");
        return changesOwner ? "owner to" : null;
    }

    /** Takes the tokens of a line that begins with a backslash. */
    void passOverPsqlCommand(Tokens line) {
        String name = line.count() > 1 ? line.text(1) : "";
        switch (name) {
            case "c", "connect" -> use(line.count() > 2 ? line.source().substring(line.start(2)) : "");
            case "restrict", "unrestrict", "echo", "encoding", "timing", "pset" -> {}
            default -> {
                if (!name.equals("set") || !line.is(2, "on_error_stop")) {
                    throw new RowanException(SqlState.NOT_SUPPORTED, "psql's command \\" + name + " is not supported")
                            .withHint(".help lists Rowan's commands");
                }
            }
        }
        summary.passOver("\\" + name);
    }

    /** Two databases would land in one, where the second's drops would destroy the first's tables. */
    private void use(String name) {
        if (databaseHasTables && !name.equals(database)) {
            throw new RowanException(
                            SqlState.NOT_SUPPORTED,
                            "several databases in a script are not supported: " + database + " and " + name)
                    .withHint("dump each database by itself, and load it into a file of its own");
        }
        database = name;
    }
}
