package rowan.transfer.csv;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongSupplier;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.engine.PreparedStatement;
import rowan.sql.Quoting;
import rowan.value.Cell;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Loads a file into a table, which is created if need be. It happens whole or not at all, in constant memory. */
public final class CsvImport {
    private static final String SAVEPOINT = "rowan import";

    /** Hears how an import goes. */
    public interface Listener {
        /** Wraps the file's bytes for one pass over them, to follow its progress. The wrapper is closed at the end. */
        InputStream watch(InputStream file);

        /** Called often. To throw is to cancel the import. */
        void checkCanceled();

        /** Tells of a guess that was made, or of something left out. It is called once the work is done or undone. */
        void notice(String text);
    }

    /** The definition is that of the columns, in brackets, if the table is new, and is otherwise empty. */
    public record Outcome(long rows, String definition) {}

    private final Connection connection;
    private final CsvFile file;
    private final Listener listener;

    /** The path must be one that can be read more than once. Messages call it by the name. */
    public CsvImport(Connection connection, Path path, String name, ImportOptions options, Listener listener) {
        this.connection = connection;
        this.listener = listener;
        file = new CsvFile(path, name, options, listener);
    }

    public Outcome into(String tableName) {
        try {
            Catalog catalog = connection.catalog();
            return catalog.relation(tableName) == null
                    ? create(tableName)
                    : append(catalog.requireTable(tableName, RowanException.NOWHERE));
        } catch (RowReader.BadQuote e) {
            throw e.asError();
        } finally {
            file.notices.forEach(listener::notice);
        }
    }

    private Outcome create(String tableName) {
        Layout layout = Layout.of(file, null);
        List<FieldParser> parsers = new Columns(file, layout).ofNewTable();
        String definition = Columns.definition(parsers);
        long rows = connection.atomically(() -> {
            try {
                connection
                        .execute("create table " + Quoting.name(tableName) + " " + definition)
                        .close();
            } catch (RowanException e) {
                throw blame("cannot create table " + tableName, e);
            }
            return insertRows(tableName, layout, parsers);
        });
        return new Outcome(rows, definition);
    }

    private Outcome append(TableDef table) {
        Layout layout = Layout.of(file, table);
        List<FieldParser> parsers = new Columns(file, layout).of(table);
        LongSupplier load = () -> connection.atomically(() -> insertRows(table.name(), layout, parsers));
        boolean refersToItself =
                table.foreignKeys().stream().anyMatch(key -> Names.same(key.parentTable(), table.name()));
        return new Outcome(refersToItself && connection.foreignKeys() ? checkingAtEnd(load) : load.getAsLong(), "");
    }

    /** Lets a row refer to a later one, as the rows of one statement may. */
    private long checkingAtEnd(LongSupplier load) {
        connection.setForeignKeys(false);
        connection.savepoint(SAVEPOINT);
        try {
            long rows = load.getAsLong();
            connection.setForeignKeys(true);
            return rows;
        } catch (RuntimeException | Error e) {
            if (connection.inTransaction()) {
                connection.rollbackTo(SAVEPOINT);
                connection.setForeignKeys(true);
            }
            throw e;
        } finally {
            // Unless the transaction is the user's, turning the keys on has ended it.
            if (connection.inTransaction()) {
                connection.release(SAVEPOINT);
            }
        }
    }

    private long insertRows(String tableName, Layout layout, List<FieldParser> parsers) {
        StringJoiner names = new StringJoiner(", ", " (", ")");
        parsers.forEach(parser -> names.add(Quoting.name(parser.column.name())));
        String sql = "insert into " + Quoting.name(tableName) + names + " overriding system value values (?"
                + ", ?".repeat(parsers.size() - 1) + ")";
        long count = 0;
        try (PreparedStatement insert = connection.prepare(sql);
                DataRows rows = new DataRows(file, layout)) {
            for (; rows.next(); count++) {
                insertRow(insert, rows, parsers);
            }
        }
        return count;
    }

    private void insertRow(PreparedStatement insert, DataRows rows, List<FieldParser> parsers) {
        for (int i = 0; i < parsers.size(); i++) {
            FieldParser parser = parsers.get(i);
            Cell cell = insert.parameter(i, parser.type);
            try {
                parser.parse(rows.value(parser.field), cell);
            } catch (RowanException e) {
                // A fault that the survey meets further on has its own place.
                boolean isPlaced = e.state() == SqlState.BAD_FILE_FORMAT || e.state() == SqlState.CANCELED;
                throw isPlaced ? e : blame(rows.place(parser.field) + " (" + parser.column.name() + ")", e);
            }
        }
        try {
            insert.execute();
        } catch (RowanException e) {
            throw blame(file.place(rows.line(0)), e);
        }
    }

    /** A new error, since the cause's own place is in SQL that the user never wrote. */
    private static RowanException blame(String place, RowanException cause) {
        return new RowanException(cause.state(), place + ": " + cause.getMessage(), cause).withHint(cause.hint());
    }
}
