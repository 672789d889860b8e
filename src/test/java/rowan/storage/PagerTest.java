package rowan.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static rowan.storage.Workload.FILE;
import static rowan.storage.Workload.LOG;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import rowan.storage.SimulatedDisk.Operation;
import rowan.storage.Trace.Action;
import rowan.storage.Trace.Event;

class PagerTest {
    private static final int POOL = 64;

    private final SimulatedDisk disk = new SimulatedDisk();
    private final Store store = Store.open(disk, FILE, Workload.tight(200).withPoolPages(POOL));
    private final Pager pager = store.newPager();

    @AfterEach
    void close() {
        pager.end();
        store.close();
    }

    @Test
    void aSmallCommitIsOneWriteAndOneSyncAndThenItsWitness() {
        Model.load(store, 3, 0);
        for (int i = 0; i < 100; i++) {
            Model.commit(store, 1, i);
        }
        store.checkpoint();
        int logLength = disk.bytesOf(LOG).length;
        List<Operation> operations = new ArrayList<>();
        disk.afterEachChange(operations::add);
        Model.commit(store, 2, 1);
        assertThat(operations).containsExactly(Operation.WRITE, Operation.SYNC, Operation.WRITE);
        assertThat(disk.bytesOf(LOG)).hasSize(logLength);
    }

    @Test
    void aTransactionThatChangesNothingWritesNothing() {
        Model.load(store, 3, 0);
        List<Operation> operations = new ArrayList<>();
        disk.afterEachChange(operations::add);
        pager.beginWrite();
        int level = pager.savepoint();
        Model.write(pager, 1, 5);
        Model.append(pager, 5);
        pager.rollbackTo(level);
        assertThat(pager.hasChanges()).isFalse();
        pager.commit();
        assertThat(operations).isEmpty();
    }

    @Test
    void aWaivedSavepointCannotUndoAChangeButTheOneAroundItCan() {
        Model.load(store, 3, 0);
        pager.beginWrite();
        Model.write(pager, 1, 5);
        byte[] before = pager.readUnchecked(1);
        int outer = pager.savepoint();
        int waived = pager.savepoint();
        pager.setUndoWaived(true);
        Model.write(pager, 1, 6);
        pager.release(waived);
        pager.rollbackTo(outer);
        assertThat(pager.readUnchecked(1)).isEqualTo(before);

        pager.setUndoWaived(true);
        Model.write(pager, 1, 7);
        pager.rollbackTo(outer);
        assertThatThrownBy(pager::commit).hasMessageContaining("the transaction was lost");
    }

    @Test
    void aBulkLoadWritesEachPageOnce() {
        pager.beginWrite();
        for (int i = 0; i < 1000; i++) {
            Model.append(pager, i);
        }
        pager.commit();
        assertThat(pager.counters().diskWrites()).isEqualTo(1000);
        assertThat(disk.bytesOf(LOG)).hasSize(LogHeader.BYTES + 2 * CommitRecord.BYTES);
    }

    @Test
    void theFileAndLogLevelOffUnderChurnEvenWithAReaderOpen() {
        Model.load(store, 50, 1);
        Pager reader = store.newPager();
        reader.beginRead();
        long early = 0;
        for (int round = 0; round < 1000; round++) {
            pager.beginWrite();
            pager.free(1 + round % 50);
            Model.append(pager, round);
            pager.commit();
            early = round == 100 ? disk.usedBytes() : early;
        }
        assertThat(disk.usedBytes()).isEqualTo(early);
        assertThat(Model.seenBy(reader).pages().values()).hasSize(50).containsOnly(1L);
    }

    @Test
    void replacingTheContentsShrinksTheFileUnderAnOpenReader() {
        Model.load(store, 300, 1);
        Pager reader = store.newPager();
        reader.beginRead();
        try (Store scratch = store.temporaryStore()) {
            Model.load(scratch, 2, 9);
            Pager source = scratch.newPager();
            source.beginRead();
            pager.beginWrite();
            pager.replaceWith(source);
            pager.commit();
        }
        assertThat(disk.bytesOf(FILE)).hasSize(3 * 200);
        Model.load(store, 100, 9);
        assertThat(Model.seenBy(reader).pages().values()).hasSize(300).containsOnly(1L);
        assertThat(Model.of(store).pages().values()).hasSize(102).containsOnly(9L);
    }

    @Test
    void aScanLeavesTheWorkingSetInThePool() {
        Model.load(store, 2000, 1);
        store.emptyPool();
        pager.beginRead();
        readPages(1, 31);
        readPages(1, 30);
        for (int number = 32; number <= 2000; number++) {
            Model.read(pager, number);
            Model.read(pager, number);
        }
        assertThat(readPages(1, 30)).isZero();
    }

