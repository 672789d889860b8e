package course.tester;

import static course.tester.Trial.row;
import static parsers.DDLParser.parseDDLStatement;

import common.ITable;
import common.RecordPointer;
import common.Table;
import indexing.BPlusTree;
import indexing.IBPlusTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import rowan.storage.Counters;
import rowan.storage.PageKind;

/** The four graded parts of the indexing phase. */
final class IndexChecks {
    private static final String PARSING = "create index";
    private static final String USE = "index use";
    private static final String TREE = "B+ tree";
    private static final String PRIMARY = "primary index";
    private static final int ROWS = 1000;
    /** Work that goes by an index may touch this many data pages. The table has over a hundred. */
    private static final int FEW_PAGES = 12;

    private IndexChecks() {}

    static List<Check> all() {
        return List.of(
                new Check(PARSING, "a new index is filled from the table's rows", IndexChecks::filled),
                new Check(PARSING, "names are unique, and an attribute has one index", IndexChecks::badIndexes),
                new Check(USE, "a query for one value reads a few pages, not the table", IndexChecks::equality),
                new Check(USE, "so does a query for a range, from either end", IndexChecks::ranges),
                new Check(USE, "both tables of a product are narrowed first", IndexChecks::product),
                new Check(USE, "an insert finds its page by the index, and adds to each", IndexChecks::insert),
                new Check(USE, "an update finds its row by the index, and corrects it", IndexChecks::update),
                new Check(USE, "a delete finds its row by the index, and removes it", IndexChecks::delete),
                new Check(TREE, "Integer keys are inserted, searched and removed", t -> tree(t, "Integer", i -> i - 9)),
                new Check(TREE, "so are Double keys", t -> tree(t, "Double", i -> i / 4.0 - 9)),
                new Check(TREE, "so are String keys", t -> tree(t, "Varchar(10)", i -> "k" + (ROWS + i))),
                new Check(TREE, "a Boolean key's pointers fill a chain of buckets", IndexChecks::buckets),
                new Check(PRIMARY, "each row has one entry, with no index asked for", IndexChecks::primary),
                new Check(PRIMARY, "getRecord reads one data page, also after a restart", IndexChecks::lookup));
    }

    /** Row {@code id} has {@code bar = ROWS - id}. */
    private static ITable table(Trial trial, String name) {
        trial.define("create table " + name + "( id integer primarykey, bar integer, note varchar(20) );");
        ITable table = trial.table(name);
        for (int id : Trial.shuffled(ROWS)) {
            trial.accepted(trial.storage().insertRecord(table, row(id, ROWS - id, "a note of some size")));
        }
        return table;
    }

    private static ITable indexedTable(Trial trial, String name) {
        ITable table = table(trial, name);
        trial.define("create index " + name + "Bar on " + name + "( bar );");
        return table;
    }

    private static IBPlusTree<Integer> index(Trial trial, ITable table, String attribute) {
        return trial.present(((Table) table).<Integer>getIndex(attribute));
    }

    private static int count(Trial trial, ITable table, String attribute, int key) {
        return trial.present(index(trial, table, attribute).search(key)).size();
    }

    private static void byIndex(Trial trial, Runnable work) {
        Counters pages = trial.pagesOf(work);
        long data = pages.accesses(PageKind.DATA);
        trial.holds(pages.accesses(PageKind.LEAF) > 0, "no leaf of an index was read");
        trial.holds(data <= FEW_PAGES, data + " data pages were touched");
    }

    private static void filled(Trial trial) {
        IBPlusTree<Integer> index = index(trial, indexedTable(trial, "foo"), "bar");
        trial.equal(ROWS, trial.present(index.searchRange(0, false, false)).size());
    }

    private static void badIndexes(Trial trial) {
        ITable table = indexedTable(trial, "foo");
        trial.refused(parseDDLStatement("create index FOOBAR on foo( note );"), "already");
        trial.refused(parseDDLStatement("create index second on foo( bar );"), "already");
        trial.refused(parseDDLStatement("create index second on foo( nothere );"), "nothere");
        trial.refused(parseDDLStatement("create index second on lost( bar );"), "lost");
        trial.refused(table.addIndex("bar"), "already");
        trial.accepted(trial.catalog().dropIndex("foo", "fooBar") && table.addIndex("bar"));
    }

    private static void equality(Trial trial) {
        ITable table = table(trial, "foo");
        Runnable query = () -> trial.gives("select * from foo where bar = 5;", "[[995, 5, a note of some size]]");
        long scanned = trial.pagesOf(query).accesses(PageKind.DATA);
        trial.holds(scanned > 8 * FEW_PAGES, "with no index, only " + scanned + " data pages were read");
        trial.accepted(table.addIndex("bar"));
        byIndex(trial, query);
    }

