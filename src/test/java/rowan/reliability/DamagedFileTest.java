package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;
import static rowan.reliability.Sample.OPTIONS;
import static rowan.reliability.Sample.PAGES;
import static rowan.reliability.Sample.PAGE_SIZE;
import static rowan.reliability.Scenario.COPY;
import static rowan.reliability.Scenario.FILE;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.inspect.Salvage;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.SimulatedDisk;
import rowan.storage.Store;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;

/** Damage that checksums show: what queries make of it, and what a salvage saves. */
class DamagedFileTest {
    private static final int ALL_ROWS =
            Sample.CONTENTS.rows().values().stream().mapToInt(List::size).sum();

    private final Random random = new Random(1);

    private record Saved(Salvage.Report report, Contents contents, SimulatedDisk disk) {
        String losses() {
            return String.join("\n", report.losses());
        }

        /** Counts those in lost_and_found too. */
        long rows() {
            List<List<Value>> strays = contents.rows().getOrDefault("lost_and_found", List.of());
            return report.rows()
                    + strays.stream().map(row -> row.subList(0, 2)).distinct().count();
        }
    }

    @Test
    void aFlippedByteGivesTheRightAnswerOrAnErrorThatNamesThePage() {
        List<String> answers = answersOf(Sample.bytes(), 0);
        int refusals = 0;
        for (int page = 1; page < PAGES; page++) {
            List<String> found = answersOf(flipped(page), page);
            for (int query = 0; query < answers.size(); query++) {
                assertThat(found.get(query)).isIn(answers.get(query), "refused");
            }
            refusals += found.contains("refused") ? 1 : 0;
        }
        assertThat(answers).doesNotContain("refused");
        assertThat(refusals).isGreaterThan(PAGES / 2);
    }

    private static List<String> answersOf(byte[] file, int damagedPage) {
        SimulatedDisk disk = Sample.diskWith(file);
        try (Database database = Database.open(disk, FILE, OPTIONS)) {
            Pager pager = database.store().newPager();
            pager.beginRead();
            assertThat(Checker.check(pager).isEmpty()).isEqualTo(damagedPage == 0);
            pager.end();
            Connection connection = database.connect();
            return Sample.QUERIES.stream()
                    .map(query -> answer(connection, query, damagedPage))
                    .toList();
        } finally {
            assertThat(disk.bytesOf(FILE)).isEqualTo(file);
        }
    }

    private static String answer(Connection connection, String query, int damagedPage) {
        try {
            return rows(connection, query);
        } catch (RowanException e) {
            assertThat(e).hasMessage("page " + damagedPage + " of test.db is damaged: its checksum does not match");
            return "refused";
        }
    }

    @Test
    void aSoundFileIsSavedWholeWithNothingToReport() {
        Saved saved = salvage(Sample.bytes());
        assertThat(saved.contents).isEqualTo(Sample.CONTENTS);
        assertThat(saved.report).isEqualTo(new Salvage.Report(2, ALL_ROWS, List.of()));
    }

    @Test
    void oneBadPageCostsNoRowsButItsOwn() {
        for (int page = 0; page < PAGES; page++) {
            Saved saved = salvage(flipped(page));
            int ownRows = switch (Sample.kindOf(page)) {
                case DATA -> ByteBuffer.wrap(Sample.bytes()).getShort(page * PAGE_SIZE + 1);
                case OVERFLOW -> 1;
                default -> 0;
            };
            assertThat(saved.rows()).as(saved.losses()).isGreaterThanOrEqualTo(ALL_ROWS - ownRows);
            if (!saved.contents.equals(Sample.CONTENTS)) {
                assertThat(saved.losses()).contains("page " + page + " of test.db is damaged");
            }
        }
    }

