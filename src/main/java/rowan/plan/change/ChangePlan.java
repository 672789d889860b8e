package rowan.plan.change;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.Estimates;
import rowan.plan.OutputColumn;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Stage;

/**
 * A planned change to one table.
 *
 * @param source the query that says which rows to change, and how. The action says what its columns mean.
 * @param cascades the other tables that the actions of foreign keys may go on to change
 * @param token where the statement names its table
 */
public record ChangePlan(
        RowRules target,
        Plan source,
        Action action,
        Returning returning,
        List<RowRules> cascades,
        Estimates estimates,
        int token) {

    /** The source of an update or delete in its shorter form, if it has one. */
    public @Nullable KeyedRow keyedRow() {
        return KeyedRow.of(source, target.table());
    }

    /** Whether the source is every row of the target, and nothing is returned of them. */
    public boolean takesWholeTable() {
        Plan bottom = source;
        while (bottom instanceof Stage.Project project) {
            bottom = project.input();
        }
        return bottom instanceof Scan.TableScan scan
                && scan.target().table().id() == target.table().id()
                && returning.values().isEmpty();
    }

    /** Whether the source is a scan of several rows of the target, each of which it sees apart from the others. */
    public boolean takesRowsOneByOne() {
        Plan node = source;
        while (Plans.expressions(node).stream().noneMatch(Exprs::hasSubquery)) {
            if (!(node instanceof Stage.Project || node instanceof Stage.Filter)) {
                return node instanceof Scan scan
                        && scan.target().table().id() == target.table().id()
                        && estimates.rows(node) > 1;
            }
            node = ((Stage) node).input();
        }
        return false;
    }

    /** What is done with each row of the source. */
    public sealed interface Action {}

    /**
     * The source gives whole rows. A null in the identity column asks for its next value.
     *
     * @param rowTokens where each row of a {@code values} list is written; empty for any other source
     * @param readsTarget whether the source reads a table that the statement changes as it goes
     */
    public record Insert(
            List<Integer> rowTokens,
            boolean readsTarget,
            @Nullable OnConflict onConflict) implements Action {}

    /**
     * The source gives a row's primary key, then a new value for each of the positions, then the carried values.
     *
     * @param renumbers whether the identity column is set to its default
     */
    public record Update(List<Integer> positions, boolean renumbers) implements Action {}

    /** The source gives a row's primary key, then the carried values. */
    public record Delete() implements Action {}

    /**
     * What an insert does with a row whose key is taken. The expressions are over the proposed row, in the target's
     * columns, and the row that has the key.
     *
     * @param key null for any unique key
     * @param positions the columns to update; none for {@code do nothing}
     * @param replaces whether the rows that have its keys are deleted instead
     */
    public record OnConflict(
            @Nullable IndexDef key,
            List<Column> existing,
            Expr condition,
            List<Integer> positions,
            List<Expr> values,
            boolean renumbers,
            boolean replaces) {

        /** Whether rows that are in the table may change or go. */
        public boolean changesRows() {
            return replaces || !positions.isEmpty();
        }
    }

    /**
     * The result's columns, and their values.
     *
     * @param values over the target's row and the carried columns
     * @param carried values of other tables, which the source's last columns supply
     */
    public record Returning(List<OutputColumn> columns, List<Expr> values, List<Column> carried) {
        static final Returning NOTHING = new Returning(List.of(), List.of(), List.of());
    }
}
