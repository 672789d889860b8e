package rowan.exec.schema;

import rowan.catalog.Catalog;
import rowan.catalog.Entry;
import rowan.catalog.TableDef;
import rowan.exec.Execution;
import rowan.exec.change.Audit;
import rowan.exec.change.WriteEnvironment;
import rowan.plan.Planner;
import rowan.plan.change.RowRules;
import rowan.sql.ast.TableName;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The schema as a statement is changing it: each {@link #save} shows in the next {@link #catalog}. */
record Schema(Execution execution, WriteEnvironment environment) {
    Pager pager() {
        return execution.pager();
    }

    Catalog catalog() {
        return environment.catalog();
    }

    Planner newPlanner() {
        return new Planner(environment, execution.slots());
    }

    int newId() {
        return environment.catalogStore().newId(pager());
    }

    <E extends Entry> E save(E entry) {
        environment.catalogStore().save(pager(), entry);
        return entry;
    }

    void remove(Entry entry) {
        environment.catalogStore().remove(pager(), entry);
    }

    TableDef table(TableName name) {
        return catalog().requireTable(name.plain(), name.token());
    }

    /** A table as it is now, after whatever has been saved since it was read. */
    TableDef latest(TableDef table) {
        return catalog().requireTable(table.name(), RowanException.NOWHERE);
    }

    /** Whether a table or a view has the name. */
    boolean has(TableName name) {
        return catalog().relation(name.plain()) != null;
    }

    void requireUnused(String name, int token) {
        Entry entry = catalog().relation(name);
        if (entry != null) {
            String kind = entry instanceof TableDef ? "table " : "view ";
            throw error(SqlState.DUPLICATE_TABLE, kind + entry.name() + " already exists", token);
        }
    }

    /** Fails unless the table's checks can be bound, and its rows pass those and its {@code not null}s. */
    void auditRows(TableDef table) {
        Audit.rows(execution, RowRules.bind(newPlanner(), table));
    }

    static RowanException error(SqlState state, String message, int token) {
        return new RowanException(state, message).at(token);
    }
}
