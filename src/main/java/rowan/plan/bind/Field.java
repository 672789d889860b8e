package rowan.plan.bind;

import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.expr.Expr;

/** A name by which a query can refer to a value: a column of a table, of a subquery, or of a result. */
public record Field(
        @Nullable String table,
        String name,
        Expr value,
        Visibility visibility,
        @Nullable Source source) {
    public enum Visibility {
        ALWAYS,
        /** Only through its table, like a column that {@code using} has merged with another. */
        QUALIFIED,
        /** By name, but not part of {@code *}. */
        UNLISTED
    }

    /**
     * The stored column that a field shows unchanged.
     *
     * @param neverNull whether it is declared not null, and no outer join can put a null in its place
     */
    public record Source(TableDef table, int column, boolean neverNull) {
        public Source(TableDef table, int column) {
            this(table, column, table.columns().get(column).notNull());
        }
    }

    static Field of(String name, Expr value) {
        return new Field(null, name, value, Visibility.ALWAYS, null);
    }

    /** The value of a field of a table or a query, which is always a plain column. */
    public Expr.Column column() {
        return (Expr.Column) value;
    }

    public Field inTable(@Nullable String alias) {
        return new Field(alias, name, value, visibility, source);
    }

    public Field with(Visibility other) {
        return new Field(table, name, value, other, source);
    }

    /** The field as it is on the side of an outer join that may be missing. */
    Field optional() {
        return source == null
                ? this
                : new Field(table, name, value, visibility, new Source(source.table(), source.column(), false));
    }

    Field withValue(Expr other) {
        return new Field(table, name, other, visibility, source);
    }

    Field named(String other) {
        return new Field(table, other, value, visibility, source);
    }

    String qualifiedName() {
        return table == null ? name : table + "." + name;
    }
}
