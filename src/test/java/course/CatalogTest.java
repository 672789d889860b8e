package course;

import static org.assertj.core.api.Assertions.assertThat;

import catalog.ACatalog;
import catalog.Catalog;
import common.Attribute;
import common.ForeignKey;
import common.ITable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import storagemanager.AStorageManager;

class CatalogTest extends CourseFixture {
    private static final Attribute NAME = new Attribute("Name", "varchar(10)");
    private static final Attribute ID = new Attribute("id", "Integer");
    private static final Attribute CODE = new Attribute("code", "Char(5)");

    private static ArrayList<Attribute> list(Attribute... attributes) {
        return new ArrayList<>(List.of(attributes));
    }

    @AtEverySize
    void theCatalogDefinesTablesThatSurviveARestart(int pageSize, int buffer) {
        open(pageSize, buffer);
        assertThat(ACatalog.getCatalog()).isSameAs(catalog).isSameAs(Catalog.getCatalog());
        assertThat(AStorageManager.getStorageManager()).isSameAs(storage);
        ITable foo = catalog.addTable("Foo", list(NAME, ID, CODE), ID);
        refused(catalog.addTable("FOO", list(ID), ID), "already exists");
        refused(catalog.addTable("t", list(NAME), ID), "no column id");
        refused(catalog.addTable("t", list(ID, ID), ID), "already has a column id");
        refused(catalog.addTable("t", list(ID), null), "the primary key is null");
        refused(catalog.addTable("Table", list(ID), ID), "keyword Table");
        refused(catalog.addTable("t", list(ID, new Attribute("b", "Dubble")), ID), "did you mean double?");
        refused(catalog.addTable("t", list(ID, new Attribute("b", "integer, c integer")), ID), "as a type");
        refused(catalog.getTable("t"), "table t does not exist");
        assertThat(catalog.containsTable("t")).isFalse();
        refused(catalog.containsTable(null), "name is null");

        ok(storage.insertRecord(foo, row("a", 1, "x")));
        ok(catalog.alterTable("foo", new Attribute("d", "Double"), false, -2.5));
        ok(catalog.alterTable("foo", new Attribute("s", "Varchar(9)"), false, "it's \"x\""));
        refused(catalog.alterTable("foo", new Attribute("e", "Integer"), false, "1"), "integer");
        refused(catalog.alterTable("foo", new Attribute("e", "Char(1)"), false, "ab"), "too long");
        refused(catalog.alterTable("foo", CODE, false, null), "already has a column code");
        refused(catalog.alterTable("foo", ID, true, null), "primary key");
        ok(catalog.addIndex("foo", "byCode", "code"));
        refused(catalog.addIndex("foo", "BYCODE", "name"), "already exists");
        refused(catalog.addIndex("foo", "other", "code"), "already has an index");
        ok(catalog.addIndex("foo", "byName", "name"));
        ok(catalog.alterTable("foo", NAME, true, null));
        refused(catalog.dropIndex("foo", "byName"), "no index byName");
        ok(catalog.saveToDisk());

        catalog = Catalog.createCatalog(directory + "/.", 7, buffer + 1);
        assertThat(catalog.getDbLocation()).isEqualTo(directory + "/.");
        assertThat(catalog.getPageSize()).isEqualTo(pageSize);
        assertThat(catalog.getPageBufferSize()).isEqualTo(buffer + 1);
        assertThat(catalog.containsTable("FOO")).isTrue();
        assertThat(table("foo")).isEqualTo(foo);
        assertThat(table("foo").getAttributes())
                .map(attribute -> attribute.getAttributeName() + " " + attribute.getAttributeType())
                .containsExactly("id Integer", "code Char(5)", "d Double", "s Varchar(9)");
        assertThat(storage.getRecords(foo)).containsExactly(row(1, "x", -2.5, "it's \"x\""));
        ok(catalog.dropIndex("foo", "bycode"));
        ok(catalog.clearTable("foo"));
        assertThat(storage.getRecords(foo)).isEmpty();
        ok(catalog.dropTable("foo"));
        refused(catalog.dropTable("foo"), "does not exist");
        refused(catalog.clearTable("foo"), "does not exist");
    }

