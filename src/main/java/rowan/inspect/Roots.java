package rowan.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rowan.btree.Layout;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.engine.Snapshot;
import rowan.storage.Pager;
import rowan.table.TableLayout;
import rowan.value.Type;

/**
 * The pages at which a statement can enter the database, with their owners: the root of each tree, and the header and
 * the two ends of each table. It reaches every other page by a link.
 */
record Roots(Catalog catalog, Map<Integer, Owner> pages) {
    static Roots of(Snapshot snapshot) {
        List<Owner> owners = new ArrayList<>(catalogOwners(snapshot.pager()));
        owners.addAll(owners(snapshot.catalog()));
        Map<Integer, Owner> pages = new HashMap<>();
        for (Owner owner : owners) {
            if (owner instanceof Owner.Index index) {
                pages.put(index.tree().root(), owner);
            } else if (owner instanceof Owner.Table table) {
                int header = table.layout().header();
                pages.put(header, owner);
                Links.follow(PageImage.read(snapshot.pager(), header), owner, pages::put);
            }
        }
        return new Roots(snapshot.catalog(), pages);
    }

    /** The catalog's own table and index, which a new database lacks. */
    static List<Owner> catalogOwners(Pager pager) {
        TableLayout layout = CatalogStore.layout(pager);
        if (layout == null) {
            return List.of();
        }
        Owner.Table rows = new Owner.Table("the catalog", layout);
        KeyText ids = new KeyText(List.of(new KeyText.Column("id", Type.INTEGER, false)));
        int root = layout.indexes().get(TableLayout.PRIMARY).root();
        return List.of(rows, new Owner.Index(new NamedTree("(catalog)", null, root, Layout.BYTES, ids, true), rows));
    }

    static List<Owner> owners(Catalog catalog) {
        List<Owner> owners = new ArrayList<>();
        catalog.tables().forEach(table -> owners.add(Owner.of(table)));
        NamedTree.all(catalog).forEach(tree -> owners.add(Owner.of(tree)));
        return owners;
    }
}
