package rowan.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rowan.catalog.CatalogStore;
import rowan.catalog.Entry;
import rowan.catalog.TableDef;
import rowan.catalog.TreeDef;
import rowan.catalog.ViewDef;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.table.LooseRow;
import rowan.table.PageRuns;
import rowan.table.TableLayout;
import rowan.table.Tables;
import rowan.value.Cell;
import rowan.value.Type;

/**
 * Saves what can be read of a damaged database in a new one. It changes nothing in the old.
 *
 * <p>Rows come from data pages alone; indexes only help to find those, and are built anew. A row is put in a table only
 * if it is sure to belong there. The rest go to a table of their own, {@code lost_and_found}.
 */
public final class Salvage {
    private final Pager pager;
    private final PageRuns runs;
    private final LooseRow row;
    private final SalvageTarget target;
    private final List<String> losses = new ArrayList<>();
    private final Map<Integer, Entry> entries = new LinkedHashMap<>();
    private final Map<TableDef, List<Integer>> pagesOfTables = new LinkedHashMap<>();
    private long savedRows;

    /** What was saved. The losses are a line for each fault met, and for each thing not saved as it was. */
    public record Report(int tables, long rows, List<String> losses) {}

    private Salvage(Pager pager, Pager to) {
        this.pager = pager;
        runs = new PageRuns(pager);
        row = new LooseRow(pager);
        target = new SalvageTarget(to, losses);
        losses.addAll(pager.store().damage());
        losses.addAll(runs.damage());
    }

    /** Reads the pager's snapshot. The new file appears whole or not at all, and never in place of another. */
    public static Report save(Pager pager, Path file) {
        pager.store().requireUnused(file);
        try (Store scratch = pager.store().temporaryStore()) {
            Pager to = scratch.newPager();
            try {
                to.beginWrite();
                Report report = new Salvage(pager, to).run();
                to.commit();
                to.beginRead();
                to.backup(file);
                return report;
            } finally {
                to.end();
            }
        }
    }

    private Report run() {
        boolean hasWholeCatalog = readCatalog();
        for (Entry entry : entries.values()) {
            if (entry instanceof TableDef table) {
                pagesOfTables.put(table, runs.claim(table.layout()));
            }
        }
        if (hasWholeCatalog && runs.knowsFreePages()) {
            claimByElimination();
        }
        for (Entry entry : entries.values()) {
            if (!target.hasRoomFor(entry)) {
                losses.add("a second definition of " + entry.name() + " is left out");
            } else if (entry instanceof TableDef table) {
                saveTable(table);
            } else if (entry instanceof TreeDef tree) {
                target.addTree(tree, pager, runs);
            } else {
                target.addView((ViewDef) entry);
            }
        }
        if (!hasWholeCatalog || !incompleteTables().isEmpty()) {
            saveStrays();
        }
        target.dropBrokenForeignKeys();
        return new Report(pagesOfTables.size(), savedRows, List.copyOf(new LinkedHashSet<>(losses)));
    }

    /** Returns whether it is sure that no definition is missing. */
    private boolean readCatalog() {
        TableLayout layout = CatalogStore.layout(pager);
        List<Integer> pages = layout == null ? List.of() : runs.claim(layout);
        if (layout == null ? pager.pageCount() == 1 : runs.isWhole(layout, pages.size())) {
            return readEntries(pages);
        }
        readEntries(pages);
        // Freed pages may hold old definitions. With no list of those, only the longest run is likely to be alive.
        List<List<Integer>> candidates = new ArrayList<>(runs.unclaimed());
        candidates.sort(Comparator.comparingInt(run -> -run.size()));
        for (List<Integer> run : candidates) {
            if ((runs.knowsFreePages() || entries.isEmpty()) && startsWithEntry(run.get(0))) {
                readEntries(runs.claim(run.get(0)));
            }
        }
        losses.add("the catalog is damaged, so definitions may be missing");
        return false;
    }

