package rowan.explore;

import java.util.List;
import java.util.Set;
import rowan.storage.Pager;

/**
 * What must be in sight, however large the tree.
 *
 * @param paths the keys whose paths from the root are opened; the first has the first claim on a large node
 * @param marked the keys to point out in their leaves
 * @param page a bucket of the first of those keys, or a data page, or 0
 * @param rows the rows to point out in that data page
 */
record Focus(List<Place> paths, Set<Place> marked, int page, List<Integer> rows) {
    static final Focus NONE = on(Place.START);

    static Focus on(Place key) {
        return new Focus(List.of(key), Set.of(key), Pager.NO_PAGE, List.of());
    }

    Focus withPage(int other, List<Integer> itsRows) {
        return new Focus(paths, marked, other, itsRows);
    }

    Focus marking(Set<Place> keys) {
        return new Focus(paths, keys, page, rows);
    }

    Focus withPaths(List<Place> others) {
        return new Focus(others, marked, page, rows);
    }
}
