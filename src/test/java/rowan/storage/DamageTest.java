package rowan.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.storage.Workload.FILE;
import static rowan.storage.Workload.LOG;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;

class DamageTest {
    private static final int PAGE = 100;
    private static final int ONE_PAGE_COMMIT = LogFrame.PREFIX + PAGE + CommitRecord.BYTES;
    private static final StoreOptions OPTIONS = StoreOptions.DEFAULT.withPageSize(PAGE);

    /** Four pages, cleanly closed. */
    private static SimulatedDisk closed() {
        SimulatedDisk disk = new SimulatedDisk();
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Model.load(store, 4, 1);
        }
        return disk;
    }

    /** Three more commits, which are only in the log. */
    private static SimulatedDisk killedAfterCommits(SimulatedDisk disk) {
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            for (int number = 1; number <= 3; number++) {
                Model.commit(store, number, 2);
            }
            return disk.afterKill();
        }
    }

    private static UnaryOperator<byte[]> flip(int position) {
        return bytes -> {
            bytes[position] ^= 0x10;
            return bytes;
        };
    }

    private static Model read(SimulatedDisk disk, Mode mode) {
        try (Store store = Store.open(disk, FILE, OPTIONS.withMode(mode))) {
            return Model.of(store);
        }
    }

    private static List<String> everyByte(SimulatedDisk disk) {
        return disk.paths().stream()
                .map(path -> path + Arrays.toString(disk.bytesOf(path)))
                .toList();
    }

    private static void assertRefusedUntouched(SimulatedDisk disk, String... words) {
        List<String> before = everyByte(disk);
        assertThatThrownBy(() -> read(disk, Mode.READ_WRITE))
                .isInstanceOf(RowanException.class)
                .hasMessageContainingAll(words);
        assertThat(everyByte(disk)).isEqualTo(before);
        assertThat(disk.openFiles()).isZero();
    }

    @Test
    void anyFlippedByteOfTheFileIsReportedWithItsPage() {
        SimulatedDisk sound = closed();
        for (int position = 0; position < 5 * PAGE; position++) {
            SimulatedDisk disk = sound.afterKill();
            disk.edit(FILE, flip(position));
            assertRefusedUntouched(disk, "page " + position / PAGE + " ");
        }
    }

    @Test
    void anyFlippedByteOfTheLogsCommitsIsReported() {
        SimulatedDisk sound = killedAfterCommits(closed());
        for (int position = 0; position < LogHeader.BYTES + 3 * ONE_PAGE_COMMIT; position++) {
            SimulatedDisk disk = sound.afterKill();
            disk.edit(LOG, flip(position));
            assertRefusedUntouched(disk, LOG.toString(), "damaged");
        }
    }

    @Test
    void aLoggedPageLeavesOutItsZerosAndDamageToTheRestIsReported() {
        SimulatedDisk sound = closed();
        try (Store store = Store.open(sound, FILE, OPTIONS)) {
            Model.commit(store, 2, 0);
            sound = sound.afterKill();
        }
        int length = sound.bytesOf(LOG).length - CommitRecord.BYTES;
        assertThat(length).isEqualTo(LogHeader.BYTES + ONE_PAGE_COMMIT - 88);
        assertThat(read(sound.afterKill(), Mode.READ_WRITE).pages().values()).containsExactly(1L, 0L, 1L, 1L);
        for (int position = LogHeader.BYTES; position < length; position++) {
            SimulatedDisk disk = sound.afterKill();
            disk.edit(LOG, flip(position));
            assertRefusedUntouched(disk, LOG.toString(), "damaged");
        }
    }

    @Test
    void aLogThatIsLostAfterACrashIsMissed() {
        SimulatedDisk disk = killedAfterCommits(closed());
        byte[] log = disk.bytesOf(LOG);
        disk.put(LOG, new byte[0]);
        assertRefusedUntouched(disk, LOG + " is missing or empty");
        disk.delete(LOG);
        assertRefusedUntouched(disk, LOG + " is missing or empty");
        assertThat(read(disk, Mode.SALVAGE).pages().values()).containsExactly(1L, 1L, 1L, 1L);
        disk.put(LOG, log);
        assertThat(read(disk, Mode.READ_WRITE).pages().values()).containsExactly(2L, 2L, 2L, 1L);
    }

    @Test
    void aFileThatWasOnlyReadWhenItsProcessDiedNeedsNoLog() {
        SimulatedDisk disk = closed();
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Model before = Model.of(store);
            assertThat(disk.paths()).containsExactly(FILE);
            assertThat(read(disk.afterKill(), Mode.READ_WRITE)).isEqualTo(before);
        }
    }

    @Test
    void aPageInTheWrongPlaceIsReported() {
        SimulatedDisk disk = closed();
        disk.edit(FILE, bytes -> {
            System.arraycopy(bytes, PAGE, bytes, 2 * PAGE, PAGE);
            return bytes;
        });
        assertRefusedUntouched(disk, "page 2 ", "checksum");
    }

    @Test
    void truncationAtAnyLengthIsReported() {
        SimulatedDisk sound = closed();
        for (int length = 8; length < 5 * PAGE; length++) {
            SimulatedDisk disk = sound.afterKill();
            disk.put(FILE, Arrays.copyOf(sound.bytesOf(FILE), length));
            assertRefusedUntouched(disk, "truncated", "page " + length / PAGE + " ");
        }
    }

    @Test
    void foreignFilesAreNamed() {
        SimulatedDisk disk = new SimulatedDisk();
        disk.put(FILE, Arrays.copyOf("SQLite format 3\0".getBytes(US_ASCII), 4096));
        assertRefusedUntouched(disk, "SQLite database");
        disk.put(FILE, "x".getBytes(US_ASCII));
        assertRefusedUntouched(disk, "not a Rowan database");
        disk.put(FILE, new byte[4096]);
        assertRefusedUntouched(disk, "not a Rowan database");
    }

    @Test
    void aNewerFormatIsRefused() {
        SimulatedDisk disk = closed();
        disk.edit(FILE, bytes -> {
            bytes[11] = 2;
            return bytes;
        });
        assertRefusedUntouched(disk, "format version 2", "newer");
    }

    @Test
    void anotherDatabasesLogIsRefused() {
        SimulatedDisk disk = closed();
        disk.put(LOG, killedAfterCommits(closed()).bytesOf(LOG));
        assertRefusedUntouched(disk, "another database");
        disk.put(FILE, new byte[0]);
        assertRefusedUntouched(disk, "another database");
        disk.delete(FILE);
        assertRefusedUntouched(disk, "another database");
    }

    @Test
    void aLogBesideAnOlderCopyOfItsDatabaseIsRefused() {
        SimulatedDisk disk = closed();
        byte[] olderCopy = disk.bytesOf(FILE);
        killedAfterCommits(disk);
        SimulatedDisk restored = killedAfterCommits(disk);
        restored.put(FILE, olderCopy);
        assertRefusedUntouched(restored, "later copy");
    }

    @Test
    void aLogThatWasCheckpointedLongAgoIsIgnored() {
        SimulatedDisk disk = closed();
        byte[] spentLog = killedAfterCommits(disk).bytesOf(LOG);
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Model.commit(store, 1, 9);
        }
        disk.put(LOG, spentLog);
        assertThat(read(disk, Mode.READ_WRITE).pages()).containsEntry(1, 9L);
    }

    @Test
    void readingOnlySeesAnUnrecoveredLogAndLeavesIt() {
        SimulatedDisk disk = killedAfterCommits(closed());
        List<String> before = everyByte(disk);
        assertThat(read(disk, Mode.READ_ONLY).pages().values()).containsExactly(2L, 2L, 2L, 1L);
        assertThat(everyByte(disk)).isEqualTo(before);
    }

    @Test
    void aSalvageReadsPastALostHeaderAndTruncation() {
        SimulatedDisk disk = closed();
        disk.edit(FILE, flip(2 * PAGE + 50));
        disk.edit(FILE, bytes -> {
            Arrays.fill(bytes, 0, 16, (byte) 7);
            return Arrays.copyOf(bytes, 4 * PAGE + 10);
        });
        try (Store store = Store.open(disk, FILE, StoreOptions.DEFAULT.withMode(Mode.SALVAGE))) {
            assertThat(store.damage()).singleElement().asString().contains("page 0");
            Pager pager = store.newPager();
            pager.beginRead();
            assertThat(pager.pageCount()).isEqualTo(4);
            assertThat(Model.read(pager, 3)).isEqualTo(1);
            assertThatThrownBy(() -> pager.pin(2)).hasMessageContaining("page 2");
            assertThat(pager.readUnchecked(2)[50]).isEqualTo((byte) 0x11);
        }
    }

    @Test
    void aSalvageKeepsTheCommitsBeforeDamageInTheLog() {
        SimulatedDisk disk = killedAfterCommits(closed());
        disk.edit(LOG, flip(LogHeader.BYTES + ONE_PAGE_COMMIT + 20));
        try (Store store = Store.open(disk, FILE, OPTIONS.withMode(Mode.SALVAGE))) {
            assertThat(store.damage()).singleElement().asString().contains("transaction 2", "page 2");
            assertThat(Model.of(store).pages().values()).containsExactly(2L, 1L, 1L, 1L);
        }
    }

    @Test
    void aBackupOverwritesNothing() {
        SimulatedDisk disk = closed();
        Path taken = Path.of("notes.txt");
        disk.put(taken, new byte[] {1});
        try (Store store = Store.open(disk, FILE, OPTIONS)) {
            Pager pager = store.newPager();
            pager.beginRead();
            assertThatThrownBy(() -> pager.backup(taken)).hasMessageContaining("already exists");
        }
        assertThat(disk.bytesOf(taken)).containsExactly(1);
    }
}
