package rowan.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.storage.PageKind;
import rowan.storage.StoreOptions;
import rowan.storage.Trace;

class RecordingTest {
    private final Database database = Database.inMemory(StoreOptions.DEFAULT.withPageSize(120));
    private final Connection connection = database.connect();

    @AfterEach
    void close() {
        database.close();
    }

    /** Between them, these touch every kind of page, free pages and use them again. */
    private static List<String> statements() {
        List<String> statements = new ArrayList<>(List.of(
                "create table t (id integer primary key, k text, pad text) with (order = 4)",
                "create table heap (n integer)",
                "create index by_k on t (k)"));
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            int id = random.nextInt(200);
            String key = random.nextInt(8) == 0 ? "long".repeat(20) + random.nextInt(3) : "k";
            statements.add(
                    switch (random.nextInt(12)) {
                        case 0 -> "delete from t where id between " + id + " and " + (id + 10);
                        case 1 -> "select max(pad) from t where k = '" + key + "'";
                        case 2 -> "insert into heap select id from t order by id desc limit 9";
                        case 3 -> "update t set pad = repeat('x', " + id + ") where id % 20 = " + id % 20;
                        default -> "insert into t values (" + id + ", '" + key + "', '') on conflict do nothing";
                    });
        }
        statements.addAll(List.of(
                "create index by_pad on t (pad)",
                "alter table t add column d date default '2000-01-01'",
                "reindex t",
                "alter table heap rename to pile",
                "drop index by_k",
                "delete from pile",
                "drop table t"));
        return statements;
    }

    @Test
    void aTraceNamesTheOwnersThatAWalkOfTheDatabaseFinds() {
        Set<PageKind> kinds = EnumSet.noneOf(PageKind.class);
        for (String statement : statements()) {
            Owners before = connection.read(now -> Owners.find(now.pager()));
            Recording recording = record(statement, Integer.MAX_VALUE);
            Owners after = connection.read(now -> Owners.find(now.pager()));
            Set<Integer> allocated = new HashSet<>();
            for (Step step : recording.steps()) {
                int page = step.event().page();
                if (step.event().action() == Trace.Action.APPEND) {
                    allocated.add(page);
                }
                if (!allocated.contains(page) || step.survives()) {
                    Owner owner = (allocated.contains(page) ? after : before).of(page);
                    assertThat(step.owner().label())
                            .as("%s: %s", statement, step.title())
                            .isEqualTo(owner.label());
                }
                kinds.add(step.event().kind());
            }
            assertThat(lines(recording))
                    .as(statement)
                    .hasSizeGreaterThan(recording.steps().size());
        }
        assertThat(kinds).contains(PageKind.BUCKET, PageKind.DIRECTORY_LEAF, PageKind.OVERFLOW, PageKind.FREE_LIST);
    }

    @Test
    void aCutTraceOfANewIndexStillNamesIt() {
        connection.execute("create table t as select n from generate_series(1, 300) as s (n)");
        assertThat(lines(record("create index by_n on t (n)", 50)))
                .anyMatch(line -> line.matches(".*allocate leaf \\d+ of index by_n.*"));
    }

    @Test
    void aTracedLookupReadsLittleOfTheFile() {
        connection.execute("create table t (id integer primary key)");
        connection.execute("insert into t select n from generate_series(1, 5000) as s (n)");
        connection.execute("select * from t where id = 1").rows();
        database.store().emptyPool();
        long before = connection.counters().diskReads();
        Recording recording = record("select * from t where id = 4321", 100);
        assertThat(recording.steps())
                .isNotEmpty()
                .allMatch(step -> step.owner().label().equals("index t_pkey"));
        assertThat(connection.counters().diskReads() - before).isBetween(1L, 10L);
    }

    @Test
    void theFillOfEveryPageIsWhatItsAnatomyCounts() {
        statements().stream()
                .limit(153)
                .forEach(statement -> connection.execute(statement).rows());
        connection.read(now -> {
            Owners owners = Owners.find(now.pager());
            for (int page = 0; page < now.pager().pageCount(); page++) {
                PageImage image = PageImage.read(now.pager(), page);
                Anatomy anatomy = Anatomy.of(image, owners.of(page));
                assertThat(anatomy.fault()).isNull();
                assertThat(anatomy.parts().stream().mapToInt(Part::length).sum())
                        .isEqualTo(120);
                if (!anatomy.kind().equals("free")) {
                    assertThat(Fill.usedBytes(image))
                            .as("%s page %d", anatomy.kind(), page)
                            .isEqualTo(anatomy.usedBytes());
                }
            }
            return now;
        });
    }

    @Test
    void explainAnalyzeCountsChangesOfShapeAndTellsPagesFromAccesses() {
        connection.execute("create table t (id integer primary key) with (order = 4)");
        connection.execute("insert into t values (10), (20), (30)");
        assertThat(counts("insert into t values (15)"))
                .containsEntry("splits", 1L)
                .doesNotContainKey("merges");
        connection.execute("insert into t values (40)");
        assertThat(counts("delete from t where id = 10")).containsEntry("redistributions", 1L);
        assertThat(counts("delete from t where id = 15")).containsEntry("merges", 1L);

        // The one leaf is read and then written; the other pages are the data page and the table's header.
        connection.execute("delete from t where id = 40");
        Map<String, Long> untraced = counts("insert into t values (25)");
        assertThat(untraced).containsEntry("distinct pages", 3L);
        assertThat(untraced.get("leaf")).isGreaterThan(1);
        connection.execute("delete from t where id = 25");
        Recording.of(
                connection,
                0,
                () -> assertThat(counts("insert into t values (25)")).isEqualTo(untraced));
    }

    private Map<String, Long> counts(String change) {
        try (Result result = connection.execute("explain analyze " + change)) {
            return result.plan().actuals().counts();
        }
    }

    private Recording record(String statement, int mostSteps) {
        return Recording.of(
                connection, mostSteps, () -> connection.execute(statement).rows());
    }

    private List<String> lines(Recording recording) {
        List<String> lines = new ArrayList<>();
        return connection.read(now -> {
            recording.print(now.pager(), lines::add);
            return lines;
        });
    }
}
