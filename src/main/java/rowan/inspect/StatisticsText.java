package rowan.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import rowan.btree.Findings;
import rowan.btree.TreeStatistics;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.table.TableVerifier;
import rowan.table.Tables;
import rowan.value.ControlCharacters;

/** The size and shape of a database, a table or a tree, as lines of text. */
public final class StatisticsText {
    private StatisticsText() {}

    public static List<String> ofDatabase(Pager pager, Catalog catalog) {
        List<String> lines = new ArrayList<>();
        lines.add("database");
        lines.add(line("page size", pager.pageSize()));
        lines.add(line("pages", pager.pageCount()));
        lines.add(line("free pages", pager.freePageCount()));
        lines.add(line("bytes", (long) pager.pageCount() * pager.pageSize()));
        for (TableDef table : catalog.tables()) {
            lines.add(ControlCharacters.escape("table " + table.name() + ": "
                    + Wording.count(Tables.rowCount(pager, table.layout()), "row") + " in "
                    + Wording.count(Tables.pageCount(pager, table.layout()), "data page")));
            NamedTree.of(table).forEach(tree -> lines.add("  " + summary(pager, tree)));
        }
        catalog.trees().forEach(tree -> lines.add(summary(pager, NamedTree.of(tree))));
        return lines;
    }

    private static String summary(Pager pager, NamedTree tree) {
        TreeStatistics shape = TreeStatistics.of(tree.open(pager));
        return ControlCharacters.escape("index " + tree.name() + ": height " + shape.height() + ", "
                + Wording.count(shape.keys(), "key") + " in " + Wording.count(pages(shape), "page"));
    }

    /** The table's own pages, and then its primary index. */
    public static List<String> ofTable(Pager pager, TableDef table) {
        long[] pages = new long[2];
        TableVerifier.verifyWithoutIndexes(pager, table.layout(), new Findings() {
            @Override
            public boolean claim(int page, PageKind kind) {
                if (kind != PageKind.TABLE_HEADER) {
                    pages[kind == PageKind.DATA ? 0 : 1]++;
                }
                return true;
            }

            @Override
            public void fault(int page, String message) {
                throw Nodes.damaged(page, message);
            }
        });
        List<String> lines = new ArrayList<>();
        lines.add(ControlCharacters.escape("table " + table.name()));
        lines.add(line("rows", Tables.rowCount(pager, table.layout())));
        lines.add(line("data pages", pages[0]));
        lines.add(line("overflow pages", pages[1]));
        lines.add(line("bytes", (pages[0] + pages[1]) * pager.pageSize()));
        lines.addAll(ofTree(pager, NamedTree.of(table).get(0)));
        return lines;
    }

    public static List<String> ofTree(Pager pager, NamedTree tree) {
        TreeStatistics shape = TreeStatistics.of(tree.open(pager));
        List<String> lines = new ArrayList<>();
        lines.add(ControlCharacters.escape("index " + tree.title()));
        lines.add(line("order", shape.order() == 0 ? "none: nodes fill by bytes" : shape.order()));
        lines.add(line("height", shape.height()));
        lines.add(line("nodes", shape.internal().count() + shape.leaves().count()));
        lines.add(line("separators", shape.leaves().count() - 1));
        lines.add(line("keys", shape.keys()));
        lines.add(line("entries", shape.pointers()));
        lines.add(line("internal pages", fill(shape.internal())));
        lines.add(line("leaf pages", fill(shape.leaves())));
        lines.add(line("bucket pages", fill(shape.buckets())));
        if (shape.directories().count() > 0) {
            lines.add(line("directory pages", fill(shape.directories())));
        }
        if (shape.overflowPages() > 0) {
            lines.add(line("overflow pages", shape.overflowPages()));
        }
        lines.add(line("bytes", pages(shape) * pager.pageSize()));
        return lines;
    }

    private static long pages(TreeStatistics shape) {
        return shape.internal().count()
                + shape.leaves().count()
                + shape.buckets().count()
                + shape.directories().count()
                + shape.overflowPages();
    }

    private static String fill(TreeStatistics.Pages pages) {
        if (pages.count() == 0) {
            return "0";
        }
        return pages.count() + " (fill: least " + Wording.percent(pages.leastFill()) + ", mean "
                + Wording.percent(pages.meanFill()) + ", greatest " + Wording.percent(pages.greatestFill()) + ")";
    }

    private static String line(String name, Object value) {
        return String.format(Locale.ROOT, "  %-16s %s", name, value);
    }
}
