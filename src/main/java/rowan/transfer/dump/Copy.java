package rowan.transfer.dump;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.engine.PreparedStatement;
import rowan.sql.Lexer;
import rowan.sql.Quoting;
import rowan.value.Cell;
import rowan.value.Kind;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * Runs PostgreSQL's {@code copy ... from stdin}, whose rows follow it in the script: a line each, with tabs between the
 * fields and backslash escapes within them, up to a line of {@code \.}.
 */
final class Copy {
    private static final String END = "\\.";
    private static final int LONGEST_EXCERPT = 100;

    private final Load load;
    private final Lexer lexer;
    private final Draft draft;
    private boolean ended;

    Copy(Load load, Lexer lexer, Draft draft) {
        this.load = load;
        this.lexer = lexer;
        this.draft = draft;
    }

    void run() {
        int from = draft.find(1, draft.count(), "from stdin");
        if (from < 0) {
            throw Load.refuse("copy statements other than from stdin", 0).withHint("use .import or .output");
        }
        // The rest of the statement's own line.
        lexer.readLine();
        try {
            if (from + 2 < draft.count()) {
                throw Load.refuse("options of copy", from + 2).withHint("use the default format, or .import");
            }
            int name = draft.tableName(1);
            TableDef table = load.catalog().requireTable(draft.value(name), name);
            insertAll(table, Inserts.positions(draft, table, draft.is(name + 1, "(") ? name + 1 : -1));
        } finally {
            // Rows that are left after an error must never be read as statements.
            while (!ended) {
                String line = lexer.readLine();
                ended = line == null || line.equals(END);
            }
        }
    }

    private void insertAll(TableDef table, int[] positions) {
        StringJoiner columns = new StringJoiner(", ", " (", ")");
        for (int position : positions) {
            columns.add(Quoting.name(table.columns().get(position).name()));
        }
        Connection connection = load.connection();
        PreparedStatement insert = connection.prepare("insert into " + Quoting.name(table.name()) + columns
                + " overriding system value values (?" + ", ?".repeat(positions.length - 1) + ")");
        // A row may refer to a later one, since all are one statement.
        boolean defers = connection.foreignKeys()
                && table.foreignKeys().stream().anyMatch(key -> Names.same(key.parentTable(), table.name()));
        if (defers) {
            connection.setForeignKeys(false);
        }
        try {
            connection.atomically(() -> {
                insertRows(insert, table, positions);
                return table;
            });
        } finally {
            if (defers) {
                connection.setForeignKeys(true);
            }
        }
    }

    private void insertRows(PreparedStatement insert, TableDef table, int[] positions) {
        while (true) {
            String line = lexer.readLine();
            ended = line == null || line.equals(END);
            if (line == null) {
                throw new RowanException(SqlState.BAD_FILE_FORMAT, "the script ends among the rows of " + table.name())
                        .withHint("they must end with a line of " + END + ", so it may have been cut short");
            } else if (ended) {
                return;
            }
            try {
                bind(insert, line, table, positions);
                insert.execute();
            } catch (RowanException e) {
                String excerpt = line.length() > LONGEST_EXCERPT ? line.substring(0, LONGEST_EXCERPT) + "..." : line;
                throw new RowanException(e.state(), String.valueOf(e.getMessage()), e)
                        .withHint(e.hint())
                        .locatedAt(new RowanException.Location(lexer.line() - 1, 1, excerpt, 0));
            }
        }
    }

    private static void bind(PreparedStatement insert, String line, TableDef table, int[] positions) {
        int start = 0;
        for (int i = 0; i < positions.length; i++) {
            int tab = line.indexOf('\t', start);
            if (tab < 0 != (i == positions.length - 1)) {
                String problem = tab < 0 ? "fewer" : "more";
                throw new RowanException(
                        SqlState.BAD_FILE_FORMAT, "the row has " + problem + " than " + positions.length + " fields");
            }
            String field = line.substring(start, tab < 0 ? line.length() : tab);
            start = tab + 1;
            ColumnDef column = table.columns().get(positions[i]);
            // Always as text, which the insert converts and checks as it would a literal in quotes.
            Cell cell = insert.parameter(i, Type.TEXT);
            if (field.equals("\\N")) {
                cell.setNull();
            } else {
                String text = field.indexOf('\\') < 0 ? field : unescape(field);
                cell.setString(column.type().kind() == Kind.CHAR ? Literal.unpadded(text) : text);
            }
        }
    }

    /** Octal and hexadecimal escapes give bytes, so the work is done on the field's UTF-8. */
    private static String unescape(String field) {
        byte[] bytes = field.getBytes(StandardCharsets.UTF_8);
        int length = 0;
        int at = 0;
        while (at < bytes.length) {
            int next = bytes[at++];
            if (next == '\\') {
                if (at == bytes.length) {
                    throw new RowanException(SqlState.INVALID_ESCAPE, "a field ends with a lone backslash");
                }
                boolean isHex = bytes[at] == 'x' && at + 1 < bytes.length && Character.digit(bytes[at + 1], 16) >= 0;
                int radix = isHex ? 16 : 8;
                int end = Math.min(at + 3, bytes.length);
                at += isHex ? 1 : 0;
                next = Character.digit(bytes[at], radix) < 0 ? control(bytes[at]) : Character.digit(bytes[at], radix);
                boolean isNumber = Character.digit(bytes[at++], radix) >= 0;
                for (; isNumber && at < end && Character.digit(bytes[at], radix) >= 0; at++) {
                    next = next * radix + Character.digit(bytes[at], radix);
                }
            }
            bytes[length++] = (byte) next;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, length))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new RowanException(SqlState.INVALID_CHARACTER, "the escaped bytes in a field are not UTF-8", e);
        }
    }

    private static int control(byte letter) {
        int known = "bfnrtv".indexOf(letter);
        return known < 0 ? letter : "\b\f\n\r\t\13".charAt(known);
    }
}
