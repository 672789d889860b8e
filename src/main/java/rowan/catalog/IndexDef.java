package rowan.catalog;

import java.util.ArrayList;
import java.util.List;
import rowan.table.IndexLayout;
import rowan.table.KeyColumn;

/**
 * A B+ tree over a table. A primary key or a unique constraint is its index, and shares its name.
 *
 * @param order the most pointers in a node, or 0 where nodes fill by bytes
 * @param textbook whether each key of a non-unique index has a bucket page of its own
 */
public record IndexDef(String name, Role role, List<IndexColumn> columns, int root, int order, boolean textbook) {

    /** Why an index exists. */
    public enum Role {
        /** The primary index of a table that declares no key. It has no name. */
        ROW_NUMBER,
        PRIMARY_KEY,
        UNIQUE_CONSTRAINT,
        UNIQUE_INDEX,
        INDEX
    }

    public IndexDef {
        columns = List.copyOf(columns);
    }

    public IndexLayout layout() {
        List<KeyColumn> key = new ArrayList<>(columns.size());
        for (IndexColumn column : columns) {
            key.add(new KeyColumn(column.column(), column.descending()));
        }
        return new IndexLayout(root, key, unique(), order, textbook);
    }

    public boolean primary() {
        return role == Role.PRIMARY_KEY || role == Role.ROW_NUMBER;
    }

    public boolean unique() {
        return role != Role.INDEX;
    }

    /** Whether the table's definition declares it, and not {@code create index}. */
    public boolean isConstraint() {
        return role == Role.PRIMARY_KEY || role == Role.UNIQUE_CONSTRAINT;
    }

    /** The positions of the key's columns in the table. */
    public List<Integer> positions() {
        List<Integer> positions = new ArrayList<>(columns.size());
        for (IndexColumn column : columns) {
            positions.add(column.column());
        }
        return positions;
    }

    /** Whether the key's first columns are just these, in any order. */
    public boolean startsWith(List<Integer> wanted) {
        return wanted.size() <= columns.size()
                && positions().subList(0, wanted.size()).containsAll(wanted);
    }

    /** Whether the key's columns are just these, in any order. */
    public boolean isOn(List<Integer> wanted) {
        return wanted.size() == columns.size() && startsWith(wanted);
    }

    public IndexDef withRoot(int other) {
        return new IndexDef(name, role, columns, other, order, textbook);
    }

    public IndexDef withColumns(List<IndexColumn> others) {
        return new IndexDef(name, role, others, root, order, textbook);
    }
}
