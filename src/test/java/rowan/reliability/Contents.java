package rowan.reliability;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;
import rowan.value.Value;

/** All that a user can see of a database: its definitions, less their page numbers, and its rows. */
record Contents(Map<String, Object> definitions, Map<String, List<List<Value>>> rows) {
    /** Opens a file, which must pass the checker. */
    static Contents of(SimulatedDisk disk, Path file, StoreOptions options) {
        try (Database database = Database.open(disk, file, options)) {
            return checked(database.connect());
        }
    }

    static Contents checked(Connection connection) {
        List<String> faults = connection.read(snapshot -> Checker.check(snapshot.pager()));
        if (!faults.isEmpty()) {
            throw new AssertionError("the check found " + faults);
        }
        return of(connection);
    }

    static Contents of(Connection connection) {
        Contents contents = new Contents(new TreeMap<>(), new TreeMap<>());
        for (TableDef table : connection.catalog().tables()) {
            List<IndexDef> trees =
                    table.trees().stream().map(index -> index.withRoot(0)).toList();
            contents.definitions.put(table.name(), table.withHeader(0).withTrees(trees));
            contents.rows.put(
                    table.name(),
                    connection.execute("select * from " + table.name()).rows());
        }
        for (ViewDef view : connection.catalog().views()) {
            contents.definitions.put(view.name(), view);
        }
        return contents;
    }
}
