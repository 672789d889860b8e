package rowan.exec.change;

import java.util.Objects;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.plan.change.RowRules;
import rowan.storage.Pager;
import rowan.table.TableLayout;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Numbers the rows of a table that has an identity column. The table's header page holds the last number used, so it
 * is rolled back with the rows. A value that a statement supplies moves the counter on, and is never given out later.
 */
public final class IdentityCounter {
    private final TableDef table;
    private final TableLayout layout;
    private final int position;
    private final ColumnDef.Identity identity;
    private final long largest;

    public IdentityCounter(TableDef table) {
        this.table = table;
        layout = table.layout();
        position = table.identityColumn();
        identity = Objects.requireNonNull(table.columns().get(position).identity());
        largest = switch (table.type(position).kind()) {
            case SMALLINT -> Short.MAX_VALUE;
            case INTEGER -> Integer.MAX_VALUE;
            default -> Long.MAX_VALUE;
        };
    }

    /** Has the counter give this value next. */
    public void restart(Pager pager, long next) {
        if (!fits(next)) {
            throw outOfRange("cannot start at " + next);
        }
        try {
            Tables.setIdentity(pager, layout, Math.subtractExact(next, identity.increment()));
        } catch (ArithmeticException e) {
            throw outOfRange("cannot start at " + next);
        }
    }

    /** The value that it would give next; if it has given its last, that one. */
    public long peek(Pager pager) {
        long last = Tables.identity(pager, layout);
        return hasSuccessor(last) ? last + identity.increment() : last;
    }

    /** Numbers a row that has no number, or else takes note of the one that it has. */
    public void fill(Pager pager, Cell[] row) {
        if (!row[position].isNull()) {
            observe(pager, row);
            return;
        }
        long last = Tables.identity(pager, layout);
        if (!hasSuccessor(last)) {
            throw outOfRange("has no values left after " + last);
        }
        Tables.setIdentity(
                pager,
                layout,
                row[position].setLong(last + identity.increment()).getLong());
    }

    /** Moves the counter past the row's number. */
    public void observe(Pager pager, Cell[] row) {
        Cell value = row[position];
        long last = Tables.identity(pager, layout);
        if (!value.isNull() && (identity.increment() > 0 ? value.getLong() > last : value.getLong() < last)) {
            Tables.setIdentity(pager, layout, value.getLong());
        }
    }

    private boolean hasSuccessor(long last) {
        long next = last + identity.increment();
        boolean wraps = next > last != identity.increment() > 0;
        return !wraps && fits(next);
    }

    private boolean fits(long value) {
        return value <= largest && value >= -largest - 1;
    }

    private RowanException outOfRange(String problem) {
        return new RowanException(
                SqlState.NUMBER_OUT_OF_RANGE,
                "identity " + RowRules.describe(table, position) + ", of type " + table.type(position) + ", "
                        + problem);
    }
}
