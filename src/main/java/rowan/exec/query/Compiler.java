package rowan.exec.query;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.exec.Executable;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.exec.Wiring;
import rowan.exec.hash.HashAggregate;
import rowan.exec.hash.HashDistinct;
import rowan.exec.hash.HashJoin;
import rowan.exec.hash.HashSetOperation;
import rowan.exec.hash.TotalAggregate;
import rowan.exec.scan.Scans;
import rowan.exec.window.Window;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.ExprCompiler;
import rowan.plan.Estimates;
import rowan.plan.QueryPlan;
import rowan.plan.explain.Actuals;
import rowan.plan.explain.Explainer;
import rowan.plan.explain.PlanStep;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Join;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SharedQuery;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;
import rowan.value.Cell;

/** Makes an operator for each plan node of one statement, an evaluator for each expression and a cell for each column. */
public final class Compiler implements Wiring {
    private final Execution execution;
    private final ExprCompiler expressions;
    private final Meter.@Nullable Stack analysis;

    private final Map<Column, Cell> cells = new HashMap<>();
    private final IdentityHashMap<Plan, Meter> meters = new IdentityHashMap<>();
    private final Map<Subplan, Operator> subplans = new HashMap<>();
    private final Map<SharedQuery, SharedRows> sharedQueries = new HashMap<>();
    private final Map<Integer, Recursion.WorkTable> workTables = new HashMap<>();

    /** Whether the node being compiled may be opened many times in a run. */
    private boolean isRepeated;

    /** @param analyze whether to measure each node as it runs */
    public Compiler(Execution execution, boolean analyze) {
        this.execution = execution;
        this.expressions = new ExprCompiler(execution.slots(), new Inputs());
        this.analysis = analyze ? new Meter.Stack(execution) : null;
    }

    @Override
    public Execution execution() {
        return execution;
    }

    /** Readies the compiled expressions for the slots' present values. Every statement begins its opening with this. */
    public void startRun() {
        expressions.startRun();
    }

    public Executable compile(QueryPlan query) {
        return new CompiledQuery(query, this);
    }

    @Override
    public Operator compile(Plan plan) {
        Operator operator = operatorFor(plan);
        if (analysis == null) {
            return operator;
        }
        return meters.computeIfAbsent(plan, node -> meter()).around(operator);
    }

    @Override
    public Evaluator compile(Expr expr) {
        return expressions.compile(expr);
    }

    @Override
    public Cell cell(Column column) {
        Cell cell = cells.get(column);
        if (cell == null) {
            cell = new Cell();
            cells.put(column, cell);
            if (column.type().family().isBytes()) {
                execution.dropViewAtEachEnd(cell);
            }
        }
        return cell;
    }

    /** Has a column live in the caller's cell. Nothing that uses the column may have been compiled yet. */
    public void bind(Column column, Cell cell) {
        if (cells.putIfAbsent(column, cell) != null) {
            throw new IllegalStateException("column " + column.name() + " has a cell already");
        }
    }

    /** A meter for a step that is no plan node. It does nothing unless the statement is being analyzed. */
    public Meter meter() {
        return new Meter(analysis);
    }

    public PlanStep explain(Plan root, Estimates estimates) {
        return Explainer.explain(root, estimates, execution.slots(), this::actualsOf);
    }

    private @Nullable Actuals actualsOf(Plan node) {
        Meter meter = meters.get(node);
        return meter == null ? null : meter.actuals();
    }

    private Operator operatorFor(Plan plan) {
        if (plan instanceof Scan scan) {
            return Scans.of(scan, this);
        }
        if (plan instanceof Source source) {
            return forSource(source);
        }
        if (plan instanceof Stage stage) {
            return forStage(stage);
        }
        if (plan instanceof Join.NestedLoop loop) {
            return new NestedLoopJoin(loop, compile(loop.left()), compileRepeated(loop.right()), this);
        }
        if (plan instanceof Join.Hash join) {
            return new HashJoin(join, isRepeated && Dependencies.isFixed(join.right()), this);
        }
        return forCombination((Combination) plan);
    }

