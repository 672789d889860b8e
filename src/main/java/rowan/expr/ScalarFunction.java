package rowan.expr;

/** A function or operator, already chosen for its arguments' types. */
public interface ScalarFunction {
    /** How far a result can be relied on to come again. */
    enum Stability {
        /** The same arguments always give the same result. */
        CONSTANT,
        /** The result holds for one run of a statement, as that of {@code now()} does. */
        PER_STATEMENT,
        /** Each call may differ, as with {@code random()}. */
        VOLATILE
    }

    /** The name, or an operator's symbol. */
    String name();

    Stability stability();

    /** Whether any null argument makes the result null. */
    boolean isStrict();

    /** The node that computes a call of this function from its compiled operands. */
    Evaluator compile(Expr.Call call, Evaluator[] operands, ExprCompiler.Inputs inputs);
}
