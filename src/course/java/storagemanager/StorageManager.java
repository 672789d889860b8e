package storagemanager;

import common.ITable;
import common.Table;
import course.Calls;
import course.JavaValues;
import course.Session;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Works on whichever database is current, so one lasts through any number of catalogs. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public class StorageManager extends AStorageManager {
    private static volatile @Nullable StorageManager current;

    @SuppressWarnings("StaticAssignmentInConstructor") // The course's own factory does nothing but call this.
    public StorageManager() {
        current = this;
    }

    static boolean hasDatabase() {
        return Calls.attempt(Session::current);
    }

    /** A tester that has a catalog need not have created a storage manager. */
    static @Nullable StorageManager current() {
        return current == null && Session.exists() ? new StorageManager() : current;
    }

    @Override
    public @Nullable ArrayList<Object> getRecord(ITable table, Object key) {
        return Calls.answer(() -> Table.handleOf(table).records().get(key));
    }

    @Override
    public @Nullable ArrayList<ArrayList<Object>> getRecords(ITable table) {
        return Calls.answer(() -> Table.handleOf(table).records().all());
    }

    @Override
    public boolean insertRecord(ITable table, ArrayList<Object> record) {
        return Calls.attempt(() -> Table.handleOf(table).records().insert(record));
    }

    @Override
    public boolean updateRecord(ITable table, ArrayList<Object> old, ArrayList<Object> updated) {
        return Calls.attempt(() -> Table.handleOf(table).records().update(old, updated));
    }

    @Override
    public boolean deleteRecord(ITable table, Object key) {
        return Calls.attempt(() -> Table.handleOf(table).records().delete(key));
    }

    @Override
    public boolean clearTableData(ITable table) {
        return Calls.attempt(() -> Table.handleOf(table).clear());
    }

    @Override
    public boolean addAttributeValue(ITable table, @Nullable Object defaultValue) {
        return Calls.attempt(() -> Table.handleOf(table).halves().addValue(JavaValues.toValue(defaultValue)));
    }

    @Override
    public boolean dropAttributeValue(ITable table, int attrIndex) {
        return Calls.attempt(() -> Table.handleOf(table).halves().dropValue(attrIndex));
    }

    @Override
    public void purgePageBuffer() {
        Calls.attempt(() -> Session.current().purge());
    }
}
