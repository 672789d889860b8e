package rowan.exec.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rowan.catalog.Catalog;
import rowan.catalog.Entry;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.plan.Planner;
import rowan.plan.bind.Field;
import rowan.plan.bind.Relation;
import rowan.plan.bind.Scope;
import rowan.plan.tree.Lists;
import rowan.sql.Parser;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.TableName;
import rowan.sql.ast.TableRef;
import rowan.value.Limits;
import rowan.value.Names;
import rowan.value.SqlState;

/** Runs {@code create view} and {@code drop view}. */
record Views(Schema schema) {
    void create(Definition.CreateView create) {
        if (create.ifNotExists() && schema.has(create.name())) {
            return;
        }
        String name = create.name().plain();
        int token = create.name().token();
        ViewDef replaced = create.orReplace() ? schema.catalog().view(name) : null;
        if (replaced == null) {
            schema.requireUnused(name, token);
        }
        Planner planner = schema.newPlanner();
        List<Field> fields =
                planner.bindQuery(create.query().tree(), Scope.EMPTY).fields();
        if (planner.viewsUsed().stream().anyMatch(used -> Names.same(used, name))) {
            throw Schema.error(SqlState.INVALID_RECURSION, "view " + name + " would read itself", token);
        }
        List<String> columns = Lists.map(columnNames(create.name(), create.columns(), fields), Name::text);
        save(
                replaced == null ? schema.newId() : replaced.id(),
                name,
                columns,
                create.query().text());
    }

    /** Stores a view, with what its text gives and reads as of now. */
    void save(int id, String name, List<String> columns, String sql) {
        Planner planner = schema.newPlanner();
        Query query = Parser.parseStoredQuery(sql);
        List<Field> fields = bindStored(planner, query).fields();
        // A name in the text may be a common table's, so only those count that the planner has found in the catalog.
        Set<String> uses = new LinkedHashSet<>();
        for (TableRef.Named use : StoredText.find(query, TableRef.Named.class)) {
            Entry entry = schema.catalog().relation(use.name().name());
            if (entry != null
                    && (entry instanceof TableDef table
                            ? planner.tablesUsed().contains(table)
                            : planner.viewsUsed().contains(entry.name()))) {
                uses.add(entry.name());
            }
        }
        schema.save(new ViewDef(
                id,
                name,
                columns,
                Lists.map(fields, field -> field.value().type()),
                Lists.map(fields, Field::name),
                sql,
                List.copyOf(uses)));
    }

    static Relation bindStored(Planner planner, Query query) {
        return planner.withStoredRules(() -> planner.bindQuery(query, Scope.EMPTY));
    }

    /** The columns of a view or table that is made from a query: those given, then the rest of the query's own. */
    static List<Name> columnNames(TableName owner, List<Name> given, List<Field> fields) {
        if (given.size() > fields.size()) {
            String message = owner.name() + " names " + given.size() + " columns, but its query gives " + fields.size();
            throw Schema.error(
                    SqlState.SYNTAX_ERROR, message, given.get(fields.size()).token());
        }
        List<Name> names = new ArrayList<>(given);
        for (Field field : fields.subList(given.size(), fields.size())) {
            names.add(new Name(field.name(), owner.token()));
        }
        Set<String> seen = new HashSet<>();
        for (Name name : names) {
            if (!seen.add(Names.fold(name.text()))) {
                String message = owner.name() + " would have two columns named " + name.text();
                throw Schema.error(SqlState.DUPLICATE_COLUMN, message, name.token())
                        .withHint("give one of them another name with as");
            }
            if (name.text().codePointCount(0, name.text().length()) > Limits.NAME_CHARACTERS) {
                throw Limits.exceeded("the length of a column's name", Limits.NAME_CHARACTERS)
                        .withHint("name the column with as")
                        .at(name.token());
            }
        }
        return names;
    }

    /** A view that reads a dropped one stays, and fails when it is used, unless {@code cascade} drops it too. */
    void drop(Definition.DropView drop) {
        List<ViewDef> views = new ArrayList<>();
        for (TableName name : drop.names()) {
            Entry entry = schema.catalog().relation(name.plain());
            if (entry instanceof ViewDef view) {
                views.add(view);
            } else if (entry != null) {
                throw Schema.error(SqlState.WRONG_OBJECT_TYPE, entry.name() + " is a table, not a view", name.token());
            } else if (!drop.ifExists()) {
                throw Schema.error(SqlState.UNDEFINED_TABLE, "view " + name.name() + " does not exist", name.token())
                        .withHint(Names.didYouMean(
                                name.name(), Catalog.names(schema.catalog().views())));
            }
        }
        for (ViewDef view : views) {
            schema.remove(view);
            if (drop.cascade()) {
                dropUsers(view.name());
            }
        }
    }

    /** Drops the views that read a table or view, and those that read them. */
    void dropUsers(String name) {
        Deque<String> gone = new ArrayDeque<>(List.of(name));
        while (!gone.isEmpty()) {
            for (ViewDef view : schema.catalog().viewsUsing(gone.remove())) {
                schema.remove(view);
                gone.add(view.name());
            }
        }
    }
}
