package rowan.exec.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rowan.catalog.ColumnDef;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.exec.change.IdentityCounter;
import rowan.sql.ast.Definition;
import rowan.sql.ast.TableName;
import rowan.table.Tables;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Runs {@code drop table} and {@code truncate}. Both remove the rows first, then see whether any child misses them. */
record TableRemoval(Schema schema) {
    private record Named(TableDef table, int token) {}

    void drop(Definition.DropTable drop) {
        List<Named> tables = find(drop.names(), drop.ifExists());
        for (Named each : tables) {
            Tables.drop(schema.pager(), each.table.layout());
            schema.remove(each.table);
        }
        for (Named each : tables) {
            String name = each.table.name();
            if (drop.cascade()) {
                new Views(schema).dropUsers(name);
            } else {
                requireNoOrphans(each, "drop", "cascade drops the foreign key too");
                warnOfViews(name);
            }
            // Otherwise a foreign key stays, and waits for another table of this name.
            if (drop.cascade() || schema.environment().courseRules()) {
                new References(schema).dropDependent(name, key -> true, true, name, each.token);
            }
        }
    }

    private void warnOfViews(String table) {
        if (schema.environment().foreignKeys()) {
            for (ViewDef view : schema.catalog().viewsUsing(table)) {
                schema.execution().warn("view " + view.name() + " reads table " + table + ", and fails without it");
            }
        }
    }

    void truncate(Definition.Truncate truncate) {
        List<Named> tables = find(truncate.names(), false);
        for (int next = 0; truncate.cascade() && next < tables.size(); next++) {
            Named parent = tables.get(next);
            for (TableDef child : schema.catalog().children(parent.table.name())) {
                if (tables.stream().noneMatch(each -> each.table.id() == child.id())) {
                    tables.add(new Named(child, parent.token));
                }
            }
        }
        for (Named each : tables) {
            Tables.clear(schema.pager(), each.table.layout());
            for (ColumnDef column : each.table.columns()) {
                if (truncate.restartIdentity() && column.identity() != null) {
                    new IdentityCounter(each.table)
                            .restart(schema.pager(), column.identity().start());
                }
            }
        }
        for (Named each : tables) {
            requireNoOrphans(each, "truncate", "cascade empties that table too");
        }
    }

    private List<Named> find(List<TableName> names, boolean ifExists) {
        Map<Integer, Named> byId = new LinkedHashMap<>();
        for (TableName name : names) {
            if (!ifExists || schema.has(name)) {
                TableDef table = schema.table(name);
                byId.putIfAbsent(table.id(), new Named(table, name.token()));
            }
        }
        return new ArrayList<>(byId.values());
    }

    private void requireNoOrphans(Named parent, String verb, String hint) {
        References references = new References(schema);
        for (References.Incoming each : references.to(parent.table.name())) {
            try {
                references.audit(each.child(), each.key());
            } catch (RowanException e) {
                if (e.state() != SqlState.FOREIGN_KEY_VIOLATION) {
                    throw e;
                }
                String message = "cannot " + verb + " table " + parent.table.name() + ": rows of table "
                        + each.child().name() + " refer to it, by foreign key "
                        + each.key().name();
                throw new RowanException(SqlState.DEPENDENT_OBJECTS, message, e)
                        .withHint(hint)
                        .at(parent.token);
            }
        }
    }
}