    @Test
    void withEveryIndexAndSomeDataPagesGoneTheOtherRowsFindTheirTables() {
        byte[] file = Sample.bytes();
        List<Integer> itemPages = IntStream.range(1, PAGES)
                .filter(page -> Sample.kindOf(page) == PageKind.DATA && holds(page, "item 1"))
                .boxed()
                .toList();
        IntStream.range(1, PAGES)
                .filter(page -> Sample.kindOf(page) == PageKind.LEAF || itemPages.indexOf(page) % 3 == 0)
                .forEach(page -> wipe(file, page));
        Saved saved = salvage(file);
        assertThat(saved.contents.rows()).containsOnlyKeys("item", "part");
        assertThat(saved.losses()).containsPattern("table item: saved [34]\\d of 49 rows");
    }

    @Test
    void rowsWhoseParentsAreLostAreKeptWithoutTheirForeignKey() {
        byte[] file = Sample.bytes();
        // Item 1 is the 18th to be inserted.
        IntStream.range(1, PAGES)
                .filter(page -> Sample.kindOf(page) == PageKind.DATA && holds(page, "item 18"))
                .forEach(page -> wipe(file, page));
        Saved saved = salvage(file);
        assertThat(saved.contents.rows().get("part")).hasSize(90);
        assertThat(saved.losses()).contains("table part: dropped foreign key");
    }

    @Test
    void aWipedHeaderLosesNothing() {
        byte[] file = Sample.bytes();
        wipe(file, 0);
        Saved saved = salvage(file);
        assertThat(saved.contents.rows()).containsAllEntriesOf(Sample.CONTENTS.rows());
        assertThat(saved.losses()).contains("page 0 of test.db is damaged");
    }

    @Test
    void aFileWhoseFirstPagesAreGoneIsKnownByTheRest() {
        byte[] file = Sample.bytes();
        IntStream.range(0, 3).forEach(page -> wipe(file, page));
        assertThat(refusalOf(SqlState.CANNOT_CONNECT, file).hint()).contains("page 0 is damaged", ".recover");
        assertThat(salvage(file).rows()).isGreaterThanOrEqualTo(ALL_ROWS);
    }

    @Test
    void aDamagedVersionNumberIsSalvagedButANewerFormatIsNot() {
        byte[] file = Sample.bytes();
        file[11] = 2;
        assertThat(refusalOf(SqlState.NOT_SUPPORTED, file).hint()).contains("damaged", ".recover");
        assertThat(salvage(file).contents).isEqualTo(Sample.CONTENTS);
        Sample.seal(file, 0);
        assertThat(refusalOf(SqlState.NOT_SUPPORTED, file).hint()).isEqualTo("open it with a newer Rowan");
        assertFails(SqlState.NOT_SUPPORTED, () -> salvage(file));
    }

