package rowan.explore;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.inspect.Owner;
import rowan.inspect.Owners;
import rowan.storage.Pager;

/**
 * The owners of the pages as they are now. Those of pages that were reached by a link are known at once; only a page
 * that is asked for by its bare number costs a walk of the database, once.
 */
final class Atlas {
    private final Map<Integer, Owner> learned = new HashMap<>();
    private @Nullable Owners all;

    void learn(int page, Owner owner) {
        learned.put(page, owner);
    }

    Owner owner(Pager pager, int page) {
        Owner owner = page == Pager.NO_PAGE ? Owner.Other.FILE : learned.get(page);
        if (owner != null) {
            return owner;
        }
        if (all == null) {
            all = Owners.find(pager);
        }
        return all.of(page);
    }
}