    @Test
    void aNewWorkingSetDisplacesTheOld() {
        Model.load(store, 200, 1);
        pager.beginRead();
        for (int first = 1; first <= 101; first += 100) {
            for (int round = 0; round < 4; round++) {
                readPages(first, first + 44);
            }
            assertThat(readPages(first, first + 44)).isZero();
        }
    }

    /** Returns how many came from disk. */
    private long readPages(int first, int last) {
        long before = pager.counters().diskReads();
        for (int number = first; number <= last; number++) {
            Model.read(pager, number);
        }
        return pager.counters().diskReads() - before;
    }

    @Test
    void pinnedPagesOutlastAnyPressureAndThePoolShrinksBack() {
        pager.beginWrite();
        for (int number = 1; number <= 400; number++) {
            Model.append(pager, number);
        }
        pager.commit();
        pager.beginRead();
        List<Page> held = new ArrayList<>();
        for (int number = 1; number <= 2 * POOL; number++) {
            held.add(pager.pin(number));
        }
        readPages(200, 400);
        assertThat(held).allMatch(page -> Model.valueOf(page) == page.number());
        pager.unpinAll();
        assertThat(readPages(200, 200)).isOne();
        assertThat(readPages(1, 2 * POOL)).isGreaterThanOrEqualTo(POOL);
    }

    @Test
    void pinsLeftBehindAreReleasedFromAMarkOrAtTheEnd() {
        Model.load(store, 3, 1);
        pager.beginWrite();
        Page outer = pager.pin(1);
        long mark = pager.pinMark();
        pager.pin(1);
        pager.pinForWrite(2);
        pager.unpinSince(mark);
        assertThat(pager.pinnedCount()).isOne();
        pager.rollback();
        pager.unpin(outer);
        assertThat(pager.pinnedCount()).isZero();
    }

    @Test
    void aBadPageNumberOrKindIsReportedAsDamage() {
        Model.load(store, 3, 1);
        pager.beginRead();
        assertThatThrownBy(() -> pager.pin(4)).hasMessageContainingAll("page 4", "end at 3");
        assertThatThrownBy(() -> pager.pin(-1)).hasMessageContaining("page -1");
        assertThatThrownBy(() -> pager.pin(1, PageKind.LEAF)).hasMessageContainingAll("data", "leaf");
        assertThat(pager.pinnedCount()).isZero();
    }

    @Test
    void accessesAreCountedAndTracedInOrderButPeeksAreNot() {
        Model.load(store, 2, 1);
        store.emptyPool();
        Trace trace = new Trace(4, true);
        pager.setTrace(trace);
        pager.beginWrite();
        Model.read(pager, 1);
        pager.unpin(pager.peek(1));
        Model.write(pager, 2, 5);
        pager.unpin(pager.allocate(PageKind.LEAF));
        pager.note(Action.SPLIT, 3, 2);
        Model.read(pager, 1);

        assertThat(trace.events())
                .extracting(Event::action, Event::page, Event::kind)
                .containsExactly(
                        tuple(Action.READ, 1, PageKind.DATA),
                        tuple(Action.WRITE, 2, PageKind.DATA),
                        tuple(Action.APPEND, 3, PageKind.LEAF),
                        tuple(Action.SPLIT, 3, PageKind.LEAF));
        assertThat(trace.events().get(1).image()[20]).isEqualTo((byte) 5);
        assertThat(trace.isCut()).isTrue();
        assertThat(trace.distinctPages(PageKind.DATA)).isEqualTo(2);
        Counters counted = pager.counters();
        assertThat(List.of(counted.reads(), counted.writes(), counted.appends(), counted.diskReads(), counted.splits()))
                .containsExactly(2L, 1L, 1L, 2L, 1L);
        assertThat(counted.accesses(PageKind.DATA)).isEqualTo(3);
    }

    @Test
    void anInMemoryDatabaseOutgrowsItsPool() {
        try (Store memory = Store.inMemory(Workload.tight(1000))) {
            Model.load(memory, 200, 3);
            for (int number = 1; number <= 200; number++) {
                Model.commit(memory, number, 4);
            }
            assertThat(memory.poolPages()).isEqualTo(StoreOptions.MIN_POOL_PAGES);
            assertThat(Model.of(memory).pages().values()).hasSize(200).containsOnly(4L);
        }
    }

    @Test
    void aPageSizeOutOfRangeIsRefused() {
        assertThatThrownBy(() -> StoreOptions.DEFAULT.withPageSize(99)).hasMessageContaining("page size 99");
        assertThatThrownBy(() -> StoreOptions.DEFAULT.withPageSize(65_537)).hasMessageContaining("65537");
    }
}
