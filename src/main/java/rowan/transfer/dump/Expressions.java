package rowan.transfer.dump;

import java.util.List;
import java.util.Map;
import java.util.Set;
import rowan.sql.Quoting;
import rowan.sql.TokenKind;
import rowan.value.Family;
import rowan.value.Names;

/**
 * Rewrites the spellings in queries, checks and defaults that Rowan lacks, and those that it has with another meaning.
 * It goes from token to token, and needs no tree.
 */
final class Expressions {
    /** SQLite's clock is in UTC, as these functions are here. */
    private static final Map<String, String> SQLITE_CLOCKS =
            Map.of("current_timestamp", "datetime", "current_date", "date", "current_time", "time");

    private static final List<String> COMPARISONS =
            List.of("=", "==", "<>", "!=", "<", "<=", ">", ">=", "is", "in", "like", "between");
    private static final Set<String> BEFORE_CONDITION = Set.of("where", "when", "not", "or");
    private static final Set<String> AFTER_CONDITION = Set.of("", ")", "and", "or", "then", "group", "order", "limit");

    private final Load load;
    private final Types types;

    Expressions(Load load, Types types) {
        this.load = load;
        this.types = types;
    }

    void translate(Draft draft, int from, int to) {
        for (int at = from; at < to; at++) {
            if (draft.isDropped(at)) {
                continue;
            }
            if (!draft.is(at - 1, ".")) {
                draft.drop(at, draft.skipSchema(at));
            }
            if ((draft.is(at, "current_timestamp (") || draft.is(at, "now (")) && draft.is(at + 2, TokenKind.NUMBER)) {
                draft.drop(at + 2, at + 3);
            } else if (draft.is(at, "cast (")) {
                cast(draft, at);
            }
            switch (load.source()) {
                case POSTGRESQL -> postgresql(draft, at);
                case MYSQL -> MysqlExpressions.translate(draft, at);
                case SQLITE -> sqlite(draft, at);
            }
            if (load.source() != Source.POSTGRESQL) {
                shared(draft, at);
                numbersAsTruth(draft, at);
            }
        }
    }

    private void cast(Draft draft, int at) {
        int close = draft.next(at + 1) - 1;
        int as = draft.find(at + 2, close, "as");
        if (as < 0) {
            return;
        }
        String sql = types.read(draft, as + 1, close).sql();
        if (load.source() == Source.MYSQL) {
            sql = sql.equals("char") ? "text" : sql.endsWith("signed") ? "bigint" : sql;
        } else if (load.source() == Source.SQLITE && sql.equals("bigint")) {
            // SQLite cuts a fraction off, where a cast rounds it.
            draft.append(at + 1, "trunc(cast(");
            draft.prepend(as, "as decimal))");
        }
        if (!sql.isEmpty()) {
            draft.replace(as + 1, close, sql);
        }
    }

    private void postgresql(Draft draft, int at) {
        switch (draft.word(at)) {
            case "::" -> {
                if (draft.is(at + 1, "regclass")) {
                    return;
                }
                Types.Translated type = types.read(draft, at + 1, draft.count());
                boolean isText = type.sql().equals("text") || type.sql().equals("varchar");
                draft.replace(at, type.end(), isText && draft.is(at - 1, TokenKind.STRING) ? "" : "::" + type.sql());
            }
            case "=" -> arrayAsList(draft, at, "any", "in");
            case "<>" -> arrayAsList(draft, at, "all", "not in");
            case "~~" -> draft.replace(at, at + 1, "like");
            case "~~*" -> draft.replace(at, at + 1, "ilike");
            case "!~~" -> draft.replace(at, at + 1, "not like");
            case "!~~*" -> draft.replace(at, at + 1, "not ilike");
            case "now", "timezone" -> {
                int end = draft.skip(
                        draft.skip(at, "now ( ) at time zone 'utc' :: text"), "timezone ( 'utc' :: text , now ( ) )");
                if (end > at) {
                    draft.replace(at, end, "datetime('now')");
                }
            }
            case "uuid_generate_v4" -> draft.replace(at, at + 1, "gen_random_uuid");
            case "order" -> NullOrder.spellOut(draft, at, false);
            default -> {}
        }
    }

    /** PostgreSQL keeps {@code x in (1, 2)} as {@code x = any (array[1, 2])}, with casts around the array. */
    private static void arrayAsList(Draft draft, int at, String quantifier, String operator) {
        int array = at + 2;
        while (draft.is(array, "(")) {
            array++;
        }
        if (draft.is(at + 1, quantifier + " (") && draft.is(array, "array [")) {
            draft.replace(at, array + 2, operator + " (");
            draft.drop(draft.next(array + 1) - 1, draft.next(at + 2) - 1);
        }
    }

    /** The spellings that MySQL and SQLite share. */
    private void shared(Draft draft, int at) {
        if (draft.is(at - 1, "as") && (draft.is(at, TokenKind.STRING) || draft.is(at, TokenKind.DOUBLE_QUOTED))) {
            draft.replace(at, at + 1, Quoting.name(draft.value(at)));
        } else if (draft.is(at, "substr (") || draft.is(at, "substring (")) {
            countFromEnd(draft, draft.itemsIn(at + 1));
        } else if ((draft.is(at, "sum (") || draft.is(at, "avg (")) && isCondition(draft, at + 1)) {
            draft.append(at + 1, "cast(");
            draft.prepend(draft.next(at + 1) - 1, "as integer)");
        }
    }

