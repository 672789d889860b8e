package rowan.exec.schema;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Parser;
import rowan.sql.Quoting;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Statement;
import rowan.sql.ast.TableName;
import rowan.value.Names;

/** The text of a view or a check, parsed with its positions so that the names in it can be found and replaced. */
final class StoredText {
    private static final String SELECT = "select ";

    private final String sql;
    private final int start;
    private final Tokens tokens;
    private final Statement tree;
    /** By the offset where each begins. */
    private final Map<Integer, Edit> edits = new TreeMap<>();

    private record Edit(int end, String text) {}

    private StoredText(String prefix, String text) {
        sql = prefix + text;
        start = prefix.length();
        tokens = Lexer.single(sql, Dialect.ANSI);
        tree = Parser.parse(tokens).statement();
    }

    static StoredText ofQuery(String text) {
        return new StoredText("", text);
    }

    static StoredText ofExpression(String text) {
        return new StoredText(SELECT, text);
    }

    <T> List<T> find(Class<T> kind) {
        return find(tree, kind);
    }

    /** The nodes of a kind anywhere in a syntax tree, which is made of records and lists alone. */
    static <T> List<T> find(Object root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(root, kind, found);
        return found;
    }

    private static <T> void collect(@Nullable Object node, Class<T> kind, List<T> found) {
        if (kind.isInstance(node)) {
            found.add(kind.cast(node));
        }
        if (node instanceof List<?> items) {
            for (Object item : items) {
                collect(item, kind, found);
            }
        } else if (node instanceof Record) {
            for (RecordComponent part : node.getClass().getRecordComponents()) {
                try {
                    collect(part.getAccessor().invoke(node), kind, found);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("the syntax tree's records are public", e);
                }
            }
        }
    }

    /** The places where a column of this name is used as a value. */
    List<Expression.Column> uses(String column) {
        List<Expression.Column> uses = find(Expression.Column.class);
        uses.removeIf(use -> !Names.same(use.name(), column));
        return uses;
    }

    /** How many words spell the name, whatever they mean. */
    int count(String name) {
        int count = 0;
        for (int token = 0; token < tokens.count(); token++) {
            if (tokens.kind(token) != TokenKind.STRING && Names.same(tokens.value(token), name)) {
                count++;
            }
        }
        return count;
    }

    void rename(Expression.Column use, String newName) {
        int token = use.table() == null ? use.token() : lastToken(use.table()) + 2;
        edits.put(tokens.start(token), new Edit(tokens.end(token), Quoting.name(newName)));
    }

    /** Replaces a table's name, with its schema if it has one. */
    void replace(TableName name, String text) {
        edits.put(tokens.start(name.token()), new Edit(tokens.end(lastToken(name)), text));
    }

    private static int lastToken(TableName name) {
        return name.schema() == null ? name.token() : name.token() + 2;
    }

    /** The text with the replacements made. */
    String text() {
        StringBuilder text = new StringBuilder();
        int done = start;
        for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
            text.append(sql, done, edit.getKey());
            append(text, edit.getValue().text);
            done = edit.getValue().end;
            if (done < sql.length() && Character.isLetterOrDigit(sql.charAt(done))) {
                text.append(' ');
            }
        }
        return text.append(sql, done, sql.length()).toString();
    }

    /** A quoted name may touch the word before it, which a bare one in its place may not. */
    private static void append(StringBuilder text, String replacement) {
        if (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1))) {
            text.append(' ');
        }
        text.append(replacement);
    }
}