    private boolean startsWithEntry(int page) {
        Runnable read = () -> {
            row.load(page, 0);
            CatalogStore.entry(row.decode(CatalogStore.COLUMNS));
        };
        return runs.attempt(read, new ArrayList<>());
    }

    private boolean readEntries(List<Integer> pages) {
        return forEachRow(pages, CatalogStore.COLUMNS, "the catalog", cells -> {
            Entry entry = CatalogStore.entry(cells);
            entries.putIfAbsent(entry.id(), entry);
        });
    }

    /** A run that is not free belongs to some table. It is clear which, if just one that lacks pages has its width. */
    private void claimByElimination() {
        List<TableDef> incomplete = incompleteTables();
        for (List<Integer> run : runs.unclaimed()) {
            List<TableDef> fitting = new ArrayList<>();
            Runnable compare = () -> {
                int width = row.load(run.get(0), 0);
                incomplete.stream()
                        .filter(table -> table.layout().width() == width)
                        .forEach(fitting::add);
            };
            if (runs.attempt(compare, new ArrayList<>()) && fitting.size() == 1) {
                pagesOf(fitting.get(0)).addAll(runs.claim(run.get(0)));
            }
        }
    }

    private List<Integer> pagesOf(TableDef table) {
        return pagesOfTables.getOrDefault(table, List.of());
    }

    private List<TableDef> incompleteTables() {
        return pagesOfTables.keySet().stream()
                .filter(table -> !runs.isWhole(table.layout(), pagesOf(table).size()))
                .toList();
    }

    private void saveTable(TableDef table) {
        TableLayout layout = table.layout();
        List<Type> stored = new ArrayList<>(layout.columns());
        if (layout.hasRowNumber()) {
            stored.add(Type.BIGINT);
        }
        SalvageTarget.Table copy = target.addTable(table);
        long[] expected = {-1};
        Runnable readHeader = () -> {
            expected[0] = Tables.rowCount(pager, layout);
            copy.continueIdentityFrom(Tables.identity(pager, layout));
        };
        runs.attempt(readHeader, losses);
        forEachRow(pagesOf(table), stored, "table " + table.name(), copy::insert);
        savedRows += copy.rows();
        if (expected[0] < 0) {
            losses.add("table " + table.name() + ": saved " + copy.rows() + " rows, of an unknown number");
        } else if (copy.rows() != expected[0]) {
            losses.add("table " + table.name() + ": saved " + copy.rows() + " of " + expected[0] + " rows");
        }
    }

    /** Returns whether every row could be read. */
    private boolean forEachRow(List<Integer> pages, List<Type> types, String owner, Consumer<Cell[]> action) {
        int before = losses.size();
        forEachPlace(pages, owner, (page, position, width) -> action.accept(row.decode(types)));
        return losses.size() == before;
    }

    private interface RowAction {
        void accept(int page, int position, int width);
    }

    private void forEachPlace(List<Integer> pages, String owner, RowAction action) {
        List<String> faults = new ArrayList<>();
        for (int page : pages) {
            for (int position = 0, count = row.countOnPage(page); position < count; position++) {
                int place = position;
                if (!runs.attempt(() -> action.accept(page, place, row.load(page, place)), faults)) {
                    losses.add(owner + ": lost row " + (place + 1) + " of page " + page + ", as " + faults.remove(0));
                }
            }
        }
    }

    private void saveStrays() {
        List<Integer> pages = runs.unclaimed().stream().flatMap(List::stream).toList();
        if (pages.isEmpty()) {
            return;
        }
        LostAndFound strays = new LostAndFound(target);
        forEachPlace(
                pages,
                "an unknown table",
                (page, position, width) ->
                        strays.add(page, position, row.decode(Collections.nCopies(width, Type.BLOB))));
        losses.add(strays.rows() + " rows of unknown tables are in " + strays.name()
                + (runs.knowsFreePages() ? "" : "; some may be old copies, or rows that had been deleted"));
    }
}
