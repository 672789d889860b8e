package rowan.shell.prompt;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.engine.Settings;
import rowan.expr.Typing;
import rowan.shell.Choices;
import rowan.sql.Continuations;
import rowan.sql.Continuations.Role;
import rowan.sql.Dialect;
import rowan.sql.Keywords;
import rowan.sql.Lexer;
import rowan.sql.Quoting;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;

/** Completes a word of SQL. The grammar says which keywords and what kind of name may come, and {@link Scope} which names. */
final class SqlCompletion {
    private final Catalog catalog;
    private final Draft draft;
    private final Scope scope;
    private final String typed;
    private final List<String> words = new ArrayList<>();

    private SqlCompletion(Connection connection, Draft draft, String typed) {
        catalog = connection.catalog();
        this.draft = draft;
        this.typed = typed;
        scope = new Scope(connection, draft);
    }

    static Choices at(Connection connection, String sql, int cursor) {
        Dialect dialect = connection.settings().dialect();
        int start = startOfWord(sql.substring(0, cursor), dialect);
        if (start < 0) {
            return new Choices(cursor, List.of());
        }
        // Without the word itself, whose open quote would swallow the rest of the statement.
        Draft draft = new Draft(sql.substring(0, start) + " " + sql.substring(cursor), start, dialect);
        SqlCompletion completion = new SqlCompletion(connection, draft, sql.substring(start, cursor));
        completion.offer(Continuations.after(draft.beginning(), dialect));
        return new Choices(start, completion.words);
    }

    /** Where the word that ends the text begins, or -1 if the text ends in a string, a number or a comment. */
    private static int startOfWord(String text, Dialect dialect) {
        Tokens tokens = Lexer.scan(text, dialect);
        int last = tokens.count() - 1;
        if (last < 0 || tokens.end(last) < text.length()) {
            return text.length();
        }
        TokenKind kind = tokens.kind(last);
        return switch (kind) {
            case KEYWORD, WORD -> tokens.start(last);
            case SYMBOL, SEMICOLON -> text.length();
            case UNCLOSED -> "`[\"".indexOf(text.charAt(tokens.start(last))) < 0 ? -1 : tokens.start(last);
            default -> -1;
        };
    }

    private void offer(@Nullable Continuations allowed) {
        int previous = draft.cursor() - 1;
        if (draft.is(previous, ".")) {
            if (draft.isName(previous - 1)) {
                offerNames(scope.columnsOf(draft.name(previous - 1)));
            }
            return;
        }
        // After a mistake earlier in the statement, any word may be the one that is wanted.
        Continuations next =
                allowed != null ? allowed : new Continuations(Keywords.all(), EnumSet.of(Role.TABLE, Role.VALUE));
        if (next.names().contains(Role.TABLE)) {
            offerNames(namesIndexes() ? indexes() : scope.tables());
        }
        if (next.names().contains(Role.VALUE)) {
            offerNames(scope.columns());
            offerNames(scope.qualifiers());
        } else if (next.names().contains(Role.MEMBER)) {
            offerNames(members());
        }
        // Names are what people forget, so a list of them is not buried under every keyword and function.
        if (words.isEmpty() || !typed.isEmpty()) {
            next.keywords().forEach(this::offerKeyword);
        }
        if (next.names().contains(Role.VALUE) && !typed.isEmpty()) {
            Typing.functionNames().forEach(name -> offerKeyword(name + "("));
        }
    }

    private List<String> members() {
        if (draft.is(0, "set") || draft.is(0, "show")) {
            return draft.cursor() == 1 ? Settings.names() : List.of();
        }
        return scope.targetColumns();
    }

    /** To the grammar, the name of an index is like that of a table. */
    private boolean namesIndexes() {
        return draft.is(0, "drop", "reindex") && draft.is(1, "index") && !draft.is(draft.cursor() - 1, "on");
    }

    private List<String> indexes() {
        List<String> indexes = new ArrayList<>();
        for (TableDef table : catalog.tables()) {
            table.indexes().stream().map(IndexDef::name).forEach(indexes::add);
        }
        return indexes;
    }

    /** Someone who types keywords in capitals gets capitals. */
    private void offerKeyword(String keyword) {
        String sample = typed.isEmpty() && draft.cursor() > 0 ? draft.name(0) : typed;
        boolean capitals = sample.equals(sample.toUpperCase(Locale.ROOT)) && !sample.isEmpty();
        if (Choices.continues(keyword, typed) && words.stream().noneMatch(keyword::equalsIgnoreCase)) {
            words.add(capitals ? keyword.toUpperCase(Locale.ROOT) : keyword);
        }
    }

    private void offerNames(List<String> names) {
        char quote = typed.isEmpty() ? ' ' : typed.charAt(0);
        boolean isQuoted = quote == '`' || quote == '[' || quote == '"';
        for (String name : names) {
            if (Choices.continues(name, typed.substring(isQuoted ? 1 : 0))) {
                // Backticks make a name wherever they stand, which double quotes do not.
                words.add(Quoting.name(name));
            }
        }
    }
}
