package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.reliability.Sample.OPTIONS;
import static rowan.reliability.Sample.PAGES;
import static rowan.reliability.Sample.PAGE_SIZE;
import static rowan.reliability.Scenario.COPY;
import static rowan.reliability.Scenario.FILE;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.inspect.Salvage;
import rowan.storage.Pager;

/**
 * Changes pages and gives them right checksums, so that the code behind the checksum meets the damage. Run it longer
 * with {@code -Dfuzz.pages=100000}.
 */
class PageFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.pages", 150);
    private static final List<String> CHANGES = List.of(
            "insert into item (id, name, kind, note) select n, 'new' || n, 0, repeat('x', n) from generate_series(300, 305) s (n)",
            "insert into part (item) values (1), (2)",
            "update item set name = name || '.', price = price + 1, kind = 1 - kind where id % 2 = 0",
            "delete from item where id > 35",
            "delete from part where n % 3 > 0",
            "create index by_time on item (stamp, at, weight, sold)",
            "alter table item drop column photo",
            "drop table part",
            "vacuum");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final Findings findings = new Findings();

    @Test
    @Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theOnlyOutcomesAreAResultAndAnErrorOfOurs() {
        for (int round = 0; round < ROUNDS; round++) {
            byte[] file = Sample.bytes();
            int page = random.nextInt(PAGES);
            mutate(file, page * PAGE_SIZE);
            Sample.seal(file, page);
            String input = "round " + round + ", " + Sample.kindOf(page).label() + " page " + page + ": ";
            findings.attempt(input + "opening", () -> {
                try (Database database = Database.open(Sample.diskWith(file), FILE, OPTIONS)) {
                    use(database, input);
                }
            });
        }
        findings.assertNoFaults();
        assertThat(findings.errors).isGreaterThan(ROUNDS / 2);
        assertThat(findings.results).isGreaterThan(ROUNDS);
    }

    private void use(Database database, String input) {
        findings.attempt(input + ".check", () -> read(database, Checker::check));
        findings.attempt(input + ".recover", () -> read(database, pager -> Salvage.save(pager, COPY)));
        Connection connection = database.connect();
        for (List<String> statements : List.of(Sample.QUERIES, CHANGES)) {
            for (String sql : statements) {
                findings.attempt(input + sql, () -> Findings.show(connection.execute(sql)));
            }
        }
    }

    private static void read(Database database, Consumer<Pager> work) {
        Pager pager = database.store().newPager();
        pager.beginRead();
        try {
            work.accept(pager);
        } finally {
            pager.end();
        }
    }

    /** Counts and links lie near the front of a page, and records near the back. */
    private void mutate(byte[] file, int start) {
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = start + random.nextInt(random.nextBoolean() ? 40 : PAGE_SIZE - Integer.BYTES);
            switch (random.nextInt(8)) {
                case 0 -> ByteBuffer.wrap(file).putInt(at, random.nextInt(PAGES));
                case 1 -> System.arraycopy(file, random.nextInt(PAGES) * PAGE_SIZE, file, start, PAGE_SIZE);
                case 2 -> file[at] = new byte[] {0, -1, -2, 127, -128}[random.nextInt(5)];
                case 3, 4 -> file[at] += (byte) (random.nextInt(9) - 4);
                case 5 -> file[at] ^= (byte) (1 << random.nextInt(8));
                default -> file[at] = (byte) random.nextInt();
            }
        }
    }
}
