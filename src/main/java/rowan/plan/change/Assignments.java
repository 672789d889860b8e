package rowan.plan.change;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.plan.Planner;
import rowan.plan.bind.Scope;
import rowan.plan.tree.Lists;
import rowan.sql.ast.Change;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A bound {@code set} clause.
 *
 * @param renumbers whether it sets the identity column to its default
 */
public record Assignments(List<Integer> positions, List<Expr> values, boolean renumbers) {

    static Assignments bind(Planner planner, TableDef table, List<Change.Assignment> written, Scope scope) {
        List<Integer> positions = positions(table, Lists.map(written, Change.Assignment::column));
        List<Expr> values = new ArrayList<>();
        boolean renumbers = false;
        for (int i = 0; i < positions.size(); i++) {
            int position = positions.get(i);
            Expression value = written.get(i).value();
            if (value instanceof Expression.Default) {
                renumbers |= position == table.identityColumn();
                values.add(RowRules.defaultOf(planner, table, position));
            } else {
                refuseIfAlwaysGenerated(table, position, value.token(), "only default can be assigned to it");
                values.add(
                        planner.bindAssigned(value, scope, table.type(position), RowRules.describe(table, position)));
            }
        }
        return new Assignments(positions, values, renumbers);
    }

    /** The positions of a list of a table's columns, in which none may come twice. */
    public static List<Integer> positions(TableDef table, List<Name> names) {
        List<Integer> positions = new ArrayList<>();
        for (Name name : names) {
            int position = table.position(name.text(), name.token());
            if (positions.contains(position)) {
                throw new RowanException(SqlState.DUPLICATE_COLUMN, "column " + name.text() + " is named twice")
                        .at(name.token());
            }
            positions.add(position);
        }
        return positions;
    }

    static void refuseIfAlwaysGenerated(TableDef table, int position, int token, String hint) {
        ColumnDef.Identity identity = table.columns().get(position).identity();
        if (identity != null && identity.always()) {
            throw new RowanException(
                            SqlState.GENERATED_ALWAYS, RowRules.describe(table, position) + " is always generated")
                    .withHint(hint)
                    .at(token);
        }
    }
}
