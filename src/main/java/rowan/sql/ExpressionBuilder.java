package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Expression.BinaryOperator;
import rowan.sql.ast.Expression.Comparator;
import rowan.sql.ast.Expression.UnaryOperator;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.ComparandContext;
import rowan.sql.generated.RowanParser.CourseValueContext;
import rowan.sql.generated.RowanParser.ExpressionContext;
import rowan.sql.generated.RowanParser.ExpressionsContext;
import rowan.sql.generated.RowanParser.NameContext;
import rowan.sql.generated.RowanParser.PredicateContext;
import rowan.sql.generated.RowanParser.PrimaryContext;
import rowan.sql.generated.RowanParser.ReferenceContext;
import rowan.sql.generated.RowanParser.RowContext;
import rowan.sql.generated.RowanParser.TestContext;
import rowan.sql.generated.RowanParser.TypeNameContext;
import rowan.sql.generated.RowanParser.TypedLiteralContext;
import rowan.sql.generated.RowanParser.WhenContext;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.Type;
import rowan.value.Value;

/**
 * Builds expressions, with PostgreSQL's precedence. From loosest to tightest:
 *
 * <pre>
 * or    and    not    is, comparisons    between, in, like    || | &amp; ~ shifts    + -    * / %    ^    signs    ::
 * </pre>
 */
final class ExpressionBuilder {

    private final Leaves leaves;

    ExpressionBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    static @Nullable Expression optional(@Nullable ExpressionContext context) {
        return context == null ? null : context.tree;
    }

    static List<Expression> list(@Nullable ExpressionsContext context) {
        if (context == null) {
            return List.of();
        }
        Expression[] items = new Expression[(context.getChildCount() + 1) / 2];
        for (int i = 0; i < items.length; i++) {
            items[i] = ((ExpressionContext) context.getChild(2 * i)).tree;
        }
        return List.of(items);
    }

    Expression expression(ParserRuleContext context) {
        List<ParseTree> children = context.children;
        if (children.size() == 1) {
            return ((PredicateContext) children.get(0)).tree;
        }
        List<Expression> alternatives = new ArrayList<>();
        int firstOr = 0;
        int from = 0;
        for (int end = 1; end <= children.size(); end += 2) {
            if (end == children.size() || token(children.get(end)).getType() == RowanParser.OR) {
                firstOr = alternatives.isEmpty() ? end : firstOr;
                alternatives.add(conjunction(children.subList(from, end)));
                from = end + 1;
            }
        }
        return alternatives.size() == 1
                ? alternatives.get(0)
                : new Expression.Or(List.copyOf(alternatives), leaves.at(token(children.get(firstOr))));
    }

