package rowan.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowan.btree.BTree;
import rowan.catalog.CatalogStore;
import rowan.catalog.ColumnDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.table.IndexLayout;
import rowan.table.KeyColumn;
import rowan.table.TableLayout;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.Type;

class CheckerTest {
    private static final int PAGE_SIZE = 200;

    private final CatalogStore catalog = new CatalogStore();
    private Path file;
    private Store store;
    private Pager pager;
    private TableLayout table;

    @BeforeEach
    void createATableATreeAndAFreePage(@TempDir Path directory) {
        file = directory.resolve("check.db");
        open();
        assertThat(Checker.check(pager)).isEmpty();
        IndexLayout primary = new IndexLayout(0, List.of(new KeyColumn(0, false)), true, 0, false);
        table = Tables.create(pager, List.of(Type.INTEGER), primary);
        int root = table.indexes().get(0).root();
        IndexDef key = new IndexDef("k", IndexDef.Role.PRIMARY_KEY, List.of(new IndexColumn(0, false)), root, 0, false);
        List<ColumnDef> columns = List.of(ColumnDef.of("id", Type.INTEGER));
        catalog.save(
                pager,
                new TableDef(catalog.newId(pager), "t", columns, table.header(), List.of(key), List.of(), List.of()));
        TableWriter writer = new TableWriter(table, new Cell[0]);
        for (int id = 0; id < 100; id++) {
            writer.insert(pager, new Cell[] {new Cell().setLong(id)});
        }
        addTree("alone", BTree.create(pager));
        pager.free(BTree.create(pager));
    }

    @AfterEach
    void close() {
        pager.end();
        store.close();
    }

    @Test
    void aSoundDatabaseHasNoFaultsBeforeOrAfterItsCommit() {
        assertThat(Checker.check(pager)).isEmpty();
        pager.commit();
        pager.beginRead();
        assertThat(Checker.check(pager)).isEmpty();
    }

    @Test
    void findsPagesThatNothingOwns() {
        int page = pager.allocate(PageKind.DATA).number();
        assertThat(Checker.check(pager)).containsExactly("page " + page + " is neither in use nor free");
    }

    @Test
    void findsAPageWithTwoOwners() {
        int root = table.indexes().get(0).root();
        addTree("thief", root);
        assertThat(Checker.check(pager))
                .containsExactly("index thief, page " + root + ": it already belongs to table t");
    }

    @Test
    void findsAPageThatIsInUseAndFree() {
        pager.free(table.header());
        assertThat(Checker.check(pager))
                .contains("table t, page " + table.header() + ": it already belongs to the free list");
    }

    @Test
    void namesAnyPageWithAFlippedBitAndKeepsNoPin() throws IOException {
        pager.commit();
        close();
        byte[] sound = Files.readAllBytes(file);
        for (int page = 1; page < sound.length / PAGE_SIZE; page++) {
            close();
            byte[] damaged = sound.clone();
            damaged[page * PAGE_SIZE + 50] ^= 1;
            Files.write(file, damaged);
            open();
            assertThat(Checker.check(pager).get(0)).contains("page " + page + " ");
            assertThat(pager.pinnedCount()).isZero();
        }
    }

    private void open() {
        store = Store.open(file, StoreOptions.DEFAULT.withPageSize(PAGE_SIZE));
        pager = store.newPager();
        pager.beginWrite();
    }

    private void addTree(String name, int root) {
        catalog.save(pager, new TreeDef(catalog.newId(pager), name, Type.INTEGER, root, 0, false));
    }
}
