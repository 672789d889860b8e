package rowan.exec.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.exec.Execution;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * One foreign key, as one statement enforces it.
 *
 * <p>A key that a new child row does not find in the parent, or that the parent loses, is only a <em>suspect</em>: the
 * rest of the statement may yet add the parent or remove the child. When all is done, {@link #verify} fails for a
 * suspect that some child still has and no parent does.
 */
final class Reference {
    /** Why a key is a suspect. */
    private enum Cause {
        NEW_CHILD,
        LOST_PARENT,
        /** Under {@code restrict}, another parent with the same key is no excuse. */
        RESTRICTED
    }

    private static final List<Cause> CAUSES = List.of(Cause.values());

    private final ForeignKeyDef definition;
    private final ForeignKeys owner;
    private final Side child;
    private final @Nullable Side parent;
    private final boolean sameFamilies;

    /** Each is a key in the child's families, then its cause and the token to blame. */
    private final RowSpool suspects;

    private final Cell[] suspect;
    private final Cell[] suspectKey;

    private record Side(String table, Key key, KeyLookup rows) {
        static Side of(LiveTable table, List<Integer> positions, Execution execution) {
            return new Side(
                    table.definition().name(),
                    new Key(table.definition(), positions),
                    new KeyLookup(table, positions, execution));
        }
    }

    Reference(ForeignKeyDef definition, LiveTable child, @Nullable LiveTable parent, ForeignKeys owner) {
        Execution execution = owner.execution();
        this.definition = definition;
        this.owner = owner;
        this.child = Side.of(child, definition.columns(), execution);
        this.parent = parent == null ? null : Side.of(parent, definition.positionsIn(parent.definition()), execution);
        sameFamilies = this.parent == null || this.child.key.hasFamiliesOf(this.parent.key);
        List<Type> types = new ArrayList<>(this.child.key.types());
        types.addAll(List.of(Type.INTEGER, Type.INTEGER));
        suspects = new RowSpool(execution, types);
        suspect = Cell.array(types.size());
        suspectKey = Arrays.copyOf(suspect, definition.columns().size());
    }

    Key childKey() {
        return child.key;
    }

    KeyLookup children() {
        return child.rows;
    }

    /** Whether a key, as a child holds it, needs no parent or has one. */
    boolean isSatisfied(Cell[] key) {
        if (Key.hasNull(key)) {
            return true;
        }
        if (parent == null) {
            return false;
        }
        Cell[] wanted = sameFamilies ? key : parent.key.equivalent(child.key, key);
        return !Key.hasNull(wanted) && parent.rows.contains(wanted);
    }

    /** Hears of the rows that are written to the child table. */
    final class ChildEnd {
        private final Cell[] before;
        private final Cell[] after;

        ChildEnd(GuardedTable table) {
            before = child.key.in(table.stored());
            after = child.key.in(table.row());
        }

        boolean hasParent() {
            return !owner.isEnforcing() || isSatisfied(after);
        }

        boolean changes() {
            return !child.key.same(before, after);
        }

        void inserted(int token) {
            if (!hasParent()) {
                suspect(after, Cause.NEW_CHILD, token);
            }
        }

        void updated(int token) {
            if (changes()) {
                inserted(token);
            }
        }
    }

    /** Hears of the keys that the parent table loses. */
    final class ParentEnd {
        private final Key key;
        private final Cell[] before;
        private final Cell[] after;
        private final @Nullable Cascade onDelete;
        private final @Nullable Cascade onUpdate;

        ParentEnd(GuardedTable table) {
            key = new Key(table.definition(), definition.positionsIn(table.definition()));
            before = key.in(table.stored());
            after = key.in(table.row());
            onDelete = owner.cascade(Reference.this, child.table, definition.onDelete(), null, after);
            onUpdate = owner.cascade(Reference.this, child.table, definition.onUpdate(), key, after);
        }

        List<Integer> positions() {
            return key.positions();
        }

        void deleted() {
            lost(definition.onDelete(), onDelete);
        }

        boolean changes() {
            return !key.same(before, after);
        }

        void updated() {
            if (changes()) {
                lost(definition.onUpdate(), onUpdate);
            }
        }

        private void lost(Action action, @Nullable Cascade cascade) {
            Cell[] lost = sameFamilies ? before : child.key.equivalent(key, before);
            if (!owner.isEnforcing() || Key.hasNull(lost)) {
                return;
            }
            if (cascade != null) {
                cascade.add(lost);
            }
            // A child's default may be the very key that has gone.
            if (cascade == null || action == Action.SET_DEFAULT) {
                suspect(lost, action == Action.RESTRICT ? Cause.RESTRICTED : Cause.LOST_PARENT, RowanException.NOWHERE);
            }
        }
    }

    private void suspect(Cell[] key, Cause cause, int token) {
        for (int i = 0; i < key.length; i++) {
            suspect[i].set(key[i]);
        }
        suspect[key.length].setLong(CAUSES.indexOf(cause));
        suspect[key.length + 1].setLong(token);
        suspects.add(suspect);
    }

    void verify() {
        while (!suspects.isEmpty() && suspects.next(suspect)) {
            Cause cause = CAUSES.get((int) suspect[suspectKey.length].getLong());
            if ((cause == Cause.RESTRICTED || !isSatisfied(suspectKey)) && child.rows.contains(suspectKey)) {
                RowanException error = cause == Cause.NEW_CHILD ? orphan(suspectKey) : stillReferredTo(suspectKey);
                throw error.at((int) suspect[suspectKey.length + 1].getLong());
            }
        }
    }

    RowanException orphan(Cell[] key) {
        String problem = parent == null
                ? "its parent table " + definition.parentTable() + " does not exist"
                : "table " + parent.table + " has no such (" + String.join(", ", definition.parentColumns()) + ")";
        return new RowanException(
                SqlState.FOREIGN_KEY_VIOLATION, child.key.describe(key) + " violates " + name() + ": " + problem);
    }

    private RowanException stillReferredTo(Cell[] key) {
        String message = "changing table " + definition.parentTable() + " violates " + name() + ": a row with "
                + child.key.describe(key) + " still refers to it";
        return new RowanException(SqlState.FOREIGN_KEY_VIOLATION, message);
    }

    private String name() {
        return "foreign key " + definition.name() + " of table " + child.table;
    }

    void reset() {
        suspects.clear();
        child.rows.reset();
        if (parent != null) {
            parent.rows.reset();
        }
    }
}
