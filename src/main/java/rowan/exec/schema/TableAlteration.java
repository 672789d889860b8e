package rowan.exec.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import rowan.catalog.CheckDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.plan.tree.Lists;
import rowan.sql.Quoting;
import rowan.sql.ast.Alteration;
import rowan.sql.ast.Constraint;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Definition.IndexOptions;
import rowan.sql.ast.Name;
import rowan.sql.ast.TableName;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Runs {@code alter table}: here its name and constraints, and in {@link ColumnAlteration} its columns. */
record TableAlteration(Schema schema, int id, int token) {
    static void run(Schema schema, Definition.AlterTable alter) {
        if (alter.ifExists() && !schema.has(alter.name())) {
            return;
        }
        int token = alter.name().token();
        TableAlteration alteration =
                new TableAlteration(schema, schema.table(alter.name()).id(), token);
        try {
            alter.alterations().forEach(alteration::apply);
        } catch (RowanException e) {
            throw e.at(token);
        }
        if (alter.alterations().stream().anyMatch(alteration::dropsConstraint)) {
            TableCreation.requireKeyForCourse(schema, alteration.table(), token);
        }
    }

    private boolean dropsConstraint(Alteration alteration) {
        return alteration instanceof Alteration.DropConstraint || alteration instanceof Alteration.DropPrimaryKey;
    }

    /** The table as the steps so far have left it. */
    private TableDef table() {
        return Objects.requireNonNull(schema.catalog().table(id));
    }

    private void apply(Alteration alteration) {
        if (alteration instanceof Alteration.RenameTable rename) {
            rename(rename.newName());
        } else if (alteration instanceof Alteration.AddConstraint add) {
            add(add.constraint());
        } else if (alteration instanceof Alteration.DropConstraint drop) {
            drop(drop);
        } else if (alteration instanceof Alteration.DropPrimaryKey drop) {
            dropPrimaryKey(false, drop.token());
        } else if (alteration instanceof Alteration.AddColumn add) {
            if (!add.ifNotExists() || table().find(add.column().name().text()) < 0) {
                new ColumnAlteration(schema, table()).add(add.column());
                add.constraints().forEach(this::add);
            }
        } else {
            new ColumnAlteration(schema, table()).apply(alteration);
        }
    }

    private void rename(Name newName) {
        TableDef old = table();
        String name = newName.text();
        if (!Names.same(name, old.name())) {
            schema.requireUnused(name, newName.token());
        }
        ViewRepair views = new ViewRepair(schema, old);
        List<CheckDef> checks = new ArrayList<>();
        for (CheckDef check : old.checks()) {
            StoredText text = StoredText.ofExpression(check.sql());
            text.find(TableName.class).forEach(qualifier -> text.replace(qualifier, Quoting.name(name)));
            checks.add(new CheckDef(check.name(), text.text()));
        }
        schema.save(old.withName(name).withChecks(checks));
        References references = new References(schema);
        references.rewrite(old.name(), key -> key.withParent(name, key.parentColumns()));
        references.adopt(table(), newName.token());
        views.tableRenamed(name);
    }

    private void add(Constraint constraint) {
        TableDef table = table();
        Constraints constraints = new Constraints(schema);
        try {
            if (constraint instanceof Constraint.PrimaryKey key) {
                TableDef keyed = constraints.withPrimaryKey(table, key, primaryOptions());
                schema.auditRows(table.withColumns(keyed.columns()));
                TableCopy.replace(schema, table, keyed);
            } else if (constraint instanceof Constraint.Unique unique) {
                List<Integer> positions = Constraints.positions(table, unique.columns());
                IndexDef existing = table.uniqueIndexOn(positions);
                if (existing != null && existing.positions().equals(positions)) {
                    new Indexes(schema).refuseRedundant(table, existing, unique.token());
                }
                schema.save(constraints.withUnique(table, unique));
            } else if (constraint instanceof Constraint.Check check) {
                schema.auditRows(schema.save(constraints.withCheck(table, check)));
            } else {
                TableDef child = schema.save(constraints.withForeignKey(table, (Constraint.ForeignKey) constraint));
                new References(schema)
                        .audit(
                                child,
                                child.foreignKeys().get(table.foreignKeys().size()));
            }
        } catch (RowanException e) {
            throw e.at(constraint.token());
        }
    }

    /** A new primary index is laid out as the old one was, though the textbook's order depends on the key. */
    private IndexOptions primaryOptions() {
        IndexDef old = table().trees().get(0);
        return new IndexOptions(old.textbook() ? 0 : old.order(), old.textbook(), token);
    }

    private void drop(Alteration.DropConstraint drop) {
        TableDef table = table();
        Name name = drop.name();
        IndexDef index = table.index(name.text());
        if (index != null && index.isConstraint()) {
            if (index.primary()) {
                dropPrimaryKey(drop.cascade(), name.token());
            } else {
                new Indexes(schema).remove(table, index, drop.cascade(), name.token());
            }
            return;
        }
        List<CheckDef> checks = new ArrayList<>(table.checks());
        List<ForeignKeyDef> keys = new ArrayList<>(table.foreignKeys());
        if (checks.removeIf(check -> Names.same(check.name(), name.text()))
                || keys.removeIf(key -> Names.same(key.name(), name.text()))) {
            schema.save(table.withChecks(checks).withForeignKeys(keys));
        } else if (!drop.ifExists()) {
            String message = "table " + table.name() + " has no constraint " + name.text();
            throw Schema.error(SqlState.UNDEFINED_OBJECT, message, name.token())
                    .withHint(
                            index != null ? "use drop index" : Names.didYouMean(name.text(), Constraints.names(table)));
        }
    }

    private void dropPrimaryKey(boolean cascade, int at) {
        TableDef table = table();
        IndexDef key = table.primaryIndex();
        if (key == null) {
            throw Schema.error(SqlState.UNDEFINED_OBJECT, "table " + table.name() + " has no primary key", at);
        }
        IndexDef numbers = new Indexes(schema).define(table, "", IndexDef.Role.ROW_NUMBER, List.of(), primaryOptions());
        List<IndexDef> trees = Lists.concat(
                List.of(numbers), table.trees().subList(1, table.trees().size()));
        new References(schema).indexDropped(TableCopy.replace(schema, table, table.withTrees(trees)), key, cascade, at);
    }
}
