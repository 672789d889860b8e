package rowan.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.catalog.IndexDef.Role;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.Type;

class CatalogStoreTest {
    private static final TableDef TABLE = new TableDef(
            1,
            "Straße",
            List.of(
                    new ColumnDef("Id", Type.BIGINT, "Int8", true, null, new ColumnDef.Identity(true, -7, 3)),
                    new ColumnDef("price", Type.decimal(8, 2), "Numeric(8,2)", false, "1.50", null)),
            40,
            List.of(
                    new IndexDef("pk", Role.PRIMARY_KEY, List.of(new IndexColumn(0, true)), 41, 4, false),
                    new IndexDef("By_Price", Role.INDEX, List.of(new IndexColumn(1, false)), 300, 169, true)),
            List.of(new CheckDef("positive", "price > 0")),
            List.of(new ForeignKeyDef("fk", List.of(0), "Parent", List.of("x"), Action.CASCADE, Action.SET_NULL)));
    private static final ViewDef VIEW = new ViewDef(
            2, "v", List.of("a"), List.of(Type.varchar(3)), List.of("b"), "select b from t".repeat(50), List.of("t"));
    private static final TreeDef TREE = new TreeDef(3, "v", Type.DOUBLE, 77, 5, true);

    private final Store store = Store.inMemory(StoreOptions.DEFAULT.withPageSize(100));
    private final Pager pager = store.newPager();
    private final CatalogStore catalogs = new CatalogStore();

    @BeforeEach
    void begin() {
        pager.beginWrite();
    }

    @AfterEach
    void close() {
        pager.end();
        store.close();
    }

    @Test
    void everyKindOfEntryIsReadBackFromTheSmallestPages() {
        List.of(TABLE, VIEW, TREE).forEach(entry -> catalogs.save(pager, entry));

        Catalog loaded = new CatalogStore().catalog(pager);
        assertThat(loaded.tables()).containsExactly(TABLE);
        assertThat(loaded.views()).containsExactly(VIEW);
        assertThat(loaded.trees()).containsExactly(TREE);
        assertThat(loaded.indexOwner("by_price")).isEqualTo(TABLE);
        assertThat(loaded.children("PARENT")).containsExactly(TABLE);
        assertThat(loaded.viewsUsing("T")).containsExactly(VIEW);
    }

    @Test
    void aRenamedTableKeepsItsIdAndLosesItsOldName() {
        catalogs.save(pager, TABLE);
        Catalog before = catalogs.catalog(pager);
        TableDef renamed = TABLE.withName("road").withForeignKeys(List.of());
        catalogs.save(pager, renamed);

        Catalog after = catalogs.catalog(pager);
        assertThat(after.table(TABLE.id())).isEqualTo(renamed);
        assertThat(after.table(TABLE.name())).isNull();
        assertThat(after.children("parent")).isEmpty();
        assertThat(before.tables()).containsExactly(TABLE);
        assertThat(catalogs.catalog(pager)).isSameAs(after);
    }

    @Test
    void aChangeThatTakesThePlaceOfOneRolledBackIsNotMistakenForIt() {
        catalogs.save(pager, TABLE);
        pager.rollback();
        pager.beginWrite();
        new CatalogStore().save(pager, TABLE.withName("other"));

        assertThat(Catalog.names(catalogs.catalog(pager).tables())).containsExactly("other");
    }

    @Test
    void aDefinitionCutShortIsReportedAsDamage() {
        byte[] whole = EntryWriter.write(TABLE).toArray();
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> EntryReader.read(1, "t", cut))
                    .isInstanceOf(RowanException.class)
                    .hasMessage("the catalog's definition of t is damaged");
        }
    }
}
