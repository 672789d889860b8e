package rowan.engine;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.catalog.TableDef;
import rowan.exec.Executable;
import rowan.exec.Execution;
import rowan.exec.change.Audit;
import rowan.exec.change.Changes;
import rowan.exec.change.WriteEnvironment;
import rowan.exec.query.Compiler;
import rowan.exec.schema.Definitions;
import rowan.exec.schema.TableCopy;
import rowan.plan.IndexUse;
import rowan.plan.Planner;
import rowan.plan.cost.Statistics;
import rowan.sql.ast.Change;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.storage.Pager;
import rowan.value.Slots;

/** Plans and compiles a connection's statements, and is what the layers below see of that connection. */
final class StatementCompiler implements WriteEnvironment {
    private final Lanes lanes;
    private final Settings settings;
    private final CatalogStore catalogStore = new CatalogStore();
    private final Statistics statistics = new Statistics();

    StatementCompiler(Lanes lanes, Settings settings) {
        this.lanes = lanes;
        this.settings = settings;
    }

    /**
     * Compiles for the current snapshot and for the types that the values have.
     *
     * @param analyze whether each operator is to measure its rows, time and pages
     */
    CompiledStatement compile(Statement tree, Slots values, boolean analyze) {
        Slots slots = new Slots(values.count());
        for (int slot = 0; slot < slots.count(); slot++) {
            slots.fill(slot, values.type(slot)).set(values.cell(slot));
        }
        Execution execution = new Execution(slots, settings.memoryBudget());
        Executable executable;
        Collection<TableDef> tables = List.of();
        if (tree instanceof Definition definition) {
            executable = Definitions.compile(definition, execution, this);
        } else if (tree instanceof Statement.Reindex reindex) {
            executable = Definitions.compile(reindex, execution, this);
        } else {
            Planner planner = new Planner(this, slots);
            Compiler compiler = new Compiler(execution, analyze);
            executable = tree instanceof Query query
                    ? compiler.compile(planner.plan(query))
                    : Changes.compile((Change) tree, planner, compiler, this);
            tables = planner.tablesUsed();
        }
        return new CompiledStatement(executable, execution, catalog(), generation(), new TableSizes(tables, pager()));
    }

    /** Checks every foreign key of every table. */
    void checkForeignKeys() {
        runUnplanned(execution -> Audit.foreignKeys(execution, catalog()));
    }

    /** Copies every table, view and tree into an empty database. */
    void copyDatabase(Pager to) {
        runUnplanned(execution -> TableCopy.copyDatabase(execution, catalog(), to));
    }

    private void runUnplanned(Consumer<Execution> work) {
        Execution execution = new Execution(new Slots(0), settings.memoryBudget());
        execution.begin(pager(), lanes.current().cancellation);
        try {
            work.accept(execution);
        } finally {
            execution.end();
        }
    }

    int generation() {
        return settings.generation();
    }

    @Override
    public Pager pager() {
        return lanes.pager();
    }

    @Override
    public Catalog catalog() {
        return catalogStore.catalog(pager());
    }

    @Override
    public CatalogStore catalogStore() {
        return catalogStore;
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public boolean ansi() {
        return settings.ansi();
    }

    @Override
    public boolean courseRules() {
        return settings.courseRules();
    }

    @Override
    public boolean doubleQuotesAlwaysStrings() {
        return settings.courseRules();
    }

    @Override
    public boolean foreignKeys() {
        return settings.foreignKeys();
    }

    @Override
    public IndexUse indexUse() {
        return settings.indexUse();
    }
}
