package rowan.exec.schema;

import java.util.List;
import rowan.exec.Executable;
import rowan.exec.Execution;
import rowan.exec.change.WriteEnvironment;
import rowan.plan.OutputColumn;
import rowan.plan.explain.PlanStep;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Statement;
import rowan.value.Cell;

/** A statement that changes the schema. It has no plan: all its work is done as it opens, on the catalog of then. */
public final class Definitions implements Executable {
    private final Statement statement;
    private final Schema schema;
    private final Cell[] row = new Cell[0];
    private long changedRows;

    private Definitions(Statement statement, Execution execution, WriteEnvironment environment) {
        this.statement = statement;
        this.schema = new Schema(execution, environment);
    }

    public static Executable compile(Definition definition, Execution execution, WriteEnvironment environment) {
        return new Definitions(definition, execution, environment);
    }

    public static Executable compile(Statement.Reindex reindex, Execution execution, WriteEnvironment environment) {
        return new Definitions(reindex, execution, environment);
    }

    @Override
    public void open() {
        if (statement instanceof Definition.CreateTable create) {
            new TableCreation(schema).create(create);
        } else if (statement instanceof Definition.CreateTableAs create) {
            changedRows = new TableCreation(schema).createFromQuery(create);
        } else if (statement instanceof Definition.AlterTable alter) {
            TableAlteration.run(schema, alter);
        } else if (statement instanceof Definition.DropTable drop) {
            new TableRemoval(schema).drop(drop);
        } else if (statement instanceof Definition.Truncate truncate) {
            new TableRemoval(schema).truncate(truncate);
        } else if (statement instanceof Definition.CreateIndex create) {
            new Indexes(schema).create(create);
        } else if (statement instanceof Definition.DropIndex drop) {
            new Indexes(schema).drop(drop);
        } else if (statement instanceof Statement.Reindex reindex) {
            new Indexes(schema).rebuild(reindex.target());
        } else if (statement instanceof Definition.CreateView create) {
            new Views(schema).create(create);
        } else {
            new Views(schema).drop((Definition.DropView) statement);
        }
    }

    @Override
    public boolean next() {
        return false;
    }

    @Override
    public void close() {}

    @Override
    public List<OutputColumn> columns() {
        return List.of();
    }

    @Override
    public Cell[] row() {
        return row;
    }

    @Override
    public long changedRows() {
        return changedRows;
    }

    @Override
    public PlanStep explain() {
        throw new IllegalStateException("the grammar lets no definition be explained");
    }
}