    private static void ranges(Trial trial) {
        indexedTable(trial, "foo");
        byIndex(trial, () -> trial.gives("select id from foo where bar < 3 orderby id;", "[[998], [999]]"));
        byIndex(trial, () -> trial.gives("select id from foo where bar > 998 orderby id;", "[[0], [1]]"));
    }

    private static void product(Trial trial) {
        indexedTable(trial, "foo");
        indexedTable(trial, "baz");
        String query = "select foo.id, baz.id from foo, baz where foo.bar = 5 and baz.bar = 2;";
        byIndex(trial, () -> trial.gives(query, "[[995, 998]]"));
    }

    private static void insert(Trial trial) {
        ITable table = indexedTable(trial, "foo");
        trial.change("delete from foo where id = 500;");
        byIndex(trial, () -> trial.change("insert into foo values (500, 5, \"back\");"));
        trial.equal(1, count(trial, table, "id", 500));
        trial.equal(2, count(trial, table, "bar", 5));
    }

    private static void update(Trial trial) {
        ITable table = indexedTable(trial, "foo");
        byIndex(trial, () -> trial.change("update foo set bar = 6 where bar = 5;"));
        trial.equal(0, count(trial, table, "bar", 5));
        trial.equal(2, count(trial, table, "bar", 6));
    }

    private static void delete(Trial trial) {
        ITable table = indexedTable(trial, "foo");
        byIndex(trial, () -> trial.change("delete from foo where bar = 5;"));
        trial.equal(0, count(trial, table, "bar", 5));
        trial.equal(0, count(trial, table, "id", 995));
    }

    private static List<RecordPointer> pointers(int from, int to) {
        List<RecordPointer> pointers = new ArrayList<>();
        for (int i = from; i < to; i++) {
            pointers.add(new RecordPointer(i / 10, i % 10));
        }
        return pointers;
    }

    /** The keys ascend with their numbers. */
    private static <K> void tree(Trial trial, String type, IntFunction<K> key) {
        IBPlusTree<K> tree = new BPlusTree<>("tree", type);
        List<RecordPointer> all = pointers(0, ROWS);
        for (int i : Trial.shuffled(ROWS)) {
            trial.accepted(tree.insertRecordPointer(all.get(i), key.apply(i)));
        }
        trial.equal(pointers(0, 1), tree.search(key.apply(0)));
        trial.equal(pointers(0, 300), tree.searchRange(key.apply(300), true, false));
        trial.equal(pointers(0, 301), tree.searchRange(key.apply(300), true, true));
        trial.equal(pointers(301, ROWS), tree.searchRange(key.apply(300), false, false));
        trial.equal(pointers(300, ROWS), tree.searchRange(key.apply(300), false, true));
        for (int i : Trial.shuffled(ROWS - 2)) {
            trial.accepted(tree.removeRecordPointer(all.get(i), key.apply(i)));
        }
        trial.refused(tree.removeRecordPointer(all.get(0), key.apply(0)), "<0, 0>");
        trial.equal(List.of(), tree.search(key.apply(0)));
        trial.equal(pointers(ROWS - 2, ROWS), tree.searchRange(key.apply(0), false, true));
    }

    private static void buckets(Trial trial) {
        IBPlusTree<Boolean> tree = new BPlusTree<>("flags", "Boolean");
        List<RecordPointer> all = pointers(0, ROWS);
        for (int i : Trial.shuffled(ROWS)) {
            trial.accepted(tree.insertRecordPointer(all.get(i), i > 0));
        }
        trial.restart();
        IBPlusTree<Boolean> reopened = new BPlusTree<>("flags", "Boolean");
        trial.equal(pointers(0, 1), reopened.search(false));
        long read = trial.pagesOf(() -> trial.equal(pointers(1, ROWS), reopened.search(true)))
                .accesses(PageKind.BUCKET);
        int pairsInBucket = trial.catalog().getPageSize() / (2 * Integer.BYTES) - 1;
        trial.holds(read >= ROWS / pairsInBucket, "only " + read + " bucket pages were read");
    }

    private static void primary(Trial trial) {
        ITable table = table(trial, "foo");
        for (int id = 0; id < ROWS; id++) {
            trial.equal(1, count(trial, table, "id", id));
        }
        trial.equal(
                ROWS,
                trial.present(index(trial, table, "id").searchRange(0, false, true))
                        .size());
        trial.refused(table.addIndex("id"), "already");
    }

    private static void lookup(Trial trial) {
        table(trial, "foo");
        trial.restart();
        ITable table = trial.table("foo");
        Counters pages = trial.pagesOf(() -> trial.present(trial.storage().getRecord(table, 500)));
        trial.equal(1L, pages.accesses(PageKind.LEAF));
        trial.equal(1L, pages.accesses(PageKind.DATA));
    }
}
