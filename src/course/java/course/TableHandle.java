package course;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.sql.Quoting;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Value;
import rowan.value.ValueText;

/** A table, known by its database and id so that renames and restarts do not lose it. Each change is one statement. */
public final class TableHandle {
    private final Path file;
    private TableDef lastKnown;

    private TableHandle(Path file, TableDef table) {
        this.file = file;
        lastKnown = table;
    }

    public static TableHandle named(String name) {
        return named(Session.current(), name);
    }

    public static TableHandle named(Session session, String name) {
        Calls.given(name, "the table's name");
        return new TableHandle(session.file(), session.catalog().requireTable(name, RowanException.NOWHERE));
    }

    public static int position(TableDef table, String attribute) {
        return table.position(Calls.given(attribute, "the attribute's name"), RowanException.NOWHERE);
    }

    /** The API knows only keys of one attribute. A table that was made in SQL may have none, or a wider one. */
    public static int keyPosition(TableDef table) {
        IndexDef key = table.primaryIndex();
        if (key == null || key.columns().size() != 1) {
            throw new RowanException(
                    SqlState.NOT_SUPPORTED, "table " + table.name() + " has no primary key of one attribute");
        }
        return key.columns().get(0).column();
    }

    public int id() {
        return lastKnown.id();
    }

    public boolean isSameTable(TableHandle other) {
        return id() == other.id() && file.equals(other.file);
    }

    public Session session() {
        return Session.of(file);
    }

    /** The table as it is now. */
    public TableDef definition() {
        TableDef table = session().catalog().table(id());
        if (table == null) {
            throw new RowanException(SqlState.UNDEFINED_TABLE, "table " + lastKnown.name() + " has been dropped");
        }
        lastKnown = table;
        return table;
    }

    /** The table as it is now or, if it is out of reach, as it was. This alone needs no {@link Calls} around it. */
    public TableDef lastKnown() {
        synchronized (Calls.LOCK) {
            try {
                return definition();
            } catch (RowanException outOfReach) {
                return lastKnown;
            }
        }
    }

    public Records records() {
        return session().records(definition());
    }

    public HalfAlterations halves() {
        return session().halves(this);
    }

    private String name() {
        return Quoting.name(definition().name());
    }

    public void alter(String alteration) {
        session().execute("alter table " + name() + " " + alteration);
    }

    public void addColumn(String column, String type, Value value) {
        alter("add column " + Sql.column(column, type)
                + (value.isNull() ? "" : " default " + ValueText.literal(value)));
    }

    /** Leaves a column that was added with no value as if it had been added with this one. */
    void fillColumn(String column, Value value) {
        if (value.isNull()) {
            return;
        }
        String quoted = Quoting.name(column);
        Session session = session();
        session.connection().atomically(() -> {
            alter("alter column " + quoted + " set default " + ValueText.literal(value));
            session.execute("update " + name() + " set " + quoted + " = default where " + quoted + " is null");
            return column;
        });
    }

    public void dropColumn(String column) {
        alter("drop column " + Sql.name(column, "the attribute's name"));
    }

    /** With no name, the engine makes one up. */
    public void createIndex(@Nullable String index, String column) {
        session()
                .execute("create index " + (index == null ? "" : Sql.newName(index, "the index's name")) + " on "
                        + name() + " (" + Sql.name(column, "the attribute's name") + ")");
    }

    public void dropIndex(String index) {
        session().execute("drop index " + Sql.name(index, "the index's name") + " on " + name());
    }

    public void clear() {
        session().execute("truncate table " + name());
    }

    public void drop() {
        session().execute("drop table " + name());
    }
}
