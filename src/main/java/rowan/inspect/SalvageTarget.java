package rowan.inspect;

import java.util.ArrayList;
import java.util.List;
import rowan.btree.BTree;
import rowan.btree.Cursor;
import rowan.btree.KeyRange;
import rowan.btree.Layout;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.catalog.Entry;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.catalog.ViewDef;
import rowan.exec.Cancellation;
import rowan.exec.Execution;
import rowan.exec.change.Audit;
import rowan.exec.change.IdentityCounter;
import rowan.exec.schema.TableCopy;
import rowan.storage.Pager;
import rowan.table.PageRuns;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.SqlState;

/** The database that a {@link Salvage} fills. Whatever it is given, it keeps every rule of a sound database. */
final class SalvageTarget {
    private final Pager pager;
    private final List<String> losses;
    private final CatalogStore catalogStore = new CatalogStore();

    SalvageTarget(Pager pager, List<String> losses) {
        this.pager = pager;
        this.losses = losses;
    }

    Catalog catalog() {
        return catalogStore.catalog(pager);
    }

    int newId() {
        return catalogStore.newId(pager);
    }

    boolean hasRoomFor(Entry entry) {
        return (entry instanceof TreeDef
                        ? catalog().tree(entry.name())
                        : catalog().relation(entry.name()))
                == null;
    }

    void addView(ViewDef view) {
        catalogStore.save(pager, view);
    }

    /** Copies a free-standing tree up to its first damaged page. */
    void addTree(TreeDef tree, Pager from, PageRuns runs) {
        Layout layout = new Layout(tree.order(), tree.textbook());
        BTree copy = new BTree(pager, BTree.create(pager), layout);
        Runnable copyEntries = () -> {
            ByteSink key = new ByteSink();
            try (Cursor entries = new BTree(from, tree.root(), layout).cursor()) {
                entries.open(new KeyRange(), false);
                while (entries.next()) {
                    key.clear().put(entries.keyBytes(), entries.keyOffset(), entries.keyLength());
                    copy.insert(key.array(), key.length(), entries.pointer());
                }
            }
        };
        if (!runs.attempt(copyEntries, losses)) {
            losses.add("index " + tree.name() + ": lost the keys from its first damaged page on");
        }
        catalogStore.save(
                pager, new TreeDef(tree.id(), tree.name(), tree.keyType(), copy.root(), tree.order(), tree.textbook()));
    }

    Table addTable(TableDef old) {
        TableDef bare = TableCopy.allocate(pager, old);
        List<IndexDef> trees = new ArrayList<>(bare.trees());
        for (IndexDef index : old.trees().subList(1, old.trees().size())) {
            trees.add(index.withRoot(BTree.create(pager)));
        }
        TableDef table = bare.withTrees(trees);
        catalogStore.save(pager, table);
        return new Table(table);
    }

    /** A row whose parent was lost is worth more than the rule that it breaks. */
    void dropBrokenForeignKeys() {
        for (TableDef table : catalog().tables()) {
            List<ForeignKeyDef> kept = new ArrayList<>(table.foreignKeys());
            if (kept.removeIf(key -> !holds(table, key))) {
                catalogStore.save(pager, table.withForeignKeys(kept));
            }
        }
    }

    private boolean holds(TableDef table, ForeignKeyDef key) {
        Execution execution = new Execution(new Slots(0), Execution.defaultMemory());
        execution.begin(pager, new Cancellation());
        try {
            Audit.foreignKey(execution, catalog(), table, key);
            return true;
        } catch (RowanException e) {
            if (e.state() == SqlState.IO_ERROR || e.state() == SqlState.DISK_FULL || e.state() == SqlState.CANCELED) {
                throw e;
            }
            losses.add("table " + table.name() + ": dropped foreign key " + key.name() + ", as " + e.getMessage());
            return false;
        } finally {
            execution.end();
        }
    }

    /** A table that is being filled. */
    final class Table {
        private final TableDef definition;
        private final TableWriter writer;
        private long rows;

        private Table(TableDef definition) {
            this.definition = definition;
            writer = new TableWriter(definition.layout(), new Cell[0]);
        }

        void continueIdentityFrom(long last) {
            Tables.setIdentity(pager, definition.layout(), last);
        }

        void insert(Cell[] row) {
            if (definition.identityColumn() >= 0) {
                new IdentityCounter(definition).observe(pager, row);
            }
            if (writer.insert(pager, row) != TableWriter.DONE) {
                throw new RowanException(SqlState.CORRUPT, "it repeats a unique key");
            }
            rows++;
        }

        long rows() {
            return rows;
        }
    }
}
