package rowan.transfer.dump;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Parser;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.Type;

/** Spells Rowan's names, types and stored SQL as PostgreSQL does. */
final class PostgresqlText {
    private static final int LONGEST_NAME_BYTES = 63;

    /** Words that are names here, and that PostgreSQL reserves or takes for a function when they are bare. */
    private static final Set<String> RESERVED = Set.of(
            "analyse",
            "analyze",
            "array",
            "asymmetric",
            "authorization",
            "binary",
            "collate",
            "collation",
            "concurrently",
            "current_catalog",
            "current_role",
            "current_schema",
            "current_user",
            "deferrable",
            "do",
            "freeze",
            "grant",
            "initially",
            "overlaps",
            "placing",
            "session_user",
            "similar",
            "symmetric",
            "system_user",
            "tablesample",
            "to",
            "user",
            "variadic",
            "verbose");

    private static final Map<String, String> FUNCTIONS =
            Map.of("ifnull", "coalesce", "instr", "strpos", "unicode", "ascii", "char", "chr");

    private static final Map<String, String> CLOCKS =
            Map.of("datetime", "timestamp(0)", "date", "date", "time", "time(0)");

    private PostgresqlText() {}

    static boolean fits(String name) {
        return Names.fold(name).getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME_BYTES;
    }

    /** In lower case, so that queries without quotes find it, whatever their case, as they do here. */
    static String name(String name) {
        if (!fits(name)) {
            throw Limits.exceeded("for PostgreSQL, the length in bytes of the name " + name, LONGEST_NAME_BYTES);
        }
        return '"' + Names.fold(name).replace("\"", "\"\"") + '"';
    }

    static String type(Type type) {
        return switch (type.kind()) {
            // PostgreSQL would pad a char(n) with blanks.
            case CHAR -> Type.varchar(type.size()).toString();
            case DOUBLE -> "double precision";
            case BLOB -> "bytea";
            default -> type.toString();
        };
    }

    /** A view's query, a check or a default. A function that PostgreSQL lacks stays, for it to refuse by name. */
    static String sql(String stored) {
        Draft draft = new Draft(Lexer.single(stored, Dialect.ANSI));
        for (int at = 0; at < draft.count(); at++) {
            if (!draft.isDropped(at)) {
                translate(draft, at);
            }
            NullOrder.spellOut(draft, at, true);
        }
        return draft.build().source();
    }

    private static void translate(Draft draft, int at) {
        String word = draft.word(at);
        if (draft.is(at, TokenKind.QUOTED_NAME) || RESERVED.contains(word) || hasOtherCapitals(draft, at)) {
            draft.replace(at, at + 1, name(draft.value(at)));
        } else if (draft.is(at, TokenKind.BLOB)) {
            draft.replace(at, at + 1, "cast('\\x" + word.substring(2) + " as bytea)");
        } else if (draft.is(at, TokenKind.NUMBER) && word.contains("e")) {
            draft.replace(at, at + 1, "cast(" + word + " as double precision)");
        } else if (word.equals("==") || word.equals("orderby")) {
            draft.replace(at, at + 1, word.equals("==") ? "=" : "order by");
        } else if (word.equals("limit") && draft.is(at + 2, ",")) {
            draft.replace(at, at + 4, "limit " + draft.word(at + 3) + " offset " + draft.word(at + 1));
        } else if (word.equals("interval") && draft.is(at + 1, TokenKind.NUMBER)) {
            draft.replace(at + 1, at + 3, "'" + draft.word(at + 1) + " " + draft.word(at + 2) + "'");
        } else if (draft.is(at, "not regexp")) {
            draft.replace(at, at + 2, "!~");
        } else if (word.equals("regexp") && draft.is(at + 1, TokenKind.STRING)) {
            draft.replace(at, at + 1, "~");
        } else if (word.equals("::")) {
            int size = draft.skip(draft.skip(at + 2, "precision"), "varying");
            replaceType(draft, at + 1, draft.is(size, "(") ? draft.next(size) : size);
        } else if (draft.is(at + 1, "(")) {
            call(draft, at, word);
        }
    }

    /** PostgreSQL puts only the ASCII letters of a bare name in lower case. */
    private static boolean hasOtherCapitals(Draft draft, int at) {
        return draft.is(at, TokenKind.WORD) && draft.word(at).chars().anyMatch(c -> c > Byte.MAX_VALUE);
    }

    private static void call(Draft draft, int at, String function) {
        int close = draft.next(at + 1) - 1;
        List<Draft.Range> arguments = draft.itemsIn(at + 1);
        if (function.equals("cast")) {
            replaceType(draft, draft.find(at + 2, close, "as") + 1, close);
        } else if (function.equals("iif") && arguments.size() == 3) {
            draft.replace(at, at + 2, "(case when");
            draft.replace(arguments.get(0).to(), arguments.get(1).from(), "then");
            draft.replace(arguments.get(1).to(), arguments.get(2).from(), "else");
            draft.prepend(close, "end");
        } else if (function.equals("group_concat")) {
            int order = draft.find(at + 2, close, "order by");
            int end = order < 0 ? close : order;
            int comma = draft.find(at + 2, end, ",");
            draft.replace(at, at + 1, "string_agg");
            draft.prepend(draft.skip(at + 2, "distinct"), "cast(");
            draft.prepend(comma < 0 ? end : comma, comma < 0 ? "as text), ','" : "as text)");
        } else if (CLOCKS.containsKey(function) && (arguments.isEmpty() || draft.is(at + 2, "'now' )"))) {
            // To PostgreSQL 'now' is a constant: the moment at which the definition is read.
            draft.replace(at, close + 1, "cast(now() at time zone 'utc' as " + CLOCKS.get(function) + ")");
        } else if (CLOCKS.containsKey(function) && draft.is(at + 2, "'now' , 'localtime' )")) {
            draft.replace(at, close + 1, "cast(localtimestamp as " + CLOCKS.get(function) + ")");
        } else if (function.startsWith("current_") && arguments.isEmpty()) {
            draft.drop(at + 1, close + 1);
        } else if (FUNCTIONS.containsKey(function)) {
            draft.replace(at, at + 1, FUNCTIONS.get(function));
        }
    }

    private static void replaceType(Draft draft, int from, int to) {
        Tokens tokens = draft.tokens();
        draft.replace(
                from, to, type(Parser.parseType(tokens.source().substring(tokens.start(from), tokens.end(to - 1)))));
    }
}
