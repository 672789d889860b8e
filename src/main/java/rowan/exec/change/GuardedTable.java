package rowan.exec.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.exec.Execution;
import rowan.exec.query.Compiler;
import rowan.plan.change.RowRules;
import rowan.table.TableLayout;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The only way in which a statement changes the keys of a table. It checks each row, writes it, and tells the foreign keys at both
 * ends of the table what became of their values.
 *
 * <p>Uniqueness must hold when the statement ends, not after each row, so that {@code set id = id + 1} works. An
 * updated row whose new key is taken is therefore deleted and set aside, and comes back in {@link #finishUpdates}.
 */
final class GuardedTable {
    private final LiveTable table;
    private final Execution execution;
    private final RowChecks checks;
    private final Cell[] row;
    private final @Nullable IdentityCounter counter;
    private final RowSpool setAside;
    private final List<Reference.ChildEnd> parents = new ArrayList<>();
    private final List<Reference.ParentEnd> children = new ArrayList<>();
    private boolean changesOneRow;

    GuardedTable(LiveTable table, RowRules rules, Compiler compiler) {
        this.table = table;
        execution = compiler.execution();
        checks = new RowChecks(rules, compiler);
        row = checks.row();
        counter = rules.table().identityColumn() < 0 ? null : new IdentityCounter(rules.table());
        setAside = new RowSpool(execution, rules.table().types());
    }

    TableDef definition() {
        return table.definition();
    }

    /** The row that is to be inserted, or to replace the current one. */
    Cell[] row() {
        return row;
    }

    /** The current row, as it is stored. */
    Cell[] stored() {
        return table.stored();
    }

    void notifyAsChild(Reference.ChildEnd end) {
        parents.add(end);
    }

    void notifyAsParent(Reference.ParentEnd end) {
        children.add(end);
    }

    /** Promises that the run changes one row at most, and cannot fail afterwards except through a foreign key. */
    void expectOneChange() {
        changesOneRow = true;
    }

    /** Inserts the row unless its key is taken. Returns {@link TableWriter#DONE} or the index that has the key. */
    int tryInsert(int token) {
        fillIdentity();
        checks.check();
        boolean settled = changesOneRow && hasItsParents();
        execution.beforeChange(settled);
        int violated = table.writer().insert(execution.pager(), row);
        if (violated != TableWriter.DONE) {
            // Nothing has changed, and an upsert may go on to change something else.
            execution.beforeChange(false);
        } else if (!settled) {
            for (int i = 0; i < parents.size(); i++) {
                parents.get(i).inserted(token);
            }
        }
        return violated;
    }

    private boolean hasItsParents() {
        for (int i = 0; i < parents.size(); i++) {
            if (!parents.get(i).hasParent()) {
                return false;
            }
        }
        return true;
    }

    private boolean updateConcernsForeignKeys() {
        for (int i = 0; i < parents.size(); i++) {
            if (parents.get(i).changes()) {
                return true;
            }
        }
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).changes()) {
                return true;
            }
        }
        return false;
    }

    /** Gives the row the next number, if it has none. */
    void fillIdentity() {
        if (counter != null) {
            counter.fill(execution.pager(), row);
        }
    }

    /** Makes the row with a primary key current, and copies it to {@link #row}. */
    boolean find(byte[] key, int offset, int length) {
        boolean found = table.writer().find(execution.pager(), key, offset, length);
        if (found) {
            copyStored();
        }
        return found;
    }

    void copyStored() {
        Cell[] stored = table.stored();
        for (int position = 0; position < row.length; position++) {
            row[position].set(stored[position]);
        }
    }

    /** Replaces the current row. If its new key is taken, it may wait for {@link #finishUpdates}. */
    void update(boolean mayWait, int token) {
        checks.check();
        if (counter != null) {
            counter.observe(execution.pager(), row);
        }
        execution.beforeChange(changesOneRow && !updateConcernsForeignKeys());
        int violated = table.writer().update(execution.pager(), row);
        if (violated != TableWriter.DONE) {
            if (!mayWait || changesOneRow) {
                throw duplicate(violated);
            }
            setAside.add(row);
            table.writer().moveTo(execution.pager(), table.writer().pointer());
            table.writer().delete(execution.pager());
        }
        for (int i = 0; i < parents.size(); i++) {
            parents.get(i).updated(token);
        }
        for (int i = 0; i < children.size(); i++) {
            children.get(i).updated();
        }
    }

    /** Puts back the rows that were set aside. A key that is still taken is a true duplicate. */
    void finishUpdates() {
        while (setAside.next(row)) {
            int violated = table.writer().insert(execution.pager(), row);
            if (violated != TableWriter.DONE) {
                throw duplicate(violated);
            }
        }
        setAside.clear();
    }

    void delete() {
        execution.beforeChange(changesOneRow && !isParent());
        table.writer().delete(execution.pager());
        for (int i = 0; i < children.size(); i++) {
            children.get(i).deleted();
        }
    }

    /** Whether an index, a foreign key or the counter has one of these columns. The others need only {@link #check}. */
    boolean isAnyKeyAmong(List<Integer> positions) {
        TableDef definition = definition();
        return positions.contains(definition.identityColumn())
                || definition.trees().stream().anyMatch(index -> !Collections.disjoint(index.positions(), positions))
                || definition.foreignKeys().stream().anyMatch(key -> !Collections.disjoint(key.columns(), positions))
                || children.stream().anyMatch(end -> !Collections.disjoint(end.positions(), positions));
    }

    void check() {
        checks.check();
    }

    /** Whether a foreign key refers to it. */
    boolean isParent() {
        return !children.isEmpty();
    }

    /** Deletes every row of a table that is no parent, and returns their number. */
    long clear() {
        long rows = Tables.rowCount(execution.pager(), table.layout());
        if (rows > 0) {
            Tables.clear(execution.pager(), table.layout());
        }
        return rows;
    }

    /** The error of a row whose key in that index is taken. */
    RowanException duplicate(int index) {
        TableDef definition = table.definition();
        if (index == TableLayout.PRIMARY && definition.hasRowNumber()) {
            return new RowanException(
                    SqlState.CORRUPT,
                    "table " + definition.name() + " is damaged: page " + definition.header()
                            + " gives a row number that is taken");
        }
        Key key = new Key(definition, definition.trees().get(index).positions());
        return Audit.duplicate(definition, definition.trees().get(index), key.in(row));
    }

    /** Ends the promise of {@link #expectOneChange}, which a replacement and the actions of foreign keys do not keep. */
    void expectMoreChanges() {
        changesOneRow = false;
    }

    void reset() {
        expectMoreChanges();
        setAside.clear();
    }
}
