package rowan.exec.schema;

import java.util.ArrayList;
import java.util.List;
import rowan.btree.BTree;
import rowan.btree.Cursor;
import rowan.btree.KeyRange;
import rowan.btree.Layout;
import rowan.btree.Loader;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.catalog.ColumnDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.catalog.ViewDef;
import rowan.exec.Execution;
import rowan.exec.change.Audit;
import rowan.exec.change.IdentityCounter;
import rowan.plan.tree.Lists;
import rowan.storage.Pager;
import rowan.table.IndexLayout;
import rowan.table.TableLayout;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.Cell;

/** Gives definitions their pages: empty ones, or ones filled from another table. */
public final class TableCopy {
    private TableCopy() {}

    /** Copies all that a catalog lists, tightly packed, from the execution's pager into an empty database. */
    public static void copyDatabase(Execution execution, Catalog catalog, Pager to) {
        CatalogStore store = new CatalogStore();
        CatalogStore.copyLastId(execution.pager(), to);
        for (TableDef table : catalog.tables()) {
            Cell[] row = Cell.array(table.columns().size());
            store.save(to, copy(execution, table, row, to, table, row, () -> {}));
        }
        for (ViewDef view : catalog.views()) {
            store.save(to, view);
        }
        for (TreeDef tree : catalog.trees()) {
            store.save(to, copy(execution, tree, to));
        }
    }

    private static TreeDef copy(Execution execution, TreeDef tree, Pager to) {
        Layout layout = new Layout(tree.order(), tree.textbook());
        int root = BTree.create(to);
        Loader loader = new BTree(to, root, layout).loader();
        try (Cursor entries = new BTree(execution.pager(), tree.root(), layout).cursor()) {
            entries.open(new KeyRange(), false);
            while (entries.next()) {
                execution.tick();
                loader.add(entries.keyBytes(), entries.keyOffset(), entries.keyLength(), entries.pointer());
            }
        }
        loader.finish();
        return new TreeDef(tree.id(), tree.name(), tree.keyType(), root, tree.order(), tree.textbook());
    }

    /** Puts a table with the same columns, but perhaps other indexes, in the place of the old one. */
    static TableDef replace(Schema schema, TableDef old, TableDef wanted) {
        Cell[] row = Cell.array(old.columns().size());
        return replace(schema, old, row, wanted, row, () -> {});
    }

    /**
     * Puts a new table in the place of the old one, and saves it.
     *
     * @param convert fills the new row's cells from the old row's
     */
    static TableDef replace(
            Schema schema, TableDef old, Cell[] oldRow, TableDef wanted, Cell[] newRow, Runnable convert) {
        TableDef copy = copy(schema.execution(), old, oldRow, schema.pager(), wanted, newRow, convert);
        Tables.drop(schema.pager(), old.layout());
        return schema.save(copy);
    }

    private static TableDef copy(
            Execution execution,
            TableDef old,
            Cell[] oldRow,
            Pager to,
            TableDef wanted,
            Cell[] newRow,
            Runnable convert) {
        TableDef bare = allocate(to, wanted);
        if (old.identityColumn() >= 0) {
            Tables.setIdentity(to, bare.layout(), Tables.identity(execution.pager(), old.layout()));
        }
        TableWriter writer = new TableWriter(bare.layout(), new Cell[0]);
        Audit.forEachRow(execution, old, oldRow, () -> {
            convert.run();
            if (writer.insert(to, newRow) != TableWriter.DONE) {
                IndexDef key = bare.trees().get(TableLayout.PRIMARY);
                throw Audit.duplicate(
                        bare, key, Lists.map(key.positions(), at -> newRow[at]).toArray(new Cell[0]));
            }
        });
        TableDef indexed = bare;
        for (IndexDef index : wanted.trees().subList(1, wanted.trees().size())) {
            indexed = withIndex(execution, to, indexed, index);
        }
        return indexed;
    }

    /** An empty table with only its primary index. */
    public static TableDef allocate(Pager pager, TableDef wanted) {
        IndexDef primary = wanted.trees().get(TableLayout.PRIMARY);
        if (wanted.hasRowNumber()) {
            primary =
                    primary.withColumns(List.of(new IndexColumn(wanted.columns().size(), false)));
        }
        TableLayout layout = Tables.create(pager, wanted.types(), primary.layout());
        int root = layout.indexes().get(TableLayout.PRIMARY).root();
        TableDef table = wanted.withHeader(layout.header()).withTrees(List.of(primary.withRoot(root)));
        for (ColumnDef column : table.columns()) {
            if (column.identity() != null) {
                new IdentityCounter(table).restart(pager, column.identity().start());
            }
        }
        return table;
    }

    static TableDef withIndex(Execution execution, Pager pager, TableDef table, IndexDef index) {
        List<IndexDef> trees = new ArrayList<>(table.trees());
        trees.add(build(execution, pager, table, index));
        return table.withTrees(trees);
    }

    static IndexDef build(Execution execution, Pager pager, TableDef table, IndexDef index) {
        Cell[] duplicate = Cell.array(index.columns().size());
        IndexLayout built = Tables.buildIndex(pager, table.layout(), index.layout(), execution.newSorter(), duplicate);
        if (built == null) {
            throw Audit.duplicate(table, index, duplicate);
        }
        return index.withRoot(built.root());
    }
}
