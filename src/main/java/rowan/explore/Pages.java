package rowan.explore;

import org.jspecify.annotations.Nullable;
import rowan.inspect.PageImage;
import rowan.storage.Pager;

/** The pages of the database at one moment. */
@FunctionalInterface
interface Pages {
    /** Null if what the page held at that moment is not known. */
    @Nullable
    PageImage get(int page);

    static Pages current(Pager pager) {
        return page -> page < pager.pageCount() ? PageImage.read(pager, page) : null;
    }
}
