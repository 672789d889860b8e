package rowan.jdbc;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.sql.ast.Change;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Which generated keys the user asked for.
 *
 * @param names with no names and no numbers, the table's own key is meant
 * @param numbers of the table's columns, from 1
 */
record KeyRequest(boolean isWanted, List<String> names, List<Integer> numbers) {
    static final KeyRequest NONE = new KeyRequest(false, List.of(), List.of());

    static KeyRequest of(int flag) throws SQLException {
        return switch (flag) {
            case Statement.NO_GENERATED_KEYS -> NONE;
            case Statement.RETURN_GENERATED_KEYS -> new KeyRequest(true, List.of(), List.of());
            default -> throw Errors.invalid(flag + " is neither RETURN_GENERATED_KEYS nor NO_GENERATED_KEYS");
        };
    }

    static KeyRequest of(String @Nullable [] names) {
        return names == null || names.length == 0 ? NONE : new KeyRequest(true, List.of(names), List.of());
    }

    static KeyRequest of(int @Nullable [] numbers) {
        return numbers == null || numbers.length == 0
                ? NONE
                : new KeyRequest(true, List.of(), Arrays.stream(numbers).boxed().toList());
    }

    /** The statement, made to return the keys as rows if it is an insert. */
    rowan.engine.PreparedStatement applyTo(rowan.engine.PreparedStatement statement, rowan.engine.Connection engine) {
        if (!isWanted || !(statement.statement() instanceof Change.Insert insert)) {
            return statement;
        }
        List<String> columns = new ArrayList<>(names);
        for (int number : numbers) {
            TableDef table = engine.catalog().requireTable(insert.table().name(), RowanException.NOWHERE);
            if (number < 1 || number > table.columns().size()) {
                throw new RowanException(SqlState.INVALID_INDEX, "table " + table.name() + " has no column " + number);
            }
            columns.add(table.columns().get(number - 1).name());
        }
        return statement.returningKeys(columns);
    }
}
