package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowan.engine.Database;
import rowan.inspect.NamedTree;
import rowan.inspect.Owner;
import rowan.storage.StoreOptions;

class OutlineTest {
    private static Visit large;

    @BeforeAll
    static void load() {
        large = Visit.toEmpty(256);
        large.connection.execute("create table t (id integer primary key, k integer)");
        large.connection.execute("insert into t select n, n % 2 from generate_series(1, 30000) as s (n)");
        large.connection.execute("create index by_k on t (k)");
    }

    @AfterAll
    static void close() {
        large.close();
    }

    @Test
    void theSampleOpensOnAWholeTreeOfThreeLevels() throws IOException {
        try (Visit visit = Visit.toSample()) {
            Drawing drawing = visit.tree("name="
                    + visit.ask(Schema.class, "schema", "").indexes().get(0).name());
            assertThat(drawing.height()).isEqualTo(3);
            assertThat(Visit.leafKeys(drawing)).hasSize(17);
            assertThat(drawing.data().stream().flatMap(page -> page.rows().stream()))
                    .hasSize(17);
        }
    }

    @Test
    void aLargeTreeIsReadOnlyAlongThePathInFocus() {
        Set<Integer> read = new HashSet<>();
        Drawing drawing = large.connection.read(now -> {
            Pages pages = page -> {
                read.add(page);
                return Pages.current(now.pager()).get(page);
            };
            Scene scene = new Scene(Owner.of(NamedTree.find(now.catalog(), "t")), pages, Focus.NONE, false);
            return Outline.draw(scene, Map.of(), new Atlas(), false);
        });
        assertThat(drawing.height()).isEqualTo(4);
        assertThat(read).hasSizeLessThan(8);
    }

    @Test
    void aReplayOpensThePathToItsKey() {
        large.run("select * from t where id = 23456");
        Drawing drawing = large.askOfRun(Drawing.class, "tree", "step=4");
        assertThat(Visit.leafKeys(drawing))
                .filteredOn(Drawing.Key::marked)
                .extracting(Drawing.Key::text)
                .containsExactly("23456");
        assertThat(drawing.data().stream().flatMap(page -> page.rows().stream()))
                .filteredOn(Drawing.Row::marked)
                .extracting(Drawing.Row::text)
                .containsExactly("(23456, 0)");
    }

    @Test
    void nodesUnfoldAndSlideOnDemand() {
        Drawing first = large.tree("name=t");
        List<Drawing.Node> lowest = Visit.nodes(first.root())
                .dropWhile(node -> node.kind() != Drawing.Kind.LEAF)
                .toList();
        Drawing.Node leaf = lowest.get(0);
        assertThat(lowest.get(1).kind()).isEqualTo(Drawing.Kind.CLOSED);
        Drawing next = large.tree("name=t&choices=" + leaf.page() + ":" + Outline.CLOSED + "," + leaf.next() + ":3");
        assertThat(Visit.leafKeys(next).get(0).text()).isEqualTo(Integer.toString(leaf.count() + 4));
    }

    @Test
    void aLongChainShowsItsStartAndTheBucketInFocus() {
        List<Replay.Frame> frames =
                large.run("select count(*) from t where k = 1").replay().frames();
        Drawing drawing = large.askOfRun(Drawing.class, "tree", "step=100");
        assertThat(Visit.leafKeys(drawing).get(1).chain())
                .extracting(Drawing.Bucket::page)
                .containsExactly(
                        frames.get(1).page(),
                        frames.get(2).page(),
                        frames.get(3).page(),
                        frames.get(100).page());
    }

    @Test
    void theMapOfALargeFileGroupsItsPagesAndCountsThemAll() {
        int pages = large.ask(Schema.class, "schema", "").pages();
        FileMap map = large.ask(FileMap.class, "file", "");
        assertThat(map.tiles()).hasSizeLessThanOrEqualTo(FileMap.MOST_TILES);
        assertThat(map.kinds().stream().mapToInt(FileMap.Share::pages).sum())
                .isEqualTo(pages)
                .isGreaterThan(FileMap.MOST_TILES);
        assertThat(large.ask(FileMap.class, "file", "from=0&count=3").tiles())
                .extracting(FileMap.Tile::kind)
                .containsExactly("file header", "table header", "internal");
    }

    @Test
    void aDamagedLeafLeavesTheRestInSight(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("damaged.db");
        int leaf;
        try (Visit visit = new Visit(Database.open(file))) {
            visit.run(
                    "create table t (id integer primary key) with (order = 4); insert into t values (1), (2), (3), (4)");
            leaf = visit.tree("name=t").root().children().get(0).page();
        }
        byte[] bytes = Files.readAllBytes(file);
        bytes[leaf * StoreOptions.DEFAULT.pageSize() + 100] ^= 1;
        Files.write(file, bytes);
        try (Visit visit = new Visit(Database.open(file))) {
            assertThat(visit.tree("name=t").root().children())
                    .extracting(Drawing.Node::kind)
                    .containsExactly(Drawing.Kind.UNKNOWN, Drawing.Kind.LEAF);
            assertThat(visit.ask(PageDetail.class, "page", "page=" + leaf).fault())
                    .contains("checksum");
            assertThat(visit.ask(FileMap.class, "file", "").tiles())
                    .hasSize(bytes.length / StoreOptions.DEFAULT.pageSize());
        }
    }
}
