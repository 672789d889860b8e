package rowan.transfer.dump;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rowan.catalog.Catalog;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.engine.Connection;
import rowan.engine.Result;
import rowan.exec.schema.SchemaWriter;
import rowan.script.Output;
import rowan.script.ScriptRunner;
import rowan.sql.Quoting;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueText;

/**
 * A script that restores a database exactly. It is one transaction, so one that is cut short restores nothing. It runs
 * under {@code ansi}, since a view, a default or a second index may have been made under that.
 */
final class RowanTarget implements Dump.Target {
    /** A byte is written as at most four characters, so a statement with this many is well within the limit. */
    private static final int STATEMENT_BYTES = Limits.STATEMENT_CHARACTERS / 8;

    private final Connection connection;
    private final Output out;
    /** A table in which the values of a row that is too long for one statement are put together. */
    private final String pieces;

    private final StringBuilder line = new StringBuilder();

    RowanTarget(ScriptRunner runner, Catalog catalog) {
        connection = runner.connection();
        out = runner.out();
        String name = "long_values";
        while (catalog.relation(name) != null) {
            name += "_";
        }
        pieces = name;
    }

    @Override
    public void begin() {
        out.println(Header.OWN);
        out.println("begin;\nset ansi = on;\nset foreign_keys = off;");
    }

    @Override
    public void table(TableDef table, Result rows) {
        List<String> statements = SchemaWriter.statements(table);
        out.println(statements.get(0) + ";");
        ColumnDef counted = table.identityColumn() < 0 ? null : table.columns().get(table.identityColumn());
        boolean overrides =
                counted != null && Objects.requireNonNull(counted.identity()).always();
        String insert = "insert into " + Quoting.name(table.name()) + (overrides ? " overriding system value" : "");
        List<Type> types = table.types();
        while (rows.next()) {
            row(insert, types, rows);
        }
        if (counted != null) {
            out.println(connection.<String>read(snapshot -> SchemaWriter.identity(snapshot.pager(), table) + ";"));
        }
        for (String index : statements.subList(1, statements.size())) {
            out.println(index + ";");
        }
    }

    private void row(String insert, List<Type> types, Result rows) {
        line.setLength(0);
        line.append(insert).append(" values (");
        int room = STATEMENT_BYTES;
        Map<Integer, Value> tooLong = null;
        for (int column = 0; column < types.size(); column++) {
            Family family = types.get(column).family();
            Cell cell = rows.cell(column);
            int length = family.isBytes() && !cell.isNull() ? cell.length() : 0;
            line.append(column == 0 ? "" : ", ");
            if (length > room) {
                tooLong = tooLong == null ? new LinkedHashMap<>() : tooLong;
                tooLong.put(column, rows.value(column));
                line.append("(select " + pieceColumn(family) + " from " + pieces + " where n = " + column + ")");
            } else {
                room -= length;
                line.append(literal(family, cell));
            }
        }
        line.append(");");
        if (tooLong == null) {
            out.println(line);
            return;
        }
        out.println("create table " + pieces + " (n integer primary key, t text default '', b blob default x'');");
        tooLong.forEach(this::inPieces);
        out.println(line);
        out.println("drop table " + pieces + ";");
    }

    private static String pieceColumn(Family family) {
        return family == Family.TEXT ? "t" : "b";
    }

    private void inPieces(int number, Value value) {
        Family family = value.type().family();
        String column = pieceColumn(family);
        Cell whole = value.writeTo(new Cell());
        out.println("insert into " + pieces + " (n) values (" + number + ");");
        int last = whole.offset() + whole.length();
        int from = whole.offset();
        while (from < last) {
            int to = Math.min(from + STATEMENT_BYTES, last);
            // A piece of text must not end inside a character.
            while (family == Family.TEXT && to < last && (whole.bytes()[to] & 0xC0) == 0x80) {
                to--;
            }
            String piece = literal(family, new Cell().setBytes(whole.bytes(), from, to - from));
            out.println("update " + pieces + " set " + column + " = " + column + " || " + piece + " where n = " + number
                    + ";");
            from = to;
        }
    }

    /** Control characters are escaped, so a row is one line, and survives a change of the file's line ends. */
    private static String literal(Family family, Cell cell) {
        if (family != Family.TEXT || cell.isNull() || !hasControl(cell)) {
            return ValueText.literal(family, cell);
        }
        String text = cell.getString();
        StringBuilder sql = new StringBuilder("E'");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            int known = "\n\r\t\\'".indexOf(c);
            if (known >= 0) {
                sql.append('\\').append("nrt\\'".charAt(known));
            } else if (c < ' ') {
                sql.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
            } else {
                sql.append(c);
            }
        }
        return sql.append('\'').toString();
    }

    private static boolean hasControl(Cell text) {
        byte[] bytes = text.bytes();
        for (int at = text.offset(); at < text.offset() + text.length(); at++) {
            if (bytes[at] >= 0 && bytes[at] < ' ') {
                return true;
            }
        }
        return false;
    }

    @Override
    public void view(ViewDef view) {
        out.println(SchemaWriter.view(view) + ";");
    }

    @Override
    public void end(List<TableDef> tables) {
        out.println("set ansi = default;\ncommit;");
    }
}
