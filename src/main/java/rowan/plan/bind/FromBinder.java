package rowan.plan.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.bind.Field.Visibility;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Plans;
import rowan.plan.tree.Source;
import rowan.sql.ast.Name;
import rowan.sql.ast.TableRef;
import rowan.sql.ast.TableRef.JoinKind;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.SqlState;

/** Binds a {@code from} clause: its list of tables, and their joins. */
public final class FromBinder {
    private final Binder binder;

    FromBinder(Binder binder) {
        this.binder = binder;
    }

    Relation bind(List<TableRef> items, Scope outer) {
        if (items.isEmpty()) {
            return new Relation(Source.Values.oneRow(), List.of());
        }
        requireFewTables(items);
        return crossed(item(items.get(0), outer, outer), items.subList(1, items.size()), outer);
    }

    /** Every combination of a row of the first with a row of each item. */
    public Relation crossed(Relation first, List<TableRef> items, Scope outer) {
        requireFewTables(items);
        Relation left = first;
        for (TableRef item : items) {
            Relation right = item(item, outer, outer.with(left.fields()));
            Plan plan = new Join.NestedLoop(Join.Kind.INNER, left.plan(), right.plan(), Expr.Constant.TRUE);
            left = new Relation(plan, sideBySide(left, right, item.token()));
        }
        return left;
    }

    private static void requireFewTables(List<TableRef> items) {
        int tables = 0;
        for (TableRef item : items) {
            tables += countTables(item);
            if (tables > Limits.JOINED_TABLES) {
                throw Limits.exceeded("the number of joined tables", Limits.JOINED_TABLES)
                        .at(item.token());
            }
        }
    }

    private static int countTables(TableRef item) {
        return item instanceof TableRef.Join join ? countTables(join.left()) + countTables(join.right()) : 1;
    }

    /** {@code lateral} also holds the tables to the item's left, which only lateral queries and functions see. */
    private Relation item(TableRef item, Scope outer, Scope lateral) {
        if (!(item instanceof TableRef.Join join)) {
            return binder.tables().bind(item, outer, lateral);
        }
        Relation left = item(join.left(), outer, lateral);
        Relation right = item(join.right(), outer, lateral.with(left.fields()));
        if (join.kind() == JoinKind.RIGHT || join.kind() == JoinKind.FULL) {
            left = new Relation(left.plan(), Lists.map(left.fields(), Field::optional));
        }
        if (join.kind() == JoinKind.LEFT || join.kind() == JoinKind.FULL) {
            right = new Relation(right.plan(), Lists.map(right.fields(), Field::optional));
        }
        List<Field> fields = sideBySide(left, right, join.token());
        Expr condition;
        if (join.on() != null) {
            condition =
                    binder.expressions().condition(join.on(), outer.with(fields).in("on"), "on");
        } else {
            List<Name> shared = join.natural() ? namesInCommon(left, right, join.token()) : join.using();
            condition = merge(shared, join.kind(), left, right, fields);
        }
        return new Relation(plan(join, left.plan(), right.plan(), condition), fields);
    }

    private static Plan plan(TableRef.Join join, Plan left, Plan right, Expr condition) {
        boolean keepsRight = join.kind() == JoinKind.RIGHT || join.kind() == JoinKind.FULL;
        if (keepsRight && !Collections.disjoint(Plans.freeColumns(right), left.columns())) {
            String message = "the right side of a right or full join cannot use the left side's columns";
            throw Binder.error(SqlState.INVALID_COLUMN_REFERENCE, message, join.token());
        }
        return switch (join.kind()) {
            case INNER -> new Join.NestedLoop(Join.Kind.INNER, left, right, condition);
            case LEFT -> new Join.NestedLoop(Join.Kind.LEFT, left, right, condition);
            case RIGHT -> new Join.NestedLoop(Join.Kind.LEFT, right, left, condition);
            case FULL -> new Join.Hash(Join.Kind.FULL, left, right, List.of(), condition);
        };
    }

    private static List<Field> sideBySide(Relation left, Relation right, int token) {
        Set<String> tables = new HashSet<>();
        for (Field field : left.fields()) {
            if (field.table() != null) {
                tables.add(Names.fold(field.table()));
            }
        }
        for (Field field : right.fields()) {
            if (field.table() != null && tables.contains(Names.fold(field.table()))) {
                throw Binder.error(SqlState.DUPLICATE_ALIAS, "from has two tables named " + field.table(), token)
                        .withHint("give one of them another name with as");
            }
        }
        return Lists.concat(left.fields(), right.fields());
    }

    private static List<Name> namesInCommon(Relation left, Relation right, int token) {
        List<Field> candidates = new ArrayList<>(right.fields());
        candidates.removeIf(field -> field.visibility() != Visibility.ALWAYS);
        List<Name> names = new ArrayList<>();
        for (Field field : left.fields()) {
            if (field.visibility() == Visibility.ALWAYS && ColumnNames.named(field.name(), candidates) != null) {
                names.add(new Name(field.name(), token));
            }
        }
        return names;
    }

    /** The condition of {@code using}. In {@code fields}, each pair of columns gives way to one that comes first. */
    private Expr merge(List<Name> names, JoinKind kind, Relation left, Relation right, List<Field> fields) {
        List<Expr> equalities = new ArrayList<>();
        List<Field> merged = new ArrayList<>();
        for (Name name : names) {
            if (ColumnNames.named(name.text(), merged) != null) {
                throw Binder.error(SqlState.DUPLICATE_COLUMN, "using names " + name.text() + " twice", name.token());
            }
            Field a = sharedField(name, left, "left");
            Field b = sharedField(name, right, "right");
            Origin origin = new Origin(name.token());
            equalities.add(binder.typing.compare(Comparison.EQUAL, a.value(), b.value(), origin));
            fields.replaceAll(field -> field.equals(a) || field.equals(b) ? field.with(Visibility.QUALIFIED) : field);
            merged.add(
                    switch (kind) {
                        case INNER, LEFT -> a.inTable(null);
                        case RIGHT -> b.inTable(null);
                        case FULL ->
                            Field.of(a.name(), binder.typing.call("coalesce", List.of(a.value(), b.value()), origin));
                    });
        }
        fields.addAll(0, merged);
        return Exprs.and(equalities);
    }

    private static Field sharedField(Name name, Relation side, String sideName) {
        Field field = Scope.EMPTY.with(side.fields()).find(null, name.text(), name.token());
        if (field == null) {
            String message = "column " + name.text() + " of using is not in the " + sideName + " table";
            throw Binder.error(SqlState.UNDEFINED_COLUMN, message, name.token())
                    .withHint(Names.didYouMean(name.text(), side.names()));
        }
        return field;
    }
}
