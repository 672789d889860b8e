package storagemanager;

import common.ITable;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Reads and changes rows by primary key. A row holds {@code Integer}, {@code Double}, {@code Boolean} and {@code String}. */
@SuppressWarnings("NonApiType") // The course fixes these signatures.
public abstract class AStorageManager {
    /** Null if there is no current catalog. */
    public static @Nullable AStorageManager createStorageManager() {
        return StorageManager.hasDatabase() ? new StorageManager() : null;
    }

    public static @Nullable AStorageManager getStorageManager() {
        return StorageManager.current();
    }

    /** Null when absent. */
    public abstract @Nullable ArrayList<Object> getRecord(ITable table, Object key);

    /** In primary-key order. */
    public abstract @Nullable ArrayList<ArrayList<Object>> getRecords(ITable table);

    public abstract boolean insertRecord(ITable table, ArrayList<Object> record);

    /** Finds the row by the old record's key. The key may change. */
    public abstract boolean updateRecord(ITable table, ArrayList<Object> old, ArrayList<Object> updated);

    public abstract boolean deleteRecord(ITable table, Object key);

    public abstract boolean clearTableData(ITable table);

    /** The data half of adding an attribute; {@link ITable#addAttribute} is the other, before or after. */
    public abstract boolean addAttributeValue(ITable table, @Nullable Object defaultValue);

    /** The data half of dropping an attribute; {@link ITable#dropAttribute} is the other, before or after. */
    public abstract boolean dropAttributeValue(ITable table, int attrIndex);

    /** Makes everything durable and empties the buffer. */
    public abstract void purgePageBuffer();
}
