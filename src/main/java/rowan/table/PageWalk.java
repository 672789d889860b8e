package rowan.table;

import rowan.storage.Pager;

/** Visits a table's data pages from first to last. Each must link back to the one before, so the walk cannot loop. */
final class PageWalk {
    private final DataPage page;
    private final boolean counted;
    private int previous = Pager.NO_PAGE;
    private int next;

    PageWalk(Pager pager, TableLayout table, boolean counted) {
        this.page = new DataPage(pager);
        this.counted = counted;
        this.next = (int) TableHeader.FIRST_PAGE.peek(pager, table);
    }

    /** Pins the next page in place of the current one, which the caller may have freed. False at the end. */
    boolean next() {
        if (next == Pager.NO_PAGE) {
            page.unpin();
            return false;
        }
        if ((counted ? page.pin(next) : page.peek(next)).previous() != previous) {
            throw page.damaged("it links back to page " + page.previous() + ", not " + previous);
        }
        previous = next;
        next = page.next();
        return true;
    }

    DataPage page() {
        return page;
    }
}
