package rowan.exec.schema;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.exec.Executable;
import rowan.exec.change.Changes;
import rowan.exec.query.Compiler;
import rowan.plan.bind.Field;
import rowan.plan.bind.Scope;
import rowan.sql.ast.Change;
import rowan.sql.ast.ColumnDefinition;
import rowan.sql.ast.Constraint;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Definition.IndexOptions;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.TableName;
import rowan.storage.Pager;
import rowan.value.Kind;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Runs {@code create table}. */
record TableCreation(Schema schema) {
    void create(Definition.CreateTable create) {
        if (create.ifNotExists() && schema.has(create.name())) {
            return;
        }
        int token = create.name().token();
        TableDef table = keyed(create);
        try {
            table = TableCopy.allocate(schema.pager(), table);
        } catch (RowanException e) {
            throw e.at(token);
        }
        Constraints constraints = new Constraints(schema);
        for (Constraint constraint : create.constraints()) {
            if (constraint instanceof Constraint.Check check) {
                table = constraints.withCheck(table, check);
            } else if (constraint instanceof Constraint.Unique unique && !repeatsKey(table, unique)) {
                table = constraints.withUnique(table, unique);
            }
        }
        // These come last, since a table may refer to a key of its own that is written after the reference.
        for (Constraint constraint : create.constraints()) {
            if (constraint instanceof Constraint.ForeignKey key) {
                table = constraints.withForeignKey(table, key);
            }
        }
        new References(schema).adopt(schema.save(table), token);
    }

    /** The table's columns and primary index. */
    private TableDef keyed(Definition.CreateTable create) {
        String name = create.name().plain();
        int token = create.name().token();
        schema.requireUnused(name, token);
        if (create.columns().isEmpty()) {
            throw Schema.error(SqlState.INVALID_DEFINITION, "table " + name + " needs a column", token);
        }
        TableDef table = new TableDef(schema.newId(), name, List.of(), Pager.NO_PAGE, List.of(), List.of(), List.of());
        for (ColumnDefinition column : create.columns()) {
            table = new Columns(schema).add(table, column);
        }
        table = table.withTrees(
                List.of(new Indexes(schema).define(table, "", IndexDef.Role.ROW_NUMBER, List.of(), create.options())));
        for (Constraint constraint : create.constraints()) {
            if (constraint instanceof Constraint.PrimaryKey key) {
                table = new Constraints(schema).withPrimaryKey(table, key, create.options());
            }
        }
        requireKeyForCourse(schema, table, token);
        return table;
    }

    static void requireKeyForCourse(Schema schema, TableDef table, int token) {
        if (table.hasRowNumber() && schema.environment().courseRules()) {
            throw Schema.error(SqlState.INVALID_DEFINITION, "table " + table.name() + " needs a primary key", token);
        }
    }

    /** As in {@code id integer primary key unique}, which needs one index and not two. */
    private static boolean repeatsKey(TableDef table, Constraint.Unique unique) {
        IndexDef existing = table.uniqueIndexOn(Constraints.positions(table, unique.columns()));
        return unique.name() == null
                && existing != null
                && existing.positions().equals(Constraints.positions(table, unique.columns()));
    }

    /** Makes a table of a query's columns and inserts its rows. Returns how many those are. */
    long createFromQuery(Definition.CreateTableAs create) {
        TableName name = create.name();
        if (create.ifNotExists() && schema.has(name)) {
            return 0;
        }
        List<Field> fields =
                schema.newPlanner().bindQuery(create.query(), Scope.EMPTY).fields();
        List<Name> names = Views.columnNames(name, create.columns(), fields);
        List<ColumnDefinition> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Type given = fields.get(i).value().type();
            Type type = given.kind() == Kind.NULL ? Type.TEXT : given;
            columns.add(new ColumnDefinition(names.get(i), type, type.toString(), false, null, null));
        }
        create(new Definition.CreateTable(name, false, columns, List.of(), new IndexOptions(0, false, name.token())));
        if (!create.withData()) {
            return 0;
        }
        Change insert = new Change.Insert(
                Query.CommonTables.NONE, name, null, List.of(), false, create.query(), null, List.of());
        Executable filling = Changes.compile(
                insert, schema.newPlanner(), new Compiler(schema.execution(), false), schema.environment());
        filling.open();
        filling.close();
        return filling.changedRows();
    }
}
