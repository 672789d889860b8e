package rowan.plan.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.bind.Field.Visibility;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Stage.Assignment;
import rowan.sql.ast.Expression;
import rowan.sql.ast.SelectItem;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.SqlState;

/** The items after {@code select} or {@code returning}, and how other clauses refer to them. */
public final class SelectList {
    private final Binder binder;
    private final List<Field> outputs = new ArrayList<>();

    /** {@code *} stands for the listed ones of {@code inputs}. */
    SelectList(Binder binder, List<SelectItem> items, List<Field> inputs, Scope scope) {
        this.binder = binder;
        for (SelectItem item : items) {
            if (item instanceof SelectItem.Star star) {
                expand(star, inputs, scope);
            } else {
                add((SelectItem.Single) item, scope);
            }
            if (outputs.size() > Limits.COLUMNS) {
                throw Limits.exceeded("the number of columns in a result", Limits.COLUMNS);
            }
        }
    }

    /** The items computed over each row of the input, whose fields are the scope's. */
    public static Relation project(Binder binder, List<SelectItem> items, Plan input, Scope scope) {
        List<Field> outputs = new SelectList(binder, items, scope.allFields(), scope).outputs;
        return project(binder, input, outputs);
    }

    /** A projection with a column for each field. The first field to be a column of the input lets it through. */
    static Relation project(Binder binder, Plan input, List<Field> fields) {
        Set<Column> unclaimed = new HashSet<>(input.columns());
        List<Assignment> assignments = new ArrayList<>();
        List<Field> projected = new ArrayList<>();
        for (Field field : fields) {
            Column column = field.value() instanceof Column plain && unclaimed.remove(plain)
                    ? plain
                    : binder.newColumn(field.name(), field.value().type());
            assignments.add(new Assignment(column, field.value()));
            projected.add(field.withValue(column));
        }
        return new Relation(new Stage.Project(input, assignments), projected);
    }

    List<Field> outputs() {
        return outputs;
    }

    private void expand(SelectItem.Star star, List<Field> inputs, Scope scope) {
        if (inputs.isEmpty()) {
            throw Binder.error(SqlState.SYNTAX_ERROR, "* needs a table: add a from clause", star.token());
        }
        Grouping grouping = scope.clause().grouping();
        for (Field field : star.table() == null ? inputs : ColumnNames.fieldsOf(star.table(), inputs)) {
            if (star.table() == null
                    ? field.visibility() == Visibility.ALWAYS
                    : field.visibility() != Visibility.UNLISTED) {
                outputs.add(field.inTable(null).with(Visibility.ALWAYS));
                if (grouping != null) {
                    grouping.noteUse(field, star.token());
                }
            }
        }
    }

    private void add(SelectItem.Single item, Scope scope) {
        Field field = item.expression() instanceof Expression.Column column
                ? ColumnNames.resolve(column, scope).inTable(null).with(Visibility.ALWAYS)
                : Field.of(item.text(), binder.expressions().bind(item.expression(), scope));
        outputs.add(item.alias() == null ? field : field.named(item.alias().text()));
    }

    /** The output that an {@code order by} or {@code group by} term names, by its position or its bare name. */
    static @Nullable Field referredTo(Binder binder, Expression term, List<Field> outputs, Scope scope) {
        String clause = scope.clause().name();
        if (term instanceof Expression.Column column && column.table() == null) {
            return byName(binder, column, outputs, clause);
        }
        boolean literal =
                term instanceof Expression.Constant || (term instanceof Expression.Slot slot && !slot.parameter());
        if (!literal) {
            return null;
        }
        Object value = binder.expressions().literalValue(term);
        if (value instanceof Long position) {
            if (position < 1 || position > outputs.size()) {
                String message = clause + " position " + position + " is not in the select list";
                throw Binder.error(SqlState.INVALID_COLUMN_REFERENCE, message, term.token());
            }
            return outputs.get(position.intValue() - 1);
        }
        Expr constant = binder.expressions().bind(term, scope.with(outputs));
        if (constant.type().family() == Family.TEXT) {
            throw Binder.error(SqlState.SYNTAX_ERROR, clause + " a constant string does nothing", term.token())
                    .withHint("write a column's name without quotes");
        }
        return null;
    }

    private static @Nullable Field byName(Binder binder, Expression.Column name, List<Field> outputs, String clause) {
        Field found = null;
        for (Field output : outputs) {
            if (Names.same(output.name(), name.name())) {
                if (found != null && !binder.same(found.value(), output.value())) {
                    String message = clause + " " + name.name() + " is ambiguous: the select list has two of that name";
                    throw Binder.error(SqlState.AMBIGUOUS_COLUMN, message, name.token());
                }
                found = output;
            }
        }
        return found;
    }
}
