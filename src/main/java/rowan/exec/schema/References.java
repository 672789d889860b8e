package rowan.exec.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.exec.change.Audit;
import rowan.plan.change.Assignments;
import rowan.plan.change.RowRules;
import rowan.plan.tree.Lists;
import rowan.sql.ast.Constraint;
import rowan.sql.ast.Name;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The rules for declaring foreign keys, and what becomes of them when their parent table comes, changes or goes. */
record References(Schema schema) {
    ForeignKeyDef declare(TableDef child, String name, List<Integer> positions, Constraint.ForeignKey written) {
        String parentName = written.parent().plain();
        int token = written.parent().token();
        ForeignKeyDef key = new ForeignKeyDef(
                name,
                positions,
                parentName,
                Lists.map(written.parentColumns(), Name::text),
                Action.valueOf(written.onDelete().name()),
                Action.valueOf(written.onUpdate().name()));
        if (!key.parentColumns().isEmpty()) {
            requireSameWidth(child, key, key.parentColumns().size(), token);
        }
        boolean toItself = Names.same(parentName, child.name());
        if (!toItself && !schema.has(written.parent()) && !schema.environment().courseRules()) {
            if (schema.environment().foreignKeys()) {
                String message =
                        "foreign key " + name + " refers to table " + parentName + ", which does not exist yet";
                schema.execution().warn(message);
            }
            return key;
        }
        TableDef parent = toItself ? child : schema.table(written.parent());
        List<Integer> parentPositions = Assignments.positions(parent, written.parentColumns());
        if (!parentPositions.isEmpty() && parent.uniqueIndexOn(parentPositions) == null && needsUniqueParent()) {
            String message = "table " + parent.name() + " has no primary key or unique constraint on ("
                    + String.join(", ", parent.columnNames(parentPositions)) + ") for foreign key " + name;
            throw Schema.error(SqlState.INVALID_FOREIGN_KEY, message, token);
        }
        return resolve(child, key, parent, token);
    }

    /** The course lets any attribute be referred to, and a dump may add the unique index later. */
    private boolean needsUniqueParent() {
        return schema.environment().foreignKeys() && !schema.environment().courseRules();
    }

    /** The key with its parent's columns spelt out, which must exist and be comparable with its own. */
    static ForeignKeyDef resolve(TableDef child, ForeignKeyDef key, TableDef parent, int token) {
        List<Integer> positions = new ArrayList<>();
        for (String column : key.parentColumns()) {
            if (parent.find(column) < 0 || positions.contains(parent.find(column))) {
                throw invalid(child, key, "needs a column " + column + " of its own in table " + parent.name(), token);
            }
            positions.add(parent.find(column));
        }
        if (positions.isEmpty()) {
            IndexDef primary = parent.primaryIndex();
            if (primary == null) {
                throw invalid(child, key, "needs table " + parent.name() + " to have a primary key", token);
            }
            positions = primary.positions();
            requireSameWidth(child, key, positions.size(), token);
        }
        for (int i = 0; i < positions.size(); i++) {
            int own = key.columns().get(i);
            Family a = child.type(own).family();
            Family b = parent.type(positions.get(i)).family();
            if (a != b && !(a.isNumber() && b.isNumber())) {
                String message = "foreign key " + key.name() + " cannot match " + RowRules.describe(child, own) + " ("
                        + child.type(own) + ") with " + RowRules.describe(parent, positions.get(i)) + " ("
                        + parent.type(positions.get(i)) + ")";
                throw Schema.error(SqlState.TYPE_MISMATCH, message, token);
            }
        }
        return key.withParent(parent.name(), parent.columnNames(positions));
    }

    private static void requireSameWidth(TableDef child, ForeignKeyDef key, int parentWidth, int token) {
        if (key.columns().size() != parentWidth) {
            throw invalid(child, key, "has " + key.columns().size() + " column(s) but refers to " + parentWidth, token);
        }
    }

    private static RowanException invalid(TableDef child, ForeignKeyDef key, String problem, int token) {
        String message = "foreign key " + key.name() + " of table " + child.name() + " " + problem;
        return Schema.error(SqlState.INVALID_FOREIGN_KEY, message, token);
    }

    /** A foreign key with the table that declares it. */
    record Incoming(TableDef child, ForeignKeyDef key) {}

    List<Incoming> to(String parent) {
        List<Incoming> incoming = new ArrayList<>();
        for (TableDef child : schema.catalog().children(parent)) {
            for (ForeignKeyDef key : child.foreignKeys()) {
                if (Names.same(key.parentTable(), parent)) {
                    incoming.add(new Incoming(child, key));
                }
            }
        }
        return incoming;
    }

    /** Fits to a table the foreign keys that name it, which may have been waiting for it. */
    void adopt(TableDef parent, int token) {
        for (Incoming each : to(parent.name())) {
            replace(each, List.of(resolve(each.child, each.key, parent, token)));
        }
    }

    void rewrite(String parent, UnaryOperator<ForeignKeyDef> change) {
        for (Incoming each : to(parent)) {
            replace(each, List.of(change.apply(each.key)));
        }
    }

    /** Drops the foreign keys to a table that depend on something that is going, if that is allowed. */
    void dropDependent(String parent, Predicate<ForeignKeyDef> depends, boolean cascade, String what, int token) {
        for (Incoming each : to(parent)) {
            if (depends.test(each.key)) {
                if (!cascade) {
                    String message = "cannot drop " + what + ": foreign key " + each.key.name() + " of table "
                            + each.child.name() + " depends on it";
                    throw Schema.error(SqlState.DEPENDENT_OBJECTS, message, token)
                            .withHint("drop that constraint first");
                }
                replace(each, List.of());
            }
        }
    }

    /** Deals with the foreign keys whose parent columns were unique only by an index that the table has just lost. */
    void indexDropped(TableDef parent, IndexDef index, boolean cascade, int token) {
        if (index.unique() && parent.uniqueIndexOn(index.positions()) == null && (cascade || needsUniqueParent())) {
            dropDependent(parent.name(), key -> index.isOn(key.positionsIn(parent)), cascade, index.name(), token);
        }
    }

    private void replace(Incoming old, List<ForeignKeyDef> replacement) {
        TableDef child = schema.latest(old.child);
        List<ForeignKeyDef> keys = new ArrayList<>();
        for (ForeignKeyDef key : child.foreignKeys()) {
            keys.addAll(key.name().equals(old.key.name()) ? replacement : List.of(key));
        }
        schema.save(child.withForeignKeys(keys));
    }

    /** Fails unless each of the child's rows has its parent, or foreign keys are off. */
    void audit(TableDef child, ForeignKeyDef key) {
        if (schema.environment().foreignKeys()) {
            Audit.foreignKey(schema.execution(), schema.catalog(), child, key);
        }
    }
}
