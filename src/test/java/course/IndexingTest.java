package course;

import static org.assertj.core.api.Assertions.assertThat;

import common.Attribute;
import common.RecordPointer;
import common.Table;
import indexing.BPlusTree;
import indexing.IBPlusTree;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import rowan.btree.PageView;
import rowan.btree.TreeStatistics;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.table.RowFetcher;
import rowan.value.Cell;

class IndexingTest extends CourseFixture {
    private static RecordPointer at(int page, int index) {
        return new RecordPointer(page, index);
    }

    @AtEverySize
    void aFreeStandingTreeKeepsAnyPointersAcrossARestart(int pageSize, int buffer) {
        open(pageSize, buffer);
        IBPlusTree<String> tree = new BPlusTree<>("words", "Varchar(3)");
        RecordPointer greatest = at(Integer.MAX_VALUE, Integer.MAX_VALUE);
        ok(tree.insertRecordPointer(greatest, "a") && tree.insertRecordPointer(at(0, 0), "a"));
        ok(tree.insertRecordPointer(at(1, 1), "ab") && tree.insertRecordPointer(at(2, 2), ""));
        ok(tree.insertRecordPointer(at(3, 3), null) && tree.insertRecordPointer(at(4, 4), "b"));
        ok(tree.removeRecordPointer(at(4, 4), "b"));
        refused(tree.removeRecordPointer(at(1, 1), "a"), "no pointer <1, 1> under key 'a'");
        refused(tree.insertRecordPointer(at(0, 0), "a"), "already has pointer <0, 0>");
        refused(tree.insertRecordPointer(at(-1, 0), "a"), "-1");
        refused(tree.insertRecordPointer(null, "a"), "pointer is null");
        refused(tree.insertRecordPointer(at(5, 5), "long"), "too long");
        refused(new BPlusTree<Integer>("words", "String").search(1), "cannot take 1");
        refused(new BPlusTree<Integer>("words", "String").searchRange(1, true, true), "cannot take 1");
        IBPlusTree<Integer> mistyped = new BPlusTree<>("words", "Integer");
        printed("has keys of type varchar(3)");
        refused(mistyped.search(1), "never opened");

        restart();
        assertThat(new BPlusTree<String>("WORDS", "varchar(3)").search("a")).containsExactly(at(0, 0), greatest);
        assertThat(tree.search("b")).isEmpty();
        assertThat(tree.search("long")).isEmpty();
        assertThat(tree.search(null)).containsExactly(at(3, 3));
        assertThat(tree.searchRange("a", true, false)).containsExactly(at(2, 2));
        assertThat(tree.searchRange("a", true, true)).containsExactly(at(2, 2), at(0, 0), greatest);
        assertThat(tree.searchRange("a", false, false)).containsExactly(at(1, 1));
        assertThat(tree.searchRange("a", false, true)).containsExactly(at(0, 0), greatest, at(1, 1));
        assertThat(tree.searchRange(null, false, true)).isEmpty();
    }

    @Test
    void numericKeysConvertOnlyWhereNothingIsLost() {
        open(250, 10);
        IBPlusTree<Number> whole = new BPlusTree<>("whole", "Integer");
        IBPlusTree<Number> real = new BPlusTree<>("real", "Double");
        ok(whole.insertRecordPointer(at(1, 1), 2.0) && real.insertRecordPointer(at(1, 1), 0));
        assertThat(whole.search(2)).containsExactly(at(1, 1));
        assertThat(real.search(-0.0)).containsExactly(at(1, 1));
        refused(whole.search(2.5), "cannot take 2.5");
    }

    @Test
    void aTablesIndexIsForSearchingOnlyAndEndsWithItsAttribute() {
        open(250, 10);
        define("create table t( k integer primarykey, v integer )");
        refused(table("t").getIndex("v"), "no index on v");
        define("create index byV on t( v )");
        IBPlusTree<Integer> index = table("t").getIndex("V");
        refused(index.insertRecordPointer(at(1, 1), 1), "searching only");
        refused(index.removeRecordPointer(at(1, 1), 1), "searching only");
        define("alter table t drop v");
        refused(index.search(1), "no column V");
    }

    @AtEverySize
    void everyPointerLeadsToARowWithItsKeyAndNoRowIsMissed(int pageSize, int buffer) {
        open(pageSize, buffer);
        define("create table t( pad varchar(400), k integer primarykey, v integer )");
        Table table = table("t");
        ok(table.addIndex("v"));
        IBPlusTree<Integer> byKey = table.getIndex("k");
        IBPlusTree<Integer> byValue = table.getIndex("v");
        TreeMap<Integer, Integer> model = new TreeMap<>();
        Runnable verify = () -> verify(byKey, byValue, model);
        Random random = new Random(pageSize + buffer);

        while (model.size() < 200) {
            int key = random.nextInt(1000);
            if (!model.containsKey(key)) {
                model.put(key, key % 11 == 0 ? null : random.nextInt(10));
                ok(storage.insertRecord(table, row("p".repeat(30), key, model.get(key))));
            }
        }
        verify.run();
        for (int key : List.copyOf(model.keySet())) {
            int moved = random.nextInt(1000);
            int newKey = key % 2 == 0 || model.containsKey(moved) ? key : moved;
            model.remove(key);
            model.put(newKey, random.nextInt(11) == 0 ? null : random.nextInt(10));
            String longer = "q".repeat(30 + random.nextInt(200));
            ok(storage.updateRecord(table, row("", key, null), row(longer, newKey, model.get(newKey))));
        }
        verify.run();
        change("delete from t where v = 3 or k > 300 and k < 600");
        model.entrySet().removeIf(row -> Objects.equals(row.getValue(), 3) || row.getKey() > 300 && row.getKey() < 600);
        verify.run();
        ok(catalog.alterTable("t", new Attribute("more", "Char(20)"), false, "m".repeat(20)));
        verify.run();
        ok(table.dropAttribute("pad"));
        restart();
        verify.run();
    }

