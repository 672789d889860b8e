package rowan.sql;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Stored;
import rowan.sql.ast.TableName;
import rowan.sql.generated.RowanParser;
import rowan.sql.generated.RowanParser.NameContext;
import rowan.sql.generated.RowanParser.NamesContext;
import rowan.sql.generated.RowanParser.TableNameContext;
import rowan.value.Cell;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;

/** Builds the leaves of one statement's tree, its names and literals, and notes which literals became slots. */
final class Leaves {
    private final Tokens tokens;
    private final boolean isStored;
    private final QueryBuilder queries = new QueryBuilder(this);
    /** For each token, the number of literals before it. */
    private final int[] slotNumbers;
    /** The literals that stand for values in the tree. */
    private final BitSet values = new BitSet();

    private final List<Shape.Span> spans = new ArrayList<>();
    /** A long chain of conditions repeats a few names, which share their strings. */
    private final Map<String, String> spellings = new HashMap<>();

    private boolean constants;

    /** Stored SQL comes from the catalog: its literals are constants and its tokens are nowhere. */
    Leaves(Tokens tokens, boolean isStored) {
        this.tokens = tokens;
        this.isStored = isStored;
        constants = isStored;
        slotNumbers = new int[tokens.count()];
        for (int token = 1; token < slotNumbers.length; token++) {
            slotNumbers[token] = slotNumbers[token - 1] + (Literals.isLiteral(tokens.type(token - 1)) ? 1 : 0);
        }
    }

    Tokens tokens() {
        return tokens;
    }

    QueryBuilder queries() {
        return queries;
    }

    /** Makes the statement's literals constants, because the catalog is going to keep them. */
    void useConstants() {
        constants = true;
    }

    Shape shape() {
        return new Shape(tokens, constants ? new BitSet() : values, spans);
    }

    int at(Token token) {
        return isStored ? RowanException.NOWHERE : token.getTokenIndex();
    }

    int at(ParserRuleContext context) {
        return at(context.start);
    }

    RowanException error(ParserRuleContext context, String message) {
        return new RowanException(SqlState.SYNTAX_ERROR, message).at(at(context));
    }

    String text(ParserRuleContext context) {
        return tokens.text(context.start.getTokenIndex(), context.stop.getTokenIndex());
    }

    /** As {@link #text}, and only statements with the same text there will have this one's shape. */
    String pinnedText(ParserRuleContext context) {
        String text = text(context);
        spans.add(new Shape.Span(context.start.getTokenIndex(), context.stop.getTokenIndex(), text));
        return text;
    }

    Expression literal(Token token) {
        int type = token.getType();
        if (type == RowanParser.NULL || type == RowanParser.TRUE || type == RowanParser.FALSE) {
            Value value = type == RowanParser.NULL ? Value.NULL : type == RowanParser.TRUE ? Value.TRUE : Value.FALSE;
            return new Expression.Constant(value, false, at(token));
        }
        int number = token.getTokenIndex();
        boolean doubleQuoted = type == RowanParser.DOUBLE_QUOTED;
        values.set(number);
        if (!constants) {
            return new Expression.Slot(slotNumbers[number], type == RowanParser.PARAMETER, doubleQuoted, number);
        }
        if (type == RowanParser.PARAMETER) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "a view, a check or a default cannot have a parameter")
                    .at(at(token));
        }
        Cell cell = new Cell();
        return new Expression.Constant(Value.read(Literals.read(tokens, number, cell), cell), doubleQuoted, at(token));
    }

    /** A number with or without a sign, which must be whole and within the bounds. */
    long wholeNumber(Token first, Token last, String what, long least, long most) {
        String text =
                (first.equals(last) ? "" : tokens.text(first.getTokenIndex())) + tokens.text(last.getTokenIndex());
        NumberFormatException cause = null;
        try {
            long number = Long.parseLong(text);
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            cause = e;
        }
        String wanted = " must be a whole number from " + least + " to " + most + ", not ";
        throw new RowanException(SqlState.INVALID_ARGUMENT, what + wanted + SyntaxErrors.shortened(text), cause)
                .at(at(first));
    }

    /** The name that a rule of one token matched. */
    Name name(ParserRuleContext context) {
        String text = tokens.value(context.start.getTokenIndex());
        if (text.isEmpty()) {
            throw error(context, "a name cannot be empty");
        }
        if (text.codePointCount(0, text.length()) > Limits.NAME_CHARACTERS) {
            throw Limits.exceeded("the length of a name", Limits.NAME_CHARACTERS)
                    .at(at(context));
        }
        return new Name(Objects.requireNonNullElse(spellings.putIfAbsent(text, text), text), at(context));
    }

    @Nullable
    Name optionalName(@Nullable NameContext context) {
        return context == null ? null : name(context);
    }

    List<Name> names(@Nullable NamesContext context) {
        if (context == null) {
            return List.of();
        }
        List<Name> names = new ArrayList<>();
        for (NameContext name : context.name()) {
            names.add(name(name));
        }
        return List.copyOf(names);
    }

    TableName tableName(TableNameContext context) {
        return tableName(context.name());
    }

    TableName tableName(List<NameContext> parts) {
        Name first = name(parts.get(0));
        return parts.size() == 1
                ? new TableName(null, first.text(), first.token())
                : new TableName(first.text(), name(parts.get(1)).text(), first.token());
    }

    /** Pairs a tree with its text, in which all quotes are ones that mean the same in every mode. */
    <T> Stored<T> stored(T tree, ParserRuleContext context) {
        StringBuilder text = new StringBuilder();
        int first = context.start.getTokenIndex();
        for (int token = first; token <= context.stop.getTokenIndex(); token++) {
            boolean apart = token > first
                    && (tokens.end(token - 1) < tokens.start(token) || (isWordLike(token - 1) && isWordLike(token)));
            text.append(apart ? " " : "").append(canonical(token));
        }
        return new Stored<>(tree, text.toString());
    }

    private boolean isWordLike(int token) {
        int type = tokens.type(token);
        return type == RowanParser.WORD || type == RowanParser.QUOTED_NAME || Literals.isLiteral(type);
    }

    private String canonical(int token) {
        int type = tokens.type(token);
        if (Literals.isString(type) || (type == RowanParser.DOUBLE_QUOTED && values.get(token))) {
            return Quoting.string(tokens.value(token));
        }
        if (type == RowanParser.DOUBLE_QUOTED || type == RowanParser.QUOTED_NAME) {
            String name = tokens.value(token);
            return Keywords.typeOf(name) == RowanParser.WORD ? Quoting.name(name) : Quoting.backticks(name);
        }
        String text = tokens.text(token);
        if (type == RowanParser.HEX_STRING && text.startsWith("0x")) {
            return (text.length() % 2 == 0 ? "x'" : "x'0") + text.substring(2) + "'";
        }
        return text;
    }
}
