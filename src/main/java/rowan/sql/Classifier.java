package rowan.sql;

import java.util.Set;
import rowan.sql.generated.RowanParser;
import rowan.value.Limits;
import rowan.value.Names;

/**
 * Gives each token the type that the parser's grammar knows it by, in one pass.
 *
 * <p>Besides looking up keywords, it settles what would otherwise need unbounded lookahead. Above all, it tells the
 * first parenthesis of {@code ((select 1) union select 2)}, which holds a query, from that of {@code ((select 1) + 2)}.
 */
final class Classifier {
    private static final Set<String> INTERVAL_UNITS = Set.of(
            "year", "years", "month", "months", "week", "weeks", "day", "days", "hour", "hours", "minute", "minutes",
            "second", "seconds");

    private final Tokens tokens;
    private final int[] types;

    private Classifier(Tokens tokens) {
        this.tokens = tokens;
        types = new int[tokens.count()];
    }

    static int[] classify(Tokens tokens) {
        Classifier classifier = new Classifier(tokens);
        for (int token = 0; token < tokens.count(); token++) {
            classifier.types[token] = classifier.typeOf(token);
        }
        classifier.matchParentheses();
        return classifier.types;
    }

    private int typeOf(int token) {
        int type = tokens.type(token);
        if (type != RowanParser.WORD) {
            boolean typed = type == RowanParser.DOUBLE_QUOTED && beginsTypedLiteral(token - 1);
            return typed || Literals.isString(type) ? RowanParser.STRING : type;
        }
        if (at(token - 1) == RowanParser.DOT) {
            return type;
        }
        String word = tokens.text(token);
        boolean isUnit = at(token - 2) == RowanParser.INTERVAL
                && Literals.isLiteral(tokens.type(token - 1))
                && INTERVAL_UNITS.contains(Names.fold(word));
        return isUnit ? RowanParser.INTERVAL_UNIT : Keywords.typeOf(word);
    }

    /** Whether double quotes after this token hold a value, as in {@code date "2024-02-29"}, and not an alias. */
    private boolean beginsTypedLiteral(int token) {
        return switch (at(token)) {
            case RowanParser.DATE,
                    RowanParser.TIME,
                    RowanParser.TIMESTAMP,
                    RowanParser.INTERVAL,
                    RowanParser.TYPE_WORD -> at(token - 1) != RowanParser.DOUBLE_COLON;
            default -> false;
        };
    }

    private void matchParentheses() {
        int[] open = new int[Math.min(types.length, Limits.NESTING_DEPTH)];
        int depth = 0;
        for (int token = 0; token < types.length; token++) {
            if (types[token] == RowanParser.OPEN) {
                if (depth == open.length) {
                    throw Nesting.tooDeep().at(token);
                }
                open[depth++] = token;
                int next = at(token + 1);
                if (next == RowanParser.SELECT || next == RowanParser.WITH || next == RowanParser.VALUES) {
                    types[token] = RowanParser.QUERY_OPEN;
                }
            } else if (types[token] == RowanParser.CLOSE && depth > 0) {
                int inner = open[--depth];
                if (types[inner] == RowanParser.QUERY_OPEN
                        && at(inner - 1) == RowanParser.OPEN
                        && continuesQuery(at(inner - 2), at(token + 1))) {
                    types[inner - 1] = RowanParser.QUERY_OPEN;
                }
            } else if (types[token] == RowanParser.IN && depth > 0 && tokens.is(open[depth - 1] - 1, "position")) {
                types[token] = types[open[depth - 1]] == RowanParser.OPEN ? RowanParser.POSITION_IN : RowanParser.IN;
            }
        }
    }

    /** Whether in "before ( (query) after" the outer parenthesis holds a query too. */
    private static boolean continuesQuery(int before, int after) {
        return switch (after) {
            case RowanParser.UNION,
                    RowanParser.INTERSECT,
                    RowanParser.EXCEPT,
                    RowanParser.ORDER,
                    RowanParser.ORDERBY,
                    RowanParser.LIMIT,
                    RowanParser.OFFSET,
                    RowanParser.FETCH -> true;
            case RowanParser.CLOSE -> mayPrecedeQuery(before);
            default -> false;
        };
    }

    /** After anything else, the parenthesis may belong to a call or a row. */
    private static boolean mayPrecedeQuery(int type) {
        return switch (type) {
            case RowanParser.EOF,
                    RowanParser.OPEN,
                    RowanParser.IN,
                    RowanParser.EXISTS,
                    RowanParser.ANY,
                    RowanParser.SOME,
                    RowanParser.ALL,
                    RowanParser.UNION,
                    RowanParser.INTERSECT,
                    RowanParser.EXCEPT,
                    RowanParser.AS,
                    RowanParser.LATERAL -> true;
            default -> false;
        };
    }

    private int at(int token) {
        return token >= 0 && token < types.length ? types[token] : RowanParser.EOF;
    }
}
