package rowan.exec;

import java.util.Arrays;
import java.util.List;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.value.Cell;
import rowan.value.Family;

/** A list of expressions whose values always appear in the same cells. A bare column or constant costs nothing. */
public final class Operands {
    private final Cell[] cells;
    private final Family[] families;

    private final Evaluator[] evaluators;
    private final Cell[] results;
    private final Family[] resultFamilies;

    public Operands(List<? extends Expr> expressions, Wiring wiring) {
        int count = expressions.size();
        cells = new Cell[count];
        families = Wiring.families(expressions);
        Evaluator[] working = new Evaluator[count];
        Cell[] own = new Cell[count];
        Family[] ownFamilies = new Family[count];
        int computed = 0;
        for (int i = 0; i < count; i++) {
            Evaluator evaluator = wiring.compile(expressions.get(i));
            Cell source = evaluator.source();
            cells[i] = source != null ? source : new Cell();
            if (source == null) {
                working[computed] = evaluator;
                own[computed] = cells[i];
                ownFamilies[computed++] = families[i];
            }
        }
        evaluators = Arrays.copyOf(working, computed);
        results = Arrays.copyOf(own, computed);
        resultFamilies = Arrays.copyOf(ownFamilies, computed);
    }

    /** Brings {@link #cells} up to date, and returns them. */
    public Cell[] evaluate() {
        for (int i = 0; i < evaluators.length; i++) {
            results[i].set(evaluators[i].eval());
        }
        return cells;
    }

    /** For reading only. */
    public Cell[] cells() {
        return cells;
    }

    public Family[] families() {
        return families;
    }

    /** The values that take work. Kept with a row, they spare a second evaluation, which might give other values. */
    public RowFormat computed() {
        return new RowFormat(results, resultFamilies);
    }
}
