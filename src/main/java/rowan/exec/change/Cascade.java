package rowan.exec.change;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.expr.Evaluator;
import rowan.plan.tree.Lists;
import rowan.table.RowCursor;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.Type;

/**
 * One action of a foreign key, on delete or on update: it deletes or mends the children of keys that have gone.
 *
 * <p>It works in rounds. Each finds the children of all the keys so far before it changes any, so that when 1 becomes 2
 * and 2 becomes 3, the children of 1 are not moved twice. Its changes may give it, or another cascade, a next round.
 */
final class Cascade {
    private final ForeignKeys owner;
    private final Reference reference;
    private final GuardedTable table;
    private final Action action;
    /** The parent's key, if children follow it to its new values. */
    private final @Nullable Key followed;

    private final List<Evaluator> defaults;

    /** Each is a lost key, then the new values if they are followed. */
    private final RowSpool lostKeys;
    /** Each is a child's primary key, with those new values. */
    private final RowSpool children;

    private final Cell[] change;
    private final Cell[] lostKey;
    private final Cell[] newKey;
    private final Cell[] parentCells;
    private final Cell[] childCells;
    private final ByteSink primaryKey = new ByteSink();

    /** @param parentCells where a followed key's new values are when {@link #add} is called */
    Cascade(
            ForeignKeys owner,
            Reference reference,
            GuardedTable table,
            Action action,
            @Nullable Key followed,
            Cell[] parentCells,
            List<Evaluator> defaults) {
        this.owner = owner;
        this.reference = reference;
        this.table = table;
        this.action = action;
        this.followed = followed;
        this.parentCells = parentCells;
        this.defaults = defaults;
        childCells = reference.childKey().in(table.row());
        List<Type> newTypes = followed == null ? List.of() : followed.types();
        lostKeys = new RowSpool(
                owner.execution(), Lists.concat(reference.childKey().types(), newTypes));
        children = new RowSpool(owner.execution(), newTypes);
        change = Cell.array(childCells.length + newTypes.size());
        lostKey = Arrays.copyOf(change, childCells.length);
        newKey = Arrays.copyOfRange(change, childCells.length, change.length);
    }

    void add(Cell[] key) {
        if (lostKeys.isEmpty()) {
            owner.schedule(this);
        }
        for (int i = 0; i < change.length; i++) {
            change[i].set(i < key.length ? key[i] : parentCells[i - key.length]);
        }
        lostKeys.add(change);
    }

    void runRound() {
        KeyLookup lookup = reference.children();
        while (lostKeys.next(change)) {
            RowCursor rows = lookup.open(lostKey, true);
            while (lookup.next(rows, lostKey)) {
                rows.writePrimaryKey(primaryKey.clear());
                children.add(primaryKey, newKey);
            }
        }
        lostKeys.clear();
        while (children.next(newKey)) {
            if (children.find(table)) {
                act();
            }
        }
        children.clear();
        table.finishUpdates();
    }

    private void act() {
        if (followed != null) {
            reference.childKey().assign(followed, newKey, childCells);
        } else if (action == Action.CASCADE) {
            table.delete();
            return;
        } else {
            for (int i = 0; i < childCells.length; i++) {
                if (action == Action.SET_DEFAULT) {
                    childCells[i].set(defaults.get(i).eval());
                } else {
                    childCells[i].setNull();
                }
            }
        }
        table.update(true, RowanException.NOWHERE);
    }

    void reset() {
        lostKeys.clear();
        children.clear();
    }
}
