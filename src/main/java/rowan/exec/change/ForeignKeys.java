package rowan.exec.change;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.catalog.TableDef;
import rowan.exec.Execution;
import rowan.exec.query.Compiler;
import rowan.expr.Evaluator;
import rowan.plan.change.RowRules;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The tables that one statement can reach, and the foreign keys between them. Actions wait in a queue until the
 * statement's own rows are done, so a chain of any length needs no stack.
 */
final class ForeignKeys {
    private final Compiler compiler;
    private final Catalog catalog;
    private final Map<String, LiveTable> liveByName = new HashMap<>();
    private final Map<String, Written> writtenByName = new HashMap<>();
    private final Map<List<String>, Reference> referencesByName = new HashMap<>();
    private final List<LiveTable> liveTables = new ArrayList<>();
    private final List<GuardedTable> writtenTables = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<Cascade> cascades = new ArrayList<>();
    private final ArrayDeque<Cascade> queue = new ArrayDeque<>();
    private boolean enforcing;

    private record Written(GuardedTable table, RowRules rules) {}

    /**
     * @param written the tables that the statement may change, its target first
     * @param removesKeys false if it only inserts, so that no child can lose its parent
     */
    ForeignKeys(List<RowRules> written, boolean removesKeys, Catalog catalog, Compiler compiler) {
        this.compiler = compiler;
        this.catalog = catalog;
        for (RowRules rules : written) {
            GuardedTable table = new GuardedTable(live(rules.table()), rules, compiler);
            writtenTables.add(table);
            writtenByName.put(rules.table().name(), new Written(table, rules));
        }
        for (GuardedTable table : writtenTables) {
            for (ForeignKeyDef key : table.definition().foreignKeys()) {
                table.notifyAsChild(reference(table.definition(), key).new ChildEnd(table));
            }
            if (removesKeys) {
                connectChildren(table);
            }
        }
    }

    private void connectChildren(GuardedTable parent) {
        String name = parent.definition().name();
        for (TableDef child : catalog.children(name)) {
            for (ForeignKeyDef key : child.foreignKeys()) {
                if (Names.same(key.parentTable(), name)) {
                    parent.notifyAsParent(reference(child, key).new ParentEnd(parent));
                }
            }
        }
    }

    GuardedTable target() {
        return writtenTables.get(0);
    }

    Execution execution() {
        return compiler.execution();
    }

    LiveTable live(TableDef table) {
        LiveTable live = liveByName.get(table.name());
        if (live == null) {
            live = new LiveTable(table, execution());
            liveByName.put(table.name(), live);
            liveTables.add(live);
        }
        return live;
    }

    Reference reference(TableDef child, ForeignKeyDef key) {
        List<String> name = List.of(child.name(), key.name());
        Reference reference = referencesByName.get(name);
        if (reference == null) {
            TableDef parent = catalog.table(key.parentTable());
            reference = new Reference(key, live(child), parent == null ? null : live(parent), this);
            referencesByName.put(name, reference);
            references.add(reference);
        }
        return reference;
    }

    /**
     * What carries out an action, if it is one that changes rows.
     *
     * @param updatedKey the parent's key for an action on update; null for one on delete
     */
    @Nullable
    Cascade cascade(Reference reference, String childTable, Action action, @Nullable Key updatedKey, Cell[] newValues) {
        if (!action.changesRows()) {
            return null;
        }
        Written child = Objects.requireNonNull(writtenByName.get(childTable));
        List<Evaluator> defaults = new ArrayList<>();
        if (action == Action.SET_DEFAULT) {
            for (int position : reference.childKey().positions()) {
                defaults.add(compiler.compile(
                        Objects.requireNonNull(child.rules.defaults().get(position))));
            }
        }
        Key followed = action == Action.CASCADE ? updatedKey : null;
        Cascade cascade = new Cascade(this, reference, child.table, action, followed, newValues, defaults);
        cascades.add(cascade);
        return cascade;
    }

    void start(boolean enforce) {
        enforcing = enforce;
    }

    boolean isEnforcing() {
        return enforcing;
    }

    void schedule(Cascade cascade) {
        queue.add(cascade);
    }

    /** Carries out the actions that the statement has set off so far. */
    void act() {
        if (!queue.isEmpty()) {
            runCascades();
        }
    }

    /** Carries out the remaining actions, then sees that every reference holds. */
    void finish() {
        act();
        for (int i = 0; i < references.size(); i++) {
            references.get(i).verify();
        }
        for (int i = 0; i < liveTables.size(); i++) {
            liveTables.get(i).dropTemporaryIndexes();
        }
    }

    /** Two keys that follow each other can swap values for ever. That shows as more rounds than there is work for. */
    private void runCascades() {
        long rows = 0;
        for (GuardedTable table : writtenTables) {
            rows += Tables.rowCount(
                    execution().pager(), live(table.definition()).layout());
        }
        for (long roundsLeft = 2 * (rows + 1) * cascades.size(); !queue.isEmpty(); roundsLeft--) {
            if (roundsLeft == 0) {
                throw new RowanException(
                        SqlState.TRIGGERED_CHANGE, "the foreign keys' update actions go round in a circle");
            }
            queue.remove().runRound();
        }
    }

    /** Ends a run, whether or not it was finished. */
    void reset() {
        queue.clear();
        for (int i = 0; i < references.size(); i++) {
            references.get(i).reset();
        }
        for (int i = 0; i < cascades.size(); i++) {
            cascades.get(i).reset();
        }
        for (int i = 0; i < writtenTables.size(); i++) {
            writtenTables.get(i).reset();
        }
        for (int i = 0; i < liveTables.size(); i++) {
            liveTables.get(i).reset();
        }
    }
}
