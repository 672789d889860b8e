package rowan.jdbc;

import java.util.ArrayDeque;
import java.util.Deque;
import rowan.sql.TokenEditor;
import rowan.sql.Tokens;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Turns JDBC's escapes, such as <code>{d '2024-02-29'}</code> and <code>{fn ucase(name)}</code>, into plain SQL. */
final class BraceEscapes {
    /** What takes the place of so many tokens from an opening brace on, and what takes that of its closing brace. */
    private record Escape(int tokens, String opening, String closing) {}

    private BraceEscapes() {}

    /** The same tokens if they have no escape. A stray brace stays, for the parser to report. */
    static Tokens translate(Tokens tokens) {
        int at = 0;
        while (at < tokens.count() && !tokens.is(at, "{")) {
            at++;
        }
        if (at == tokens.count()) {
            return tokens;
        }
        TokenEditor edited = tokens.edit();
        Deque<String> closings = new ArrayDeque<>();
        int kept = 0;
        while (at < tokens.count()) {
            if (tokens.is(at, "{")) {
                Escape escape = escapeAt(tokens, at);
                edited.keep(kept, at).add(escape.opening, at);
                closings.push(escape.closing);
                at += escape.tokens;
                kept = at;
            } else if (tokens.is(at, "}") && !closings.isEmpty()) {
                edited.keep(kept, at).add(closings.pop(), at);
                kept = ++at;
            } else {
                at++;
            }
        }
        if (!closings.isEmpty()) {
            throw tokens.locate(new RowanException(SqlState.SYNTAX_ERROR, "a brace is not closed").at(at));
        }
        return edited.keep(kept, at).build();
    }

    private static Escape escapeAt(Tokens tokens, int brace) {
        String kind = brace + 1 < tokens.count() ? Names.fold(tokens.text(brace + 1)) : "";
        return switch (kind) {
            case "d" -> new Escape(2, "date", "");
            case "t" -> new Escape(2, "time", "");
            case "ts" -> new Escape(2, "timestamp", "");
            case "oj" -> new Escape(2, "", "");
            case "escape", "limit" -> new Escape(1, "", "");
            case "fn" -> function(tokens.is(brace + 3, "(") ? Names.fold(tokens.text(brace + 2)) : "");
            case "call", "?" ->
                throw tokens.locate(
                        new RowanException(SqlState.NOT_SUPPORTED, "stored procedures are not supported").at(brace));
            default ->
                throw tokens.locate(new RowanException(SqlState.SYNTAX_ERROR, "unknown escape in braces")
                        .withHint("the escapes are d, t, ts, fn, oj, escape and limit")
                        .at(brace));
        };
    }

    /** A function that JDBC names or defines differently is respelt as far as its opening parenthesis. */
    private static Escape function(String name) {
        return switch (name) {
            case "ucase" -> call("upper(", "");
            case "lcase" -> call("lower(", "");
            case "length" -> call("length(rtrim(", ")");
            case "space" -> call("repeat(' ',", "");
            case "log" -> call("ln(", "");
            case "truncate" -> call("trunc(", "");
            case "rand" -> call("random(", "");
            case "curdate" -> call("current_date(", "");
            case "curtime" -> call("current_time(", "");
            case "year", "quarter", "month", "week", "hour", "minute", "second" -> field(name, "");
            case "dayofmonth" -> field("day", "");
            case "dayofyear" -> field("doy", "");
            case "dayofweek" -> field("dow", "+ 1");
            default -> new Escape(2, "", "");
        };
    }

    private static Escape call(String opening, String closing) {
        return new Escape(4, opening, closing);
    }

    private static Escape field(String field, String adjustment) {
        return call("cast(trunc(date_part('" + field + "',", ")" + adjustment + " as integer)");
    }
}
