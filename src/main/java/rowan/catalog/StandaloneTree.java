package rowan.catalog;

import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.Cursor;
import rowan.btree.KeyRange;
import rowan.btree.Layout;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.KeyEncoding;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueText;

/** The tree of a {@link TreeDef}, with values for keys. Its cursors survive the changes that are made through it. */
public final class StandaloneTree {
    private final TreeDef definition;
    private final BTree tree;
    private final ByteSink encoded = new ByteSink();

    public StandaloneTree(Pager pager, TreeDef definition) {
        this.definition = definition;
        tree = new BTree(pager, definition.root(), new Layout(definition.order(), definition.textbook()));
    }

    /** Makes an empty tree, and adds it to the catalog. */
    public static TreeDef create(Pager pager, String name, Type keyType, Layout layout) {
        CatalogStore store = new CatalogStore();
        TreeDef definition = new TreeDef(
                store.newId(pager), name, keyType, BTree.create(pager), layout.order(), layout.bucketPerKey());
        store.save(pager, definition);
        return definition;
    }

    /** Refuses, with nothing changed, a key that is too long for the type and a pair that is there already. */
    public void insert(Cell key, long pointer) {
        Type type = definition.keyType();
        if (!key.isNull() && type.size() > 0 && key.length() > type.size()) {
            String text = key.getString();
            if (text.codePointCount(0, text.length()) > type.size()) {
                throw new RowanException(
                        SqlState.STRING_TOO_LONG, brief(key) + " is too long for " + name() + ", of type " + type);
            }
        }
        encode(key);
        if (!tree.insert(encoded.array(), encoded.length(), pointer)) {
            throw new RowanException(SqlState.UNIQUE_VIOLATION, name() + " already has " + pair(key, pointer));
        }
    }

    /** Refuses a pair that is not there. */
    public void remove(Cell key, long pointer) {
        encode(key);
        if (!tree.remove(encoded.array(), encoded.length(), pointer)) {
            throw new RowanException(SqlState.NO_DATA, name() + " has no " + pair(key, pointer));
        }
    }

    /** An open cursor on the keys between two bounds, ascending. A missing bound is an open end. Nulls sort first. */
    public Cursor scan(@Nullable Cell low, boolean lowInclusive, @Nullable Cell high, boolean highInclusive) {
        KeyRange range = new KeyRange();
        if (low != null) {
            encode(low);
            range.from(encoded.array(), encoded.length(), lowInclusive);
        }
        if (high != null) {
            encode(high);
            range.to(encoded.array(), encoded.length(), highInclusive);
        }
        Cursor cursor = tree.cursor();
        cursor.open(range, false);
        return cursor;
    }

    /** The key that one of this tree's cursors is on. */
    public Cell key(Cursor cursor) {
        Cell key = new Cell();
        KeyEncoding.read(cursor.keyBytes(), cursor.keyOffset(), definition.keyType(), false, key);
        return key;
    }

    private void encode(Cell key) {
        KeyEncoding.write(encoded.clear(), definition.keyType().family(), key);
    }

    private String name() {
        return "tree " + definition.name();
    }

    private String brief(Cell key) {
        return ValueText.brief(definition.keyType().family(), key);
    }

    private String pair(Cell key, long pointer) {
        return "pointer <" + RecordPointer.page(pointer) + ", " + RecordPointer.index(pointer) + "> under key "
                + brief(key);
    }
}
