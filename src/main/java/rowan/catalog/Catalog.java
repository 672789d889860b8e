package rowan.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * The schema of one snapshot. It is immutable, so a plan is good for as long as its catalog is the current one.
 *
 * <p>Names are found in any case. Tables and views share one set of names; indexes have their own, and so do
 * free-standing trees. Lists are in the order of their names.
 */
public final class Catalog {
    public static final Catalog EMPTY = new Catalog();

    /** Tables and views. */
    private NameMap<Entry> relations = new NameMap<>();

    private NameMap<TreeDef> trees = new NameMap<>();
    private NameMap<Entry> byId = new NameMap<>();
    private NameMap<TableDef> indexOwners = new NameMap<>();
    /** For a name, the tables with a foreign key to it and the views that read it. */
    private NameMap<NameMap<Entry>> dependents = new NameMap<>();

    private Catalog() {}

    public @Nullable TableDef table(String name) {
        return relations.get(name) instanceof TableDef table ? table : null;
    }

    public @Nullable TableDef table(int id) {
        return entry(id) instanceof TableDef table ? table : null;
    }

    /** The table that a statement names at the token. */
    public TableDef requireTable(String name, int token) {
        Entry entry = relations.get(name);
        if (entry instanceof TableDef table) {
            return table;
        }
        if (entry != null) {
            throw new RowanException(SqlState.WRONG_OBJECT_TYPE, entry.name() + " is a view, not a table").at(token);
        }
        throw new RowanException(SqlState.UNDEFINED_TABLE, "table " + name + " does not exist")
                .withHint(Names.didYouMean(name, names(tables())))
                .at(token);
    }

    public @Nullable ViewDef view(String name) {
        return relations.get(name) instanceof ViewDef view ? view : null;
    }

    /** The table or view with this name. */
    public @Nullable Entry relation(String name) {
        return relations.get(name);
    }

    public @Nullable TreeDef tree(String name) {
        return trees.get(name);
    }

    /** The table that has an index with this name. */
    public @Nullable TableDef indexOwner(String indexName) {
        return indexOwners.get(indexName);
    }

    public List<TableDef> tables() {
        return only(TableDef.class, relations);
    }

    public List<ViewDef> views() {
        return only(ViewDef.class, relations);
    }

    public List<TreeDef> trees() {
        return trees.values();
    }

    /** The tables with a foreign key to this name, whether or not a table has it. */
    public List<TableDef> children(String parentName) {
        return only(TableDef.class, dependents.get(parentName));
    }

    /** The views whose text names this table or view. */
    public List<ViewDef> viewsUsing(String name) {
        return only(ViewDef.class, dependents.get(name));
    }

    public static List<String> names(List<? extends Entry> entries) {
        List<String> names = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            names.add(entry.name());
        }
        return names;
    }

    @Nullable
    Entry entry(int id) {
        return byId.get(Integer.toString(id));
    }

    /** This catalog with the entry in place of any that has its id; with null, with none that has the id. */
    Catalog with(int id, @Nullable Entry entry) {
        Catalog next = new Catalog();
        next.relations = relations;
        next.trees = trees;
        next.indexOwners = indexOwners;
        next.dependents = dependents;
        next.byId = byId.with(Integer.toString(id), entry);
        Entry old = entry(id);
        if (old != null) {
            next.list(old, false);
        }
        if (entry != null) {
            next.list(entry, true);
        }
        return next;
    }

    /** Puts an entry under all its names, or takes it out. Only a catalog that nobody has seen yet is changed. */
    private void list(Entry entry, boolean present) {
        if (entry instanceof TreeDef tree) {
            trees = trees.with(tree.name(), present ? tree : null);
            return;
        }
        relations = relations.with(entry.name(), present ? entry : null);
        if (entry instanceof TableDef table) {
            for (IndexDef index : table.indexes()) {
                indexOwners = indexOwners.with(index.name(), present ? table : null);
            }
            for (ForeignKeyDef key : table.foreignKeys()) {
                listDependent(key.parentTable(), table, present);
            }
        } else if (entry instanceof ViewDef view) {
            for (String used : view.uses()) {
                listDependent(used, view, present);
            }
        }
    }

    private void listDependent(String name, Entry dependent, boolean present) {
        NameMap<Entry> known = dependents.get(name);
        NameMap<Entry> others = known == null ? new NameMap<>() : known;
        dependents = dependents.with(name, others.with(dependent.name(), present ? dependent : null));
    }

    private static <E extends Entry> List<E> only(Class<E> kind, @Nullable NameMap<Entry> entries) {
        List<E> found = new ArrayList<>();
        if (entries != null) {
            for (Entry entry : entries.values()) {
                if (kind.isInstance(entry)) {
                    found.add(kind.cast(entry));
                }
            }
        }
        return found;
    }
}