    private record Row(int key, Integer value) {}

    private void verify(IBPlusTree<Integer> byKey, IBPlusTree<Integer> byValue, TreeMap<Integer, Integer> model) {
        List<Row> rows = model.entrySet().stream()
                .map(row -> new Row(row.getKey(), row.getValue()))
                .toList();
        assertThat(follow(byKey.searchRange(0, false, true))).isEqualTo(rows);
        List<RecordPointer> oneByOne = new ArrayList<>();
        model.keySet().forEach(key -> oneByOne.addAll(byKey.search(key)));
        assertThat(follow(oneByOne)).isEqualTo(rows);
        for (Integer value : new Integer[] {null, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9}) {
            assertThat(follow(byValue.search(value)))
                    .containsExactlyInAnyOrderElementsOf(rows.stream()
                            .filter(row -> Objects.equals(row.value, value))
                            .toList());
        }
        for (boolean inLower : List.of(true, false)) {
            List<Row> lower = follow(byValue.searchRange(5, true, inLower));
            List<Row> upper = follow(byValue.searchRange(5, false, !inLower));
            assertThat(lower).allMatch(row -> row.value < (inLower ? 6 : 5));
            assertThat(upper).allMatch(row -> row.value >= (inLower ? 6 : 5));
            lower.addAll(upper);
            assertThat(lower).isSortedAccordingTo(Comparator.comparing(Row::value));
            lower.sort(Comparator.comparing(Row::key));
            assertThat(lower)
                    .isEqualTo(rows.stream().filter(row -> row.value != null).toList());
        }
    }

    /** Reads the data pages at the pointers, with no index involved. */
    private static List<Row> follow(List<RecordPointer> pointers) {
        List<Row> rows = new ArrayList<>();
        Session.current().read(snapshot -> {
            TableDef table = snapshot.catalog().table("t");
            Cell[] cells = Cell.array(table.columns().size());
            Cell value = cells[table.find("v")];
            try (RowFetcher fetcher = new RowFetcher(table.layout(), cells)) {
                fetcher.open(snapshot.pager());
                for (RecordPointer pointer : pointers) {
                    fetcher.fetch(rowan.btree.RecordPointer.of(pointer.page(), pointer.index()));
                    rows.add(new Row(
                            (int) cells[table.find("k")].getLong(), value.isNull() ? null : (int) value.getLong()));
                }
            }
        });
        return rows;
    }

    @Test
    void bucketsInTheFileAreArraysOfPairsWithTheLastReservedForTheNextPage() throws IOException {
        int pageSize = 120;
        int pairs = pageSize / 8 - 1;
        open(pageSize, 10);
        define("create table t( k integer primarykey, v boolean )");
        define("create index byV on t( v )");
        for (int key = 0; key < 60; key++) {
            ok(storage.insertRecord(table("t"), row(key, key != 30)));
        }
        ok(catalog.saveToDisk());
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(directory.resolve("rowan.db")));
        int root = Session.current().catalog().table("t").index("byV").root();
        PageView.Leaf leaf = (PageView.Leaf) Session.current().connection().read(s -> PageView.read(s.pager(), root));

        for (boolean key : List.of(false, true)) {
            List<RecordPointer> found = new ArrayList<>();
            int pages = 0;
            for (int page = leaf.entries().get(key ? 1 : 0).firstBucket(); page != -1; pages++) {
                List<RecordPointer> bucket = new ArrayList<>();
                file.position(page * pageSize);
                for (int i = 0; i < pairs; i++) {
                    bucket.add(at(file.getInt(), file.getInt()));
                }
                int unused = bucket.contains(at(-1, -1)) ? bucket.indexOf(at(-1, -1)) : pairs;
                assertThat(bucket.subList(unused, pairs)).allMatch(at(-1, -1)::equals);
                found.addAll(bucket.subList(0, unused));
                page = file.getInt();
            }
            assertThat(found).isEqualTo(table("t").getIndex("v").search(key));
            assertThat(follow(found)).hasSize(key ? 59 : 1).allMatch(row -> row.value == (key ? 1 : 0));
            assertThat(pages).isBetween(key ? 5 : 1, key ? 9 : 1);
        }
    }

    @Test
    void aNodeOfVarchar10KeysHas169PointersAt4096Bytes() {
        open(4096, 100);
        define("create table t( k varchar(10) primarykey )");
        for (int key = 0; key < 168; key++) {
            ok(storage.insertRecord(table("t"), row("abcdefg" + key)));
        }
        assertThat(primaryTree().order()).isEqualTo(169);
        assertThat(primaryTree().height()).isEqualTo(1);
        ok(storage.insertRecord(table("t"), row("one more")));
        assertThat(primaryTree().leaves().count()).isEqualTo(2);
        assertThat(new BPlusTree<String>("free", "varchar(10)").search("")).isEmpty();
        assertThat(Session.current().catalog().tree("free").order()).isEqualTo(169);
    }

    private static TreeStatistics primaryTree() {
        IndexDef index = Session.current().catalog().table("t").primaryIndex();
        return Session.current()
                .connection()
                .read(snapshot -> TreeStatistics.of(index.layout().tree(snapshot.pager())));
    }
}
