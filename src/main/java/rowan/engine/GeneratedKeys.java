package rowan.engine;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.sql.ast.Change;
import rowan.sql.ast.Expression;
import rowan.sql.ast.SelectItem;
import rowan.value.RowanException;

/** Generated keys are a {@code returning} clause that the user did not write. */
final class GeneratedKeys {
    private GeneratedKeys() {}

    static Change.Insert addTo(Change.Insert insert, List<String> columns, Catalog catalog) {
        List<String> names = columns.isEmpty()
                ? keyOf(catalog.requireTable(
                        insert.table().name(), insert.table().token()))
                : columns;
        List<SelectItem> items = new ArrayList<>();
        for (String name : names) {
            items.add(new SelectItem.Single(new Expression.Column(null, name, RowanException.NOWHERE), null, name));
        }
        return new Change.Insert(
                insert.with(),
                insert.table(),
                insert.alias(),
                insert.columns(),
                insert.overriding(),
                insert.source(),
                insert.onConflict(),
                items);
    }

    private static List<String> keyOf(TableDef table) {
        if (table.identityColumn() >= 0) {
            return table.columnNames(List.of(table.identityColumn()));
        }
        IndexDef primary = table.primaryIndex();
        return primary == null ? List.of() : table.columnNames(primary.positions());
    }
}
