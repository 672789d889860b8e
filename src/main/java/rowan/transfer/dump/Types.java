package rowan.transfer.dump;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import rowan.sql.Keywords;
import rowan.sql.Quoting;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;
import rowan.value.Names;

/** Chooses for each of another database's types the one of Rowan's that holds all its values. */
final class Types {
    /** The spelling of a column that was MySQL's {@code bit(n)}, by which its values are later known to be bits. */
    static final String BITS = "int8(";

    /** The words that end a type in SQLite, where any others are part of it. */
    private static final Set<String> COLUMN_OPTIONS = Set.of(
            "constraint",
            "primary",
            "not",
            "null",
            "unique",
            "check",
            "default",
            "collate",
            "references",
            "generated",
            "as");

    /**
     * A translated type.
     *
     * @param sql empty where SQLite gives none
     * @param end the position after it
     * @param condition what must follow a column's name in a check to keep the type's rule, or else empty
     */
    record Translated(String sql, int end, String condition) {
        Translated(String sql, int end) {
            this(sql, end, "");
        }
    }

    private final Load load;
    /** The labels of PostgreSQL's enumerated types, as lists in parentheses. */
    private final Map<String, String> enums = new HashMap<>();

    Types(Load load) {
        this.load = load;
    }

    void create(Draft draft, int at) {
        int name = draft.tableName(at);
        if (!draft.is(name + 1, "as enum (")) {
            throw Load.refuse("user-defined types other than enums", 0);
        }
        enums.put(Names.fold(draft.value(name)), labels(draft, name + 3));
    }

    private static String labels(Draft draft, int open) {
        StringJoiner labels = new StringJoiner(", ", "(", ")");
        for (Draft.Range label : draft.itemsIn(open)) {
            labels.add(draft.string(draft.value(label.from())));
        }
        return labels.toString();
    }

    /** Reads the type that begins at a token, and ends no later than {@code to}. */
    Translated read(Draft draft, int at, int to) {
        return switch (load.source()) {
            case SQLITE -> sqlite(draft, at, to);
            case POSTGRESQL -> postgresql(draft, draft.skipSchema(at));
            case MYSQL -> mysql(draft, at);
        };
    }

    /** The numbers in a parenthesis at this token, as written, or nothing. */
    private static String size(Draft draft, int at) {
        Tokens tokens = draft.tokens();
        StringBuilder size = new StringBuilder();
        for (int token = at, end = afterSize(draft, at); token < end; token++) {
            size.append(tokens.text(token));
        }
        return size.toString();
    }

    private static int afterSize(Draft draft, int at) {
        return draft.is(at, "(") ? draft.next(at) : at;
    }

    /** Follows SQLite's rules of affinity, but believes a name that says more, such as {@code date}. */
    private static Translated sqlite(Draft draft, int from, int to) {
        StringJoiner words = new StringJoiner(" ");
        int at = from;
        for (; at < to && !draft.is(at, "(") && !COLUMN_OPTIONS.contains(draft.word(at)); at++) {
            words.add(Names.fold(draft.value(at)));
        }
        String name = words.toString();
        String size = at < to ? size(draft, at) : "";
        String sql;
        if (name.contains("int")) {
            sql = "bigint";
        } else if (name.contains("char") || name.contains("clob") || name.contains("text")) {
            boolean bounded = name.contains("char") && draft.is(at + 1, TokenKind.NUMBER) && !size.equals("(0)");
            sql = bounded && !size.isEmpty() ? "varchar" + size : "text";
        } else if (name.contains("blob")) {
            sql = "blob";
        } else if (name.contains("real") || name.contains("floa") || name.contains("doub")) {
            sql = "double";
        } else {
            sql = switch (name) {
                case "numeric", "decimal", "number" -> "decimal" + size;
                case "boolean", "bool" -> "boolean";
                case "datetime", "timestamp" -> "timestamp";
                case "date", "time" -> name;
                default -> "";
            };
        }
        return new Translated(sql, size.isEmpty() ? at : draft.next(at));
    }

    private Translated postgresql(Draft draft, int from) {
        String name = Names.fold(draft.value(from));
        int at = draft.skip(draft.skip(from + 1, "varying"), "precision");
        String size = size(draft, at);
        int zone = afterSize(draft, at);
        int end = draft.skip(draft.skip(zone, "with time zone"), "without time zone");
        if (draft.is(end, "[") || draft.is(end, "array")) {
            throw Load.refuse("arrays", end);
        }
        if (enums.containsKey(name)) {
            return enumerated(enums.get(name), end);
        }
        String sql = switch (draft.is(zone, "with time zone") ? name + "tz" : name) {
            case "timestamptz" -> {
                load.summary().differs("a timestamp with time zone is kept as a timestamp in UTC");
                yield "timestamp";
            }
            case "timetz" -> throw Load.refuse("times of day with a time zone", from);
            case "bit", "varbit" -> throw Load.refuse("bit strings", from);
            case "character", "char" -> (at > from + 1 ? "varchar" : "char") + size;
            case "bpchar", "name" -> size.isEmpty() ? "text" : "char" + size;
            case "uuid", "json", "jsonb", "xml", "inet", "cidr", "macaddr", "tsvector" -> asText(name);
            case "citext" -> throw Load.refuse("citext columns", from).withHint("make it text, in which case matters");
            default -> Quoting.name(name).equals(name) || Keywords.isReserved(name) ? name + size : Quoting.name(name);
        };
        return new Translated(sql, end);
    }

    private Translated enumerated(String labels, int end) {
        load.summary().differs("an enum is kept as text with a check, and sorts as text");
        return new Translated("text", end, "in " + labels);
    }

    private String asText(String name) {
        load.summary().differs("a value of type " + name + " is kept as text");
        return "text";
    }

    private Translated mysql(Draft draft, int from) {
        String name = Names.fold(draft.value(from));
        int at = draft.skip(draft.skip(from + 1, "precision"), "varying");
        if (name.equals("enum")) {
            return enumerated(labels(draft, at), afterSize(draft, at));
        }
        String size = size(draft, at);
        int sign = draft.skip(afterSize(draft, at), "binary");
        int end = draft.skip(draft.skip(draft.skip(sign, "signed"), "unsigned"), "zerofill");
        boolean unsigned = end > draft.skip(sign, "signed");
        String sql = switch (name) {
            case "tinyint", "year" -> "smallint";
            case "smallint" -> unsigned ? "integer" : "smallint";
            case "mediumint" -> "integer";
            case "int", "integer" -> unsigned ? "bigint" : "integer";
            case "bigint", "int8" -> unsigned ? "decimal(20,0)" : "bigint";
            case "decimal", "numeric" -> "decimal" + (size.isEmpty() ? "(10,0)" : size);
            case "bit" -> size.isEmpty() || size.equals("(1)") ? "boolean" : BITS + size.substring(1);
            case "char", "character" -> (draft.is(from + 1, "varying") ? "varchar" : "char") + size;
            case "set", "json", "uuid", "inet4", "inet6" -> asText(name);
            default -> name + size;
        };
        return new Translated(sql, end, unsigned ? ">= 0" : "");
    }
}
