package rowan.inspect;

import rowan.btree.PageView;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.table.DataPageView;
import rowan.table.TableLayout;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The bytes of a page, as they are now or as a trace recorded them. It is good while its pager's transaction lasts. */
public final class PageImage {
    private final Pager pager;
    private final int page;
    private final byte[] bytes;
    private final boolean isCurrent;

    PageImage(Pager pager, int page, byte[] bytes, boolean isCurrent) {
        this.pager = pager;
        this.page = page;
        this.bytes = bytes;
        this.isCurrent = isCurrent;
    }

    /** Any page as it is now, even a damaged one. */
    public static PageImage read(Pager pager, int page) {
        if (page < 0 || page >= pager.pageCount()) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "there is no page " + page)
                    .withHint("the pages are 0 to " + (pager.pageCount() - 1));
        }
        return new PageImage(pager, page, pager.readUnchecked(page), true);
    }

    /** A page as it once was. Its overflow pages may be gone, so its long keys and rows are not read in full. */
    public static PageImage recorded(Pager pager, int page, byte[] bytes) {
        return new PageImage(pager, page, bytes, false);
    }

    public int page() {
        return page;
    }

    /** They must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public boolean isCurrent() {
        return isCurrent;
    }

    public PageKind kind() {
        return PageKind.of(bytes[0]);
    }

    /** Decodes a node, a bucket or an overflow page. */
    public PageView treeView() {
        return isCurrent ? PageView.read(pager, page) : PageView.decode(page, bytes);
    }

    public DataPageView dataView(TableLayout table) {
        return isCurrent ? DataPageView.of(pager, table, page) : DataPageView.decode(pager, table, page, bytes);
    }

    int usableSize() {
        return pager.usableSize();
    }

    /** Fails if the page does not match its checksum, which pinning checks. */
    void verify() {
        if (isCurrent && page != Pager.NO_PAGE) {
            pager.unpin(pager.peek(page));
        }
    }
}
