package rowan.explore;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Supplier;
import rowan.btree.PageView;
import rowan.inspect.PageImage;
import rowan.inspect.Step;
import rowan.storage.Pager;

/**
 * Decodes the nodes and buckets of a trace. Steps share an image while their page stays the same, and most come back to
 * the same few, so the latest views are kept.
 */
final class Views {
    private static final int MOST_KEPT = 64;

    private final Pager pager;
    private final IdentityHashMap<byte[], PageView> kept = new IdentityHashMap<>();

    Views(Pager pager) {
        this.pager = pager;
    }

    PageView left(Step step) {
        return view(Objects.requireNonNull(step.event().image()), () -> step.left(pager));
    }

    PageView found(Step step) {
        return view(Objects.requireNonNull(step.event().found()), () -> step.found(pager));
    }

    private PageView view(byte[] bytes, Supplier<PageImage> image) {
        if (kept.size() > MOST_KEPT) {
            kept.clear();
        }
        return kept.computeIfAbsent(bytes, key -> image.get().treeView());
    }
}
