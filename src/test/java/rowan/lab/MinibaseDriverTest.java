package rowan.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MinibaseDriverTest {
    private final IndexFile<Integer> index = IndexFile.inMemory(KeyType.INT, 256, 4);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final MinibaseDriver driver = new MinibaseDriver(index, out, err);

    @AfterEach
    void closeIndex() {
        index.close();
    }

    private String run(String commands) {
        out.reset();
        assertThat(driver.run(new StringReader(commands))).isTrue();
        assertThat(index.pinnedPages()).isZero();
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aScanPrintsEachKeyWithItsRecordIdAndThenACount() {
        assertThat(run("insert 1 2\r\ninsert 4 8\r\n\r\nscan 2 5\r\nscan 8 -1\r\nquit\r\nscan -1 -1"))
                .isEqualTo("""
                2 records inserted
                5 records inserted
                2 (1,1)
                4 (1,2)
                5 (1,3)
                3 records found
                8 (1,6)
                1 record found
                """);
    }

    @Test
    void statsGivesTheFiveStatistics() {
        run("insert 1 10");
        assertThat(run("stats")).isEqualTo("""
                nodes:         8 (5 leaf, 3 index)
                data entries:  10
                index entries: 4
                leaf fill:     average 66.7%, minimum 66.7%, maximum 66.7%
                index fill:    average 44.4%, minimum 33.3%, maximum 66.7%
                height:        3
                """);
        assertThat(run("deletescan -1 -1\nstats"))
                .contains("10 records deleted", "index fill:    none", "height:        1");
    }

    @Test
    void randomCommandsAgreeWithAListAndLeaveNoPagePinned() {
        Random random = new Random(8);
        List<Integer> model = new ArrayList<>();
        for (int step = 0; step < 120; step++) {
            int low = random.nextInt(300);
            int high = low + random.nextInt(40);
            String command = List.of("insert", "insert", "delete", "deletescan").get(random.nextInt(4));
            if (command.equals("insert")) {
                for (int key = low; key <= high; key++) {
                    model.add(key);
                }
            } else {
                model.removeIf(key -> key >= low && key <= high);
            }
            run(command + " " + low + " " + high);
            run(step % 2 == 0 ? "print" : "stats");
            model.sort(null);
            assertThat(run("scan -1 -1")
                            .lines()
                            .map(line -> Integer.valueOf(line.split(" ")[0]))
                            .toList())
                    .hasSize(model.size() + 1)
                    .endsWith(model.size())
                    .satisfies(printed ->
                            assertThat(printed.subList(0, model.size())).isEqualTo(model));
        }
    }

    @Test
    void theGreatestKeyEndsAnInsert() {
        assertThat(run("insert 2147483646 2147483647")).isEqualTo("2 records inserted\n");
    }

    @Test
    void aMalformedLineIsReportedAndTheRunGoesOn() {
        String commands = "insrt 1 2\nscan 1\n\ninsert -1 5\nscan 1 x\nscan 1 2147483648\ninsert 1 1";
        assertThat(driver.run(new StringReader(commands))).isFalse();
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("1 record inserted\n");
        assertThat(err.toString(StandardCharsets.UTF_8)).isEqualTo("""
                line 1: there is no command insrt; did you mean insert?
                line 2: the form is scan LOW HIGH
                line 4: insert needs two bounds, and -1 is an open end
                line 5: HIGH must be a whole number, not 'x'
                line 6: HIGH must be from -2147483648 to 2147483647, not 2147483648
                """);
    }
}
