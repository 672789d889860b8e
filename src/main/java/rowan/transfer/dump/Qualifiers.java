package rowan.transfer.dump;

import java.util.Set;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.sql.Tokens;

/** Takes the database's name off the names in a MySQL statement, such as Workbench's {@code `shop`.`product`}. */
final class Qualifiers {
    private static final Set<String> BEFORE_TABLE =
            Set.of("table", "view", "exists", "into", "references", "join", "update");

    private Qualifiers() {}

    static Tokens without(String database, Tokens statement, Catalog catalog) {
        Draft draft = new Draft(statement);
        for (int at = 0; at + 2 < draft.count(); at++) {
            if (statement.is(at + 1, ".")
                    && !statement.is(at - 1, ".")
                    && draft.value(at).equals(database)
                    && qualifiesTable(draft, at, catalog)) {
                draft.drop(at, at + 2);
            }
        }
        return draft.build();
    }

    /** A table may have its database's name, and then the same spelling may be that of a column. */
    private static boolean qualifiesTable(Draft draft, int at, Catalog catalog) {
        if (draft.is(at + 3, ".") || BEFORE_TABLE.contains(draft.word(at - 1))) {
            return true;
        }
        String name = draft.value(at + 2);
        TableDef namesake = catalog.table(draft.value(at));
        boolean isColumn = namesake != null && namesake.find(name) >= 0;
        // A column too may follow from, as in extract.
        return draft.is(at - 1, "from")
                ? !isColumn || catalog.relation(name) != null
                : !isColumn && catalog.relation(name) != null;
    }
}
