package rowan.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.storage.Pager;
import rowan.table.IndexLayout;
import rowan.table.KeyColumn;
import rowan.table.RowCursor;
import rowan.table.TableLayout;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.KeyEncoding;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * Keeps the catalog in an ordinary table of {@code (id, name, definition)}, and remembers the one last seen.
 *
 * <p>The file header holds the catalog's version. That is a hash of every change so far and not a count, because a
 * count comes round again when one change is rolled back and another is made. So equal versions mean equal catalogs,
 * and nobody need tell this class of a rollback.
 */
public final class CatalogStore {
    public static final List<Type> COLUMNS = List.of(Type.INTEGER, Type.TEXT, Type.BLOB);

    private static final int HEADER_SLOT = 0;
    private static final int ROOT_SLOT = 1;
    private static final int VERSION_SLOT = 2;
    private static final int LAST_ID_SLOT = 3;

    private Catalog catalog = Catalog.EMPTY;
    private long version;

    /** The catalog of the pager's snapshot. It is the same object for as long as the version is. */
    public Catalog catalog(Pager pager) {
        long wanted = pager.meta(VERSION_SLOT);
        if (wanted != version) {
            catalog = load(pager);
            version = wanted;
        }
        return catalog;
    }

    /** The catalog's own table, which a database lacks until something is created in it. */
    public static @Nullable TableLayout layout(Pager pager) {
        int header = (int) pager.meta(HEADER_SLOT);
        return header == Pager.NO_PAGE ? null : layout(header, (int) pager.meta(ROOT_SLOT));
    }

    private static TableLayout layout(int header, int root) {
        IndexLayout byId = new IndexLayout(root, List.of(new KeyColumn(0, false)), true, 0, false);
        return new TableLayout(header, COLUMNS, List.of(byId));
    }

    public int newId(Pager pager) {
        int id = Math.toIntExact(pager.meta(LAST_ID_SLOT) + 1);
        pager.setMeta(LAST_ID_SLOT, id);
        return id;
    }

    /** Lets a copy of a database give out ids from where the original left off. */
    public static void copyLastId(Pager from, Pager to) {
        to.setMeta(LAST_ID_SLOT, from.meta(LAST_ID_SLOT));
    }

    /** Adds an entry, in place of any with its id. */
    public void save(Pager pager, Entry entry) {
        pager.setMeta(LAST_ID_SLOT, Math.max(entry.id(), pager.meta(LAST_ID_SLOT)));
        replace(pager, entry.id(), entry);
    }

    /** Forgets an entry. Its pages are the caller's to free. */
    public void remove(Pager pager, Entry entry) {
        replace(pager, entry.id(), null);
    }

    private void replace(Pager pager, int id, @Nullable Entry entry) {
        Catalog before = catalog(pager);
        TableWriter writer = new TableWriter(layoutForWriting(pager), new Cell[0]);
        Cell[] row = Cell.array(3);
        ByteSink key = new ByteSink();
        KeyEncoding.write(key, Family.INTEGER, row[0].setLong(id));
        if (writer.find(pager, key.array(), 0, key.length())) {
            writer.delete(pager);
        }
        long next = hash(version, key.array(), key.length());
        if (entry != null) {
            ByteSink definition = EntryWriter.write(entry);
            row[1].setString(entry.name());
            row[2].setBytes(definition.array(), 0, definition.length());
            writer.insert(pager, row);
            next = hash(hash(next, row[1].bytes(), row[1].length()), definition.array(), definition.length());
        }
        pager.setMeta(VERSION_SLOT, next);
        catalog = before.with(id, entry);
        version = next;
    }

    private static long hash(long seed, byte[] bytes, int length) {
        long hash = seed + length + 1;
        for (int i = 0; i < length; i++) {
            hash = (hash ^ (bytes[i] & 0xFF)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    private static TableLayout layoutForWriting(Pager pager) {
        TableLayout table = layout(pager);
        if (table == null) {
            TableLayout shape = layout(Pager.NO_PAGE, Pager.NO_PAGE);
            table = Tables.create(pager, shape.columns(), shape.indexes().get(TableLayout.PRIMARY));
            pager.setMeta(HEADER_SLOT, table.header());
            pager.setMeta(ROOT_SLOT, table.indexes().get(TableLayout.PRIMARY).root());
        }
        return table;
    }

    /** What a row of the catalog's table describes. */
    public static Entry entry(Cell[] row) {
        if (row[0].isNull() || row[1].isNull() || row[2].isNull()) {
            throw new RowanException(SqlState.CORRUPT, "a row of the catalog is damaged");
        }
        return EntryReader.read((int) row[0].getLong(), row[1].getString(), row[2].getBlob());
    }

    private static Catalog load(Pager pager) {
        Catalog loaded = Catalog.EMPTY;
        TableLayout table = layout(pager);
        if (table != null) {
            Cell[] row = Cell.array(3);
            try (RowCursor rows = RowCursor.of(table, TableLayout.PRIMARY, row)) {
                rows.open(pager, null, false);
                while (rows.next()) {
                    Entry entry = entry(row);
                    loaded = loaded.with(entry.id(), entry);
                }
            }
        }
        return loaded;
    }
}
