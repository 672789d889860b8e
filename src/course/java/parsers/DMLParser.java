package parsers;

import common.Attribute;
import course.Calls;
import course.JavaValues;
import course.Session;
import course.StatementKind;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.engine.Result;
import rowan.engine.ResultColumn;

/** Runs statements that read and change rows. */
public class DMLParser {
    /** Runs one {@code insert}, {@code update} or {@code delete}, with or without its semicolon. */
    public static boolean parseDMLStatement(String statement) {
        return Calls.attempt(
                () -> Session.current().run(statement, StatementKind.CHANGE).close());
    }

    /** Runs one {@code select}, or explains one. */
    public static @Nullable ResultSet parseDMLQuery(String query) {
        return Calls.answer(() -> {
            try (Result result = Session.current().run(query, StatementKind.QUERY)) {
                ArrayList<Attribute> attributes = new ArrayList<>();
                for (ResultColumn column : result.columns()) {
                    attributes.add(new Attribute(column.name(), typeOf(column)));
                }
                return new ResultSet(attributes, JavaValues.rows(result));
            }
        });
    }

    /** A stored column's type as it was declared; a computed number's as the Java type that it comes back in. */
    private static String typeOf(ResultColumn column) {
        TableDef table = column.table();
        if (table != null) {
            return table.columns().get(column.column()).declaredType();
        }
        return switch (column.type().family()) {
            case INTEGER -> "integer";
            case DECIMAL -> "double";
            default -> column.type().toString();
        };
    }
}