    @Test
    void aFileThatWasCopiedAsTextIsToldFromAForeignOne() {
        String text = new String(Sample.bytes(), StandardCharsets.ISO_8859_1);
        for (byte[] file : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1))) {
            assertThat(refusalOf(SqlState.CANNOT_CONNECT, file).hint()).contains("copied as text");
        }
        assertThat(refusalOf(SqlState.CANNOT_CONNECT, "-- Rowan".getBytes(StandardCharsets.UTF_8))
                        .hint())
                .isNull();
    }

    private static RowanException refusalOf(SqlState state, byte[] file) {
        return assertFails(state, () -> Database.open(Sample.diskWith(file), FILE, OPTIONS));
    }

    @Test
    void rowsWhoseDefinitionIsLostAreKeptFieldByField() {
        byte[] file = Sample.bytes();
        IntStream.range(1, PAGES).filter(page -> holds(page, "VARCHAR")).forEach(page -> wipe(file, page));
        try (Database copy = Database.open(salvage(file).disk, COPY, OPTIONS)) {
            assertThat(rows(copy.connect(), """
                    select as_integer from lost_and_found a where field = 1 and (page, row_on_page) in
                        (select page, row_on_page from lost_and_found where as_text = 'item 2')""")).isEqualTo("34");
        }
    }

    @Test
    void anIdentityGoesOnFromWhereItWasEvenIfItsCounterIsLost() {
        byte[] file = Sample.bytes();
        IntStream.range(1, PAGES)
                .filter(page -> Sample.kindOf(page) == PageKind.TABLE_HEADER)
                .forEach(page -> wipe(file, page));
        try (Database copy = Database.open(salvage(file).disk, COPY, OPTIONS)) {
            assertThat(rows(copy.connect(), "insert into part (item) values (1) returning n"))
                    .isEqualTo("91");
        }
    }

    @Test
    void aTruncatedFileIsRefusedAndWhatIsLeftOfItIsSaved() {
        long mostRows = 0;
        for (int pages = 2; pages < PAGES; pages += 7) {
            byte[] file = Arrays.copyOf(Sample.bytes(), pages * PAGE_SIZE + random.nextInt(PAGE_SIZE));
            assertThat(assertFails(SqlState.CORRUPT, () -> Database.open(Sample.diskWith(file), FILE, OPTIONS)))
                    .hasMessageStartingWith("page " + pages + " of test.db is damaged: the file is truncated");
            long rows = salvage(file).rows();
            assertThat(rows).isGreaterThanOrEqualTo(mostRows);
            mostRows = rows;
        }
        assertThat(mostRows).isGreaterThanOrEqualTo(ALL_ROWS);
    }

    @Test
    void aRowCounterThatHasGoneBackIsDamageAndNoDuplicateKey() {
        byte[] file = Sample.bytes();
        int header;
        try (Database database = Database.open(Sample.diskWith(file), FILE, OPTIONS)) {
            header = database.connect().catalog().table("part").header();
        }
        ByteBuffer.wrap(file).putLong(header * PAGE_SIZE + 48, 5);
        Sample.seal(file, header);
        try (Database database = Database.open(Sample.diskWith(file), FILE, OPTIONS)) {
            assertThat(assertFails(SqlState.CORRUPT, database.connect(), "insert into part (item) values (1)"))
                    .hasMessageContaining("page " + header);
        }
    }

    @Test
    void vacuumAndBackupRefuseToCopyDamage() {
        int page = IntStream.range(1, PAGES)
                .filter(each -> Sample.kindOf(each) == PageKind.DATA && holds(each, "item 18"))
                .findFirst()
                .orElseThrow();
        byte[] file = flipped(page);
        SimulatedDisk disk = Sample.diskWith(file);
        try (Database database = Database.open(disk, FILE, OPTIONS)) {
            assertFails(SqlState.CORRUPT, () -> run(database.connect(), "vacuum"));
            assertFails(SqlState.CORRUPT, () -> database.backup(COPY));
        }
        assertThat(disk.paths()).containsExactly(FILE);
        assertThat(disk.bytesOf(FILE)).isEqualTo(file);
    }

    /** The new file must be sound, hold no row that the old table did not, and leave the old file as it was. */
    private static Saved salvage(byte[] file) {
        SimulatedDisk disk = Sample.diskWith(file);
        Salvage.Report report;
        try (Store store = Store.open(disk, FILE, OPTIONS.withMode(Mode.SALVAGE))) {
            Pager pager = store.newPager();
            pager.beginRead();
            report = Salvage.save(pager, COPY);
            pager.end();
        }
        assertThat(disk.bytesOf(FILE)).isEqualTo(file);
        Contents contents = Contents.of(disk, COPY, OPTIONS);
        contents.rows().forEach((table, rows) -> {
            if (!table.equals("lost_and_found")) {
                assertThat(Sample.CONTENTS.rows().get(table).containsAll(rows)).isTrue();
            }
        });
        return new Saved(report, contents, disk);
    }

    private byte[] flipped(int page) {
        byte[] file = Sample.bytes();
        file[page * PAGE_SIZE + random.nextInt(PAGE_SIZE)] ^= (byte) (1 + random.nextInt(255));
        return file;
    }

    private static void wipe(byte[] file, int page) {
        Arrays.fill(file, page * PAGE_SIZE, (page + 1) * PAGE_SIZE, (byte) 0);
    }

    private static boolean holds(int page, String text) {
        return new String(Sample.bytes(), page * PAGE_SIZE, PAGE_SIZE, StandardCharsets.ISO_8859_1).contains(text);
    }
}
