package course.tester;

import static course.tester.Trial.row;

import common.Attribute;
import common.ITable;
import java.util.ArrayList;
import java.util.List;

/** The catalog and the storage manager. */
final class StorageChecks {
    private static final String PART = "storage";
    private static final int ROWS = 500;
    private static final List<Attribute> ATTRIBUTES = List.of(
            new Attribute("name", "Varchar(10)"), new Attribute("id", "Integer"), new Attribute("score", "Double"));

    private StorageChecks() {}

    static List<Check> all() {
        return List.of(
                new Check(PART, "shuffled rows come back in key order", StorageChecks::order),
                new Check(PART, "a row is found, updated and deleted by its key", StorageChecks::byKey),
                new Check(PART, "a bad row is refused and changes nothing", StorageChecks::badRows),
                new Check(PART, "schema, rows and page size survive a restart", StorageChecks::restart),
                new Check(PART, "the halves of an alteration pair up in either order", StorageChecks::halves),
                new Check(PART, "a table is cleared and dropped", StorageChecks::clearAndDrop));
    }

    private static ITable table(Trial trial, int rows) {
        ITable table = trial.present(trial.catalog().addTable("t", new ArrayList<>(ATTRIBUTES), ATTRIBUTES.get(1)));
        for (int id : Trial.shuffled(rows)) {
            trial.accepted(trial.storage().insertRecord(table, row("n" + id, id, id / 2.0)));
        }
        return table;
    }

    private static List<List<Object>> rowsInOrder(int count) {
        List<List<Object>> rows = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            rows.add(row("n" + id, id, id / 2.0));
        }
        return rows;
    }

    private static void order(Trial trial) {
        trial.equal(rowsInOrder(ROWS), trial.storage().getRecords(table(trial, ROWS)));
    }

    private static void byKey(Trial trial) {
        ITable table = table(trial, 3);
        trial.equal(row("n1", 1, 0.5), trial.storage().getRecord(table, 1));
        trial.accepted(trial.storage().updateRecord(table, row("n1", 1, 0.5), row("moved", 9, null)));
        trial.accepted(trial.storage().deleteRecord(table, 0));
        trial.refused(trial.storage().getRecord(table, 1) != null, "key 1");
        trial.refused(trial.storage().deleteRecord(table, 0), "key 0");
        trial.equal(
                List.of(row("n2", 2, 1.0), row("moved", 9, null)),
                trial.storage().getRecords(table));
    }

    private static void badRows(Trial trial) {
        ITable table = table(trial, 3);
        trial.refused(trial.storage().insertRecord(table, row("again", 2, 0.0)), "duplicate");
        trial.refused(trial.storage().insertRecord(table, row("far too long", 7, 0.0)), "name");
        trial.refused(trial.storage().insertRecord(table, row("text key", "7", 0.0)), "id");
        trial.refused(trial.storage().insertRecord(table, row("short", 7)), "2 value");
        trial.refused(trial.storage().updateRecord(table, row("n1", 1, 0.5), row("taken", 2, 0.5)), "duplicate");
        trial.equal(rowsInOrder(3), trial.storage().getRecords(table));
    }

    private static void restart(Trial trial) {
        int id = table(trial, ROWS).getTableId();
        int pageSize = trial.catalog().getPageSize();
        trial.accepted(trial.catalog().saveToDisk());
        trial.storage().purgePageBuffer();
        trial.restart();
        ITable table = trial.table("T");
        trial.equal(pageSize, trial.catalog().getPageSize());
        trial.equal(id, table.getTableId());
        trial.equal(ATTRIBUTES.toString(), table.getAttributes().toString());
        trial.equal(ATTRIBUTES.get(1), table.getPrimaryKey());
        trial.equal(rowsInOrder(ROWS), trial.storage().getRecords(table));
    }

    private static void halves(Trial trial) {
        ITable table = table(trial, 1);
        trial.accepted(table.addAttribute("a", "Boolean") && trial.storage().addAttributeValue(table, true));
        trial.accepted(trial.storage().addAttributeValue(table, "x") && table.addAttribute("b", "Char(1)"));
        trial.equal(List.of(row("n0", 0, 0.0, true, "x")), trial.storage().getRecords(table));
        trial.accepted(table.dropAttribute("name") && trial.storage().dropAttributeValue(table, 0));
        trial.accepted(trial.storage().dropAttributeValue(table, 1) && table.dropAttribute("score"));
        trial.equal(List.of(row(0, true, "x")), trial.storage().getRecords(table));
    }

    private static void clearAndDrop(Trial trial) {
        ITable table = table(trial, ROWS);
        trial.accepted(trial.catalog().clearTable("t"));
        trial.equal(List.of(), trial.storage().getRecords(table));
        trial.accepted(trial.catalog().dropTable("t"));
        trial.equal(false, trial.catalog().containsTable("t"));
        trial.refused(trial.storage().insertRecord(table, row("late", 1, 0.0)), "dropped");
    }
}