    private Expression conjunction(List<ParseTree> children) {
        Expression[] operands = new Expression[(children.size() + 1) / 2];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = ((PredicateContext) children.get(2 * i)).tree;
        }
        return operands.length == 1
                ? operands[0]
                : new Expression.And(List.of(operands), leaves.at(token(children.get(1))));
    }

    Expression predicate(ParserRuleContext context) {
        List<ParseTree> children = context.children;
        int nots = leadingTokens(children);
        Expression result = tested(value((ParserRuleContext) children.get(nots)), children, nots + 1);
        for (int i = nots - 1; i >= 0; i--) {
            result = new Expression.Unary(UnaryOperator.NOT, result, leaves.at(token(children.get(i))));
        }
        return result;
    }

    /** Applies the tests from {@code first} on. */
    private Expression tested(Expression operand, List<ParseTree> tests, int first) {
        Expression result = operand;
        int next = first;
        while (next < tests.size()) {
            TestContext test = (TestContext) tests.get(next++);
            ComparandContext comparand = test.comparand();
            if (comparand == null) {
                result = test(result, test);
                continue;
            }
            Expression right = value(comparand.value());
            if (comparand.NOT() != null) {
                right = new Expression.Unary(UnaryOperator.NOT, tested(right, tests, next), leaves.at(comparand));
                next = tests.size();
            }
            while (next < tests.size() && bindsTightly((TestContext) tests.get(next))) {
                right = test(right, (TestContext) tests.get(next++));
            }
            result = new Expression.Comparison(comparator(test.start), result, right, leaves.at(test));
        }
        return result;
    }

    private static boolean bindsTightly(TestContext test) {
        return test.comparator() == null && test.IS() == null && test.NOTNULL() == null && test.ISNULL() == null;
    }

    private Expression test(Expression operand, TestContext test) {
        int at = leaves.at(test);
        boolean negated = test.NOT() != null || test.NOTNULL() != null;
        if (test.comparator() != null) {
            return new Expression.Quantified(
                    comparator(test.start),
                    operand,
                    test.ALL() != null,
                    leaves.queries().subquery(test.subquery()),
                    at);
        }
        if (test.BETWEEN() != null) {
            return new Expression.Between(operand, value(test.value(0)), value(test.value(1)), negated, at);
        }
        if (test.IN() != null) {
            return test.subquery() != null
                    ? new Expression.InQuery(operand, leaves.queries().subquery(test.subquery()), negated, at)
                    : new Expression.InList(operand, list(test.expressions()), negated, at);
        }
        if (test.LIKE() != null || test.ILIKE() != null) {
            Expression escape = test.ESCAPE() == null ? null : value(test.value(1));
            return new Expression.Like(operand, value(test.value(0)), escape, test.ILIKE() != null, negated, at);
        }
        if (test.REGEXP() != null) {
            return matches(operand, negated ? "!~" : "~", value(test.value(0)), at);
        }
        if (test.DISTINCT() != null) {
            return new Expression.IsDistinct(operand, value(test.value(0)), negated, at);
        }
        if (test.TRUE() != null || test.FALSE() != null) {
            return new Expression.IsTruth(operand, test.TRUE() != null, negated, at);
        }
        return new Expression.IsNull(operand, negated, at);
    }

    private static Expression matches(Expression text, String symbol, Expression pattern, int at) {
        List<Expression> arguments = symbol.endsWith("*")
                ? List.of(text, pattern, new Expression.Constant(Value.ofText("i"), false, at))
                : List.of(text, pattern);
        Expression call = CallBuilder.plain("regexp_like", arguments, at);
        return symbol.startsWith("!") ? new Expression.Unary(UnaryOperator.NOT, call, at) : call;
    }

    private static Comparator comparator(Token token) {
        return switch (token.getType()) {
            case RowanParser.EQUAL -> Comparator.EQUAL;
            case RowanParser.NOT_EQUAL -> Comparator.NOT_EQUAL;
            case RowanParser.LESS -> Comparator.LESS;
            case RowanParser.LESS_EQUAL -> Comparator.LESS_OR_EQUAL;
            case RowanParser.GREATER -> Comparator.GREATER;
            default -> Comparator.GREATER_OR_EQUAL;
        };
    }

    Expression value(ParserRuleContext context) {
        return chain(context.children, 0, context.children.size());
    }

    /** Splits operands and operators at the last of the loosest operators, since all group from the left. */
    private Expression chain(List<ParseTree> children, int from, int to) {
        if (to - from == 1) {
            return operand((ParserRuleContext) children.get(from));
        }
        int split = from + 1;
        for (int i = from + 3; i < to; i += 2) {
            split = tightness(token(children.get(i))) <= tightness(token(children.get(split))) ? i : split;
        }
        Token operator = token(children.get(split));
        Expression left = chain(children, from, split);
        Expression right = chain(children, split + 1, to);
        int at = leaves.at(operator);
        return switch (operator.getType()) {
            case RowanParser.TILDE, RowanParser.TILDE_STAR, RowanParser.NOT_TILDE, RowanParser.NOT_TILDE_STAR ->
                matches(left, leaves.tokens().text(operator.getTokenIndex()), right, at);
            default -> new Expression.Binary(binaryOperator(operator), left, right, at);
        };
    }

    private static int tightness(Token operator) {
        return switch (operator.getType()) {
            case RowanParser.CARET -> 3;
            case RowanParser.STAR, RowanParser.SLASH, RowanParser.PERCENT -> 2;
            case RowanParser.PLUS, RowanParser.MINUS -> 1;
            default -> 0;
        };
    }

    private static BinaryOperator binaryOperator(Token token) {
        return switch (token.getType()) {
            case RowanParser.PLUS -> BinaryOperator.ADD;
            case RowanParser.MINUS -> BinaryOperator.SUBTRACT;
            case RowanParser.STAR -> BinaryOperator.MULTIPLY;
            case RowanParser.SLASH -> BinaryOperator.DIVIDE;
            case RowanParser.PERCENT -> BinaryOperator.REMAINDER;
            case RowanParser.CARET -> BinaryOperator.POWER;
            case RowanParser.AMPERSAND -> BinaryOperator.BIT_AND;
            case RowanParser.BAR -> BinaryOperator.BIT_OR;
            case RowanParser.SHIFT_LEFT -> BinaryOperator.SHIFT_LEFT;
            case RowanParser.SHIFT_RIGHT -> BinaryOperator.SHIFT_RIGHT;
            default -> BinaryOperator.CONCATENATE;
        };
    }

    private Expression operand(ParserRuleContext context) {
        List<ParseTree> children = context.children;
        int signs = leadingTokens(children);
        Expression result = primary((PrimaryContext) children.get(signs));
        for (int i = signs + 1; i < children.size(); i += 2) {
            Type type = TypeNames.resolve(leaves, (TypeNameContext) children.get(i + 1));
            result = new Expression.Cast(result, type, leaves.at(token(children.get(i))));
        }
        for (int i = signs - 1; i >= 0; i--) {
            result = signed(token(children.get(i)), result);
        }
        return result;
    }

    private Expression signed(Token sign, Expression operand) {
        UnaryOperator operator = switch (sign.getType()) {
            case RowanParser.PLUS -> UnaryOperator.PLUS;
            case RowanParser.MINUS -> UnaryOperator.MINUS;
            default -> UnaryOperator.COMPLEMENT;
        };
        return new Expression.Unary(operator, operand, leaves.at(sign));
    }

    private Expression primary(PrimaryContext context) {
        int at = leaves.at(context);
        if (context.literal() != null) {
            return leaves.literal(context.start);
        }
        return switch (context.start.getType()) {
            case RowanParser.DEFAULT -> new Expression.Default(at);
            case RowanParser.OPEN -> {
                List<Expression> items = list(context.expressions());
                yield items.size() == 1 ? items.get(0) : new Expression.Row(items, at);
            }
            case RowanParser.QUERY_OPEN ->
                new Expression.Subquery(leaves.queries().subquery(context.subquery()), at);
            case RowanParser.EXISTS -> new Expression.Exists(leaves.queries().subquery(context.subquery()), at);
            case RowanParser.CASE -> caseExpression(context);
            case RowanParser.CAST ->
                new Expression.Cast(context.expression(0).tree, TypeNames.resolve(leaves, context.typeName()), at);
            case RowanParser.CURRENT_DATE -> CallBuilder.plain("current_date", List.of(), at);
            case RowanParser.CURRENT_TIME, RowanParser.LOCALTIME -> CallBuilder.plain("current_time", List.of(), at);
            case RowanParser.CURRENT_TIMESTAMP, RowanParser.LOCALTIMESTAMP ->
                CallBuilder.plain("current_timestamp", List.of(), at);
            default -> reference(context.reference());
        };
    }

    private Expression caseExpression(PrimaryContext context) {
        List<Expression.When> branches = new ArrayList<>();
        for (WhenContext when : context.when()) {
            branches.add(new Expression.When(when.expression(0).tree, when.expression(1).tree));
        }
        Expression operand = context.getChild(1) instanceof ExpressionContext first ? first.tree : null;
        return new Expression.Case(operand, List.copyOf(branches), optional(context.otherwise), leaves.at(context));
    }

    private Expression reference(ReferenceContext context) {
        if (context.call() != null) {
            return new CallBuilder(leaves).call(context.call());
        }
        if (context.typedLiteral() != null) {
            return typedLiteral(context.typedLiteral());
        }
        List<NameContext> parts = context.name();
        int last = parts.size() - 1;
        if (last == 0 && context.start.getType() == RowanParser.DOUBLE_QUOTED) {
            return leaves.literal(context.start);
        }
        Unsupported.refuseArray(leaves.tokens(), context.stop.getTokenIndex());
        return new Expression.Column(
                last == 0 ? null : leaves.tableName(parts.subList(0, last)),
                leaves.name(parts.get(last)).text(),
                leaves.at(context));
    }

    private Expression typedLiteral(TypedLiteralContext context) {
        int at = leaves.at(context);
        Expression literal = leaves.literal(token(context.getChild(1)));
        if (context.INTERVAL_UNIT() == null) {
            return new Expression.Cast(literal, TypeNames.ofLiteral(leaves, context.start), at);
        }
        String unit = leaves.tokens().text(context.INTERVAL_UNIT().getSymbol().getTokenIndex());
        Expression text = new Expression.Binary(
                BinaryOperator.CONCATENATE,
                new Expression.Cast(literal, Type.TEXT, at),
                new Expression.Constant(Value.ofText(" " + Names.fold(unit)), false, at),
                at);
        return new Expression.Cast(text, Type.INTERVAL, at);
    }

    Expression.Row row(RowContext context) {
        List<Expression> items = context.expressions() != null ? list(context.expressions()) : courseValues(context);
        Nesting.check(items.size(), "columns", Limits.COLUMNS);
        return new Expression.Row(items, leaves.at(context));
    }

    private List<Expression> courseValues(RowContext context) {
        List<Expression> items = new ArrayList<>();
        for (CourseValueContext value : context.courseValue()) {
            Expression literal = leaves.literal(value.stop);
            items.add(value.getChildCount() == 1 ? literal : signed(value.start, literal));
        }
        return List.copyOf(items);
    }

    private static int leadingTokens(List<ParseTree> children) {
        int count = 0;
        while (children.get(count) instanceof TerminalNode) {
            count++;
        }
        return count;
    }

    private static Token token(ParseTree terminal) {
        return ((TerminalNode) terminal).getSymbol();
    }
}
