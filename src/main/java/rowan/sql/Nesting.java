package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.OperandContext;
import rowan.sql.generated.RowanParser.OrderedQueryContext;
import rowan.sql.generated.RowanParser.SetOperatorContext;
import rowan.value.Limits;
import rowan.value.RowanException;

/**
 * Holds a statement to the limits while it is parsed, so that no later walk of its tree can overflow the stack.
 *
 * <p>Depth comes from chains as well as from parentheses: {@code a + b + c} is flat to the parser, but two deep as a
 * tree. Only {@code and}, {@code or}, lists of values, {@code case} branches and runs of one set operator stay flat.
 */
final class Nesting {
    /** The open rules, outermost first, and past them spare frames. */
    private final List<Frame> frames = new ArrayList<>();

    private int open;
    private int openPrimaries;

    private static final class Frame {
        /** The depth of the deepest tree among the finished children. */
        int height;

        int lastChildRule;
        /** How many children in a row have been of that rule. */
        int repeats;
    }

    static RowanException tooDeep() {
        return Limits.exceeded("the nesting depth of the statement", Limits.NESTING_DEPTH);
    }

    void enter(ParserRuleContext context) {
        int rule = context.getRuleIndex();
        if (open > 0) {
            Frame parent = frames.get(open - 1);
            parent.repeats = parent.lastChildRule == rule ? parent.repeats + 1 : 1;
            parent.lastChildRule = rule;
            if (parent.repeats > Limits.INDEX_COLUMNS) {
                checkRepeats(rule, parent.repeats);
            }
        }
        if (rule == RowanParser.RULE_primary && openPrimaries++ > Limits.NESTING_DEPTH) {
            throw tooDeep();
        }
        if (open == frames.size()) {
            frames.add(new Frame());
        }
        Frame frame = frames.get(open++);
        frame.height = 0;
        frame.lastChildRule = -1;
    }

    void exit(ParserRuleContext context) {
        openPrimaries -= context.getRuleIndex() == RowanParser.RULE_primary ? 1 : 0;
        int height = frames.get(--open).height + levelsAdded(context);
        if (height > Limits.NESTING_DEPTH) {
            throw tooDeep();
        }
        if (open > 0) {
            Frame parent = frames.get(open - 1);
            parent.height = Math.max(parent.height, height);
        }
    }

    /** Refuses a list as it grows, before its parse tree can fill the memory. */
    private static void checkRepeats(int rule, int count) {
        switch (rule) {
            case RowanParser.RULE_expression,
                    RowanParser.RULE_predicate,
                    RowanParser.RULE_row,
                    RowanParser.RULE_when -> {}
            case RowanParser.RULE_operand, RowanParser.RULE_test, RowanParser.RULE_typeName -> {
                if (count > Limits.NESTING_DEPTH + 1) {
                    throw tooDeep();
                }
            }
            case RowanParser.RULE_joinedTable -> check(count, "joined tables", Limits.JOINED_TABLES);
            case RowanParser.RULE_join -> check(count + 1, "joined tables", Limits.JOINED_TABLES);
            case RowanParser.RULE_keyColumn -> check(count, "columns in a key", Limits.INDEX_COLUMNS);
            case RowanParser.RULE_tableElement -> check(count, "columns and constraints", 2 * Limits.COLUMNS);
            case RowanParser.RULE_selectItem, RowanParser.RULE_name, RowanParser.RULE_courseValue ->
                check(count, "columns", Limits.COLUMNS);
            default -> check(count, "items in a list", Limits.COLUMNS);
        }
    }

    static void check(int count, String what, int limit) {
        if (count > limit) {
            throw Limits.exceeded("the number of " + what, limit);
        }
    }

    private static int levelsAdded(ParserRuleContext context) {
        int others = context.getChildCount() - 1;
        if (others <= 0) {
            return context.getRuleIndex() == RowanParser.RULE_query ? 1 : 0;
        }
        return switch (context.getRuleIndex()) {
            case RowanParser.RULE_predicate, RowanParser.RULE_joinedTable -> others;
            case RowanParser.RULE_value -> others / 2;
            case RowanParser.RULE_operand ->
                others - ((OperandContext) context).typeName().size();
            case RowanParser.RULE_orderedQuery -> operatorChanges((OrderedQueryContext) context);
            case RowanParser.RULE_primary -> context.start.getType() == RowanParser.OPEN ? 0 : 1;
            case RowanParser.RULE_expression, RowanParser.RULE_call, RowanParser.RULE_query -> 1;
            default -> 0;
        };
    }

    private static int operatorChanges(OrderedQueryContext query) {
        int changes = 0;
        SetOperatorContext previous = null;
        for (SetOperatorContext operator : query.setOperator()) {
            changes += previous != null && QueryBuilder.isSameOperator(previous, operator) ? 0 : 1;
            previous = operator;
        }
        return changes;
    }
}
