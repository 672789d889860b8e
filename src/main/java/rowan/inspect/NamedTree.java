package rowan.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.Layout;
import rowan.catalog.Catalog;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.storage.Pager;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A B+ tree, with what it takes to show it.
 *
 * @param name that of its index, or of its table if it is on a hidden row number
 * @param table null for a tree that stands alone
 */
public record NamedTree(String name, @Nullable TableDef table, int root, Layout layout, KeyText keys, boolean primary) {
    static final String ROW_NUMBER = "row number";

    /** The index of this name, or else the primary index of the table of this name. */
    public static NamedTree find(Catalog catalog, String name) {
        TableDef owner = catalog.indexOwner(name);
        if (owner != null) {
            return of(owner, Objects.requireNonNull(owner.index(name)));
        }
        TreeDef alone = catalog.tree(name);
        if (alone != null) {
            return of(alone);
        }
        if (catalog.relation(name) != null) {
            return of(catalog.requireTable(name, RowanException.NOWHERE)).get(0);
        }
        List<String> names = new ArrayList<>(Catalog.names(catalog.tables()));
        all(catalog).forEach(tree -> names.add(tree.name()));
        throw new RowanException(SqlState.UNDEFINED_OBJECT, "there is no index or table " + name)
                .withHint(Names.didYouMean(name, names));
    }

    public static List<NamedTree> all(Catalog catalog) {
        List<NamedTree> trees = new ArrayList<>();
        catalog.tables().forEach(table -> trees.addAll(of(table)));
        catalog.trees().forEach(tree -> trees.add(of(tree)));
        return trees;
    }

    /** A table's indexes, the primary one first. */
    public static List<NamedTree> of(TableDef table) {
        return table.trees().stream().map(index -> of(table, index)).toList();
    }

    public static NamedTree of(TreeDef tree) {
        KeyText keys = new KeyText(List.of(new KeyText.Column("key", tree.keyType(), false)));
        return new NamedTree(tree.name(), null, tree.root(), new Layout(tree.order(), tree.textbook()), keys, false);
    }

    private static NamedTree of(TableDef table, IndexDef index) {
        boolean hidden = index.role() == IndexDef.Role.ROW_NUMBER;
        List<KeyText.Column> columns = new ArrayList<>();
        for (IndexColumn column : index.columns()) {
            String name =
                    hidden ? ROW_NUMBER : table.columns().get(column.column()).name();
            columns.add(new KeyText.Column(name, table.type(column.column()), column.descending()));
        }
        Layout layout = new Layout(index.order(), index.textbook() && !index.unique());
        return new NamedTree(
                hidden ? table.name() : index.name(),
                table,
                index.root(),
                layout,
                new KeyText(columns),
                index.primary());
    }

    public BTree open(Pager pager) {
        return new BTree(pager, root, layout);
    }

    /** Such as "by_name on student (name)". */
    public String title() {
        return table == null ? name : name + " on " + table.name() + " (" + keys.declaration() + ")";
    }
}
