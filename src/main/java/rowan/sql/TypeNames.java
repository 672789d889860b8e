package rowan.sql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanParser.TypeNameContext;
import rowan.value.Kind;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** The names of the types, with the aliases that other databases use. */
final class TypeNames {
    private static final Map<String, Kind> KINDS = new HashMap<>();

    static {
        define(Kind.BOOLEAN, "boolean", "bool");
        define(Kind.SMALLINT, "smallint", "int2", "tinyint");
        define(Kind.INTEGER, "integer", "int", "int4", "mediumint");
        define(Kind.BIGINT, "bigint", "int8");
        define(Kind.DECIMAL, "decimal", "numeric", "dec", "number");
        define(Kind.DOUBLE, "double", "double precision", "real", "float", "float4", "float8");
        define(Kind.CHAR, "char", "character", "nchar");
        define(Kind.VARCHAR, "varchar", "nvarchar", "varchar2", "char varying", "character varying", "nchar varying");
        define(Kind.TEXT, "text", "string", "clob", "ntext", "tinytext", "mediumtext", "longtext");
        define(Kind.BLOB, "blob", "bytea", "binary", "varbinary", "tinyblob", "mediumblob", "longblob");
        define(Kind.DATE, "date");
        define(Kind.TIME, "time");
        define(Kind.TIMESTAMP, "timestamp", "datetime");
        define(Kind.INTERVAL, "interval");
    }

    private TypeNames() {}

    private static void define(Kind kind, String... names) {
        for (String name : names) {
            KINDS.put(name, kind);
        }
    }

    /** The type of a literal such as {@code date '2024-02-29'}. */
    static Type ofLiteral(Leaves leaves, Token word) {
        return Type.of(kindOf(Names.fold(leaves.tokens().text(word.getTokenIndex())), leaves.at(word)));
    }

    /** The type that {@code serial} or its like stands for, or null if this is not one of them. */
    static @Nullable Type serial(Leaves leaves, TypeNameContext context) {
        return switch (Names.fold(leaves.text(context))) {
            case "smallserial", "serial2" -> Type.SMALLINT;
            case "serial", "serial4" -> Type.INTEGER;
            case "bigserial", "serial8" -> Type.BIGINT;
            default -> null;
        };
    }

    static Type resolve(Leaves leaves, TypeNameContext context) {
        String name = Names.fold(leaves.tokens().text(context.start.getTokenIndex()))
                + (context.PRECISION() != null ? " precision" : context.VARYING() != null ? " varying" : "");
        Kind kind = kindOf(name, leaves.at(context));
        List<TerminalNode> numbers = context.NUMBER();
        int most = switch (kind) {
            case BOOLEAN, DATE -> 0;
            case DECIMAL, DOUBLE -> 2;
            default -> 1;
        };
        if (numbers.size() > most) {
            throw leaves.error(context, "the type " + name + " takes " + (most == 0 ? "no size" : "only one size"));
        }
        if (context.WITHOUT() != null && kind != Kind.TIME && kind != Kind.TIMESTAMP) {
            throw leaves.error(context, "the type " + name + " cannot be without time zone");
        }
        if (numbers.isEmpty()) {
            return new Type(kind, kind == Kind.CHAR ? 1 : 0, 0);
        }
        return switch (kind) {
            case CHAR, VARCHAR ->
                new Type(kind, size(leaves, numbers.get(0), "the length of " + name, 1, Limits.VALUE_BYTES), 0);
            case DECIMAL -> {
                int precision = size(leaves, numbers.get(0), "the precision of " + name, 1, Limits.DECIMAL_DIGITS);
                int scale =
                        numbers.size() == 1 ? 0 : size(leaves, numbers.get(1), "the scale of " + name, 0, precision);
                yield Type.decimal(precision, scale);
            }
            // A display width or a lesser precision, as in int(11) or timestamp(3), does not narrow what is kept.
            default -> Type.of(kind);
        };
    }

    private static int size(Leaves leaves, TerminalNode number, String what, int least, int most) {
        return (int) leaves.wholeNumber(number.getSymbol(), number.getSymbol(), what, least, most);
    }

    private static Kind kindOf(String name, int token) {
        Kind kind = KINDS.get(name);
        if (kind != null) {
            return kind;
        }
        RowanException error = switch (name) {
            case "timestamptz", "timetz" -> Unsupported.refuse("time zones").withHint("use timestamp or time");
            case "json", "jsonb", "xml", "uuid", "enum" ->
                Unsupported.refuse(name + " values").withHint("use text");
            case "money" -> Unsupported.refuse("money values").withHint("use decimal(19,2)");
            default ->
                new RowanException(SqlState.UNDEFINED_OBJECT, "unknown type " + SyntaxErrors.shortened(name))
                        .withHint(Names.didYouMean(name, new TreeSet<>(KINDS.keySet())));
        };
        throw error.at(token);
    }
}
