package rowan.inspect;

import java.util.Arrays;
import rowan.btree.Findings;
import rowan.btree.TreeVerifier;
import rowan.catalog.CatalogStore;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.table.TableVerifier;
import rowan.value.RowanException;
import rowan.value.SqlState;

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
        Roots.catalogOwners(pager).forEach(owner -> owners.claim(pager, owner));
        try {
            Roots.owners(new CatalogStore().catalog(pager)).forEach(owner -> owners.claim(pager, owner));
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

    private void claim(Pager pager, Owner owner) {
        if (owner instanceof Owner.Table table) {
            TableVerifier.verifyWithoutIndexes(pager, table.layout(), new Claims(owner));
        } else if (owner instanceof Owner.Index index) {
            TreeVerifier.verify(index.tree().open(pager), new Claims(owner));
        }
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
