package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import rowan.expr.Expr;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.sql.ast.Name;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** A plan, and the names of its values. A bound query's fields are its plan's columns, in order. */
public record Relation(Plan plan, List<Field> fields) {
    static Relation named(Plan plan, List<String> names) {
        List<Expr.Column> columns = plan.columns();
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            fields.add(Field.of(names.get(i), columns.get(i)));
        }
        return new Relation(plan, fields);
    }

    List<String> names() {
        return Lists.map(fields, Field::name);
    }

    Relation withPlan(Plan other) {
        return new Relation(other, fields);
    }

    /** This relation as a table of that name, with its first columns renamed. */
    Relation as(String table, List<Name> columnNames) {
        if (columnNames.size() > fields.size()) {
            throw new RowanException(
                            SqlState.INVALID_COLUMN_REFERENCE,
                            table + " has " + fields.size() + " column(s), but " + columnNames.size() + " are named")
                    .at(columnNames.get(fields.size()).token());
        }
        List<Field> renamed = Lists.map(fields, field -> field.inTable(table));
        for (int i = 0; i < columnNames.size(); i++) {
            renamed.set(i, renamed.get(i).named(columnNames.get(i).text()));
        }
        return new Relation(plan, renamed);
    }
}
