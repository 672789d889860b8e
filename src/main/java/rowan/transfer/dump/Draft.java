package rowan.transfer.dump;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rowan.sql.Dialect;
import rowan.sql.Quoting;
import rowan.sql.TokenEditor;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A statement under revision. Its tokens keep their numbers, and each can be dropped, replaced, or have SQL put before
 * or after it. Reading always sees the original. Ranges include their start and not their end.
 */
final class Draft {
    /** The tokens of one item of a list. */
    record Range(int from, int to) {}

    private final Tokens tokens;
    private final Map<Integer, String> before = new HashMap<>();
    private final Map<Integer, String> replacements = new HashMap<>();
    private final Map<Integer, String> after = new HashMap<>();
    private final BitSet dropped = new BitSet();
    private final BitSet changed = new BitSet();

    Draft(Tokens tokens) {
        this.tokens = tokens;
    }

    Tokens tokens() {
        return tokens;
    }

    int count() {
        return tokens.count();
    }

    /** Whether these words and symbols, in lower case and separated by spaces, begin at the token. */
    boolean is(int at, String phrase) {
        int space = phrase.indexOf(' ');
        return space < 0
                ? tokens.is(at, phrase)
                : tokens.is(at, phrase.substring(0, space)) && is(at + 1, phrase.substring(space + 1));
    }

    boolean is(int at, TokenKind kind) {
        return at >= 0 && at < count() && tokens.kind(at) == kind;
    }

    /** The position after the phrase if it is there, and otherwise the same position. */
    int skip(int at, String phrase) {
        return is(at, phrase)
                ? at + 1 + (int) phrase.chars().filter(c -> c == ' ').count()
                : at;
    }

    /** The token as written, in lower case and with any quotes; empty outside the statement. */
    String word(int at) {
        return at >= 0 && at < count() ? Names.fold(tokens.text(at)) : "";
    }

    /** What a name or a string holds. */
    String value(int at) {
        if (at >= count()) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "the statement ends too soon").at(at);
        }
        return tokens.value(at);
    }

    /** A whole number, which may have a sign before it. */
    long number(int at) {
        String text = is(at, "-") ? "-" + value(at + 1) : value(at);
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "expected a whole number, but found " + text, e).at(at);
        }
    }

    /** The position after a token or, if it opens a parenthesis or bracket, after the one that closes it. */
    int next(int at) {
        int depth = 0;
        for (int token = at; token < count(); token++) {
            if (tokens.is(token, "(") || tokens.is(token, "[")) {
                depth++;
            } else if (tokens.is(token, ")") || tokens.is(token, "]")) {
                depth--;
            }
            if (depth <= 0) {
                return token + 1;
            }
        }
        throw new RowanException(SqlState.SYNTAX_ERROR, "a parenthesis is never closed").at(at);
    }

    /** Where the phrase first stands in the range, outside any parentheses, or -1. */
    int find(int from, int to, String phrase) {
        for (int at = from; at < to; at = next(at)) {
            if (is(at, phrase)) {
                return at;
            }
        }
        return -1;
    }

    /** The items of a range, which commas separate. */
    List<Range> items(int from, int to) {
        List<Range> items = new ArrayList<>();
        int start = from;
        for (int at = from; at < to; at = next(at)) {
            if (tokens.is(at, ",")) {
                items.add(new Range(start, at));
                start = at + 1;
            }
        }
        if (from < to) {
            items.add(new Range(start, to));
        }
        return items;
    }

    /** The items in the parenthesis that opens at a token. */
    List<Range> itemsIn(int open) {
        return items(open + 1, next(open) - 1);
    }

    /** Where a name is that may follow its schema's. Only the default schema is skipped: any other is an error later. */
    int skipSchema(int at) {
        boolean isDefault = tokens.is(at + 1, ".")
                && switch (Names.fold(tokens.value(at))) {
                    case "public", "pg_catalog" -> tokens.dialect() == Dialect.POSTGRESQL;
                    case "main" -> tokens.dialect() == Dialect.SQLITE;
                    default -> false;
                };
        return isDefault ? at + 2 : at;
    }

    /** As {@link #skipSchema}, for a table's name. It drops the schema, and quotes the name if Rowan needs that. */
    int tableName(int at) {
        int name = skipSchema(at);
        if (tokens.is(name + 1, ".")) {
            throw Load.refuse("schemas", name).withHint("move " + value(name + 2) + " out of " + value(name));
        }
        drop(at, name);
        quoteName(name);
        return name;
    }

    /** Other databases reserve other words, and SQLite takes a string for a name. */
    void quoteName(int at) {
        if (is(at, TokenKind.KEYWORD) || is(at, TokenKind.STRING)) {
            replace(at, at + 1, Quoting.name(value(at)));
        }
    }

    /** A literal for the text, by this statement's rules of quoting. */
    String string(String text) {
        return Quoting.string(tokens.dialect() == Dialect.MYSQL ? text.replace("\\", "\\\\") : text);
    }

    /** Also takes back the replacements of any tokens in the range, but not what was put around them. */
    void drop(int from, int to) {
        dropped.set(from, to);
        changed.set(from, to);
        for (int at = from; at < to; at++) {
            replacements.remove(at);
        }
    }

    boolean isDropped(int at) {
        return dropped.get(at);
    }

    void replace(int from, int to, String sql) {
        drop(from, to);
        replacements.put(from, sql);
    }

    void prepend(int at, String sql) {
        before.merge(at, sql, (earlier, later) -> earlier + " " + later);
        changed.set(at);
    }

    /** Outer constructs are met first, so the latest text goes nearest to the token. */
    void append(int at, String sql) {
        after.merge(at, sql, (earlier, later) -> later + " " + earlier);
        changed.set(at);
    }

    /** The statement as revised. */
    Tokens build() {
        return changed.isEmpty() ? tokens : build("", 0, count());
    }

    /** Another statement, whose errors point to a token of this one. */
    Tokens statement(String sql, int at) {
        return build(sql, at, at);
    }

    /** A statement of new SQL followed by a revised range. */
    Tokens build(String head, int from, int to) {
        TokenEditor editor = tokens.edit().add(head, from);
        int kept = from;
        for (int at = changed.nextSetBit(from); at >= 0 && at < to; at = changed.nextSetBit(at + 1)) {
            editor.keep(kept, at);
            if (before.containsKey(at)) {
                editor.add(before.get(at), at);
            }
            if (replacements.containsKey(at)) {
                editor.add(replacements.get(at), at);
            }
            kept = dropped.get(at) ? at + 1 : at;
            if (after.containsKey(at)) {
                editor.keep(kept, at + 1).add(after.get(at), at);
                kept = at + 1;
            }
        }
        return editor.keep(kept, to).build();
    }
}
