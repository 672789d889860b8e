package rowan.transfer.dump;

import java.util.Set;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.value.Names;

/** SQLite takes a name in double quotes for a string where no column has that name: {@code kind in ("a", "b")}. */
final class QuotedStrings {
    private static final Set<String> BEFORE_VALUE = Set.of("=", "==", "<>", "!=", "like", "then", "else", "||");
    private static final Set<String> BEFORE_TABLE = Set.of("table", "exists", "references", "from", "join");

    private QuotedStrings() {}

    /** Whether the token is surely such a string. If not it stays a name, and one that is unknown is an error. */
    static boolean isString(Draft draft, int at, Catalog catalog) {
        if (!draft.word(at).startsWith("\"") || !standsForValue(draft, at)) {
            return false;
        }
        String name = draft.value(at);
        for (int other = 0; other < draft.count(); other++) {
            if (Expressions.isName(draft, other) && !standsForValue(draft, other)) {
                // The statement may define the name, or use a table or view that has such a column.
                String used = draft.value(other);
                boolean isTable = BEFORE_TABLE.contains(draft.word(other - 1));
                if ((Names.same(used, name) && !isTable) || hasColumn(catalog, used, name)) {
                    return false;
                }
            }
        }
        return !Set.of("rowid", "oid", "_rowid_").contains(Names.fold(name));
    }

    private static boolean hasColumn(Catalog catalog, String relation, String name) {
        TableDef table = catalog.table(relation);
        ViewDef view = catalog.view(relation);
        return (table != null && table.find(name) >= 0)
                || (view != null && view.columnNames().stream().anyMatch(column -> Names.same(column, name)));
    }

    private static boolean standsForValue(Draft draft, int at) {
        int first = at;
        while (draft.is(first - 1, ",")) {
            first -= 2;
        }
        return !draft.is(at + 1, ".")
                && !draft.is(at + 1, "(")
                && (BEFORE_VALUE.contains(draft.word(at - 1)) || draft.is(first - 2, "in ("));
    }
}
