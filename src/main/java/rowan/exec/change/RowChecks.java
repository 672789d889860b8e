package rowan.exec.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rowan.catalog.TableDef;
import rowan.exec.query.Compiler;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.plan.change.RowRules;
import rowan.plan.tree.Exprs;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The constraints that a row can be held to alone: {@code not null} and {@code check}. */
final class RowChecks {
    private final RowRules rules;
    private final Cell[] row;
    private final boolean[] notNull;
    private final Evaluator[] conditions;

    RowChecks(RowRules rules, Compiler compiler) {
        this.rules = rules;
        row = compiler.cells(rules.row());
        notNull = new boolean[row.length];
        for (int position = 0; position < row.length; position++) {
            notNull[position] = rules.table().columns().get(position).notNull();
        }
        conditions = new Evaluator[rules.checks().size()];
        for (int i = 0; i < conditions.length; i++) {
            conditions[i] = compiler.compile(rules.checks().get(i));
        }
    }

    /** The cells of the row that is checked. */
    Cell[] row() {
        return row;
    }

    void check() {
        for (int position = 0; position < row.length; position++) {
            if (notNull[position] && row[position].isNull()) {
                throw nullAt(position);
            }
        }
        for (int i = 0; i < conditions.length; i++) {
            Cell truth = conditions[i].eval();
            if (!truth.isNull() && !truth.isTrue()) {
                throw failure(i);
            }
        }
    }

    private RowanException nullAt(int position) {
        TableDef table = rules.table();
        String message = RowRules.describe(table, position) + " cannot be null";
        if (!table.hasRowNumber()) {
            Key key = new Key(table, table.trees().get(0).positions());
            message += Key.hasNull(key.in(row)) ? "" : ", in the row with " + key.describe(key.in(row));
        }
        boolean couldCount = table.identityColumn() < 0
                && table.type(position).family() == Family.INTEGER
                && table.trees().get(0).positions().equals(List.of(position));
        return new RowanException(SqlState.NOT_NULL_VIOLATION, message)
                .withHint(couldCount ? "a primary key numbers its rows only if it is declared autoincrement" : null);
    }

    private RowanException failure(int check) {
        TableDef table = rules.table();
        Set<Expr.Column> used = Exprs.columns(rules.checks().get(check));
        List<Integer> positions = new ArrayList<>();
        for (int position = 0; position < row.length; position++) {
            if (used.contains(rules.row().get(position))) {
                positions.add(position);
            }
        }
        Key key = new Key(table, positions);
        String message = (positions.isEmpty() ? "the row" : key.describe(key.in(row))) + " violates check constraint "
                + table.checks().get(check).name() + " of table " + table.name();
        return new RowanException(SqlState.CHECK_VIOLATION, message)
                .withHint("it requires " + table.checks().get(check).sql());
    }
}
