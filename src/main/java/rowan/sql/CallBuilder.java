package rowan.sql;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Window;
import rowan.sql.ast.Window.Bound;
import rowan.sql.ast.Window.BoundKind;
import rowan.sql.ast.Window.Exclusion;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.CallContext;
import rowan.sql.generated.RowanParser.FrameBoundContext;
import rowan.sql.generated.RowanParser.FrameContext;
import rowan.sql.generated.RowanParser.KeywordArgumentsContext;
import rowan.sql.generated.RowanParser.WindowContext;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;

/** Builds function calls and their windows. */
final class CallBuilder {
    private final Leaves leaves;

    CallBuilder(Leaves leaves) {
        this.leaves = leaves;
    }

    static Expression.Call plain(String name, List<Expression> arguments, int token) {
        return new Expression.Call(name, arguments, false, false, List.of(), null, null, token);
    }

    Expression call(CallContext context) {
        int at = leaves.at(context);
        String name = Names.fold(
                context.function != null
                        ? leaves.name(context.function).text()
                        : leaves.tokens().text(context.start.getTokenIndex()));
        List<Expression> arguments = ExpressionBuilder.list(context.expressions());
        KeywordArgumentsContext keywords = context.keywordArguments();
        boolean hasModifiers = context.STAR() != null
                || context.DISTINCT() != null
                || context.orderBy() != null
                || context.FILTER() != null
                || context.OVER() != null;
        if (context.side != null || (keywords != null && keywords.getChildCount() > 0)) {
            Expression call = hasModifiers ? null : withKeywords(name, arguments, context);
            if (call == null) {
                throw leaves.error(context, "the arguments of " + name + " are not written that way")
                        .withHint(usage(name));
            }
            return call;
        }
        if (context.start.getType() == RowanParser.ROW && !hasModifiers && !arguments.isEmpty()) {
            return new Expression.Row(arguments, at);
        }
        Window over = context.window() != null ? window(context.window()) : null;
        if (context.windowName != null) {
            over = new Window(
                    leaves.name(context.windowName), List.of(), List.of(), null, leaves.at(context.windowName));
        }
        return new Expression.Call(
                name,
                arguments,
                context.STAR() != null,
                context.DISTINCT() != null,
                leaves.queries().sortKeys(context.orderBy()),
                QueryBuilder.where(context.where()),
                over,
                at);
    }

    /** The plain call that the standard's wordy form means, or null if the function has no such form. */
    private @Nullable Expression withKeywords(String name, List<Expression> arguments, CallContext context) {
        int at = leaves.at(context);
        Expression from = ExpressionBuilder.optional(context.keywordArguments().from);
        Expression length = ExpressionBuilder.optional(context.keywordArguments().length);
        if (name.equals("trim") && length == null && arguments.size() <= 1 && (from != null || !arguments.isEmpty())) {
            List<Expression> reordered = new ArrayList<>(arguments);
            if (from != null) {
                reordered.add(0, from);
            }
            String function = context.LEADING() != null ? "ltrim" : context.TRAILING() != null ? "rtrim" : "trim";
            return plain(function, List.copyOf(reordered), at);
        }
        if (context.side != null || arguments.size() != 1) {
            return null;
        }
        Expression first = arguments.get(0);
        if (name.equals("substring")) {
            Expression start = from != null ? from : new Expression.Constant(Value.ofLong(1), false, at);
            return plain(name, length == null ? List.of(first, start) : List.of(first, start, length), at);
        }
        if (from == null || length != null) {
            return null;
        }
        if (name.equals("extract")) {
            Expression field = first instanceof Expression.Column word && word.table() == null
                    ? new Expression.Constant(Value.ofText(Names.fold(word.name())), false, word.token())
                    : first;
            return plain(name, List.of(field, from), at);
        }
        return context.keywordArguments().POSITION_IN() != null ? plain("strpos", List.of(from, first), at) : null;
    }

    private static String usage(String name) {
        return switch (name) {
            case "trim" -> "write trim(both 'x' from text)";
            case "substring" -> "write substring(text from 2 for 3)";
            case "extract" -> "write extract(year from date)";
            case "position" -> "write position('x' in text)";
            default -> "separate them with commas";
        };
    }

    Window window(WindowContext context) {
        return new Window(
                leaves.optionalName(context.name()),
                ExpressionBuilder.list(context.expressions()),
                leaves.queries().sortKeys(context.orderBy()),
                context.frame() == null ? null : frame(context.frame()),
                leaves.at(context));
    }

    private Window.Frame frame(FrameContext context) {
        Bound start = bound(context.frameBound(0));
        Bound end = context.BETWEEN() != null ? bound(context.frameBound(1)) : new Bound(BoundKind.CURRENT_ROW, null);
        if (start.kind() == BoundKind.UNBOUNDED_FOLLOWING
                || end.kind() == BoundKind.UNBOUNDED_PRECEDING
                || start.kind().compareTo(end.kind()) > 0) {
            throw new RowanException(SqlState.WINDOWING_ERROR, "a window frame cannot end before it starts")
                    .at(leaves.at(context));
        }
        Window.Unit unit = context.ROWS() != null
                ? Window.Unit.ROWS
                : context.RANGE() != null ? Window.Unit.RANGE : Window.Unit.GROUPS;
        return new Window.Frame(unit, start, end, exclusion(context), leaves.at(context));
    }

    private static Exclusion exclusion(FrameContext context) {
        if (context.CURRENT() != null) {
            return Exclusion.CURRENT_ROW;
        }
        return context.GROUP() != null
                ? Exclusion.GROUP
                : context.TIES() != null ? Exclusion.TIES : Exclusion.NO_OTHERS;
    }

    private Bound bound(FrameBoundContext context) {
        if (context.CURRENT() != null) {
            return new Bound(BoundKind.CURRENT_ROW, null);
        }
        boolean preceding = context.PRECEDING() != null;
        if (context.UNBOUNDED() != null) {
            return new Bound(preceding ? BoundKind.UNBOUNDED_PRECEDING : BoundKind.UNBOUNDED_FOLLOWING, null);
        }
        Expression offset = new ExpressionBuilder(leaves).value(context.value());
        return new Bound(preceding ? BoundKind.PRECEDING : BoundKind.FOLLOWING, offset);
    }
}