    @AtEverySize
    void aHandleFollowsItsTable(int pageSize, int buffer) {
        open(pageSize, buffer);
        ITable parent = catalog.addTable("parent", list(NAME, ID), ID);
        ITable child = catalog.addTable("child", list(ID, CODE), CODE);
        int id = parent.getTableId();
        assertThat(child.getTableId()).isNotEqualTo(id);
        ok(storage.insertRecord(child, row(1, "a")));
        ForeignKey key = new ForeignKey("parent", "id", "id");
        refused(child.addForeignKey(key), "foreign key");
        ok(storage.insertRecord(parent, row("p", 1)));
        ok(child.addForeignKey(key));
        refused(child.addForeignKey(new ForeignKey("PARENT", "ID", "Id")), "already has a foreign key");
        refused(child.addForeignKey(new ForeignKey("lost", "id", "id")), "lost");
        refused(catalog.dropTable("parent"), "refer to it");
        refused(storage.clearTableData(parent), "refer to it");
        ok(parent.addIndex("NAME"));
        refused(parent.addIndex("name"), "already has an index");
        refused(parent.addIndex("id"), "already has an index");
        refused(parent.getAttrByName("nme"), "did you mean Name?");
        parent.setTableName("child");
        printed("already exists");
        parent.setTableName("Elder");
        parent.getAttributes().clear();
        child.getForeignKeys().clear();

        restart();
        assertThat(parent.getTableName()).isEqualTo("Elder");
        assertThat(table("elder").getTableId()).isEqualTo(id);
        assertThat(parent.getAttributes()).containsExactly(NAME, ID);
        assertThat(parent.getPrimaryKey()).isEqualTo(ID);
        assertThat(parent.getAttrByName("NAME").getAttributeType()).isEqualTo("varchar(10)");
        assertThat(parent.tableToString()).contains("Elder", "Name varchar(10)", "primary key (id)", "create index");
        assertThat(child.getForeignKeys())
                .map(each -> each.getAttrName() + " " + each.getRefTableName() + "." + each.getRefAttribute())
                .containsExactly("id Elder.id");
        ok(catalog.dropTable("child"));
        catalog.addTable("child", list(ID), ID);
        assertThat(child.getTableName()).isEqualTo("child");
        refused(storage.getRecords(child), "has been dropped");
    }

    @Test
    void droppingAnAttributeDropsTheForeignKeysToIt() {
        open(250, 10);
        define("create table p( a integer primarykey, b integer )");
        define("create table c( x integer primarykey, foreignkey( x ) references p( b ) )");
        ok(catalog.alterTable("p", new Attribute("b", null), true, null));
        assertThat(table("c").getForeignKeys()).isEmpty();
    }

    @Test
    void attributesAreEqualByNameAlone() {
        open(250, 10);
        Attribute stored = catalog.addTable("t", list(ID), ID).getPrimaryKey();
        assertThat(new Attribute("ID", "Double"))
                .isEqualTo(stored)
                .hasSameHashCodeAs(ID)
                .isNotEqualTo(NAME);
    }

    @Test
    void aFailedOpenLeavesTheDatabaseBeforeCurrent() throws IOException {
        open(120, 1);
        ITable table = catalog.addTable("t", list(ID), ID);
        Path notes = Files.writeString(directory.resolve("notes"), "not a database ".repeat(20));
        refused(Catalog.createCatalog(directory.resolve("new").toString(), 99, 1), "page size 99");
        refused(Catalog.createCatalog(directory.resolve("new").toString(), 100, -1), "buffer size -1");
        refused(Catalog.createCatalog(notes.toString(), 100, 1), "notes");
        refused(Catalog.createCatalog(notes.resolve("under").toString(), 100, 1), "as a directory");
        refused(Catalog.createCatalog(null, 100, 1), "location is null");
        ACatalog broken = new Catalog(notes.toString(), 100, 1);
        printed("notes");
        refused(broken.saveToDisk(), "never opened");
        assertThat(directory.resolve("new")).doesNotExist();
        assertThat(Catalog.getCatalog()).isSameAs(catalog);
        ok(storage.insertRecord(table, row(1)));
    }

    @Test
    void handlesOfOneDatabaseNeverReachAnother() {
        open(120, 1);
        ITable first = catalog.addTable("t", list(ID), ID);
        ACatalog other = Catalog.createCatalog(directory.resolve("a/b").toString(), 250, 1);
        ITable second = other.addTable("t", list(ID), ID);
        assertThat(second.getTableId()).isEqualTo(first.getTableId());
        assertThat(second).isNotEqualTo(first);
        refused(storage.insertRecord(first, row(1)), "no longer the current one");
        refused(catalog.dropTable("t"), "no longer the current one");
        assertThat(storage.getRecords(second)).isEmpty();
    }

    @Test
    void tablesThatSqlMadeAreReadAsFarAsTheApiCanSay() {
        try (Database database = Database.open(directory)) {
            Connection connection = database.connect();
            connection.execute("create table t (d date primary key, m decimal(5,2), big bigint)");
            connection.execute("insert into t values ('2024-02-29', 1.5, 7), ('2024-03-01', 2, 5000000000)");
            connection.execute("create index on t (m desc)");
            connection.execute("create table loose (a integer)");
            connection.execute("insert into loose values (2), (1)");
        }
        open(120, 1);
        assertThat(storage.getRecord(table("t"), "2024-02-29")).isEqualTo(row("2024-02-29", 1.5, 7));
        refused(storage.getRecords(table("t")), "5000000000 of big is too large");
        assertThat(table("t").getIndex("m").searchRange(1.5, false, true))
                .hasSize(2)
                .isEqualTo(table("t").getIndex("d").searchRange("2024-01-01", false, true));
        assertThat(storage.getRecords(table("loose"))).containsExactly(row(2), row(1));
        refused(table("loose").getPrimaryKey(), "no primary key");
        refused(storage.deleteRecord(table("loose"), 1), "no primary key");
    }
}
