package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rowan.value.RowanException;

class WorkbenchTest {
    private static final String BIRDS = "select count(*) from bird";

    private Visit visit;

    @BeforeEach
    void open() throws IOException {
        visit = Visit.toSample();
    }

    @AfterEach
    void close() {
        visit.close();
    }

    @Test
    void aChangeHappensOnceThoughItsPlanIsMeasured() {
        Outcome outcome = visit.run("update bird set wingspan_cm = wingspan_cm + 1 where id = 5")
                .outcome();
        assertThat(outcome.changedRows()).isEqualTo(1);
        assertThat(outcome.plan().actual().rows()).isEqualTo(1);
        assertThat(visit.value("select wingspan_cm from bird where id = 5")).isEqualTo("16");
    }

    @Test
    void aNullDiffersFromItsName() {
        assertThat(visit.run("select null, 'NULL'").outcome().grid().rows().get(0))
                .containsExactly(null, "NULL");
    }

    @Test
    void whatIfTakesBackEveryStatement() {
        Outcome outcome = visit.run("drop table sighting; delete from bird; " + BIRDS, true)
                .outcome();
        assertThat(outcome.grid().rows()).containsExactly(List.of("0"));
        assertThat(visit.value(BIRDS)).isEqualTo("17");
        assertThat(visit.value("select count(*) from sighting")).isEqualTo("200");
    }

    @Test
    void whatIfLeavesTheUsersTransactionAsItWas() {
        visit.run("begin; delete from bird where id = 5");
        visit.run("delete from bird", true);
        assertThat(visit.value(BIRDS)).isEqualTo("16");
        visit.run("rollback");
        assertThat(visit.value(BIRDS)).isEqualTo("17");
    }

    @Test
    void whatIfRefusesACommit() {
        assertThatThrownBy(() -> visit.run("delete from bird; COMMIT", true))
                .hasMessage("commit cannot be rolled back");
        assertThat(visit.value(BIRDS)).isEqualTo("17");
    }

    @Test
    void anErrorIsPlacedInTheEditorAndSaysWhatHasRun() {
        assertThatThrownBy(() -> visit.run("delete from bird where id = 5;\nselect 1 / 0;\ndelete from bird"))
                .isInstanceOfSatisfying(RowanException.class, error -> {
                    assertThat(error.location().line()).isEqualTo(2);
                    assertThat(error.hint()).isEqualTo("1 earlier statement has run");
                });
        assertThat(visit.value(BIRDS)).isEqualTo("16");
    }

    @Test
    void aQueryIsComparedWithAScanAndIndexesStayOn() {
        visit.run("select * from sighting where id = 150");
        Workbench.Comparison comparison = visit.askOfRun(Workbench.Comparison.class, "compare", "");
        assertThat(comparison.indexed().totals().pagesByKind()).isEqualTo(Map.of("internal", 1, "leaf", 1, "data", 1));
        assertThat(comparison.indexed().plan().actual().accesses()).isEqualTo(3);
        assertThat(comparison.scanned().totals().pagesByKind()).isEqualTo(Map.of("table header", 1, "data", 16));
        assertThat(visit.value("show use_indexes")).isEqualTo("auto");
    }

    @Test
    void aChangeIsNotRunAgainForComparison() {
        visit.run("delete from bird where id = 5 returning id");
        assertThatThrownBy(() -> visit.askOfRun(Workbench.Comparison.class, "compare", ""))
                .hasMessageContaining("only a query");
    }

    @Test
    void examplesAreReadFromComments() throws IOException {
        String script =
                "\uFEFF-- example: One\r\n-- select 1\r\n--   + 2;\r\n-- example: Empty\n\n-- other\n-- example: Two\n--select 2;";
        assertThat(Example.read(new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8))))
                .containsExactly(new Example("One", "select 1\n  + 2;"), new Example("Two", "select 2;"));
    }

    @Test
    void eachOfTheSamplesExamplesDoesWhatItsTitleSays() throws IOException {
        List<String> done = new ArrayList<>();
        try (InputStream script = Sample.script()) {
            for (Example example : Example.read(script)) {
                Replay.Summary replay = visit.run(example.sql(), true).replay();
                Totals totals = replay.totals();
                done.add(example.title() + ": " + totals.pagesByKind().getOrDefault("bucket", 0) + " " + totals.splits()
                        + " " + totals.redistributions() + " " + totals.merges());
            }
        }
        assertThat(done)
                .as("buckets, splits, redistributions and merges")
                .containsExactly(
                        "Look up one key: 0 0 0 0",
                        "Scan a range of leaves: 0 0 0 0",
                        "Find rows through a bucket: 1 0 0 0",
                        "Insert, and split a leaf: 1 1 0 0",
                        "Split twice, up the tree: 1 2 0 0",
                        "Delete, and redistribute: 1 0 1 0",
                        "Delete, and merge: 1 0 0 1",
                        "Follow a chain of buckets: 2 0 0 0",
                        "A lookup in a larger table: 0 0 0 0",
                        "A join and its plan: 1 0 0 0");
    }
}
