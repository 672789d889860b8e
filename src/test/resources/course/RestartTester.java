import catalog.ACatalog;
import catalog.Catalog;
import common.Attribute;
import common.ITable;
import common.RecordPointer;
import common.Table;
import indexing.BPlusTree;
import indexing.IBPlusTree;
import java.util.ArrayList;
import java.util.List;
import parsers.DDLParser;
import parsers.DMLParser;
import storagemanager.AStorageManager;
import storagemanager.StorageManager;

/** Makes a database and returns without saving it. Run again, it prints what it finds there. */
public class RestartTester {
    public static void main(String[] args) {
        ACatalog catalog = Catalog.createCatalog(args[0], 250, 1);
        AStorageManager storage = StorageManager.createStorageManager();
        IBPlusTree<Double> tree = new BPlusTree<>("tree", "Double");
        if (!catalog.containsTable("t")) {
            ArrayList<Attribute> attributes =
                    new ArrayList<>(List.of(new Attribute("id", "Integer"), new Attribute("name", "Varchar(10)")));
            ITable table = catalog.addTable("t", attributes, attributes.get(0));
            boolean done = storage.insertRecord(table, new ArrayList<>(List.of(2, "two")))
                    && DMLParser.parseDMLStatement("insert into t values (1 one);")
                    && DDLParser.parseDDLStatement("create index byName on t( name );")
                    && Database.executeStatement("alter table t add flag boolean default true;")
                    && tree.insertRecordPointer(new RecordPointer(0, 0), 1.5);
            System.out.println(done ? "created" : "failed");
            return;
        }
        ITable table = ACatalog.getCatalog().getTable("t");
        System.out.println(catalog.getPageSize()
                + " " + AStorageManager.getStorageManager().getRecords(table)
                + " " + ((Table) table).getIndex("name").search("two").size()
                + " "
                + DMLParser.parseDMLQuery("select name from t where id = 2").results()
                + " "
                + Database.executeQuery("select name from t where id = 1;").results()
                + " " + tree.search(1.5).size());
    }
}
