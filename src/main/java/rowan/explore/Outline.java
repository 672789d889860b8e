package rowan.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.inspect.NamedTree;
import rowan.inspect.Nodes;
import rowan.inspect.PageImage;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.ControlCharacters;

/**
 * Chooses the part of a tree to draw, and reads only that. A small tree is drawn whole. A large one shows its top, the
 * paths to the keys in focus and what the user has opened, and each large node shows a window on its keys.
 */
final class Outline {
    /** The user's choices for a node, besides the slot at which its window starts. */
    static final int CLOSED = -2;

    static final int OPEN = -1;

    private static final int MOST_KEYS_WITHOUT_WINDOW = 8;
    private static final int WINDOW_KEYS = 5;
    private static final int MOST_NODES_UNASKED = 64;
    private static final int MOST_NODES = 1000;
    /** Widths in characters, roughly as the page draws them: a level that can be read on a laptop, and its parts. */
    private static final int NARROW_LEVEL = 200;

    private static final int NODE_GAP = 3;
    private static final int KEY_PADDING = 2;
    private static final int WIDEST_KEY = 18;
    private static final int BUCKET_WIDTH = 9;
    private static final int FOLDED_WIDTH = 6;
    private static final int BUCKETS_UNASKED = 3;
    private static final int MOST_BUCKETS = 30;
    private static final int MOST_LISTED_POINTERS = 8;

    private final Scene scene;
    private final NamedTree tree;
    /** For a node, as above. For the first bucket of a chain, how many buckets to show. */
    private final Map<Integer, Integer> choices;

    private final Atlas atlas;
    private final DataShelf shelf;
    private int nodes;

    private Outline(Scene scene, Map<Integer, Integer> choices, Atlas atlas) {
        this.scene = scene;
        this.choices = choices;
        this.atlas = atlas;
        tree = scene.index().tree();
        shelf = new DataShelf(scene, atlas);
    }

    /** @param narrow whether to fold a level that is too wide to be read at one look */
    static Drawing draw(Scene scene, Map<Integer, Integer> choices, Atlas atlas, boolean narrow) {
        return new Outline(scene, choices, atlas).draw(narrow);
    }

    private Drawing draw(boolean narrow) {
        PageView root = read(tree.root());
        int level = root == null ? 0 : Math.max(Nodes.level(root), 0);
        Drawing.Node top = node(
                tree.root(),
                level,
                lowestWholeLevel(level, narrow),
                scene.focus().paths());
        List<Drawing.DataPage> data = shelf.pages();
        return new Drawing(tree.name(), tree.title(), level + 1, tree.layout().order(), top, data, shelf.leftOut());
    }

    /** Levels are drawn whole, from the root down, while their nodes are few and small. */
    private int lowestWholeLevel(int rootLevel, boolean narrow) {
        List<Integer> pages = List.of(tree.root());
        int total = 0;
        for (int level = rootLevel; level >= 0; level--) {
            total += pages.size();
            if (total > MOST_NODES_UNASKED) {
                return level + 1;
            }
            List<Integer> below = new ArrayList<>();
            int width = 0;
            for (int page : pages) {
                PageView view = read(page);
                if (view != null
                        && Nodes.level(view) == level
                        && Nodes.keys(view).size() > MOST_KEYS_WITHOUT_WINDOW) {
                    return level + 1;
                }
                if (view instanceof PageView.Internal node) {
                    below.addAll(node.children());
                }
                width += view == null ? 0 : width(view);
            }
            if (narrow && Math.max(width, below.size() * FOLDED_WIDTH) > NARROW_LEVEL) {
                return level + 1;
            }
            pages = below;
        }
        return 0;
    }

    private int width(PageView node) {
        int least = node instanceof PageView.Leaf leaf
                        && leaf.entries().stream().anyMatch(entry -> entry.firstBucket() != Pager.NO_PAGE)
                ? BUCKET_WIDTH
                : 0;
        return NODE_GAP
                + Nodes.keys(node).stream()
                        .mapToInt(key -> Math.max(least, Math.min(text(key).length(), WIDEST_KEY) + KEY_PADDING))
                        .sum();
    }

