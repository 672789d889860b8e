package indexing;

import course.Calls;
import course.JavaValues;
import course.Session;
import course.Sql;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.Cursor;
import rowan.btree.KeyRange;
import rowan.btree.Layout;
import rowan.btree.RecordPointer;
import rowan.catalog.CatalogStore;
import rowan.catalog.TreeDef;
import rowan.engine.Snapshot;
import rowan.storage.Pager;
import rowan.table.IndexLayout;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.KeyEncoding;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueText;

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
        CatalogStore store = new CatalogStore();
        int order = IndexLayout.textbookOrder(pager.pageSize(), List.of(type));
        TreeDef tree = new TreeDef(store.newId(pager), name, type, BTree.create(pager), order, true);
        store.save(pager, tree);
        return tree;
    }

    private BTree tree(Snapshot snapshot) {
        TreeDef tree = snapshot.catalog().tree(name);
        if (tree == null || !tree.keyType().equals(keyType)) {
            throw new RowanException(SqlState.UNDEFINED_OBJECT, "tree " + name + " no longer exists");
        }
        return new BTree(snapshot.pager(), tree.root(), new Layout(tree.order(), tree.textbook()));
    }

    @Override
    public void insert(@Nullable Object key, long pointer) {
        Cell cell = cell(key);
        if (key != null && keyType.size() > 0 && cell.getString().codePoints().count() > keyType.size()) {
            throw new RowanException(
                    SqlState.STRING_TOO_LONG, brief(cell) + " is too long for tree " + name + ", of type " + keyType);
        }
        ByteSink bytes = encode(cell);
        if (!change(tree -> tree.insert(bytes.array(), bytes.length(), pointer))) {
            throw new RowanException(SqlState.UNIQUE_VIOLATION, "tree " + name + " already has " + pair(cell, pointer));
        }
    }

    @Override
    public void remove(@Nullable Object key, long pointer) {
        Cell cell = cell(key);
        ByteSink bytes = encode(cell);
        if (!change(tree -> tree.remove(bytes.array(), bytes.length(), pointer))) {
            throw new RowanException(SqlState.NO_DATA, "tree " + name + " has no " + pair(cell, pointer));
        }
    }

    private boolean change(Predicate<BTree> change) {
        return Session.of(file).connection().write(snapshot -> change.test(tree(snapshot)));
    }

    @Override
    public void search(@Nullable Object key, LongConsumer found) {
        ByteSink bytes = encode(cell(key));
        scan(new KeyRange().startingWith(bytes.array(), bytes.length()), found);
    }

    @Override
    public void searchRange(@Nullable Object key, boolean lessThan, boolean equalTo, LongConsumer found) {
        if (key == null) {
            return;
        }
        ByteSink bound = encode(cell(key));
        KeyRange range = new KeyRange();
        if (lessThan) {
            // Nulls sort first.
            ByteSink nullKey = encode(cell(null));
            range.from(nullKey.array(), nullKey.length(), false).to(bound.array(), bound.length(), equalTo);
        } else {
            range.from(bound.array(), bound.length(), equalTo);
        }
        scan(range, found);
    }

    private void scan(KeyRange range, LongConsumer found) {
        Session.of(file).read(snapshot -> {
            try (Cursor cursor = tree(snapshot).cursor()) {
                cursor.open(range, false);
                while (cursor.next()) {
                    found.accept(cursor.pointer());
                }
            }
        });
    }

    private Cell cell(@Nullable Object key) {
        return JavaValues.toKey(key, keyType, "tree " + name);
    }

    private ByteSink encode(Cell key) {
        ByteSink bytes = new ByteSink();
        KeyEncoding.write(bytes, keyType.family(), key);
        return bytes;
    }

    private String brief(Cell key) {
        return ValueText.brief(keyType.family(), key);
    }

    private String pair(Cell key, long pointer) {
        return "pointer <" + RecordPointer.page(pointer) + ", " + RecordPointer.index(pointer) + "> under key "
                + brief(key);
    }
}
