package rowan.inspect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.btree.BTree;
import rowan.btree.Findings;
import rowan.btree.Layout;
import rowan.btree.TreeVerifier;
import rowan.catalog.Catalog;
import rowan.catalog.CatalogStore;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.table.TableLayout;
import rowan.table.TableVerifier;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Checks a whole database: each page's checksum on disk, the invariants of the catalog and of every table and tree, and
 * that each page belongs to exactly one of them or is free.
 */
public final class Checker {
    private static final int MOST_FAULTS = 100;

    private final Pager pager;
    /** By page, the structure that has claimed it. */
    private final @Nullable String[] owners;

    private final Set<String> faults = new LinkedHashSet<>();
    private boolean hasMoreFaults;

    private Checker(Pager pager) {
        this.pager = pager;
        this.owners = new String[pager.pageCount()];
    }

    /** Returns a line for each fault in what the pager's open transaction sees; none if all is well. */
    public static List<String> check(Pager pager) {
        Checker checker = new Checker(pager);
        checker.checkChecksums();
        checker.attempt(checker::checkFreeList);
        checker.attempt(checker::checkCatalogAndContents);
        checker.findLostPages();
        List<String> lines = new ArrayList<>(checker.faults);
        if (checker.hasMoreFaults) {
            lines.add("there are more faults than these " + MOST_FAULTS);
        }
        return lines;
    }

    private void checkChecksums() {
        for (int page = 0; page < owners.length; page++) {
            int number = page;
            attempt(() -> pager.verify(number));
        }
    }

    private void checkFreeList() {
        Findings freeList = new Owner("the free list");
        for (int page : pager.freePages()) {
            freeList.claim(page, PageKind.FREE_LIST);
        }
    }

    private void checkCatalogAndContents() {
        TableLayout catalogTable = CatalogStore.layout(pager);
        if (catalogTable != null) {
            TableVerifier.verify(pager, catalogTable, new Owner("the catalog"));
        }
        Catalog catalog = new CatalogStore().catalog(pager);
        for (TableDef table : catalog.tables()) {
            TableVerifier.verify(pager, table.layout(), new Owner("table " + table.name()));
        }
        for (TreeDef tree : catalog.trees()) {
            BTree handle = new BTree(pager, tree.root(), new Layout(tree.order(), tree.textbook()));
            TreeVerifier.verify(handle, new Owner("index " + tree.name()));
        }
    }

    private void findLostPages() {
        int page = 1;
        while (page < owners.length) {
            int first = page;
            while (page < owners.length && owners[page] == null) {
                page++;
            }
            if (page > first) {
                String pages =
                        page == first + 1 ? "page " + first + " is" : "pages " + first + " to " + (page - 1) + " are";
                report(pages + " neither in use nor free");
            }
            page++;
        }
    }

    private void attempt(Runnable check) {
        long pins = pager.pinMark();
        try {
            check.run();
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            report(String.valueOf(e.getMessage()));
        } finally {
            pager.unpinSince(pins);
        }
    }

    private void report(String fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault);
        } else {
            hasMoreFaults |= !faults.contains(fault);
        }
    }

    /** Takes down the pages and the faults of one structure. */
    private final class Owner implements Findings {
        private final String name;

        Owner(String name) {
            this.name = name;
        }

        @Override
        public boolean claim(int page, PageKind kind) {
            if (page < 1 || page >= owners.length) {
                fault(page, "the file has no such page");
                return false;
            }
            if (owners[page] != null) {
                fault(page, "it already belongs to " + owners[page]);
                return false;
            }
            owners[page] = name;
            return true;
        }

        @Override
        public void fault(int page, String message) {
            report(name + ", page " + page + ": " + message);
        }
    }
}
