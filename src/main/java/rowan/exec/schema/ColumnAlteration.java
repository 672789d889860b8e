package rowan.exec.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import rowan.catalog.CheckDef;
import rowan.catalog.ColumnDef;
import rowan.catalog.ForeignKeyDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.exec.change.Audit;
import rowan.exec.change.IdentityCounter;
import rowan.exec.query.Compiler;
import rowan.expr.Evaluator;
import rowan.expr.Expr;
import rowan.expr.Origin;
import rowan.plan.Planner;
import rowan.plan.bind.Field;
import rowan.plan.bind.Scope;
import rowan.plan.change.RowRules;
import rowan.plan.tree.Lists;
import rowan.sql.Quoting;
import rowan.sql.ast.Alteration;
import rowan.sql.ast.ColumnDefinition;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Name;
import rowan.sql.ast.Stored;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** One change to a table's columns. A change to their number or types copies the table, so rows have one form only. */
record ColumnAlteration(Schema schema, TableDef table) {
    void apply(Alteration alteration) {
        if (alteration instanceof Alteration.DropColumn drop) {
            drop(drop);
        } else if (alteration instanceof Alteration.RenameColumn rename) {
            rename(position(rename.column()), rename.newName());
        } else if (alteration instanceof Alteration.SetType change) {
            changeType(position(change.column()), change);
        } else if (alteration instanceof Alteration.SetNotNull change) {
            setNotNull(position(change.column()), change);
        } else if (alteration instanceof Alteration.SetDefault change) {
            int position = position(change.column());
            schema.save(
                    change.value() == null
                            ? table.withColumn(position, column(position).withDefault(null))
                            : new Columns(schema).withDefault(table, position, asOperand(change.value())));
        } else if (alteration instanceof Alteration.SetIdentity change) {
            setIdentity(change);
        } else {
            Alteration.RestartIdentity restart = (Alteration.RestartIdentity) alteration;
            requireIdentity(restart.column());
            new IdentityCounter(table).restart(schema.pager(), restart.next());
        }
    }

    /** {@code set default} takes a bare condition, which {@code create table} could not read back. */
    private static Stored<Expression> asOperand(Stored<Expression> value) {
        Expression tree = value.tree();
        boolean isOperand = tree instanceof Expression.Constant
                || tree instanceof Expression.Call
                || tree instanceof Expression.Cast
                || tree instanceof Expression.Binary
                || (tree instanceof Expression.Unary unary && unary.operator() != Expression.UnaryOperator.NOT);
        return isOperand ? value : new Stored<>(tree, "(" + value.text() + ")");
    }

    private int position(Name column) {
        return table.position(column.text(), column.token());
    }

    private ColumnDef column(int position) {
        return table.columns().get(position);
    }

    void add(ColumnDefinition written) {
        int position = table.columns().size();
        TableDef wider = new Columns(schema).add(table, written);
        ViewRepair views = new ViewRepair(schema, table);
        if (written.identity() == null) {
            Planner planner = schema.newPlanner();
            wider = recompute(wider, position, planner, fields(planner), RowRules.defaultOf(planner, wider, position));
        } else {
            wider = numberRows(wider, written.identity());
        }
        if (written.notNull()) {
            schema.auditRows(wider);
        }
        views.columnsChanged(IntUnaryOperator.identity());
    }

    private TableDef numberRows(TableDef wider, ColumnDefinition.Identity identity) {
        Cell[] row = Cell.array(wider.columns().size());
        // The old table has no use for its counter, and lends it until the new one has pages.
        IdentityCounter lent = new IdentityCounter(wider);
        lent.restart(schema.pager(), identity.start());
        Cell[] oldRow = Arrays.copyOf(row, row.length - 1);
        TableDef numbered = TableCopy.replace(schema, table, oldRow, wider, row, () -> {
            row[row.length - 1].setNull();
            lent.fill(schema.pager(), row);
        });
        startAfterRows(numbered, identity.start());
        return numbered;
    }

