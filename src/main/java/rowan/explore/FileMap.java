package rowan.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.inspect.Fill;
import rowan.inspect.Nodes;
import rowan.inspect.PageImage;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A run of the file's pages, by kind and fill.
 *
 * @param pagesPerTile more than 1 where the run is too long to give each page a tile
 */
record FileMap(int from, int count, int pagesPerTile, List<Tile> tiles, List<Share> kinds) {
    static final int MOST_TILES = 1024;

    /**
     * One page or several.
     *
     * @param kind the commonest among them
     * @param fill the share of their bytes that is in use
     * @param owner known only in a small file, where finding it is quick
     */
    record Tile(
            int page, String kind, double fill, @Nullable String owner) {}

    /** All the pages of one kind. */
    record Share(String kind, int pages, double fill) {
        Share plus(Share other) {
            int total = pages + other.pages;
            return new Share(kind, total, (fill * pages + other.fill * other.pages) / total);
        }
    }

    static FileMap of(Pager pager, Atlas atlas, int from, int wanted, TimeLimit limit) {
        if (from < 0 || from >= pager.pageCount() || wanted < 1) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "the pages are 0 to " + (pager.pageCount() - 1));
        }
        int count = Math.min(wanted, pager.pageCount() - from);
        int pagesPerTile = (count - 1) / MOST_TILES + 1;
        BitSet free = new BitSet();
        Arrays.stream(Objects.requireNonNullElse(Nodes.unlessDamaged(pager::freePages), new int[0]))
                .forEach(free::set);
        List<Tile> tiles = new ArrayList<>();
        Map<String, Share> kinds = new LinkedHashMap<>();
        for (int first = from; first < from + count; first += pagesPerTile) {
            limit.check();
            Map<String, Share> inTile = new LinkedHashMap<>();
            for (int page = first; page < Math.min(first + pagesPerTile, from + count); page++) {
                Share one = share(PageImage.read(pager, page), free.get(page));
                inTile.merge(one.kind(), one, Share::plus);
                kinds.merge(one.kind(), one, Share::plus);
            }
            tiles.add(new Tile(
                    first,
                    Collections.max(inTile.values(), Comparator.comparingInt(Share::pages))
                            .kind(),
                    inTile.values().stream().reduce(Share::plus).orElseThrow().fill(),
                    pager.pageCount() <= MOST_TILES ? atlas.owner(pager, first).label() : null));
        }
        return new FileMap(from, count, pagesPerTile, tiles, List.copyOf(kinds.values()));
    }

    private static Share share(PageImage image, boolean isFree) {
        return isFree && image.kind() != PageKind.FREE_LIST
                ? new Share("free", 1, 0)
                : new Share(image.kind().label(), 1, (double) Fill.usedBytes(image) / image.bytes().length);
    }
}
