package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.math.BigDecimal;
import java.sql.SQLIntegrityConstraintViolationException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.junit.jupiter.api.Test;

/** The driver under libraries that people use. */
class ClientsTest {
    private static final int ACCOUNTS = 10;
    private static final int OPENING_BALANCE = 100;

    public record Sighting(int id, String bird, LocalDate day, BigDecimal grams, Instant noted) {}

    @Test
    void jdbiBindsBatchesMapsAndRollsBack() {
        Jdbi jdbi = Jdbi.create(new RowanDataSource("jdbc:rowan::memory:"));
        Sighting wren = new Sighting(
                1, "wren", LocalDate.of(2024, 2, 29), new BigDecimal("9.5"), Instant.ofEpochSecond(1_700_000_000));
        jdbi.useHandle(handle -> {
            handle.createScript(
                            "create table sighting (id serial primary key, bird text, day date, grams decimal(5,1), noted timestamp);")
                    .execute();
            List<Integer> keys = handle.prepareBatch(
                            "insert into sighting (bird, day, grams, noted) values (:bird, :day, :grams, :noted)")
                    .bindMethods(wren)
                    .add()
                    .bindMethods(new Sighting(0, "owl", null, null, null))
                    .add()
                    .executePreparedBatch("id")
                    .mapTo(int.class)
                    .list();
            assertThat(keys).containsExactly(1, 2);
            assertThatThrownBy(() -> handle.useTransaction(inner -> {
                        inner.execute("delete from sighting where id = ?", 1);
                        inner.execute("insert into sighting (id) values (?)", 2);
                    }))
                    .hasCauseInstanceOf(SQLIntegrityConstraintViolationException.class);
            List<Sighting> found = handle.createQuery("select * from sighting where id in (<ids>) order by id")
                    .bindList("ids", 1, 2)
                    .map(ConstructorMapper.of(Sighting.class))
                    .list();
            assertThat(found).containsExactly(wren, new Sighting(2, "owl", null, null, null));
        });
    }

    @Test
    void aPoolOfThreadsMovesMoneyAndNeverSeesTheTotalChange() throws Exception {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl("jdbc:rowan::memory:bank?discard=true");
        config.setUsername("ignored");
        config.setMaximumPoolSize(3);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (HikariDataSource pool = new HikariDataSource(config)) {
            Jdbi jdbi = Jdbi.create(pool);
            jdbi.useHandle(handle -> {
                handle.execute("create table account (id int primary key, balance int, moves int)");
                handle.execute(
                        "insert into account select n, ?, 0 from generate_series(1, ?) g(n)",
                        OPENING_BALANCE,
                        ACCOUNTS);
            });
            List<Callable<Set<Integer>>> tasks = new ArrayList<>();
            for (int seed = 0; seed < 4; seed++) {
                Random random = new Random(seed);
                tasks.add(() -> transfer(jdbi, random, 25));
            }
            for (Future<Set<Integer>> totals : threads.invokeAll(tasks)) {
                assertThat(totals.get()).containsExactly(ACCOUNTS * OPENING_BALANCE);
            }
            assertThat(sum(jdbi, "moves")).isEqualTo(4 * 25 * 2);
        } finally {
            threads.shutdown();
        }
    }

    /** Returns the totals that it saw between transfers. */
    private static Set<Integer> transfer(Jdbi jdbi, Random random, int times) {
        String move = "update account set balance = balance + ?, moves = moves + 1 where id = ?";
        Set<Integer> totals = new HashSet<>();
        for (int i = 0; i < times; i++) {
            int amount = 1 + random.nextInt(20);
            jdbi.useTransaction(handle -> {
                handle.execute(move, -amount, 1 + random.nextInt(ACCOUNTS));
                handle.execute(move, amount, 1 + random.nextInt(ACCOUNTS));
            });
            totals.add(sum(jdbi, "balance"));
        }
        return totals;
    }

    private static int sum(Jdbi jdbi, String column) {
        return jdbi.withHandle(handle -> handle.createQuery("select sum(" + column + ") from account")
                .mapTo(int.class)
                .one());
    }
}
