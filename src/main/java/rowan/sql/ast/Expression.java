package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.Type;
import rowan.value.Value;

/** A value or a condition. Parentheses leave no node. */
public sealed interface Expression {
    /** The token to blame: an operator's own, or else the first. */
    int token();

    /** A number, string or blob literal or a {@code ?}, whose value is in {@link rowan.value.Slots}. No sign. */
    record Slot(int index, boolean parameter, boolean doubleQuoted, int token) implements Expression {}

    /** {@code true}, {@code false} or {@code null}; a literal of {@link Stored} SQL; a word read as a string. */
    record Constant(Value value, boolean doubleQuoted, int token) implements Expression {}

    record Column(@Nullable TableName table, String name, int token) implements Expression {}

    /** {@code default}. It parses wherever a value does, and means something only in {@code values} and {@code set}. */
    record Default(int token) implements Expression {}

    /** {@code (a, b)} or {@code row(a)}. */
    record Row(List<Expression> items, int token) implements Expression {}

    record Unary(UnaryOperator operator, Expression operand, int token) implements Expression {}

    record Binary(BinaryOperator operator, Expression left, Expression right, int token) implements Expression {}

    record Comparison(Comparator operator, Expression left, Expression right, int token) implements Expression {}

    /** Two or more operands. */
    record And(List<Expression> operands, int token) implements Expression {}

    /** Two or more operands. */
    record Or(List<Expression> operands, int token) implements Expression {}

    /** {@code is [not] null}, and {@code is [not] unknown}. */
    record IsNull(Expression operand, boolean negated, int token) implements Expression {}

    /** {@code is [not] true} and {@code is [not] false}. */
    record IsTruth(Expression operand, boolean truth, boolean negated, int token) implements Expression {}

    /** {@code is [not] distinct from}. */
    record IsDistinct(Expression left, Expression right, boolean negated, int token) implements Expression {}

    record Between(Expression operand, Expression low, Expression high, boolean negated, int token)
            implements Expression {}

    record Like(
            Expression operand,
            Expression pattern,
            @Nullable Expression escape,
            boolean ignoreCase,
            boolean negated,
            int token)
            implements Expression {}

    /** The list may be empty. */
    record InList(Expression operand, List<Expression> items, boolean negated, int token) implements Expression {}

    record InQuery(Expression operand, Query query, boolean negated, int token) implements Expression {}

    /** {@code x < all (query)}, or with {@code any} or {@code some}. */
    record Quantified(Comparator operator, Expression operand, boolean all, Query query, int token)
            implements Expression {}

    record Exists(Query query, int token) implements Expression {}

    record Subquery(Query query, int token) implements Expression {}

    record Case(
            @Nullable Expression operand,
            List<When> branches,
            @Nullable Expression otherwise,
            int token) implements Expression {}

    record When(Expression condition, Expression result) {}

    /** {@code cast(x as t)}, {@code x::t}, and a typed literal such as {@code date '2024-02-29'}. */
    record Cast(Expression operand, Type type, int token) implements Expression {}

    /**
     * A call of any function, {@code coalesce} and aggregates too. The forms with keywords arrive as plain calls:
     *
     * <pre>
     * extract(year from d)             extract('year', d)
     * substring(s from a for b)        substring(s, a, b)
     * position(a in s)                 strpos(s, a)
     * trim(both c from s)              trim(s, c), and ltrim or rtrim for leading or trailing
     * current_date                     current_date(), and so current_time and current_timestamp
     * s ~ p, s regexp p                regexp_like(s, p), and for ~* a third argument, 'i'
     * interval '3' day                 cast('3' || ' day' as interval), which is no call at all
     * </pre>
     *
     * @param name in lower case
     * @param star whether this is {@code f(*)}
     */
    record Call(
            String name,
            List<Expression> arguments,
            boolean star,
            boolean distinct,
            List<SortKey> orderBy,
            @Nullable Expression filter,
            @Nullable Window over,
            int token)
            implements Expression {}

    enum UnaryOperator {
        PLUS,
        MINUS,
        COMPLEMENT,
        NOT
    }

    enum BinaryOperator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        REMAINDER,
        POWER,
        CONCATENATE,
        BIT_AND,
        BIT_OR,
        SHIFT_LEFT,
        SHIFT_RIGHT
    }

    enum Comparator {
        EQUAL,
        NOT_EQUAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL
    }
}
