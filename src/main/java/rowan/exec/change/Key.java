package rowan.exec.change;

import java.util.List;
import java.util.StringJoiner;
import rowan.catalog.TableDef;
import rowan.expr.Conversions;
import rowan.expr.Expr.Conversion;
import rowan.plan.change.RowRules;
import rowan.plan.tree.Lists;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Ordering;
import rowan.value.RowanException;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueText;

/** Some columns of a table, such as one end of a foreign key, and what can be done with a cell for each. */
final class Key {
    private final TableDef table;
    private final List<Integer> positions;
    private final Type[] types;
    private final Cell[] converted;

    Key(TableDef table, List<Integer> positions) {
        this.table = table;
        this.positions = positions;
        types = Lists.map(positions, table::type).toArray(new Type[0]);
        converted = Cell.array(types.length);
    }

    List<Integer> positions() {
        return positions;
    }

    List<Type> types() {
        return List.of(types);
    }

    /** These columns' own cells in a row. */
    Cell[] in(Cell[] row) {
        Cell[] cells = new Cell[types.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = row[positions.get(i)];
        }
        return cells;
    }

    static boolean hasNull(Cell[] key) {
        for (Cell cell : key) {
            if (cell.isNull()) {
                return true;
            }
        }
        return false;
    }

    /** Whether two keys are equal and have no null. */
    boolean same(Cell[] a, Cell[] b) {
        for (int i = 0; i < types.length; i++) {
            if (a[i].isNull() || b[i].isNull() || Ordering.compare(types[i].family(), a[i], b[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether these columns hold any value of the other key in the same form. */
    boolean hasFamiliesOf(Key other) {
        for (int i = 0; i < types.length; i++) {
            if (types[i].family() != other.types[i].family()) {
                return false;
            }
        }
        return true;
    }

    /** The other key's values in these columns' families. One with no equal there, as 1.5 among integers, is null. */
    Cell[] equivalent(Key other, Cell[] values) {
        for (int i = 0; i < types.length; i++) {
            try {
                Value value = Value.read(other.types[i], values[i]);
                Type widest = types[i].family() == Family.INTEGER ? Type.BIGINT : Type.of(types[i].kind());
                Conversions.convert(value, widest, Conversion.ASSIGNMENT, "").writeTo(converted[i]);
            } catch (RowanException unequal) {
                converted[i].setNull();
            }
        }
        return converted;
    }

    /** Assigns the other key's values to these columns, which they must fit. */
    void assign(Key other, Cell[] values, Cell[] into) {
        for (int i = 0; i < types.length; i++) {
            if (types[i].equals(other.types[i])) {
                into[i].set(values[i]);
            } else {
                String target = RowRules.describe(table, positions.get(i));
                Conversions.convert(Value.read(other.types[i], values[i]), types[i], Conversion.ASSIGNMENT, target)
                        .writeTo(into[i]);
            }
        }
    }

    /** Such as {@code (a, b) = (1, 'x')}. */
    String describe(Cell[] values) {
        StringJoiner text =
                new StringJoiner(", ", "(" + String.join(", ", table.columnNames(positions)) + ") = (", ")");
        for (int i = 0; i < types.length; i++) {
            text.add(ValueText.brief(types[i].family(), values[i]));
        }
        return text.toString();
    }
}
