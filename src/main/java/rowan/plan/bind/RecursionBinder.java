package rowan.plan.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Origin;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Source;
import rowan.sql.ast.Query;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * Binds a query of {@code with recursive}: a seed, {@code union}, and a step that reads the rows of the step before.
 * While the step is being bound, this is also what the query's own name means.
 */
final class RecursionBinder implements CommonTable {
    private final Binder binder;
    private final Query.CommonTable definition;
    private final int id;

    private List<String> names = List.of();
    private List<Type> types = List.of();
    /** Null until the seed is bound. */
    private @Nullable Scope stepScope;

    private int reads;

    RecursionBinder(Binder binder, Query.CommonTable definition) {
        this.binder = binder;
        this.definition = definition;
        this.id = binder.newId();
    }

    @Override
    public String name() {
        return definition.name().text();
    }

    Relation bind(Query query, Scope outer) {
        QueryBinder queries = binder.queries();
        if (query instanceof Query.With with) {
            return bind(with.body(), queries.declare(with.tables(), outer));
        }
        if (query instanceof Query.Ordered ordered && ordered.orderBy().isEmpty()) {
            return queries.limited(bind(ordered.body(), outer), ordered, outer);
        }
        Scope scope = outer.with(this);
        if (!(query instanceof Query.SetOperation union) || union.operator() != Query.SetOperator.UNION) {
            return queries.bind(query, scope);
        }
        SetOperationBinder combiner = new SetOperationBinder(binder, union);
        int last = union.operands().size() - 1;
        Relation seed =
                combiner.combine(Lists.map(union.operands().subList(0, last), each -> queries.bind(each, scope)));
        names = seed.as(name(), definition.columns()).names();
        stepScope = scope;

        // The step's types depend on those of the rows it reads, which depend on the step's: widen until they agree.
        List<Type> wider = Lists.map(seed.fields(), field -> field.value().type());
        Relation step;
        do {
            types = wider;
            reads = 0;
            step = queries.bind(union.operands().get(last), scope);
            if (reads == 0) {
                return combiner.combine(List.of(seed, step));
            }
            wider = combiner.commonTypes(List.of(seed, step, workTable()));
        } while (!wider.equals(types));

        Origin origin = new Origin(union.token());
        Plan recursion = new Combination.Recursion(
                id,
                name(),
                union.all(),
                SetOperationBinder.newColumns(binder, names, types),
                SetOperationBinder.converted(binder, seed.plan(), types, origin),
                SetOperationBinder.converted(binder, step.plan(), types, origin));
        return Relation.named(recursion, names);
    }

    @Override
    public Relation read(Scope reader, int token) {
        if (stepScope == null) {
            throw invalid("can name itself only in the last query of a union, with no order by", token);
        }
        if (!reader.boundariesTo(stepScope).isEmpty()) {
            throw invalid("cannot name itself inside a subquery", token);
        }
        if (++reads > 1) {
            throw invalid("can name itself only once", token);
        }
        return workTable();
    }

    private Relation workTable() {
        return Relation.named(new Source.WorkTable(id, SetOperationBinder.newColumns(binder, names, types)), names);
    }

    private RowanException invalid(String problem, int token) {
        return Binder.error(SqlState.INVALID_RECURSION, "the recursive query " + name() + " " + problem, token);
    }
}
