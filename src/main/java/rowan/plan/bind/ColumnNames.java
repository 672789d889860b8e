package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.plan.tree.Lists;
import rowan.sql.Quoting;
import rowan.sql.ast.Expression;
import rowan.sql.ast.TableName;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Finds the column that a name means, or explains why there is none. */
final class ColumnNames {
    private ColumnNames() {}

    static Field resolve(Expression.Column column, Scope scope) {
        TableName table = column.table();
        Field field = scope.find(table == null ? null : table.name(), column.name(), column.token());
        if (field == null && table == null) {
            field = named(column.name(), scope.clause().aliases());
        }
        if (field == null) {
            throw undefined(column, scope).at(column.token());
        }
        Grouping grouping = scope.clause().grouping();
        if (grouping != null) {
            grouping.noteUse(field, column.token());
        }
        return field;
    }

    static @Nullable Field named(String name, List<Field> fields) {
        for (Field field : fields) {
            if (Names.same(field.name(), name)) {
                return field;
            }
        }
        return null;
    }

    private static RowanException undefined(Expression.Column column, Scope scope) {
        List<Field> candidates = scope.allFields();
        String written = column.name();
        TableName table = column.table();
        if (table != null) {
            written = table.name() + "." + written;
            candidates = fieldsOf(table, candidates);
        }
        return new RowanException(SqlState.UNDEFINED_COLUMN, "column " + written + " does not exist")
                .withHint(Names.didYouMean(column.name(), Lists.map(candidates, Field::name)));
    }

    /** The fields of the named table, which must be among these. */
    static List<Field> fieldsOf(TableName table, List<Field> fields) {
        List<Field> own = Scope.fieldsOf(table.name(), fields);
        if (!own.isEmpty()) {
            return own;
        }
        List<String> aliases = new ArrayList<>();
        String hint = null;
        for (Field field : fields) {
            if (field.table() != null) {
                aliases.add(field.table());
                if (field.source() != null && Names.same(field.source().table().name(), table.name())) {
                    hint = "here that table goes by the name " + field.table();
                }
            }
        }
        throw Binder.error(SqlState.UNDEFINED_TABLE, "table " + table.name() + " is not in from", table.token())
                .withHint(hint != null ? hint : Names.didYouMean(table.name(), aliases));
    }

    /** Refuses a double-quoted string that a reader of standard SQL would take for one of these columns. */
    static void refuseLookalike(String text, List<Field> fields, int token) {
        Field field = named(text, fields);
        if (field != null) {
            throw Binder.error(
                            SqlState.AMBIGUOUS_COLUMN,
                            "\"" + text + "\" is a string here, but it spells the column " + field.qualifiedName(),
                            token)
                    .withHint("write " + Quoting.name(field.name()) + " for the column, or " + Quoting.string(text)
                            + " for the string");
        }
    }
}
