package rowan.plan.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plans;
import rowan.plan.tree.SharedQuery;
import rowan.plan.tree.Source;
import rowan.sql.ast.Query;
import rowan.value.RowanException;

/**
 * One query of a {@code with} clause. If it takes nothing from an outer query, all its readers share one computation;
 * otherwise each gets a copy.
 */
final class NamedQuery implements CommonTable {
    private record Bound(Relation relation, Map<Column, Expr> outerValues) {}

    private final Binder binder;
    private final Query.CommonTable definition;
    private final boolean recursive;
    private final Scope scope;
    private final Bound first;
    private final SharedQuery shared;
    private int readers;

    NamedQuery(Binder binder, Query.CommonTable definition, boolean recursive, Scope scope) {
        this.binder = binder;
        this.definition = definition;
        this.recursive = recursive;
        this.scope = scope;
        this.first = bind();
        this.shared = new SharedQuery(name(), first.relation.plan());
    }

    @Override
    public String name() {
        return definition.name().text();
    }

    private Bound bind() {
        Boundary boundary = new Boundary(binder);
        Scope inside = scope.behind(boundary);
        Relation relation = recursive
                ? new RecursionBinder(binder, definition).bind(definition.query(), inside)
                : bindPlainly(inside);
        return new Bound(relation.as(name(), definition.columns()), boundary.usedBy(relation.plan()));
    }

    private Relation bindPlainly(Scope inside) {
        try {
            return binder.queries().bind(definition.query(), inside);
        } catch (RowanException e) {
            boolean namesItself = ("table " + name() + " does not exist").equalsIgnoreCase(e.getMessage());
            throw namesItself ? e.withHint("a query that names itself needs with recursive") : e;
        }
    }

    @Override
    public Relation read(Scope reader, int token) {
        readers++;
        if (!first.outerValues.isEmpty()) {
            Bound copy = readers == 1 ? first : bind();
            Map<Column, Expr> values = new HashMap<>();
            copy.outerValues.forEach((parameter, value) -> values.put(parameter, reader.bringIn(scope, value)));
            return copy.relation.withPlan(Plans.substitute(copy.relation.plan(), values));
        }
        // The first reader has the plan's own columns, so that the plan can take its place if no other comes.
        List<Column> columns = first.relation.plan().columns();
        if (readers == 1 && !Plans.isVolatile(first.relation.plan())) {
            return first.relation.withPlan(new Source.SharedScan(shared, columns));
        }
        if (shared.plan().columns().equals(columns)) {
            shared.replacePlan(bind().relation.plan());
        }
        List<Column> own = Lists.map(columns, column -> binder.newColumn(column.name(), column.type()));
        return Relation.named(new Source.SharedScan(shared, own), first.relation.names());
    }
}
