package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NarratorTest {
    private static Visit visit;

    @BeforeAll
    static void open() throws IOException {
        visit = Visit.toSample();
    }

    @AfterAll
    static void close() {
        visit.close();
    }

    @Test
    void aLookupIsToldFromRootToRow() {
        assertThat(visit.sentences("select * from bird where id = 42"))
                .containsExactly(
                        "Start at the root. 42 is at least 35, so go right, to p23.",
                        "42 is less than 50, so go left, to p18.",
                        "42 is in leaf p18. It points to row 1 of p27.",
                        "Follow the pointer to row 1 of data page p27: (42, \"Waxwing\", \"garden\", 34).");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            select id from bird where id = 17             | 17 is at least 15 and less than 25, so go between them, to p12.
            select id from bird where id = 17             | 17 is not in leaf p12. Its place is between 15 and 20.
            select id from bird where id > 15             | The place just after 15 falls between 15 and 20, in leaf p12.
            select id from bird where id >= 255           | 255 is not in leaf p26. Its place is after 90.
            select id from bird where id > 15             | Follow the link to the next leaf, p17, which holds 25 and 30.
            select id from bird order by id desc          | The end of the index falls after 90, in leaf p26.
            select id from bird order by id desc          | Follow the link back to the previous leaf, p25, which holds 60 and 65.
            select id from sighting where place = 'pond'  | Follow the chain to bucket p66, which holds 5 record pointers for "pond".
            insert into bird values (8, 'a', 'wood', 1)   | Leaf p11 is full with 5, 10 and 12, so it must split.
            insert into bird values (8, 'a', 'wood', 1)   | Put the separator 10 into node p22, which has room.
            insert into bird values (95, 'a', 'wood', 1)  | Split: node p23 keeps 50 and 60, and node p71 takes 90. The key between them moves up to the parent.
            delete from bird where id = 15                | Remove 15 from leaf p12, which leaves it less than half full.
            delete from bird where id = 15                | Turn to the parent, node p22, whose separator 15 will change.
            delete from bird where id = 30                | Merge: the two fit in one node, so leaf p17 joins leaf p12, which now holds 15, 20 and 25.
            delete from bird where id = 30                | Bucket p8 loses a pointer to row 5 of p7.
            delete from bird                              | With every other node gone, the root becomes an empty leaf.
            delete from bird                              | Read leaf p12, which holds 15 and 20.
            select id from bird where id < 16             | The lowest possible value falls before 5, in leaf p11.
            select id from bird where id < 16             | Follow the link to the next leaf, p12, which holds 15 and 20. The scan goes no further, as 20 is outside the range.
            select id from bird where id < 50 order by id desc | 50 is in leaf p21, but outside the range, which starts beside it.
            select * from bird where habitat > 'm'        | Follow the pointers to 3 rows of data page p7.
            update bird set name = 'x' where id = 5       | In data page p7, replace (5, "Wren", "wood", 15) with (5, "x", "wood", 15).
            """)
    void aStepIsExplained(String statement, String sentence) {
        assertThat(visit.sentences(statement)).contains(sentence);
    }

    @Test
    void aMergeThatSpreadsToTheRootIsToldInOrder() {
        try (Visit own = Visit.toEmpty(256)) {
            own.run("create table t (id integer primary key) with (order = 4);"
                    + "insert into t select n from generate_series(1, 14) as s (n); delete from t where id < 7");
            assertThat(own.sentences("delete from t where id = 7").stream()
                            .map(sentence -> sentence.replaceAll("p\\d+", "P")))
                    .containsSubsequence(
                            "Remove 7 from leaf P, which leaves it less than half full.",
                            "Turn to the parent, node P, whose separator 9 will go. That will leave it less than half full too.",
                            "Merge: the two fit in one node, so leaf P joins leaf P, which now holds 8, 9 and 10.",
                            "Turn to the parent, the root, whose separator 11 will go.",
                            "Turn to the sibling, node P, which holds 13.",
                            "The root is left with one child, P, and takes over its keys, so the tree loses a level.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "with (order = 4, layout = textbook)"})
    void thePointersThatAreSaidToBeFollowedAreTheRowsReturned(String layout) {
        Pattern fetch = Pattern.compile("Follow the pointers? to (\\d+)?.*");
        try (Visit own = Visit.toEmpty(256)) {
            own.run("create table t (id integer primary key, k integer, v integer); create index by_k on t (k) "
                    + layout + "; insert into t select n, n * n % 41, n from generate_series(1, 150) as s (n)");
            for (String rest : List.of(
                    "k = 1",
                    "k < 9",
                    "k >= 20",
                    "k in (2, 4, 39)",
                    "k between 4 and 31 order by k",
                    "k < 20 order by k desc")) {
                Api.RunAnswer run = own.run("select v from t where " + rest);
                int followed = run.replay().frames().stream()
                        .map(frame -> fetch.matcher(frame.sentence()))
                        .filter(Matcher::matches)
                        .mapToInt(told -> told.group(1) == null ? 1 : Integer.parseInt(told.group(1)))
                        .sum();
                assertThat(followed)
                        .as(rest)
                        .isPositive()
                        .isEqualTo(run.outcome().grid().rows().size());
            }
        }
    }

    @Test
    void aRangeMarksItsKeysInEachLeaf() {
        visit.run("select id from bird where id between 12 and 55");
        assertThat(Visit.leafKeys(visit.askOfRun(Drawing.class, "tree", "step=6")))
                .filteredOn(Drawing.Key::marked)
                .extracting(Drawing.Key::text)
                .containsExactly("50", "55");
    }

    @Test
    void aPinThatChangesNothingIsNoStep() {
        assertThat(visit.sentences("insert into bird values (8, 'a', 'wood', 1)"))
                .isNotEmpty()
                .noneMatch(sentence -> sentence.startsWith("Pin "));
    }

    @Test
    void onlyWhatCouldChangeSomethingIsSaidToBeRolledBack() {
        assertThat(visit.run("explain analyze select * from bird", true)
                        .outcome()
                        .rolledBack())
                .isFalse();
        assertThat(visit.run("explain analyze delete from bird", true).outcome().rolledBack())
                .isTrue();
    }

    @Test
    void keysThatDescendAreNotSaidToBeLess() {
        String script =
                "create index down on bird (wingspan_cm desc) with (order = 4); select id from bird where wingspan_cm = 185";
        assertThat(visit.sentences(script).get(0))
                .startsWith("Start at the root. 185 is before ")
                .contains("so go left");
    }
}
