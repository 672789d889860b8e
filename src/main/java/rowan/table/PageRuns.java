package rowan.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * What damage has left of the chains of data pages: runs of sound pages in which each link is matched by the one back.
 *
 * <p>A data page does not name its table, and a freed one keeps its rows. So a run is known to be a table's only if that
 * table's header or one of its indexes leads to it.
 */
public final class PageRuns {
    private final Pager pager;
    private final List<String> damage = new ArrayList<>();
    private final BitSet free = new BitSet();
    private final BitSet data = new BitSet();
    private final int[] previous;
    private final int[] next;

    /** By page, the first page of its run. */
    private final int[] firstOfRun;

    private final Map<Integer, List<Integer>> unclaimed = new LinkedHashMap<>();
    private final boolean knowsFreePages;

    /** Reads every page of the pager's snapshot. */
    public PageRuns(Pager pager) {
        this.pager = pager;
        int count = pager.pageCount();
        previous = new int[count];
        next = new int[count];
        firstOfRun = new int[count];
        knowsFreePages = attempt(this::readFreeList, damage);
        readAllLinks();
        for (int page = data.nextSetBit(0); page >= 0; page = data.nextSetBit(page + 1)) {
            if (!follows(page, previous[page])) {
                addRun(page);
            }
        }
    }

    /** Runs work that reads pages. If it meets damage, adds the message to the list and returns false. */
    public boolean attempt(Runnable work, List<String> faults) {
        long pins = pager.pinMark();
        try {
            work.run();
            return true;
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            faults.add(String.valueOf(e.getMessage()));
            return false;
        } finally {
            pager.unpinSince(pins);
        }
    }

    private void readFreeList() {
        pager.verify(Pager.NO_PAGE);
        for (int page : pager.freePages()) {
            free.set(page);
        }
    }

    /** A stretch of bad pages, such as a truncation leaves, gets two messages however long it is. */
    private void readAllLinks() {
        List<String> stretch = new ArrayList<>();
        int last = Pager.NO_PAGE;
        for (int number = free.nextClearBit(1); number < next.length; number = free.nextClearBit(number + 1)) {
            int page = number;
            if (attempt(() -> readLinks(page), stretch)) {
                endStretch(stretch, last);
            } else {
                last = page;
            }
        }
        endStretch(stretch, last);
    }

    private void endStretch(List<String> stretch, int last) {
        if (stretch.size() > 2) {
            damage.add(stretch.get(0));
            damage.add("so are the next " + (stretch.size() - 1) + " pages in use, up to page " + last);
        } else {
            damage.addAll(stretch);
        }
        stretch.clear();
    }

    private void readLinks(int number) {
        Page page = pager.peek(number);
        if (page.kind() == PageKind.DATA) {
            DataPage rows = new DataPage(pager).peek(number);
            previous[number] = rows.previous();
            next[number] = rows.next();
            data.set(number);
        }
    }

    private boolean follows(int page, int before) {
        return isData(page) && isData(before) && next[before] == page && previous[page] == before;
    }

    private boolean isData(int page) {
        return page > 0 && data.get(page);
    }

    private void addRun(int first) {
        List<Integer> run = new ArrayList<>();
        for (int page = first; page != Pager.NO_PAGE; page = follows(next[page], page) ? next[page] : Pager.NO_PAGE) {
            run.add(page);
            firstOfRun[page] = first;
        }
        unclaimed.put(first, run);
    }

    /** Messages about the pages in use that cannot be read. */
    public List<String> damage() {
        return damage;
    }

    /** Whether the free list could be read. If not, an unclaimed run may hold rows that were deleted. */
    public boolean knowsFreePages() {
        return knowsFreePages;
    }

    /** The runs that no table has claimed so far. */
    public List<List<Integer>> unclaimed() {
        return List.copyOf(unclaimed.values());
    }

    /** Takes the run that holds a page, which is empty if there is none or it is taken. */
    public List<Integer> claim(int page) {
        List<Integer> run = isData(page) ? unclaimed.remove(firstOfRun[page]) : null;
        return run == null ? List.of() : run;
    }

    /** Takes the runs that a table's header and indexes lead to. */
    public List<Integer> claim(TableLayout table) {
        List<Integer> pages = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        List<String> known = new ArrayList<>();
        attempt(() -> pages.addAll(claim((int) TableHeader.FIRST_PAGE.peek(pager, table))), known);
        attempt(() -> ends.addAll(claim((int) TableHeader.LAST_PAGE.peek(pager, table))), known);
        for (IndexLayout index : table.indexes()) {
            if (!isWhole(table, pages.size() + ends.size())) {
                claimThrough(index, pages);
            }
        }
        pages.addAll(ends);
        return pages;
    }

    /** Whether the table's header can be read, and counts just so many data pages. */
    public boolean isWhole(TableLayout table, int pagesFound) {
        long[] pages = {-1};
        attempt(() -> pages[0] = TableHeader.PAGES.peek(pager, table), new ArrayList<>());
        return pages[0] == pagesFound;
    }

    /** Visits every node that a child or sibling link leads to, so that one bad node hides few others. */
    private void claimThrough(IndexLayout index, List<Integer> pages) {
        BitSet seen = new BitSet();
        ArrayDeque<Integer> waiting = new ArrayDeque<>(List.of(index.root()));
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (node > 0 && node < next.length && !seen.get(node)) {
                seen.set(node);
                attempt(() -> visit(node, waiting, pages), new ArrayList<>());
            }
        }
    }

    private void visit(int node, ArrayDeque<Integer> waiting, List<Integer> pages) {
        Page page = pager.peek(node);
        if (page.kind() != PageKind.INTERNAL && page.kind() != PageKind.LEAF) {
            return;
        }
        PageView view = PageView.decode(node, page.bytes());
        if (view instanceof PageView.Internal internal) {
            waiting.addAll(internal.children());
        } else if (view instanceof PageView.Leaf leaf) {
            waiting.addAll(List.of(leaf.previous(), leaf.next()));
            for (PageView.Entry entry : leaf.entries()) {
                entry.pointers().forEach(pointer -> pages.addAll(claim(RecordPointer.page(pointer))));
            }
        }
    }
}
