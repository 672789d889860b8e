package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;
import static rowan.reliability.FormatFixtures.DIRECTORY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.btree.Cursor;
import rowan.btree.RecordPointer;
import rowan.catalog.StandaloneTree;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Snapshot;
import rowan.storage.PageKind;
import rowan.value.Kind;
import rowan.value.SqlState;
import rowan.value.Type;

/** Opens the files that the first release wrote. Their README says how they are made. */
class FileFormatTest {
    @TempDir
    Path directory;

    @BeforeAll
    static void rewriteIfAsked() throws IOException {
        if (Boolean.getBoolean("format.rewrite")) {
            FormatFixtures.rewrite();
        }
    }

    private Path copyOf(String name) throws IOException {
        return Files.copy(DIRECTORY.resolve(name), directory.resolve(name));
    }

    private static Contents madeAfresh(boolean changed) throws IOException {
        try (Database database = Database.inMemory()) {
            Connection connection = database.connect();
            FormatFixtures.fill(connection);
            if (changed) {
                FormatFixtures.change(connection);
                connection.rollback();
            }
            return Contents.of(connection);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pages-128.db", "pages-4096.db"})
    void everyRowAndDefinitionIsAsItsScriptLeftIt(String name) throws IOException {
        try (Database database = Database.open(copyOf(name))) {
            Connection connection = database.connect();
            assertThat(Contents.checked(connection)).isEqualTo(madeAfresh(false));
            assertThat(rows(connection, "select * from every_type where id = 3"))
                    .isEqualTo("3 true 0 64 8192 0.000 0.0 a b c \\x00 1970-01-01 12:30:00 1969-12-31 23:59:59.5");
            assertThat(rows(connection, "select * from family")).isEqualTo("none 600");
            assertThat(connection.read(FileFormatTest::entriesOfTree)).containsExactly("1: 2, 3", "4: 2147483647, 5");
        }
    }

    private static List<String> entriesOfTree(Snapshot snapshot) {
        StandaloneTree tree = new StandaloneTree(
                snapshot.pager(), snapshot.catalog().trees().iterator().next());
        List<String> entries = new ArrayList<>();
        try (Cursor cursor = tree.scan(null, true, null, true)) {
            while (cursor.next()) {
                long pointer = cursor.pointer();
                entries.add(tree.key(cursor).getLong() + ": " + RecordPointer.page(pointer) + ", "
                        + RecordPointer.index(pointer));
            }
        }
        return entries;
    }

    @ParameterizedTest
    @ValueSource(strings = {"pages-128.db", "pages-4096.db"})
    void theFileTakesChangesUnderItsOldRules(String name) throws IOException {
        try (Database database = Database.open(copyOf(name))) {
            Connection connection = database.connect();
            assertThat(rows(connection, "insert into child (parent) values (9) returning n"))
                    .isEqualTo("3010");
            assertFails(SqlState.CHECK_VIOLATION, connection, "insert into parent values (20, '')");
            run(connection, "delete from parent where id = 1");
            assertThat(Contents.checked(connection).rows().get("child")).hasSize(10);
        }
    }

    @Test
    void anUnrecoveredLogGivesItsCommitsAndNothingAfterThem() throws IOException {
        Path file = copyOf("crashed.db");
        Path log = copyOf("crashed.db-wal");
        try (Database database = Database.open(file)) {
            assertThat(Contents.checked(database.connect()))
                    .isEqualTo(madeAfresh(true))
                    .isNotEqualTo(madeAfresh(false));
        }
        assertThat(log).doesNotExist();
    }

    @Test
    void theCrashedFileIsRefusedWithoutItsLog() throws IOException {
        Path file = copyOf("crashed.db");
        assertThat(assertFails(SqlState.CORRUPT, () -> Database.open(file))).hasMessageContaining("is missing");
    }

    @Test
    void everyKindOfPageIsInUseAndEveryTypeHasAColumn() throws IOException {
        byte[] bytes = Files.readAllBytes(DIRECTORY.resolve("pages-128.db"));
        try (Database database = Database.open(copyOf("pages-128.db"))) {
            Connection connection = database.connect();
            List<Integer> free = connection.read(snapshot ->
                    IntStream.of(snapshot.pager().freePages()).boxed().toList());
            Set<PageKind> missing = EnumSet.allOf(PageKind.class);
            for (int page = 0; page < bytes.length / 128; page++) {
                PageKind kind = PageKind.of(bytes[page * 128]);
                // A free page keeps its old first byte.
                if (!free.contains(page) || kind == PageKind.FREE_LIST) {
                    missing.remove(kind);
                }
            }
            assertThat(missing).containsExactly(PageKind.UNKNOWN);
            assertThat(connection.catalog().table("every_type").types().stream().map(Type::kind))
                    .containsAll(EnumSet.complementOf(EnumSet.of(Kind.NULL, Kind.INTERVAL)));
        }
    }
}
