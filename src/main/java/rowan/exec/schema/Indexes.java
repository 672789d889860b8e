package rowan.exec.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.IndexDef.Role;
import rowan.catalog.TableDef;
import rowan.plan.tree.Lists;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Definition.IndexOptions;
import rowan.sql.ast.Definition.KeyColumn;
import rowan.sql.ast.Name;
import rowan.sql.ast.TableName;
import rowan.storage.Pager;
import rowan.table.IndexLayout;
import rowan.table.Tables;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Runs {@code create index}, {@code drop index} and {@code reindex}, and makes the indexes of constraints. */
record Indexes(Schema schema) {
    void create(Definition.CreateIndex create) {
        TableDef table = schema.table(create.table());
        Name given = create.name();
        if (given != null && create.ifNotExists() && schema.catalog().indexOwner(given.text()) != null) {
            return;
        }
        int token = create.columns().get(0).name().token();
        List<Integer> positions = Lists.map(
                create.columns(),
                column -> table.position(column.name().text(), column.name().token()));
        String name = new Constraints(schema).nameFor(table, given, positions, "idx", true);
        Role role = create.unique() ? Role.UNIQUE_INDEX : Role.INDEX;
        IndexDef index = define(table, name, role, create.columns(), create.options());
        for (IndexDef other : table.indexes()) {
            if (sameOrder(index, other)) {
                refuseRedundant(table, other, token);
            }
        }
        schema.save(add(table, index, token));
    }

    /** An index is read in either direction, so its mirror image adds nothing. */
    private static boolean sameOrder(IndexDef a, IndexDef b) {
        List<IndexColumn> mirrored =
                Lists.map(b.columns(), column -> new IndexColumn(column.column(), !column.descending()));
        return a.columns().equals(b.columns()) || a.columns().equals(mirrored);
    }

    void refuseRedundant(TableDef table, IndexDef existing, int token) {
        if (!schema.environment().ansi()) {
            String message = "table " + table.name() + " already has an index on ("
                    + String.join(", ", table.columnNames(existing.positions())) + "): " + existing.name();
            throw Schema.error(SqlState.DUPLICATE_OBJECT, message, token);
        }
    }

    /** An index with no pages yet. With no columns, it is on the table's hidden row number. */
    IndexDef define(TableDef table, String name, Role role, List<KeyColumn> written, IndexOptions options) {
        if (written.size() > Limits.INDEX_COLUMNS) {
            throw Limits.exceeded("the number of columns in an index", Limits.INDEX_COLUMNS)
                    .at(written.get(Limits.INDEX_COLUMNS).name().token());
        }
        List<IndexColumn> columns = Lists.map(
                written,
                column -> new IndexColumn(
                        table.position(column.name().text(), column.name().token()), column.descending()));
        if (columns.isEmpty()) {
            columns.add(new IndexColumn(table.columns().size(), false));
        }
        int order = options.order();
        boolean textbook =
                options.textbook() || (order == 0 && schema.environment().courseRules());
        if (textbook && order == 0) {
            order = IndexLayout.textbookOrder(
                    schema.pager().pageSize(), Lists.map(columns, column -> table.type(column.column())));
        }
        return new IndexDef(name, role, columns, Pager.NO_PAGE, order, textbook);
    }

    /** Fills a new index from the table's rows. The definition that it returns is not yet saved. */
    TableDef add(TableDef table, IndexDef index, int token) {
        try {
            return TableCopy.withIndex(schema.execution(), schema.pager(), table, index);
        } catch (RowanException e) {
            throw e.at(token);
        }
    }

    void drop(Definition.DropIndex drop) {
        Name name = drop.name();
        TableDef table = drop.table() == null ? schema.catalog().indexOwner(name.text()) : schema.table(drop.table());
        IndexDef index = table == null ? null : table.index(name.text());
        if (table == null || index == null) {
            if (drop.ifExists()) {
                return;
            }
            throw unknown(name.text(), table, name.token());
        }
        if (index.isConstraint()) {
            String message = "index " + index.name() + " belongs to a constraint of table " + table.name();
            throw Schema.error(SqlState.DEPENDENT_OBJECTS, message, name.token())
                    .withHint("use alter table " + table.name() + " drop constraint " + index.name());
        }
        remove(table, index, false, name.token());
    }

    private RowanException unknown(String name, @Nullable TableDef table, int token) {
        List<String> known = new ArrayList<>();
        for (TableDef each : table == null ? schema.catalog().tables() : List.of(table)) {
            known.addAll(Lists.map(each.indexes(), IndexDef::name));
        }
        String message =
                table == null ? "index " + name + " does not exist" : "table " + table.name() + " has no index " + name;
        return Schema.error(SqlState.UNDEFINED_OBJECT, message, token).withHint(Names.didYouMean(name, known));
    }

    /** Drops any index but the primary one. */
    void remove(TableDef table, IndexDef index, boolean cascade, int token) {
        Tables.dropIndex(schema.pager(), index.layout());
        List<IndexDef> rest = new ArrayList<>(table.trees());
        rest.remove(table.indexNumber(index));
        new References(schema).indexDropped(schema.save(table.withTrees(rest)), index, cascade, token);
    }

    /** Builds anew one index, a table's or all. A primary index orders the rows, so they are copied with it. */
    void rebuild(@Nullable TableName target) {
        TableDef owner =
                target == null || schema.has(target) ? null : schema.catalog().indexOwner(target.name());
        IndexDef index = owner == null || target == null ? null : owner.index(target.name());
        if (owner != null && index != null && !index.primary()) {
            Tables.dropIndex(schema.pager(), index.layout());
            List<IndexDef> trees = new ArrayList<>(owner.trees());
            trees.set(owner.indexNumber(index), TableCopy.build(schema.execution(), schema.pager(), owner, index));
            schema.save(owner.withTrees(trees));
            return;
        }
        List<TableDef> tables =
                target == null ? schema.catalog().tables() : List.of(owner != null ? owner : schema.table(target));
        for (TableDef table : tables) {
            TableCopy.replace(schema, table, table);
        }
    }
}
