package rowan.sql;

import org.antlr.v4.runtime.ParserRuleContext;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.RowContext;
import rowan.value.Limits;

/**
 * Weighs a statement while it is parsed, by the memory that its plan will take, and refuses one that the heap could not
 * hold. A literal weighs 2, or 1 if it is a whole item in a row of {@code values}. Any other operand, and a row, weigh 1.
 */
final class Weight {
    private int total;

    /** Counts a rule that has just ended. */
    void add(ParserRuleContext context) {
        switch (context.getRuleIndex()) {
            case RowanParser.RULE_row -> total++;
            case RowanParser.RULE_primary -> {
                if (context.start.getType() != RowanParser.OPEN) {
                    total += endsInLiteral(context) ? 2 : 1;
                }
            }
            case RowanParser.RULE_expression -> total -= isLiteralOfRow(context) ? 1 : 0;
            default -> {}
        }
        if (total > Limits.STATEMENT_WEIGHT) {
            throw Limits.exceeded("the weight of the statement's terms", Limits.STATEMENT_WEIGHT)
                    .withHint("split the statement, or give Java a larger heap with -Xmx");
        }
    }

    private static boolean endsInLiteral(ParserRuleContext context) {
        return Literals.isLiteral(context.stop.getType());
    }

    /** A sign or the name of a type may come first. */
    private static boolean isLiteralOfRow(ParserRuleContext expression) {
        return expression.parent.parent instanceof RowContext
                && expression.stop.getTokenIndex() - expression.start.getTokenIndex() <= 1
                && endsInLiteral(expression);
    }
}
