package rowan.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Plan;
import rowan.value.Cell;
import rowan.value.Family;

/** What an operator asks of the compiler as it is made: its inputs, its expressions, and the cells that join them. */
public interface Wiring {
    Execution execution();

    Operator compile(Plan plan);

    Evaluator compile(Expr expr);

    /** The one cell that a column lives in. */
    Cell cell(Column column);

    default Cell[] cells(List<Column> columns) {
        Cell[] cells = new Cell[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cell(columns.get(i));
        }
        return cells;
    }

    /** Null if the condition is plainly true, and so need not be tested. */
    default @Nullable Evaluator condition(Expr condition) {
        boolean isTrue = condition instanceof Expr.Constant constant
                && Boolean.TRUE.equals(constant.value().object());
        return isTrue ? null : compile(condition);
    }

    default RowFormat format(List<Column> columns) {
        return new RowFormat(cells(columns), families(columns));
    }

    static Family[] families(List<? extends Expr> values) {
        Family[] families = new Family[values.size()];
        for (int i = 0; i < families.length; i++) {
            families[i] = values.get(i).type().family();
        }
        return families;
    }
}
