package rowan.inspect;

import java.util.Arrays;
import java.util.List;
import rowan.btree.Findings;
import rowan.btree.Layout;
import rowan.btree.TreeVerifier;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.table.TableLayout;
import rowan.table.TableVerifier;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * The owner of each page of one snapshot. Pages do not name their owners, so finding them walks the whole database. A
 * page that damage has cut off has none.
 */
public final class Owners {
    private final Owner[] byPage;

    private Owners(int pageCount) {
        byPage = new Owner[pageCount];
        Arrays.fill(byPage, Owner.Other.UNKNOWN);
        byPage[0] = Owner.Other.FILE;
    }

    public static Owners find(Pager pager) {
        Owners owners = new Owners(pager.pageCount());
        TableLayout catalogTable = CatalogStore.layout(pager);
        if (catalogTable != null) {
            owners.claimTable(pager, "the catalog", catalogTable);
            KeyText ids = new KeyText(List.of(new KeyText.Column("id", Type.INTEGER, false)));
            int root = catalogTable.indexes().get(TableLayout.PRIMARY).root();
            owners.claimTree(pager, new NamedTree("(catalog)", null, root, Layout.BYTES, ids, true));
        }
        try {
            Catalog catalog = new CatalogStore().catalog(pager);
            catalog.tables().forEach(table -> owners.claimTable(pager, "table " + table.name(), table.layout()));
            NamedTree.all(catalog).forEach(tree -> owners.claimTree(pager, tree));
            Findings free = owners.new Claims(Owner.Other.FREE_LIST);
            for (int page : pager.freePages()) {
                free.claim(page, PageKind.FREE_LIST);
            }
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
        }
        return owners;
    }

    public Owner of(int page) {
        return page >= 0 && page < byPage.length ? byPage[page] : Owner.Other.UNKNOWN;
    }

    private void claimTable(Pager pager, String label, TableLayout table) {
        TableVerifier.verifyWithoutIndexes(pager, table, new Claims(new Owner.Table(label, table)));
    }

    private void claimTree(Pager pager, NamedTree tree) {
        TreeVerifier.verify(tree.open(pager), new Claims(new Owner.Index(tree)));
    }

    private final class Claims implements Findings {
        private final Owner owner;

        Claims(Owner owner) {
            this.owner = owner;
        }

        @Override
        public boolean claim(int page, PageKind kind) {
            boolean unclaimed = page > 0 && page < byPage.length && byPage[page] == Owner.Other.UNKNOWN;
            if (unclaimed) {
                byPage[page] = owner;
            }
            return unclaimed;
        }

        /** Faults are the {@link Checker}'s to report. */
        @Override
        public void fault(int page, String message) {}
    }
}
