package rowan.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.table.IndexLayout;
import rowan.table.TableLayout;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * A table.
 *
 * @param header the page that holds its row count and the ends of its chain of data pages
 * @param trees all its indexes, numbered as {@code rowan.table} numbers them. The first is the primary index: with no
 *     declared key, that is on a hidden row number, whose position is the one after the last column.
 */
public record TableDef(
        int id,
        String name,
        List<ColumnDef> columns,
        int header,
        List<IndexDef> trees,
        List<CheckDef> checks,
        List<ForeignKeyDef> foreignKeys)
        implements Entry {

    public TableDef {
        columns = List.copyOf(columns);
        trees = List.copyOf(trees);
        checks = List.copyOf(checks);
        foreignKeys = List.copyOf(foreignKeys);
    }

    /** What {@code rowan.table} needs in order to read and write the rows. */
    public TableLayout layout() {
        List<IndexLayout> layouts = new ArrayList<>(trees.size());
        for (IndexDef tree : trees) {
            layouts.add(tree.layout());
        }
        return new TableLayout(header, types(), layouts);
    }

    /** The indexes that have names: all but that on a hidden row number. */
    public List<IndexDef> indexes() {
        return hasRowNumber() ? trees.subList(1, trees.size()) : trees;
    }

    /** The declared primary key's index. */
    public @Nullable IndexDef primaryIndex() {
        return hasRowNumber() ? null : trees.get(0);
    }

    public boolean hasRowNumber() {
        return trees.get(0).role() == IndexDef.Role.ROW_NUMBER;
    }

    public @Nullable IndexDef index(String indexName) {
        for (IndexDef index : indexes()) {
            if (Names.same(index.name(), indexName)) {
                return index;
            }
        }
        return null;
    }

    /** The first unique index on just these columns, in any order. */
    public @Nullable IndexDef uniqueIndexOn(List<Integer> positions) {
        for (IndexDef index : indexes()) {
            if (index.unique() && index.isOn(positions)) {
                return index;
            }
        }
        return null;
    }

    /** The index's place among the {@link #trees}. */
    public int indexNumber(IndexDef index) {
        for (int number = 0; number < trees.size(); number++) {
            if (trees.get(number).name().equals(index.name())) {
                return number;
            }
        }
        throw new IllegalArgumentException(index.name() + " is not an index of " + name);
    }

    /** The position of the column with this name, or -1. */
    public int find(String columnName) {
        for (int position = 0; position < columns.size(); position++) {
            if (Names.same(columns.get(position).name(), columnName)) {
                return position;
            }
        }
        return -1;
    }

    /** The position of a column that a statement names at the token. */
    public int position(String columnName, int token) {
        int position = find(columnName);
        if (position < 0) {
            throw new RowanException(SqlState.UNDEFINED_COLUMN, "table " + name + " has no column " + columnName)
                    .withHint(Names.didYouMean(columnName, columnNames()))
                    .at(token);
        }
        return position;
    }

    /** The position of the identity column, or -1. A table has at most one. */
    public int identityColumn() {
        for (int position = 0; position < columns.size(); position++) {
            if (columns.get(position).identity() != null) {
                return position;
            }
        }
        return -1;
    }

    /** The type at a position, the hidden row number's too. */
    public Type type(int position) {
        return position == columns.size() ? Type.BIGINT : columns.get(position).type();
    }

    public List<Type> types() {
        List<Type> types = new ArrayList<>(columns.size());
        for (ColumnDef column : columns) {
            types.add(column.type());
        }
        return types;
    }

    public List<String> columnNames() {
        List<String> names = new ArrayList<>(columns.size());
        for (ColumnDef column : columns) {
            names.add(column.name());
        }
        return names;
    }

    public List<String> columnNames(List<Integer> positions) {
        List<String> names = new ArrayList<>(positions.size());
        for (int position : positions) {
            names.add(columns.get(position).name());
        }
        return names;
    }

    public TableDef withName(String other) {
        return new TableDef(id, other, columns, header, trees, checks, foreignKeys);
    }

    public TableDef withColumns(List<ColumnDef> others) {
        return new TableDef(id, name, others, header, trees, checks, foreignKeys);
    }

    public TableDef withColumn(int position, ColumnDef column) {
        List<ColumnDef> others = new ArrayList<>(columns);
        others.set(position, column);
        return withColumns(others);
    }

    public TableDef withHeader(int other) {
        return new TableDef(id, name, columns, other, trees, checks, foreignKeys);
    }

    public TableDef withTrees(List<IndexDef> others) {
        return new TableDef(id, name, columns, header, others, checks, foreignKeys);
    }

    public TableDef withChecks(List<CheckDef> others) {
        return new TableDef(id, name, columns, header, trees, others, foreignKeys);
    }

    public TableDef withForeignKeys(List<ForeignKeyDef> others) {
        return new TableDef(id, name, columns, header, trees, checks, others);
    }
}
