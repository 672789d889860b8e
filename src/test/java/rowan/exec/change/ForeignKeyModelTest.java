package rowan.exec.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;

/** Random changes to a table that refers to itself, beside a map from each row's id to its parent's. */
class ForeignKeyModelTest {
    private static final int IDS = 400;

    private final Random random = new Random(7);
    private Map<Long, Long> model = new HashMap<>();
    private String action;

    @ParameterizedTest
    @CsvSource({"cascade, false", "cascade, true", "set null, false", "no action, false", "restrict, true"})
    void everyStatementEndsAsTheModelSaysOrChangesNothing(String onChange, boolean indexed) {
        action = onChange;
        try (Database database = Database.inMemory(StoreOptions.DEFAULT.withPageSize(200))) {
            Connection connection = database.connect();
            connection.execute("create table t (id integer primary key, parent integer references t on delete " + action
                    + " on update " + action + ")");
            if (indexed) {
                connection.execute("create index on t (parent)");
            }
            int refused = 0;
            for (int step = 0; step < 400; step++) {
                Step next = nextStep();
                try {
                    connection.execute(next.sql);
                    assertThat(next.outcome).as(next.sql).isNotNull();
                    model = next.outcome;
                } catch (RowanException e) {
                    assertThat(e.state()).as(next.sql).isIn(SqlState.UNIQUE_VIOLATION, SqlState.FOREIGN_KEY_VIOLATION);
                    assertThat(next.outcome).as(next.sql).isNull();
                    refused++;
                }
                assertThat(rows(connection)).as(next.sql).isEqualTo(model);
            }
            assertThat(refused).isBetween(20, 300);
            assertThat(connection.<List<String>>read(snapshot -> Checker.check(snapshot.pager())))
                    .isEmpty();
        }
    }

    /** The outcome is null where the statement must fail. */
    private record Step(String sql, Map<Long, Long> outcome) {}

    private Step nextStep() {
        int low = random.nextInt(IDS);
        int high = low + random.nextInt(40);
        String range = " where id between " + low + " and " + high;
        LongPredicate inRange = id -> id >= low && id <= high;
        int shift = random.nextInt(5) - 2;
        return switch (random.nextInt(5)) {
            case 0 -> new Step("delete from t" + range, deleted(inRange));
            case 1 ->
                new Step("update t set id = id + " + shift + range, moved(id -> inRange.test(id) ? id + shift : id));
            case 2 ->
                new Step(
                        "update t set id = " + (low + high) + " - id" + range,
                        moved(id -> inRange.test(id) ? low + high - id : id));
            default -> insertion();
        };
    }

    private Step insertion() {
        Map<Long, Long> after = new HashMap<>(model);
        List<String> rows = new ArrayList<>();
        while (rows.size() < 8) {
            long id = random.nextInt(3 * IDS) / (after.size() < IDS / 2 ? 3 : 1);
            if (!after.containsKey(id)) {
                List<Long> known = new ArrayList<>(after.keySet());
                Long parent =
                        known.isEmpty() || random.nextInt(3) == 0 ? null : known.get(random.nextInt(known.size()));
                parent = random.nextInt(40) == 0 ? Long.valueOf(-100) : parent;
                after.put(id, parent);
                rows.add(0, "(" + id + ", " + parent + ")");
            }
        }
        return new Step("insert into t values " + String.join(", ", rows), ifSound(after));
    }

    private Map<Long, Long> deleted(LongPredicate doomed) {
        Map<Long, Long> after = new HashMap<>(model);
        boolean shrank = after.keySet().removeIf(doomed::test);
        while (shrank && action.equals("cascade")) {
            shrank = after.values().removeIf(parent -> parent != null && !after.containsKey(parent));
        }
        if (action.equals("set null")) {
            after.replaceAll((id, parent) -> after.containsKey(parent) ? parent : null);
        }
        return ifSound(after);
    }

    private Map<Long, Long> moved(LongUnaryOperator move) {
        Map<Long, Long> after = new HashMap<>();
        for (Map.Entry<Long, Long> row : model.entrySet()) {
            Long parent = row.getValue();
            if (parent != null && move.applyAsLong(parent) != parent) {
                if (action.equals("restrict")) {
                    return null;
                }
                if (!action.equals("no action")) {
                    parent = action.equals("cascade") ? Long.valueOf(move.applyAsLong(parent)) : null;
                }
            }
            after.put(move.applyAsLong(row.getKey()), parent);
        }
        return after.size() == model.size() ? ifSound(after) : null;
    }

    private static Map<Long, Long> ifSound(Map<Long, Long> rows) {
        return rows.values().stream().allMatch(parent -> parent == null || rows.containsKey(parent)) ? rows : null;
    }

    private static Map<Long, Long> rows(Connection connection) {
        Map<Long, Long> rows = new HashMap<>();
        for (List<Value> row : connection.execute("select id, parent from t").rows()) {
            rows.put((Long) row.get(0).object(), (Long) row.get(1).object());
        }
        return rows;
    }
}
