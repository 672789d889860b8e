package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Runs seeded changes, of which many fail, in one long transaction. A change of one row there may go without its
 * savepoint, so each must end as it does on a twin where it is a transaction by itself. Run it longer with {@code
 * -Dfuzz.schemas=1000}.
 */
class FailedStatementTest {
    private static final int SCHEMAS = Integer.getInteger("fuzz.schemas", 8);
    private static final StoreOptions OPTIONS =
            StoreOptions.DEFAULT.withPageSize(200).withPoolPages(16);
    private static final String[] TABLES = {"parent", "child", "tree"};
    private static final String[] ACTIONS = {"no action", "restrict", "cascade", "set null", "set default"};

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final Set<SqlState> failures = EnumSet.noneOf(SqlState.class);

    @Test
    void aFailedStatementLeavesNothingAndKeepsItsTransaction() {
        for (int schema = 0; schema < SCHEMAS; schema++) {
            try (Database database = Database.inMemory(OPTIONS);
                    Database twin = Database.inMemory(OPTIONS)) {
                compare(database.connect(), twin.connect());
            }
        }
        assertThat(failures)
                .containsExactlyInAnyOrder(
                        SqlState.UNIQUE_VIOLATION,
                        SqlState.FOREIGN_KEY_VIOLATION,
                        SqlState.CHECK_VIOLATION,
                        SqlState.NOT_NULL_VIOLATION,
                        SqlState.DIVISION_BY_ZERO,
                        SqlState.LIMIT_EXCEEDED);
    }

    private void compare(Connection connection, Connection twin) {
        String[] tables = {table("parent", ""), table("child", reference("parent")), table("tree", reference("tree"))};
        run(twin, tables);
        run(connection, tables);
        connection.begin();
        for (int step = 0; step < 400; step++) {
            if (random.nextInt(20) == 0) {
                changeAndTakeBack(connection);
            }
            String change = change();
            assertThat(outcome(connection, change)).as(change).isEqualTo(outcome(twin, change));
            assertThat(Contents.of(connection).rows())
                    .as(change)
                    .isEqualTo(Contents.of(twin).rows());
        }
        connection.commit();
        assertThat(Contents.checked(connection)).isEqualTo(Contents.of(twin));
    }

    private void changeAndTakeBack(Connection connection) {
        connection.savepoint("s");
        for (int count = random.nextInt(10); count > 0; count--) {
            outcome(connection, change());
        }
        connection.rollbackTo("s");
        if (random.nextBoolean()) {
            connection.release("s");
        }
    }

    private String outcome(Connection connection, String change) {
        try {
            return rows(connection, change);
        } catch (RowanException e) {
            failures.add(e.state());
            return e.getMessage();
        }
    }

    private String table(String name, String reference) {
        return "create table %s (id integer primary key%s, link integer default 1%s%s, code integer unique check (code <> 3), note text not null%s)"
                .formatted(name, any("", " autoincrement"), any("", "", " not null"), reference, any("", " unique"));
    }

    private String reference(String parent) {
        return " references " + parent + any(" (id)", " (code)") + " on delete " + any(ACTIONS) + " on update "
                + any(ACTIONS);
    }

    private String change() {
        String table = any(TABLES);
        String row = table + " values (" + String.join(", ", number(), number(), number(), note()) + ")";
        String where = " where " + any("id", "id", "code", "link") + any(" = ", " = ", " = ", " > ") + number();
        String change = switch (random.nextInt(7)) {
            case 0, 1 -> "insert into " + row;
            case 2 -> "insert or replace into " + row;
            case 3 -> "insert into " + row + " on conflict " + any("(id)", "(code)") + " do update" + set();
            case 4, 5 -> "update " + table + set() + where;
            default -> "delete from " + table + where;
        };
        return change + any("", "", "", " returning id", " returning note", " returning 1 / (id % 2)");
    }

    private String set() {
        return " set "
                + any(
                        any("id", "link", "code") + " = " + number(),
                        "note = " + any(note(), "left(note, 99 / (7 - id))"));
    }

    private String number() {
        return random.nextInt(10) == 0 ? "null" : String.valueOf(random.nextInt(10));
    }

    /** Some overflow their page, and a few are too long for a key. */
    private String note() {
        return "repeat('x', " + (random.nextInt(60) == 0 ? 66_000 : random.nextInt(300)) + ")";
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
