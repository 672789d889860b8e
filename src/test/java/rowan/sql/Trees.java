package rowan.sql;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.sql.ast.TableName;
import rowan.value.RowanException;
import rowan.value.Type;

/** Parses for the tests, and writes a tree on one line, leaving out positions and all that is absent or false. */
final class Trees {
    /** An entry of a file of cases: SQL, and what is expected of it on the lines that begin with an arrow. */
    record Case(String sql, String expected) {}

    private Trees() {}

    static Statement parse(String sql) {
        return parse(sql, Dialect.ROWAN);
    }

    static Statement parse(String sql, Dialect dialect) {
        return Parser.parse(Lexer.single(sql, dialect)).statement();
    }

    static RowanException refusal(String sql) {
        RowanException error = catchThrowableOfType(RowanException.class, () -> parse(sql));
        if (error == null) {
            throw new AssertionError("accepted: " + SyntaxErrors.shortened(sql));
        }
        return error;
    }

    /** The most tokens that any one choice of the parser has to see. */
    static long lookahead(Tokens tokens) {
        EagerParser parser = new EagerParser(new Leaves(tokens, false));
        parser.setProfile(true);
        parser.statement();
        return Arrays.stream(parser.getParseInfo().getDecisionInfo())
                .mapToLong(decision -> decision.SLL_MaxLook)
                .max()
                .orElseThrow();
    }

    static List<Case> cases(String file) {
        try (InputStream in = Trees.class.getResourceAsStream(file)) {
            List<Case> cases = new ArrayList<>();
            for (String entry : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n")) {
                String[] parts = entry.strip().split("\n=> ", 2);
                cases.add(new Case(parts[0], parts[1].replace("\n=> ", " ")));
            }
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String show(RowanException error) {
        return error.location().line() + ":" + error.location().column() + " " + error.state() + " "
                + error.getMessage() + (error.hint() == null ? "" : " (" + error.hint() + ")");
    }

    static String show(Object node) {
        if (node instanceof List<?> list) {
            return list.stream().map(Trees::show).collect(Collectors.joining(", ", "[", "]"));
        } else if (node instanceof Name name) {
            return name.text();
        } else if (node instanceof TableName name) {
            return (name.schema() == null ? "" : name.schema() + ".") + name.name();
        } else if (node instanceof Expression.Column column) {
            return (column.table() == null ? "" : show(column.table()) + ".") + column.name();
        } else if (node instanceof Expression.Slot slot) {
            return (slot.parameter() ? "?" : slot.doubleQuoted() ? "\"" : "#") + slot.index();
        } else if (node instanceof Expression.Constant constant) {
            Object value = constant.value().object();
            return value instanceof String text ? Quoting.string(text) : String.valueOf(value);
        } else if (node instanceof String text) {
            return "<" + text + ">";
        }
        return node instanceof Record parent && !(node instanceof Type) ? showParts(parent) : String.valueOf(node);
    }

    private static String showParts(Record node) {
        List<String> parts = new ArrayList<>();
        for (RecordComponent component : node.getClass().getRecordComponents()) {
            Object value;
            try {
                value = component.getAccessor().invoke(node);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            if (value == null
                    || component.getName().equals("token")
                    || List.of(false, "", List.of(), Query.CommonTables.NONE).contains(value)) {
                continue;
            }
            boolean labelled = !parts.isEmpty() && !(node instanceof Expression) || node instanceof Expression.Call;
            parts.add(
                    value.equals(true)
                            ? component.getName()
                            : (labelled ? component.getName() + "=" : "") + show(value));
        }
        return node.getClass().getSimpleName() + "(" + String.join(" ", parts) + ")";
    }
}
