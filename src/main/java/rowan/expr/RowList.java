package rowan.expr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A long {@code or} seen as {@code (a, b) in ((1, 2), (3, 4), ...)}, so that its rows can be hashed.
 *
 * @param items the rows' values, one row after another
 * @param others the branches of any other form
 */
public record RowList(List<Expr> columns, List<Expr> items, List<Expr> others) {
    /** Fewer rows are as quick to search as to hash. */
    private static final int FEWEST_ROWS = 16;

    /** Null unless many branches compare the same columns as the first does. */
    public static @Nullable RowList of(Expr.Or or) {
        if (or.operands().size() < FEWEST_ROWS) {
            return null;
        }
        List<Expr> columns = columnsOf(or.operands().get(0));
        if (columns.isEmpty()) {
            return null;
        }
        List<Expr> items = new ArrayList<>();
        List<Expr> others = new ArrayList<>();
        for (Expr branch : or.operands()) {
            if (columnsOf(branch).equals(columns)) {
                branch.operands().forEach(test -> items.add(((Expr.Compare) test).right()));
            } else {
                others.add(branch);
            }
        }
        return items.size() / columns.size() < FEWEST_ROWS ? null : new RowList(columns, items, others);
    }

    /** Empty unless the branch has the form {@code a = 1 and b = 2}. */
    private static List<Expr> columnsOf(Expr branch) {
        List<Expr> columns = new ArrayList<>();
        if (branch instanceof Expr.And) {
            for (Expr term : branch.operands()) {
                if (!(term instanceof Expr.Compare test
                        && test.comparison() == Comparison.EQUAL
                        && uncast(test.left()) instanceof Expr.Column
                        && isFixed(test.right()))) {
                    return List.of();
                }
                columns.add(test.left());
            }
        }
        return columns;
    }

    private static boolean isFixed(Expr expr) {
        return !(expr instanceof Expr.Column || expr instanceof Expr.Subquery || ExprCompiler.isVolatile(expr))
                && expr.operands().stream().allMatch(RowList::isFixed);
    }

    private static Expr uncast(Expr expr) {
        return expr instanceof Expr.Cast cast && cast.conversion() == Expr.Conversion.IMPLICIT ? cast.operand() : expr;
    }
}
