package rowan.inspect;

import java.util.Arrays;
import java.util.Objects;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * An event of a trace, with the owner that its page had at the time.
 *
 * @param survives whether the page is known not to have been freed since
 */
public record Step(Trace.Event event, Owner owner, boolean survives) {
    /** The page as the step read it or left it. Only a read, a write and an allocation have one. */
    public PageImage left(Pager pager) {
        return image(pager, Objects.requireNonNull(event.image()));
    }

    /** The page as a read or a write found it. */
    public PageImage found(Pager pager) {
        return image(pager, Objects.requireNonNull(event.found()));
    }

    private PageImage image(Pager pager, byte[] bytes) {
        int end = pager.usableSize();
        boolean isCurrent = survives
                && event.page() < pager.pageCount()
                && Arrays.equals(pager.readUnchecked(event.page()), 0, end, bytes, 0, end);
        return new PageImage(pager, event.page(), bytes, isCurrent);
    }

    /** Whether it is a split, a merge or a redistribution, and so has another page. */
    public boolean reshapes() {
        return event.otherPage() != Pager.NO_PAGE;
    }

    /** What the step left the page as. A root changes its kind as the tree grows from one level, or shrinks to it. */
    public PageKind kindAfter() {
        byte[] image = event.image();
        return image == null ? event.kind() : PageKind.of(image[0]);
    }

    /** Such as "read leaf 12 of index by_name". */
    public String title() {
        String kind = event.kind() == PageKind.UNKNOWN ? "page" : event.kind().label();
        String of = owner instanceof Owner.Other ? "" : " of " + owner.label();
        String page = kind + " " + event.page() + of;
        return switch (event.action()) {
            case READ -> "read " + page;
            case WRITE ->
                "write " + page
                        + (kindAfter() == event.kind()
                                ? ""
                                : ", now " + kindAfter().label());
            case APPEND -> "allocate " + page;
            case FREE -> "free " + page;
            case SPLIT -> "split " + page + " into " + event.page() + " and " + event.otherPage();
            case MERGE -> "merge " + kind + " " + event.otherPage() + of + " into " + event.page();
            case REDISTRIBUTE -> "redistribute between " + page + " and " + event.otherPage();
        };
    }
}
