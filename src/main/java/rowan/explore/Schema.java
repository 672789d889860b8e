package rowan.explore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.engine.Connection;
import rowan.engine.Snapshot;
import rowan.inspect.NamedTree;
import rowan.sql.Quoting;
import rowan.table.Tables;
import rowan.value.Type;

/**
 * What the sidebar lists.
 *
 * @param file null for a database in memory
 * @param indexes those of tables, and then any trees that stand alone
 */
record Schema(
        @Nullable String file,
        int pageSize,
        int pages,
        boolean inTransaction,
        List<Relation> relations,
        List<Index> indexes,
        List<Example> examples) {

    /**
     * A table or a view.
     *
     * @param rows null for a view
     * @param query selects its first rows
     */
    record Relation(String name, @Nullable Long rows, List<Column> columns, String query) {}

    record Column(String name, String type) {}

    record Index(String name, @Nullable String table, String columns, boolean primary) {}

    static Schema of(Connection connection, List<Example> examples) {
        Path file = connection.database().file();
        boolean inTransaction = connection.inTransaction();
        return connection.read(now -> new Schema(
                file == null ? null : String.valueOf(file.getFileName()),
                now.pager().pageSize(),
                now.pager().pageCount(),
                inTransaction,
                relations(now),
                NamedTree.all(now.catalog()).stream().map(Schema::index).toList(),
                examples));
    }

    private static List<Relation> relations(Snapshot now) {
        List<Relation> relations = new ArrayList<>();
        for (TableDef table : now.catalog().tables()) {
            long rows = Tables.rowCount(now.pager(), table.layout());
            relations.add(relation(table.name(), rows, table.columnNames(), table.types()));
        }
        for (ViewDef view : now.catalog().views()) {
            relations.add(relation(view.name(), null, view.columnNames(), view.columnTypes()));
        }
        return relations;
    }

    private static Relation relation(String name, @Nullable Long rows, List<String> names, List<Type> types) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            columns.add(new Column(names.get(i), types.get(i).toString()));
        }
        return new Relation(name, rows, columns, "select * from " + Quoting.name(name) + " limit 100;");
    }

    private static Index index(NamedTree tree) {
        TableDef table = tree.table();
        return new Index(
                tree.name(), table == null ? null : table.name(), tree.keys().declaration(), tree.primary());
    }
}
