package rowan.transfer.dump;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.sql.Quoting;
import rowan.transfer.Timestamps;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/**
 * SQLite stores any value in any column, whatever type it declares. So a column that a script has created changes its
 * type when a value needs that, provided that no earlier value loses anything.
 */
final class LooseColumns {
    /** Up to here a double holds every whole number. */
    private static final int EXACT_BITS = 53;

    /**
     * By position.
     *
     * @param typeless the columns in which the number 5 and the string '5' are different values
     * @param filled the columns that have been given a value, perhaps in the statement that is being read
     */
    private record Table(BitSet typeless, BitSet filled) {}

    private final Load load;
    private final Map<String, Table> tables = new HashMap<>();
    private final Cell scratch = new Cell();

    LooseColumns(Load load) {
        this.load = load;
    }

    void created(String table, BitSet typeless) {
        tables.put(Names.fold(table), new Table(typeless, new BitSet()));
    }

    /** Makes room in a column for a value, and returns the table as it is then. */
    TableDef admit(Draft draft, TableDef table, int position, Literal value) {
        Table known = tables.get(Names.fold(table.name()));
        ColumnDef column = table.columns().get(position);
        if (known == null || column.identity() != null) {
            return table;
        }
        boolean typeless = known.typeless.get(position) || column.type().family() == Family.BLOB;
        boolean filled = known.filled.get(position);
        known.filled.set(position);
        if (holds(column.type(), value, typeless)) {
            noteChange(table, column.name(), column.type(), value);
            return table;
        }
        String name = Quoting.name(column.name());
        Type type = typeless && !filled && isEmpty(table, name) ? null : wider(column.type(), value, typeless);
        String using = "cast(" + name + " as " + type + ")";
        if (type == null) {
            if (filled || !isEmpty(table, name)) {
                throw mixed(table, column, value);
            }
            type = ownType(value);
            using = "null";
            known.typeless.set(position);
            dropClock(draft, table, column, type, value);
        }
        noteChange(table, column.name(), type, value);
        load.run(draft.statement(
                "alter table " + Quoting.name(table.name()) + " alter column " + name + " type " + type + " using "
                        + using,
                value.from()));
        if (!typeless || filled) {
            load.summary().differs(table.name() + "." + column.name() + " became " + type + ", to hold its values");
        }
        return load.catalog().requireTable(table.name(), value.from());
    }

    private void noteChange(TableDef table, String column, Type type, Literal value) {
        String change = type.family() == Family.TIMESTAMP ? Timestamps.change(value.text()) : null;
        if (change != null) {
            load.summary().differs("the times of " + table.name() + "." + column + " are " + change);
        }
    }

    /** Programs that store times as numbers still declare a default of the clock's text, which they never use. */
    private void dropClock(Draft draft, TableDef table, ColumnDef column, Type type, Literal value) {
        Family was = column.type().family();
        if (column.defaultSql() != null
                && type.family().isNumber()
                && (was == Family.TIMESTAMP || was == Family.DATE)) {
            String alter = "alter table " + Quoting.name(table.name()) + " alter column " + Quoting.name(column.name());
            load.run(draft.statement(alter + " drop default", value.from()));
            load.summary()
                    .differs("the default of " + table.name() + "." + column.name()
                            + " is left out, since it is no number");
        }
    }

    private boolean isEmpty(TableDef table, String column) {
        String query = "select 1 from " + Quoting.name(table.name()) + " where " + column + " is not null limit 1";
        return load.connection().execute(query).rows().isEmpty();
    }

    private static Type ownType(Literal value) {
        return switch (value.form()) {
            case NUMBER -> Literal.isWhole(value.text()) ? Type.BIGINT : Type.DOUBLE;
            case STRING -> Type.TEXT;
            case BYTES -> Type.BLOB;
        };
    }

    private boolean holds(Type type, Literal value, boolean typeless) {
        Family family = type.family();
        if (value.form() == Literal.Form.BYTES || family == Family.BLOB) {
            return value.form() == Literal.Form.BYTES && family == Family.BLOB;
        }
        boolean isNumber = value.form() == Literal.Form.NUMBER;
        if (typeless && isNumber != family.isNumber()) {
            return false;
        }
        String text = value.text();
        if (family == Family.TEXT) {
            return type.size() == 0 || text.codePointCount(0, text.length()) <= type.size();
        }
        if (!isNumber) {
            return parses(family, text) && (family != Family.DECIMAL || holdsExactly(type, scratch.getDecimal()));
        }
        return switch (family) {
            case INTEGER -> parses(family, text);
            case DOUBLE -> !typeless || !Literal.isWhole(text) || new BigInteger(text).bitLength() <= EXACT_BITS;
            case DECIMAL -> !value.isInfinite() && holdsExactly(type, value.sqliteNumber());
            case BOOLEAN -> text.equals("0") || text.equals("1");
            default -> false;
        };
    }

    private boolean parses(Family family, String text) {
        try {
            ValueParser.parse(family, text, scratch);
            return true;
        } catch (RowanException e) {
            return false;
        }
    }

    private static boolean holdsExactly(Type decimal, BigDecimal number) {
        return decimal.size() == 0
                || number.signum() == 0
                || (number.stripTrailingZeros().scale() <= decimal.scale()
                        && number.precision() - number.scale() <= decimal.size() - decimal.scale());
    }

    /** A type that holds this value and all of another type's, or null. */
    private @Nullable Type wider(Type type, Literal value, boolean typeless) {
        Type wider = switch (type.family()) {
            case TEXT -> Type.TEXT;
            case BOOLEAN -> Type.BIGINT;
            case INTEGER, DECIMAL, DOUBLE -> Type.DECIMAL;
            case DATE -> Type.TIMESTAMP;
            default -> type;
        };
        return holds(wider, value, typeless) ? wider : null;
    }

    private static RowanException mixed(TableDef table, ColumnDef column, Literal value) {
        String shown = switch (value.form()) {
            case NUMBER -> "the number " + value.text();
            case STRING -> "the text " + ValueText.brief(value.text());
            case BYTES -> "a blob";
        };
        String message = "column " + column.name() + " of table " + table.name() + " mixes types: it has " + shown
                + " among values of type " + column.type();
        return new RowanException(SqlState.TYPE_MISMATCH, message)
                .withHint("give its values one type in SQLite, or declare it as text in the script")
                .at(value.from());
    }
}
