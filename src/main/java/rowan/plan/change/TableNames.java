package rowan.plan.change;

import rowan.sql.ast.TableName;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A database has one schema, which scripts for PostgreSQL call {@code public} and those for SQLite {@code main}. */
public final class TableNames {
    private TableNames() {}

    /** The name of a table or view of that schema. */
    public static String plain(TableName name) {
        String schema = name.schema();
        if (schema == null || Names.same(schema, "public") || Names.same(schema, "main")) {
            return name.name();
        }
        throw (Names.same(schema, "information_schema")
                        ? new RowanException(SqlState.WRONG_OBJECT_TYPE, "information_schema can only be read")
                        : new RowanException(SqlState.UNDEFINED_TABLE, "schema " + schema + " does not exist"))
                .at(name.token());
    }
}
