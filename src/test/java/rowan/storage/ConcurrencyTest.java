package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.value.RowanException;
import rowan.value.SqlState;

class ConcurrencyTest {
    private static final int ACCOUNTS = 60;
    private static final int TRANSFERS = 2500;

    @ParameterizedTest
    @ValueSource(ints = {16, 1000})
    void readersAlwaysSeeTheSameTotalWhileWritersMoveMoney(int poolPages) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        AtomicBoolean done = new AtomicBoolean();
        try (Store store = Store.inMemory(Workload.tight(100).withPoolPages(poolPages))) {
            Model.load(store, ACCOUNTS, 1000);
            List<Future<?>> readers = new ArrayList<>();
            List<Future<?>> writers = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                Random random = new Random(i);
                readers.add(threads.submit(() -> audit(store.newPager(), done)));
                writers.add(threads.submit(() -> transfer(store.newPager(), random)));
            }
            for (Future<?> writer : writers) {
                writer.get();
            }
            done.set(true);
            for (Future<?> reader : readers) {
                reader.get();
            }
            assertThat(Model.of(store).meta()).isEqualTo(2 * TRANSFERS);
        } finally {
            done.set(true);
            threads.shutdown();
        }
    }

    private static void audit(Pager pager, AtomicBoolean done) {
        do {
            pager.beginRead();
            long total = 0;
            for (int number = 1; number <= ACCOUNTS; number++) {
                total += Model.read(pager, number);
            }
            pager.end();
            assertThat(total).isEqualTo(ACCOUNTS * 1000L);
        } while (!done.get());
    }

    private static void transfer(Pager pager, Random random) {
        pager.setBusyTimeout(60_000);
        for (int made = 0; made < TRANSFERS; ) {
            int from = 1 + random.nextInt(ACCOUNTS);
            int to = 1 + random.nextInt(ACCOUNTS);
            try {
                pager.beginRead();
                long balance = Model.read(pager, from);
                pager.beginWrite();
                Model.write(pager, from, balance - 7);
                Model.write(pager, to, Model.read(pager, to) + 7);
                pager.setMeta(0, pager.meta(0) + 1);
                pager.commit();
                made++;
            } catch (RowanException e) {
                assertThat(e.state()).isEqualTo(SqlState.SERIALIZATION_FAILURE);
            } finally {
                pager.end();
            }
        }
    }

    @Test
    void aStaleSnapshotCannotWriteButGoesOnReading() {
        try (Store store = Store.inMemory(StoreOptions.DEFAULT)) {
            Model.load(store, 1, 1);
            Pager stale = store.newPager();
            stale.beginRead();
            Model.commit(store, 1, 2);
            assertFails(stale::beginWrite, SqlState.SERIALIZATION_FAILURE);
            Pager sharing = store.newPager();
            sharing.beginReadAt(stale);
            stale.end();
            Model.commit(store, 1, 3);
            store.checkpoint();
            assertThat(Model.read(sharing, 1)).isEqualTo(1);
        }
    }

    @Test
    void aSecondWriterTimesOutOrIsInterruptedAndCanTryAgain() {
        try (Store store = Store.inMemory(StoreOptions.DEFAULT)) {
            Pager first = store.newPager();
            Pager second = store.newPager();
            first.beginWrite();
            second.setBusyTimeout(1);
            assertFails(second::beginWrite, SqlState.BUSY);
            Thread.currentThread().interrupt();
            assertFails(second::beginWrite, SqlState.CANCELED);
            assertThat(Thread.interrupted()).isTrue();
            first.commit();
            second.beginWrite();
            assertThat(second.isWriting()).isTrue();
        }
    }

    private static void assertFails(Runnable action, SqlState state) {
        assertThatThrownBy(action::run)
                .isInstanceOfSatisfying(
                        RowanException.class, e -> assertThat(e.state()).isEqualTo(state));
    }
}