    private void startAfterRows(TableDef numbered, long start) {
        IdentityCounter counter = new IdentityCounter(numbered);
        counter.restart(schema.pager(), start);
        Cell[] row = Cell.array(numbered.columns().size());
        Audit.forEachRow(schema.execution(), numbered, row, () -> counter.fill(schema.pager(), row));
    }

    private List<Field> fields(Planner planner) {
        return planner.bindTable(table, table.name(), false).fields();
    }

    /** Copies the table, with the column at a position computed from the old row. */
    private TableDef recompute(TableDef wanted, int position, Planner planner, List<Field> fields, Expr value) {
        Compiler compiler = new Compiler(schema.execution(), false);
        Cell[] oldRow = compiler.cells(Lists.map(fields, Field::column));
        Cell[] newRow = Arrays.copyOf(oldRow, wanted.columns().size());
        newRow[position] = new Cell();
        Evaluator evaluator = compiler.compile(planner.optimize(value));
        compiler.startRun();
        return TableCopy.replace(schema, table, oldRow, wanted, newRow, () -> newRow[position].set(evaluator.eval()));
    }

    /** The table's own indexes and constraints on the column go with it. */
    private void drop(Alteration.DropColumn drop) {
        Name name = drop.column();
        if (drop.ifExists() && table.find(name.text()) < 0) {
            return;
        }
        int position = position(name);
        String what = RowRules.describe(table, position);
        if (table.trees().get(0).positions().contains(position)) {
            throw Schema.error(
                    SqlState.INVALID_DEFINITION, "cannot drop " + what + ": it is in the primary key", name.token());
        }
        if (table.columns().size() == 1) {
            throw Schema.error(
                    SqlState.INVALID_DEFINITION, "cannot drop " + what + ": it is the only column", name.token());
        }
        ViewRepair views = new ViewRepair(schema, table);
        views.dropReaders(position, drop.cascade(), "drop " + what, name.token());
        List<ForeignKeyDef> ownKeys = new ArrayList<>(table.foreignKeys());
        ownKeys.removeIf(key -> key.columns().contains(position));
        schema.save(table.withForeignKeys(ownKeys));
        boolean cascade = drop.cascade() || schema.environment().courseRules();
        new References(schema)
                .dropDependent(
                        table.name(), key -> key.positionsIn(table).contains(position), cascade, what, name.token());

        IntUnaryOperator moved = old -> old == position ? -1 : old > position ? old - 1 : old;
        Cell[] oldRow = Cell.array(table.columns().size());
        List<Cell> newRow = new ArrayList<>(List.of(oldRow));
        newRow.remove(position);
        TableDef narrower = without(schema.latest(table), position, moved);
        TableCopy.replace(schema, table, oldRow, narrower, newRow.toArray(new Cell[0]), () -> {});
        views.columnsChanged(moved);
    }

    private static TableDef without(TableDef table, int position, IntUnaryOperator moved) {
        List<ColumnDef> columns = new ArrayList<>(table.columns());
        String name = columns.remove(position).name();
        List<IndexDef> trees = new ArrayList<>();
        for (IndexDef index : table.trees()) {
            if (!index.positions().contains(position)) {
                trees.add(index.withColumns(Lists.map(
                        index.columns(), part -> new IndexColumn(moved.applyAsInt(part.column()), part.descending()))));
            }
        }
        List<CheckDef> checks = new ArrayList<>(table.checks());
        checks.removeIf(
                check -> !StoredText.ofExpression(check.sql()).uses(name).isEmpty());
        return table.withColumns(columns)
                .withTrees(trees)
                .withChecks(checks)
                .withForeignKeys(Lists.map(
                        table.foreignKeys(), key -> key.withColumns(Lists.map(key.columns(), moved::applyAsInt))));
    }

