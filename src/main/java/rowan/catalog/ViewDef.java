package rowan.catalog;

import java.util.List;
import rowan.value.Type;

/**
 * A named query.
 *
 * @param queryNames what the query itself called its columns when it was stored. If it now gives others, as {@code *}
 *     may after a table is dropped and made anew, the view has lost its meaning.
 * @param uses the tables and views that the text names
 */
public record ViewDef(
        int id,
        String name,
        List<String> columnNames,
        List<Type> columnTypes,
        List<String> queryNames,
        String sql,
        List<String> uses)
        implements Entry {

    public ViewDef {
        columnNames = List.copyOf(columnNames);
        columnTypes = List.copyOf(columnTypes);
        queryNames = List.copyOf(queryNames);
        uses = List.copyOf(uses);
    }
}