    /** There a negative start counts back from the text's end, and here from its beginning. */
    private void countFromEnd(Draft draft, List<Draft.Range> arguments) {
        if (arguments.size() < 2 || !draft.is(arguments.get(1).from(), "-")) {
            return;
        }
        String length = "length(" + translated(draft, arguments.get(0)) + ")";
        String start = length + " + 1 + (" + translated(draft, arguments.get(1)) + ")";
        // From before the beginning, MySQL takes nothing.
        String sql =
                load.source() == Source.MYSQL ? "iif(" + start + " < 1, " + length + " + 1, " + start + ")" : start;
        draft.replace(arguments.get(1).from(), arguments.get(1).to(), sql);
    }

    private String translated(Draft draft, Draft.Range range) {
        Draft part =
                new Draft(draft.tokens().edit().keep(range.from(), range.to()).build());
        translate(part, 0, part.count());
        return part.build().source();
    }

    /** Whether the parenthesis that opens at a token holds a comparison, or a column that may be boolean. */
    private boolean isCondition(Draft draft, int open) {
        int close = draft.next(open) - 1;
        // MySQL 8 puts a second pair around a comparison.
        if (draft.is(open + 1, "(") && draft.next(open + 1) == close && !draft.is(open + 2, "select")) {
            return isCondition(draft, open + 1);
        }
        boolean isColumn = close == open + 2 || (close == open + 4 && draft.is(open + 2, "."));
        if (isColumn) {
            return isName(draft, close - 1) && isAlwaysBoolean(draft.value(close - 1));
        }
        return draft.find(open + 1, close, "case") < 0
                && !draft.is(open + 1, "distinct")
                && COMPARISONS.stream().anyMatch(operator -> draft.find(open + 1, close, operator) >= 0);
    }

    private boolean isAlwaysBoolean(String column) {
        List<Family> families = familiesOf(column);
        return !families.isEmpty() && families.stream().allMatch(family -> family == Family.BOOLEAN);
    }

    private List<Family> familiesOf(String column) {
        return load.catalog().tables().stream()
                .filter(table -> table.find(column) >= 0)
                .map(table -> table.type(table.find(column)).family())
                .toList();
    }

    private void sqlite(Draft draft, int at) {
        String clock = SQLITE_CLOCKS.get(draft.word(at));
        if (clock != null) {
            draft.replace(at, at + 1, clock + "('now')");
        } else if (QuotedStrings.isString(draft, at, load.catalog())) {
            draft.replace(at, at + 1, draft.string(draft.value(at)));
        } else if (draft.is(at, "like")) {
            // SQLite's ignores case, and has no escape character unless one is given.
            draft.replace(at, at + 1, "ilike");
            if (draft.is(at + 1, TokenKind.STRING) && !draft.is(at + 2, "escape")) {
                draft.replace(at + 1, at + 2, draft.string(draft.value(at + 1).replace("\\", "\\\\")));
            }
        }
    }

    /** SQLite and MySQL have no booleans: 0 and 1 stand for them, and any number may be a condition. */
    private void numbersAsTruth(Draft draft, int at) {
        if (!isName(draft, at) || draft.isDropped(at)) {
            return;
        }
        int first = draft.is(at - 1, ".") ? at - 2 : at;
        String operator = draft.word(at + 1);
        if (BEFORE_CONDITION.contains(draft.word(first - 1))
                && AFTER_CONDITION.contains(operator)
                && !draft.is(first - 2, "is")
                && !(draft.is(first - 1, "when") && isInSimpleCase(draft, first - 1))) {
            draft.prepend(first, "cast(");
            draft.append(at, "as boolean)");
        } else if (draft.is(at + 1, "in ( 0 , 1 )") && mayBeBoolean(draft, at)) {
            // In quotes, a literal takes the type of what it is compared with.
            draft.replace(at + 3, at + 6, "'0', '1'");
        } else if (Set.of("=", "==", "<>", "!=").contains(operator)
                && (draft.is(at + 2, "0") || draft.is(at + 2, "1"))
                && (AFTER_CONDITION.contains(draft.word(at + 3)) || draft.is(at + 3, ",") || draft.is(at + 3, "where"))
                && mayBeBoolean(draft, at)) {
            draft.replace(at + 2, at + 3, "'" + draft.word(at + 2) + "'");
        }
    }

    /** Whether some table, or the one that this statement creates, has a boolean column of this name. */
    private boolean mayBeBoolean(Draft draft, int name) {
        String column = draft.value(name);
        for (int at = 1; at < name && draft.is(0, "create table"); at++) {
            if (Set.of("boolean", "bool", "bit").contains(draft.word(at)) && Names.same(draft.value(at - 1), column)) {
                return true;
            }
        }
        return familiesOf(column).contains(Family.BOOLEAN);
    }

    static boolean isName(Draft draft, int at) {
        return draft.is(at, TokenKind.WORD) || draft.is(at, TokenKind.QUOTED_NAME);
    }

    /** Whether a {@code when} belongs to a {@code case} that compares values. */
    private static boolean isInSimpleCase(Draft draft, int when) {
        int depth = 0;
        for (int at = when - 1; at >= 0; at--) {
            depth += draft.is(at, "end") ? 1 : draft.is(at, "case") ? -1 : 0;
            if (depth < 0) {
                return !draft.is(at + 1, "when");
            }
        }
        return false;
    }
}
