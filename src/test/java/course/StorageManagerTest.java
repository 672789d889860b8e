package course;

import static org.assertj.core.api.Assertions.assertThat;

import common.Attribute;
import common.ITable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.storage.Counters;

class StorageManagerTest extends CourseFixture {
    @AtEverySize
    void rowsAreKeptByKeyAcrossARestart(int pageSize, int buffer) {
        open(pageSize, buffer);
        define("create table t( s varchar(300), k double primarykey, c char(5), b boolean notnull )");
        ITable table = table("t");
        List<ArrayList<Object>> rows = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            rows.add(row("é".repeat(3 * i), i / 4.0 - 5, i % 7 == 0 ? null : "c" + i, i % 2 == 0));
        }
        List<ArrayList<Object>> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.forEach(row -> ok(storage.insertRecord(table, row)));

        refused(storage.insertRecord(table, row("", -5.0, "", true)), "duplicate");
        refused(storage.insertRecord(table, row("", null, "", true)), "null");
        refused(storage.insertRecord(table, row("", "99", "", true)), "t.k");
        refused(storage.insertRecord(table, row(5, 99.0, "", true)), "t.s");
        refused(storage.insertRecord(table, row("", 99.0, "sixsix", true)), "too long");
        refused(storage.insertRecord(table, row("\uD800", 99.0, "", true)), "surrogate");
        refused(storage.insertRecord(table, row(List.of(), 99.0, "", true)), "cannot be a value");
        refused(storage.insertRecord(table, row("", 99.0)), "2 value(s), but table t has 4");
        refused(storage.insertRecord(table, null), "the record is null");
        refused(storage.insertRecord(null, rows.get(0)), "the table is null");
        refused(storage.updateRecord(table, rows.get(0), rows.get(1)), "duplicate");
        refused(storage.updateRecord(table, row("", 99.0, "", true), row("", 98.0, "", true)), "no row with key 99.0");
        refused(storage.updateRecord(table, row(""), rows.get(0)), "the old record has 1");
        refused(storage.deleteRecord(table, 99.0), "no row with key 99.0");
        refused(storage.getRecord(table, null), "no row with key NULL");
        refused(storage.getRecord(table, "0.0"), "text");

        ok(storage.updateRecord(table, row("stale", -5.0, null, null), row("last", 99, 'x', false)));
        rows.remove(0);
        rows.add(row("last", 99.0, "x", false));
        ok(storage.deleteRecord(table, rows.remove(50).get(1)));
        storage.getRecord(table, 99.0).clear();
        storage.getRecords(table).get(0).clear();
        storage.purgePageBuffer();
        restart();
        assertThat(storage.getRecords(table)).isEqualTo(rows);
        assertThat(storage.getRecord(table, 99)).isEqualTo(row("last", 99.0, "x", false));
        ok(storage.clearTableData(table));
        assertThat(storage.getRecords(table)).isEmpty();
    }

    @AtEverySize
    void twoHalvesInEitherOrderEqualOneAlteration(int pageSize, int buffer) {
        open(pageSize, buffer);
        for (String name : List.of("whole", "schemaFirst", "dataFirst")) {
            define("create table " + name + "( a integer, k integer primarykey, b boolean )");
            change("insert into " + name + " values (10, 1, true), (20, 2, false)");
        }
        ok(catalog.alterTable("whole", new Attribute("s", "Char(2)"), false, "hi"));
        ok(catalog.alterTable("whole", new Attribute("a", "integer"), true, null));

        ITable schemaFirst = table("schemaFirst");
        ok(schemaFirst.addAttribute("s", "Char(2)"));
        assertThat(storage.getRecord(schemaFirst, 1)).isEqualTo(row(10, 1, true, null));
        refused(storage.addAttributeValue(schemaFirst, 5), "char(2)");
        ok(storage.addAttributeValue(table("schemaFirst"), "hi"));
        ok(schemaFirst.dropAttribute("a"));
        refused(storage.dropAttributeValue(schemaFirst, 9), "no attribute at index 9");
        ok(storage.dropAttributeValue(schemaFirst, 0));
        refused(storage.dropAttributeValue(schemaFirst, 0), "primary key");

        ITable dataFirst = table("dataFirst");
        ok(storage.addAttributeValue(dataFirst, "hi"));
        assertThat(storage.getRecord(dataFirst, 1)).isEqualTo(row(10, 1, true));
        refused(dataFirst.addAttribute("b", "Char(2)"), "already has a column b");
        ok(dataFirst.addAttribute("s", "Char(2)"));
        ok(storage.dropAttributeValue(dataFirst, 0));
        ok(dataFirst.dropAttribute("A"));
        refused(dataFirst.dropAttribute("a"), "no column a");
        refused(dataFirst.dropAttribute("k"), "primary key");

        restart();
        for (String name : List.of("whole", "schemaFirst", "dataFirst")) {
            assertThat(storage.getRecords(table(name))).containsExactly(row(1, true, "hi"), row(2, false, "hi"));
            assertThat(table(name).tableToString().replace(name, "whole"))
                    .isEqualTo(table("whole").tableToString());
        }
    }

    @Test
    void severalHalvesMayWaitAtOnce() {
        open(250, 10);
        define("create table t( k integer primarykey, a integer, b integer, c integer, d integer, e integer )");
        change("insert into t values (0, 1, 2, 3, 4, 5)");
        ITable table = table("t");
        ok(table.dropAttribute("a") && table.dropAttribute("b"));
        ok(storage.dropAttributeValue(table, 2) && storage.dropAttributeValue(table, 1));
        ok(table.dropAttribute("c") && table.dropAttribute("d"));
        ok(storage.dropAttributeValue(table, 1) && storage.dropAttributeValue(table, 1));
        ok(table.addAttribute("x", "Integer") && table.addAttribute("y", "Integer"));
        ok(storage.insertRecord(table, row(1, 5, 6, null)));
        ok(storage.addAttributeValue(table, 8) && storage.addAttributeValue(table, null));
        ok(storage.addAttributeValue(table, null) && storage.addAttributeValue(table, 9));
        ok(table.addAttribute("v", "Integer") && table.addAttribute("w", "Integer"));
        assertThat(storage.getRecords(table)).containsExactly(row(0, 5, 8, null, null, 9), row(1, 5, 6, null, null, 9));
    }

    @Test
    void aHalfWaitsThroughARestartInTheSameProgram() {
        open(250, 10);
        define("create table t( k integer primarykey, a integer, b integer )");
        change("insert into t values (0, 1, 2)");
        ok(table("t").dropAttribute("a"));
        restart();
        ok(storage.dropAttributeValue(table("t"), 1));
        assertThat(storage.getRecords(table("t"))).containsExactly(row(0, 2));
    }

    @Test
    void purgingMakesTheNextReadGoToDisk() {
        open(4096, 1000);
        define("create table t( k integer primarykey, v integer )");
        change("insert into t values (1, 2)");
        ok(catalog.saveToDisk());
        diskReadsOfLookup();
        assertThat(diskReadsOfLookup()).isZero();
        storage.purgePageBuffer();
        assertThat(diskReadsOfLookup()).isGreaterThanOrEqualTo(2);
    }

    private long diskReadsOfLookup() {
        Counters before = Session.current().connection().counters();
        assertThat(storage.getRecord(table("t"), 1)).isEqualTo(row(1, 2));
        return Session.current().connection().counters().diskReads() - before.diskReads();
    }
}
