package course;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rowan.catalog.TableDef;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;

/**
 * Pairs up the halves of one table's alterations. The course changes the schema through the table and the rows through
 * the storage manager, in either order; the engine changes both at once, so that they can never disagree. The first half
 * therefore does all that it can, and leaves a note here for the second.
 */
public final class HalfAlterations {
    private final TableHandle table;
    /** Attributes that were added with nulls and wait for their value, oldest first. */
    private final Deque<String> unfilled = new ArrayDeque<>();
    /** Values that wait for their attribute, oldest first. */
    private final Deque<Value> values = new ArrayDeque<>();
    /** The attributes that a data half dropped, by folded name. */
    private final Set<String> droppedNames = new HashSet<>();
    /** The positions that attributes had as a schema half dropped them, oldest first. */
    private final List<Integer> droppedPositions = new ArrayList<>();

    HalfAlterations(TableHandle table) {
        this.table = table;
    }

    public void addAttribute(String name, String type) {
        Value waiting = values.peek();
        table.addColumn(name, type, waiting == null ? Value.NULL : waiting);
        if (waiting == null) {
            unfilled.add(name);
        } else {
            values.remove();
        }
    }

    public void addValue(Value value) {
        TableDef now = table.definition();
        unfilled.removeIf(name -> now.find(name) < 0);
        if (unfilled.isEmpty()) {
            values.add(value);
        } else {
            table.fillColumn(unfilled.element(), value);
            unfilled.remove();
        }
    }

    public void dropAttribute(String name) {
        int position = table.definition().find(Calls.given(name, "the attribute's name"));
        if (position < 0 && droppedNames.remove(Names.fold(name))) {
            return;
        }
        table.dropColumn(name);
        droppedPositions.add(position);
    }

    public void dropValue(int position) {
        TableDef now = table.definition();
        for (int earlier = 0; earlier < droppedPositions.size(); earlier++) {
            // To the caller, rows still hold the values of the earlier drops, each of which may move this one right.
            int shift = position - droppedPositions.get(earlier);
            if (shift >= 0 && shift <= earlier) {
                droppedPositions.remove(earlier);
                return;
            }
        }
        if (position < 0 || position >= now.columns().size()) {
            throw new RowanException(
                            SqlState.UNDEFINED_COLUMN, "table " + now.name() + " has no attribute at index " + position)
                    .withHint("its attributes are numbered from 0 to "
                            + (now.columns().size() - 1));
        }
        String name = now.columns().get(position).name();
        table.dropColumn(name);
        droppedNames.add(Names.fold(name));
    }
}
