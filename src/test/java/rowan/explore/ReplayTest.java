package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.inspect.Part;
import rowan.storage.Trace;

class ReplayTest {
    @ParameterizedTest
    @CsvSource({"100, false", "160, true"})
    void theStepsOfRandomChangesAreDrawnAsWholeTrees(int pageSize, boolean inTransaction) {
        Random random = new Random(pageSize);
        Set<String> seen = new HashSet<>();
        try (Visit visit = Visit.toEmpty(pageSize)) {
            visit.run("create table t (id integer primary key, k text, pad text) with (order = 4);"
                    + "create index by_k on t (k) with (order = 3, layout = textbook)"
                    + (inTransaction ? "; begin" : ""));
            for (int round = 0; round < 90; round++) {
                List<String> before = keys(visit.tree("name=t"));
                boolean whatIf = random.nextInt(5) == 0;
                String statement = statement(random, round < 65);
                Replay.Summary replay = visit.run(statement, whatIf).replay();
                boolean reshapes = replay.frames().stream().anyMatch(frame -> frame.other() != 0);
                for (int step = 0; step < replay.frames().size(); step++) {
                    Replay.Frame frame = replay.frames().get(step);
                    seen.add(frame.action() + " " + frame.kind());
                    if (reshapes || round % 8 == 0) {
                        checkStep(visit, statement, frame, step);
                    }
                }
                if (replay.changes().stream().anyMatch(change -> change.tree().equals("t_pkey"))) {
                    checkEnds(visit, before, whatIf);
                }
            }
        }
        assertThat(seen)
                .contains(
                        "SPLIT leaf",
                        "SPLIT internal",
                        "SPLIT data",
                        "MERGE leaf",
                        "MERGE internal",
                        "REDISTRIBUTE leaf",
                        "APPEND overflow");
    }

    private static String statement(Random random, boolean growing) {
        int id = random.nextInt(60);
        String key =
                random.nextInt(6) == 0 ? "long".repeat(12) + random.nextInt(2) : "k" + Math.max(random.nextInt(12), 6);
        String pad = "repeat('p', " + (random.nextInt(10) == 0 ? 200 : random.nextInt(9)) + ")";
        return switch (random.nextInt(growing ? 10 : 3)) {
            case 0, 1 -> "delete from t where id between " + id + " and " + (id + (growing ? 0 : 4));
            case 2 -> "update t set k = '" + key + "' where id = " + id;
            case 3 -> "select * from t where k >= '" + key + "'";
            default -> "insert into t values (" + id + ", '" + key + "', " + pad + ") on conflict do nothing";
        };
    }

    private static void checkStep(Visit visit, String statement, Replay.Frame frame, int step) {
        String where = statement + ", step " + step + ": " + frame.sentence();
        assertThat(frame.tree()).as(where).isNotNull();
        if (Set.of("internal", "leaf", "bucket", "data").contains(frame.kind())) {
            assertThat(frame.sentence()).as(where).containsPattern("p\\d|root");
        }
        Drawing drawing = visit.askOfRun(Drawing.class, "tree", "step=" + step);
        assertThat(Visit.nodes(drawing.root())).as(where).noneMatch(node -> node.kind() == Drawing.Kind.UNKNOWN);
        if (frame.tree().equals("t_pkey")) {
            assertThat(keys(drawing).stream().map(Integer::valueOf).toList())
                    .as(where)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
        if (frame.action() == Trace.Action.READ
                && frame.at() == step + 1
                && frame.kind().matches("leaf|internal")) {
            assertThat(Visit.nodes(drawing.root())).as(where).anyMatch(node -> node.page() == frame.page());
        }
    }

    private static void checkEnds(Visit visit, List<String> before, boolean whatIf) {
        Drawing first = visit.askOfRun(Drawing.class, "tree", "name=t_pkey&after=false");
        Drawing last = visit.askOfRun(Drawing.class, "tree", "name=t_pkey&after=true");
        assertThat(keys(first)).isEqualTo(before);
        assertThat(keys(visit.tree("name=t"))).isEqualTo(keys(whatIf ? first : last));
        assertThat(Visit.leafKeys(first))
                .allMatch(key -> key.marked() != keys(last).contains(key.text()));
        assertThat(Visit.leafKeys(last)).allMatch(key -> key.marked() != before.contains(key.text()));
    }

    private static List<String> keys(Drawing drawing) {
        return Visit.leafKeys(drawing).stream().map(Drawing.Key::text).toList();
    }

    @Test
    void aTreeTooWideToReadIsFoldedButForThePathTaken() {
        try (Visit visit = Visit.toEmpty(512)) {
            visit.run("create table t (k text primary key) with (order = 4);"
                    + "insert into t select 'a longish key ' || n from generate_series(10, 39) as s (n);"
                    + "select * from t where k = 'a longish key 20'");
            assertThat(keys(visit.askOfRun(Drawing.class, "tree", "step=0"))).hasSize(30);
            assertThat(keys(visit.askOfRun(Drawing.class, "tree", "step=0&narrow=true")))
                    .containsExactly("a longish key 20", "a longish key 21");
        }
    }

    @Test
    void aPageThatWasRolledBackIsShownFromTheTrace() throws IOException {
        try (Visit visit = Visit.toSample()) {
            Replay.Summary replay = visit.run("insert into bird values (8, 'Avocet', 'coast', 78)", true)
                    .replay();
            PageDetail leaf = visit.askOfRun(PageDetail.class, "page", "page=70&at=" + replay.end());
            assertThat(leaf.owner()).isEqualTo("index bird_pkey");
            assertThat(leaf.parts())
                    .filteredOn(part -> part.role() == Part.Role.KEY)
                    .extracting(Part::value)
                    .containsExactlyInAnyOrder("10", "12");
            assertThatThrownBy(() -> visit.ask(PageDetail.class, "page", "page=70"))
                    .hasMessage("there is no page 70");
        }
    }

    @Test
    void aLongTraceIsCutButItsTotalsAndItsEndAreWhole() throws IOException {
        try (Visit visit = Visit.toSample()) {
            Replay.Summary replay =
                    visit.run("delete from sighting where id > 2").replay();
            assertThat(replay.cut()).isTrue();
            assertThat(replay.frames()).hasSize(Replay.MOST_FRAMES);
            assertThat(replay.totals().accesses()).isGreaterThan(Replay.MOST_FRAMES);
            assertThat(keys(visit.askOfRun(Drawing.class, "tree", "name=sighting_pkey&after=true")))
                    .containsExactly("1", "2");
        }
    }

    @Test
    void aTraceTooLongToKeepMixesInNoPageFromAfterItsCut() {
        try (Visit visit = Visit.toEmpty(65_536)) {
            visit.run(
                    "create table t (id integer primary key) with (order = 8); insert into t select n from generate_series(1, 300) as s (n)");
            Replay.Summary replay = visit.run("delete from t where id < 290").replay();
            assertThat(replay.cut()).isTrue();
            assertThat(replay.changes()).isEmpty();
            Drawing start = visit.askOfRun(Drawing.class, "tree", "step=0");
            assertThat(keys(start)).startsWith("1", "2", "3");
            assertThat(keys(start)).doesNotContain("300");
        }
    }
}
