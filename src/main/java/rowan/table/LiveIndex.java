package rowan.table;

import rowan.btree.BTree;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** An index that is being kept in step with its table. It holds the old and the new key of the row that is changing. */
final class LiveIndex {
    private final IndexKey key;
    private final BTree tree;
    private final boolean unique;
    private final ByteSink oldKey = new ByteSink();
    private final ByteSink newKey = new ByteSink();
    private final ByteSink movedKey = new ByteSink();

    LiveIndex(Pager pager, TableLayout table, int number) {
        IndexLayout layout = table.indexes().get(number);
        key = new IndexKey(table, layout);
        tree = layout.tree(pager);
        unique = layout.unique();
    }

    BTree tree() {
        return tree;
    }

    ByteSink newKey() {
        return newKey;
    }

    void takeOldKey(StoredRow row) {
        key.write(oldKey.clear(), row);
    }

    void takeNewKey(Cell[] row) {
        key.write(newKey.clear(), row);
    }

    boolean keyChanges() {
        return oldKey.compareTo(newKey) != 0;
    }

    /** The pointer of a row that rules out the new key, which is this row's, or {@link RecordPointer#NONE}. */
    long conflict(Cell[] row) {
        return unique && !key.hasNull(row) ? tree.find(newKey.array(), newKey.length()) : RecordPointer.NONE;
    }

    void insertNewKey(long pointer) {
        expect(tree.insert(newKey.array(), newKey.length(), pointer), pointer);
    }

    void removeOldKey(long pointer) {
        expect(tree.remove(oldKey.array(), oldKey.length(), pointer), pointer);
    }

    /** Corrects the entry of a row that has moved. */
    void follow(StoredRow row, long from, long to) {
        key.write(movedKey.clear(), row);
        expect(tree.repoint(movedKey.array(), movedKey.length(), from, to), from);
    }

    private void expect(boolean done, long pointer) {
        if (!done) {
            throw new RowanException(
                    SqlState.CORRUPT,
                    "the index at page " + tree.root() + " does not agree with row " + RecordPointer.index(pointer)
                            + " of page " + RecordPointer.page(pointer));
        }
    }
}
