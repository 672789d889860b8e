package rowan.exec.query;

import java.util.List;
import rowan.exec.Executable;
import rowan.exec.Operator;
import rowan.plan.OutputColumn;
import rowan.plan.QueryPlan;
import rowan.plan.explain.PlanStep;
import rowan.value.Cell;

/** A whole {@code select}, ready to run. */
final class CompiledQuery implements Executable {
    private final QueryPlan query;
    private final Compiler compiler;
    private final Operator root;
    private final Cell[] row;

    CompiledQuery(QueryPlan query, Compiler compiler) {
        this.query = query;
        this.compiler = compiler;
        root = compiler.compile(query.root());
        row = new Cell[query.columns().size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = compiler.cell(query.columns().get(i).column());
        }
    }

    @Override
    public List<OutputColumn> columns() {
        return query.columns();
    }

    @Override
    public Cell[] row() {
        return row;
    }

    @Override
    public void open() {
        compiler.startRun();
        root.open();
    }

    @Override
    public boolean next() {
        return root.next();
    }

    @Override
    public void close() {
        root.close();
    }

    @Override
    public PlanStep explain() {
        return compiler.explain(query.root(), query.estimates());
    }
}