    private Operator forSource(Source source) {
        if (source instanceof Source.Values values) {
            return new Values(values, this);
        }
        if (source instanceof Source.Series series) {
            return new Series(series, this);
        }
        if (source instanceof Source.SharedScan scan) {
            return new SpoolScan(sharedRows(scan.query()), format(scan.columns()), execution);
        }
        return new SpoolScan(workTable(((Source.WorkTable) source).recursion()), format(source.columns()), execution);
    }

    private Operator forStage(Stage stage) {
        if (stage instanceof Stage.Project project) {
            return Project.of(project, this);
        }
        if (stage instanceof Stage.Filter filter) {
            return forFilter(filter);
        }
        if (stage instanceof Stage.Aggregate aggregate && RowCount.serves(aggregate)) {
            return new RowCount(aggregate, this);
        }
        if (stage instanceof Stage.Aggregate aggregate) {
            return aggregate.keys().isEmpty()
                    ? new TotalAggregate(aggregate, this)
                    : new HashAggregate(aggregate, this);
        }
        if (stage instanceof Stage.Distinct distinct) {
            return distinct.adjacent() ? new AdjacentDistinct(distinct, this) : new HashDistinct(distinct, this);
        }
        if (stage instanceof Stage.Sort sort) {
            return new Sort(sort, this);
        }
        if (stage instanceof Stage.Limit limit) {
            return new Limit(limit, this);
        }
        return new Window((Stage.Window) stage, this);
    }

    /** A scan does its own filtering, unless the rows of each must be counted apart. */
    private Operator forFilter(Stage.Filter filter) {
        Evaluator condition = compile(filter.condition());
        if (analysis == null && filter.input() instanceof Scan scan) {
            return Scans.filtered(scan, condition, Dependencies.columnsOf(filter.condition()), this);
        }
        return new Filter(compile(filter.input()), condition);
    }

    private Operator forCombination(Combination combination) {
        if (combination instanceof Combination.Append append) {
            return new Append(append, this);
        }
        if (combination instanceof Combination.SetOperation operation) {
            return new HashSetOperation(operation, this);
        }
        Combination.Recursion node = (Combination.Recursion) combination;
        return new Recursion(node, compile(node.seed()), compileRepeated(node.step()), workTable(node.id()), this);
    }

    private Operator compileRepeated(Plan plan) {
        boolean wasRepeated = isRepeated;
        isRepeated = true;
        Operator operator = compile(plan);
        isRepeated = wasRepeated;
        return operator;
    }

    private Recursion.WorkTable workTable(int recursion) {
        return workTables.computeIfAbsent(recursion, id -> new Recursion.WorkTable(execution));
    }

    private SharedRows sharedRows(SharedQuery query) {
        SharedRows rows = sharedQueries.get(query);
        if (rows == null) {
            rows = new SharedRows(query.plan(), this);
            sharedQueries.put(query, rows);
        }
        return rows;
    }

    /** The places where one subplan appears share its operators, since each closes them before it answers. */
    private Evaluator forSubquery(Expr.Subquery expr) {
        Subplan subplan = (Subplan) expr.query();
        Operator query = subplans.get(subplan);
        if (query == null) {
            query = subplan.parameters().isEmpty() ? compile(subplan.plan()) : compileRepeated(subplan.plan());
            subplans.put(subplan, query);
        }
        return subplan.use() instanceof Subplan.Any any
                ? new AnySubquery(expr, subplan, any.comparison(), query, this)
                : new ScalarSubquery(expr, subplan, query, this);
    }

    private final class Inputs implements ExprCompiler.Inputs {
        @Override
        public Cell cell(Column column) {
            return Compiler.this.cell(column);
        }

        @Override
        public Evaluator subquery(Expr.Subquery subquery) {
            return forSubquery(subquery);
        }

        @Override
        public long now() {
            return execution.now();
        }
    }
}
