package rowan.exec.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.CheckDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexDef;
import rowan.catalog.IndexDef.Role;
import rowan.catalog.TableDef;
import rowan.plan.Planner;
import rowan.plan.bind.Scope;
import rowan.plan.change.Assignments;
import rowan.plan.tree.Lists;
import rowan.sql.ast.Constraint;
import rowan.sql.ast.Definition.IndexOptions;
import rowan.sql.ast.Definition.KeyColumn;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.SqlState;

/** The rules for declaring and naming constraints. Each method returns a changed definition, not yet saved. */
record Constraints(Schema schema) {
    /** Leaves room for a number after a made-up name. */
    private static final int LONGEST_STEM = Limits.NAME_CHARACTERS - 16;

    /** The table with this key in place of its row number. Its rows are the caller's to put in the new order. */
    TableDef withPrimaryKey(TableDef table, Constraint.PrimaryKey key, IndexOptions options) {
        if (!table.hasRowNumber()) {
            throw Schema.error(
                            SqlState.INVALID_DEFINITION,
                            "table " + table.name() + " has a primary key already",
                            key.token())
                    .withHint("a key of several columns is written primary key (a, b)");
        }
        TableDef keyed = table;
        for (int position : positions(table, key.columns())) {
            keyed = keyed.withColumn(position, table.columns().get(position).withNotNull(true));
        }
        String name = nameFor(table, key.name(), List.of(), "pkey", true);
        List<IndexDef> trees = new ArrayList<>(table.trees());
        trees.set(0, new Indexes(schema).define(table, name, Role.PRIMARY_KEY, key.columns(), options));
        return keyed.withTrees(trees);
    }

    /** Builds the constraint's index, and so finds any duplicate. */
    TableDef withUnique(TableDef table, Constraint.Unique unique) {
        String name = nameFor(table, unique.name(), positions(table, unique.columns()), "key", true);
        Indexes indexes = new Indexes(schema);
        IndexOptions options = new IndexOptions(0, false, unique.token());
        return indexes.add(
                table, indexes.define(table, name, Role.UNIQUE_CONSTRAINT, unique.columns(), options), unique.token());
    }

    static List<Integer> positions(TableDef table, List<KeyColumn> columns) {
        return Assignments.positions(table, Lists.map(columns, KeyColumn::name));
    }

    TableDef withCheck(TableDef table, Constraint.Check check) {
        Expression condition = check.condition().tree();
        Columns.refuseQueries(condition, "a check");
        Planner planner = schema.newPlanner();
        planner.bindCondition(
                condition,
                Scope.EMPTY.with(planner.bindTable(table, table.name(), false).fields()),
                "check");
        List<Integer> used = StoredText.find(condition, Expression.Column.class).stream()
                .map(use -> table.find(use.name()))
                .distinct()
                .toList();
        String name = nameFor(table, check.name(), used.size() == 1 ? used : List.of(), "check", false);
        return table.withChecks(Lists.concat(
                table.checks(), List.of(new CheckDef(name, check.condition().text()))));
    }

    TableDef withForeignKey(TableDef table, Constraint.ForeignKey key) {
        List<Integer> positions = Assignments.positions(table, key.columns());
        String name = nameFor(table, key.name(), positions, "fkey", false);
        ForeignKeyDef declared = new References(schema).declare(table, name, positions, key);
        return table.withForeignKeys(Lists.concat(table.foreignKeys(), List.of(declared)));
    }

    /**
     * The given name, or else one made as PostgreSQL makes them, such as {@code orders_customer_fkey}. No two of a
     * table's constraints and indexes share a name, nor any two indexes of the database.
     */
    String nameFor(TableDef table, @Nullable Name given, List<Integer> positions, String suffix, boolean isIndex) {
        if (given != null) {
            String holder = holderOf(table, given.text(), isIndex);
            if (holder != null) {
                throw Schema.error(SqlState.DUPLICATE_OBJECT, holder, given.token());
            }
            return given.text();
        }
        String stem = String.join("_", Lists.concat(List.of(table.name()), table.columnNames(positions)));
        int kept = Math.min(LONGEST_STEM / 2, stem.codePointCount(0, stem.length()));
        String base = stem.substring(0, stem.offsetByCodePoints(0, kept)) + "_" + suffix;
        String name = base;
        for (int number = 1; holderOf(table, name, isIndex) != null; number++) {
            name = base + number;
        }
        return name;
    }

    /** Says what has the name already, if anything does. */
    private @Nullable String holderOf(TableDef table, String name, boolean isIndex) {
        TableDef owner =
                table.index(name) != null ? table : isIndex ? schema.catalog().indexOwner(name) : null;
        if (owner != null) {
            return "index " + name + " already exists, on table " + owner.name();
        }
        return names(table).stream().anyMatch(other -> Names.same(other, name))
                ? "table " + table.name() + " already has a constraint " + name
                : null;
    }

    static List<String> names(TableDef table) {
        List<String> names = Lists.map(table.checks(), CheckDef::name);
        names.addAll(Lists.map(table.foreignKeys(), ForeignKeyDef::name));
        for (IndexDef index : table.indexes()) {
            if (index.isConstraint()) {
                names.add(index.name());
            }
        }
        return names;
    }
}
