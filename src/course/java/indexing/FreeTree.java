package indexing;

import course.Calls;
import course.JavaValues;
import course.Session;
import course.Sql;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rowan.btree.Cursor;
import rowan.btree.Layout;
import rowan.catalog.StandaloneTree;
import rowan.catalog.TreeDef;
import rowan.engine.Snapshot;
import rowan.storage.Pager;
import rowan.table.IndexLayout;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** A tree that belongs to no table, in the textbook's layout. Its pointers mean whatever the caller likes. */
record FreeTree(Path file, String name, Type keyType) implements Index {
    private static final List<Family> KEY_FAMILIES =
            List.of(Family.INTEGER, Family.DOUBLE, Family.BOOLEAN, Family.TEXT);

    static FreeTree open(String name, String keyType) {
        Session session = Session.current();
        Type type = Sql.type(keyType);
        if (Calls.given(name, "the tree's name").isEmpty()) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "a tree's name cannot be empty");
        }
        if (!KEY_FAMILIES.contains(type.family())) {
            throw new RowanException(SqlState.NOT_SUPPORTED, "tree " + name + " cannot have keys of type " + type)
                    .withHint("use Integer, Double, Boolean, String, Char(n) or Varchar(n)");
        }
        TreeDef existing = session.catalog().tree(name);
        if (existing == null) {
            existing = session.connection().write(snapshot -> create(snapshot.pager(), name, type));
        } else if (existing.keyType().family() != type.family()) {
            throw new RowanException(
                    SqlState.TYPE_MISMATCH,
                    "tree " + name + " has keys of type " + existing.keyType() + ", not " + type);
        }
        return new FreeTree(session.file(), name, existing.keyType());
    }

    private static TreeDef create(Pager pager, String name, Type type) {
        int order = IndexLayout.textbookOrder(pager.pageSize(), List.of(type));
        return StandaloneTree.create(pager, name, type, new Layout(order, true));
    }

    private StandaloneTree tree(Snapshot snapshot) {
        TreeDef tree = snapshot.catalog().tree(name);
        if (tree == null || !tree.keyType().equals(keyType)) {
            throw new RowanException(SqlState.UNDEFINED_OBJECT, "tree " + name + " no longer exists");
        }
        return new StandaloneTree(snapshot.pager(), tree);
    }

    @Override
    public void insert(@Nullable Object key, long pointer) {
        Cell cell = cell(key);
        change(tree -> tree.insert(cell, pointer));
    }

    @Override
    public void remove(@Nullable Object key, long pointer) {
        Cell cell = cell(key);
        change(tree -> tree.remove(cell, pointer));
    }

    private void change(Consumer<StandaloneTree> change) {
        Session.of(file).connection().write(snapshot -> {
            change.accept(tree(snapshot));
            return snapshot;
        });
    }

    @Override
    public void search(@Nullable Object key, LongConsumer found) {
        Cell cell = cell(key);
        collect(tree -> tree.scan(cell, true, cell, true), found);
    }

    @Override
    public void searchRange(@Nullable Object key, boolean lessThan, boolean equalTo, LongConsumer found) {
        if (key == null) {
            return;
        }
        Cell bound = cell(key);
        if (lessThan) {
            // Nulls sort first.
            collect(tree -> tree.scan(cell(null), false, bound, equalTo), found);
        } else {
            collect(tree -> tree.scan(bound, equalTo, null, true), found);
        }
    }

    private void collect(Function<StandaloneTree, Cursor> scan, LongConsumer found) {
        Session.of(file).read(snapshot -> {
            try (Cursor cursor = scan.apply(tree(snapshot))) {
                while (cursor.next()) {
                    found.accept(cursor.pointer());
                }
            }
        });
    }

    private Cell cell(@Nullable Object key) {
        return JavaValues.toKey(key, keyType, "tree " + name);
    }
}