    /** @param paths the keys in focus that lie under this node */
    private Drawing.Node node(int page, int level, int wholeLevel, List<Place> paths) {
        Integer choice = choices.get(page);
        boolean isOpen = choice == null ? level >= wholeLevel || !paths.isEmpty() : choice != CLOSED;
        if (page != tree.root() && (!isOpen || nodes >= MOST_NODES)) {
            return Drawing.Node.stub(page, Drawing.Kind.CLOSED);
        }
        nodes++;
        PageView view = read(page);
        if (view == null || Nodes.level(view) != level) {
            return Drawing.Node.stub(page, Drawing.Kind.UNKNOWN);
        }
        List<PageView.Key> keys = Nodes.keys(view);
        int shown = keys.size() > MOST_KEYS_WITHOUT_WINDOW ? WINDOW_KEYS : keys.size();
        int wanted = choice != null && choice >= 0
                ? choice
                : paths.isEmpty() ? 0 : paths.get(0).slotAmong(keys) - WINDOW_KEYS / 2;
        int from = Math.max(0, Math.min(wanted, keys.size() - shown));
        return view instanceof PageView.Internal parent
                ? internal(parent, from, from + shown, wholeLevel, paths)
                : leaf((PageView.Leaf) view, from, from + shown);
    }

    private Drawing.Node internal(PageView.Internal node, int from, int to, int wholeLevel, List<Place> paths) {
        List<Drawing.Key> keys = node.keys().subList(from, to).stream()
                .map(key -> new Drawing.Key(text(key), false, "", List.of(), List.of()))
                .toList();
        Map<Integer, List<Place>> pathsByChild =
                paths.stream().collect(Collectors.groupingBy(key -> key.childOf(node)));
        List<Drawing.Node> children = new ArrayList<>();
        for (int child = from; child <= to; child++) {
            List<Place> below = pathsByChild.getOrDefault(child, List.of());
            children.add(node(node.children().get(child), node.level() - 1, wholeLevel, below));
        }
        return new Drawing.Node(
                node.page(),
                Drawing.Kind.INTERNAL,
                node.keys().size(),
                from,
                keys,
                children,
                Pager.NO_PAGE,
                Pager.NO_PAGE);
    }

    private Drawing.Node leaf(PageView.Leaf leaf, int from, int to) {
        List<Drawing.Key> keys = new ArrayList<>();
        for (PageView.Entry entry : leaf.entries().subList(from, to)) {
            boolean marked = scene.focus().marked().contains(Place.of(entry.key()));
            keys.add(new Drawing.Key(
                    text(entry.key()),
                    marked,
                    list(entry.pointers()),
                    shelf.add(entry.pointers()),
                    chain(entry, marked)));
        }
        return new Drawing.Node(
                leaf.page(),
                Drawing.Kind.LEAF,
                leaf.entries().size(),
                from,
                keys,
                List.of(),
                leaf.previous(),
                leaf.next());
    }

    /** The first buckets of a chain, and then the one in focus if it lies further on. */
    private List<Drawing.Bucket> chain(PageView.Entry entry, boolean inFocus) {
        int most = Math.max(1, Math.min(choices.getOrDefault(entry.firstBucket(), BUCKETS_UNASKED), MOST_BUCKETS));
        List<Drawing.Bucket> chain = new ArrayList<>();
        int page = entry.firstBucket();
        while (chain.size() < most && read(page) instanceof PageView.Bucket bucket) {
            chain.add(bucket(bucket));
            page = bucket.next();
        }
        int wanted = scene.focus().page();
        if (inFocus
                && page != Pager.NO_PAGE
                && chain.stream().noneMatch(bucket -> bucket.page() == wanted)
                && read(wanted) instanceof PageView.Bucket bucket) {
            chain.add(bucket(bucket));
        }
        return chain;
    }

    private Drawing.Bucket bucket(PageView.Bucket bucket) {
        return new Drawing.Bucket(bucket.page(), bucket.pointers().size(), bucket.next(), shelf.add(bucket.pointers()));
    }

    private String text(PageView.Key key) {
        return ControlCharacters.escape(tree.keys().label(key));
    }

    private static String list(List<Long> pointers) {
        String first = pointers.stream()
                .limit(MOST_LISTED_POINTERS)
                .map(RecordPointer::text)
                .collect(Collectors.joining(" "));
        int rest = pointers.size() - MOST_LISTED_POINTERS;
        return rest > 0 ? first + " and " + rest + " more" : first;
    }

    /** Null for anything but a sound node or bucket, so that the rest of a damaged tree is still drawn. */
    private @Nullable PageView read(int page) {
        PageImage image = page > Pager.NO_PAGE ? scene.pages().get(page) : null;
        if (image == null
                || !Set.of(PageKind.INTERNAL, PageKind.LEAF, PageKind.BUCKET).contains(image.kind())) {
            return null;
        }
        if (image.isCurrent()) {
            atlas.learn(page, scene.index());
        }
        return Nodes.unlessDamaged(image::treeView);
    }
}
