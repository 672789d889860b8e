package rowan.sql.ast;

import org.jspecify.annotations.Nullable;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The name of a table or view, with its schema if one was written. */
public record TableName(@Nullable String schema, String name, int token) {

    public boolean isInInformationSchema() {
        return schema != null && Names.same(schema, "information_schema");
    }

    /** The name in the database's one schema, which PostgreSQL calls {@code public} and SQLite {@code main}. */
    public String plain() {
        if (schema == null || Names.same(schema, "public") || Names.same(schema, "main")) {
            return name;
        } else if (isInInformationSchema()) {
            throw new RowanException(SqlState.WRONG_OBJECT_TYPE, "information_schema can only be read").at(token);
        }
        throw new RowanException(SqlState.UNDEFINED_TABLE, "schema " + schema + " does not exist").at(token);
    }
}
