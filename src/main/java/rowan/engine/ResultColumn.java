package rowan.engine;

import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.value.Type;

/**
 * A column of a result.
 *
 * @param table the table whose column it shows unchanged, if there is one
 * @param column its position in that table, or -1
 * @param neverNull whether it is known to hold no null
 */
public record ResultColumn(String name, Type type, @Nullable TableDef table, int column, boolean neverNull) {
    /** A column that may hold nulls. */
    public ResultColumn(String name, Type type, @Nullable TableDef table, int column) {
        this(name, type, table, column, false);
    }
}
