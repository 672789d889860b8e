package rowan.expr;

import rowan.value.Cell;

/** The inputs of an expression under test: one cell, which every column reads. */
final class OneRow implements ExprCompiler.Inputs {
    final Cell cell = new Cell();
    int clockReadings;

    @Override
    public Cell cell(Expr.Column column) {
        return cell;
    }

    @Override
    public Evaluator subquery(Expr.Subquery subquery) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long now() {
        return ++clockReadings;
    }
}