    private void rename(int position, Name newName) {
        String old = column(position).name();
        String name = newName.text();
        if (!Names.same(old, name)) {
            Columns.requireUnused(table, name, newName.token());
        }
        ViewRepair views = new ViewRepair(schema, table);
        List<CheckDef> checks = new ArrayList<>();
        for (CheckDef check : table.checks()) {
            StoredText text = StoredText.ofExpression(check.sql());
            text.uses(old).forEach(use -> text.rename(use, name));
            checks.add(new CheckDef(check.name(), text.text()));
        }
        schema.save(table.withColumn(position, column(position).withName(name)).withChecks(checks));
        new References(schema)
                .rewrite(
                        table.name(),
                        key -> key.withParent(
                                key.parentTable(),
                                Lists.map(key.parentColumns(), column -> Names.same(column, old) ? name : column)));
        views.columnRenamed(old, name);
    }

    private void changeType(int position, Alteration.SetType change) {
        int token = change.column().token();
        Type type = change.type();
        String what = RowRules.describe(table, position);
        Columns.requireStorable(type, column(position).name(), token);
        if (column(position).identity() != null && type.family() != Family.INTEGER) {
            throw Schema.error(SqlState.INVALID_DEFINITION, "identity " + what + " must be an integer", token);
        }
        new ViewRepair(schema, table).dropReaders(position, false, "change the type of " + what, token);
        TableDef wanted = table.withColumn(position, column(position).withType(type, change.declaredType()));
        Planner planner = schema.newPlanner();
        new Columns(schema).requireFits(RowRules.defaultOf(planner, wanted, position), token);
        List<Field> fields = fields(planner);
        Expr value;
        if (change.using() != null) {
            Columns.refuseQueries(change.using().tree(), "using");
            value = planner.bindAssigned(change.using().tree(), Scope.EMPTY.with(fields), type, what);
        } else {
            // Anything has a text form, as in PostgreSQL, but text becomes something else only by a cast.
            Expr old = fields.get(position).value();
            Origin origin = new Origin(token);
            Expr given = type.family() == Family.TEXT ? planner.typing().cast(old, Type.TEXT, origin) : old;
            try {
                value = planner.typing().assign(given, type, what, origin);
            } catch (RowanException e) {
                throw e.withHint(
                        "add using cast(" + Quoting.name(column(position).name()) + " as " + type + ")");
            }
        }
        TableDef changed = recompute(wanted, position, planner, fields, value);
        schema.auditRows(changed);
        if (column(position).identity() != null) {
            startAfterRows(changed, new IdentityCounter(changed).peek(schema.pager()));
        }
        auditReferences(changed, token);
    }

    private void auditReferences(TableDef changed, int token) {
        References references = new References(schema);
        references.adopt(changed, token);
        for (ForeignKeyDef key : changed.foreignKeys()) {
            TableDef parent = schema.catalog().table(key.parentTable());
            references.audit(changed, parent == null ? key : References.resolve(changed, key, parent, token));
        }
        for (References.Incoming each : references.to(changed.name())) {
            references.audit(each.child(), each.key());
        }
    }

    private void setNotNull(int position, Alteration.SetNotNull change) {
        boolean inKey = table.trees().get(0).positions().contains(position);
        if (!change.notNull() && (inKey || column(position).identity() != null)) {
            String message = RowRules.describe(table, position) + " cannot allow nulls: it is "
                    + (inKey ? "in the primary key" : "an identity column");
            throw Schema.error(
                    SqlState.INVALID_DEFINITION, message, change.column().token());
        }
        TableDef changed =
                schema.save(table.withColumn(position, column(position).withNotNull(change.notNull())));
        if (change.notNull()) {
            schema.auditRows(changed);
        }
    }

    private void setIdentity(Alteration.SetIdentity change) {
        int position = position(change.column());
        if (change.identity() == null) {
            requireIdentity(change.column());
            schema.save(table.withColumn(position, column(position).withIdentity(null)));
            return;
        }
        TableDef numbered = schema.save(Columns.withIdentity(table, position, change.identity()));
        schema.auditRows(numbered);
        startAfterRows(numbered, change.identity().start());
    }

    private void requireIdentity(Name column) {
        if (position(column) != table.identityColumn()) {
            String message = RowRules.describe(table, position(column)) + " is not an identity column";
            throw Schema.error(SqlState.INVALID_DEFINITION, message, column.token());
        }
    }
}
