package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            delete from bird                              | The root is left with one child, and takes over that child's keys, so the tree loses a level.
            update bird set name = 'x' where id = 5       | In data page p7, replace (5, "Wren", "wood", 15) with (5, "x", "wood", 15).
            """)
    void aStepIsExplained(String statement, String sentence) {
        assertThat(visit.sentences(statement)).contains(sentence);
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
