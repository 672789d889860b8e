package rowan.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.storage.Pager;
import rowan.value.ControlCharacters;

/** Writes a tree as text, a line at a time. */
public final class TreeText {
    /** How many nodes of a level, and keys of a node, are shown at each end when there are too many. */
    private static final int END_NODES = 16;

    private static final int END_KEYS = 3;
    private static final int LINE_CHARACTERS = 100;

    private final Pager pager;
    private final NamedTree tree;
    private final Consumer<String> lines;

    private TreeText(Pager pager, NamedTree tree, Consumer<String> lines) {
        this.pager = pager;
        this.tree = tree;
        this.lines = lines;
    }

    /**
     * Draws the top levels, each node as its page number and its keys.
     *
     * @param whole whether to show the middle of a long level or a large node too
     */
    public static void levels(Pager pager, NamedTree tree, int mostLevels, boolean whole, Consumer<String> lines) {
        new TreeText(pager, tree, lines).levels(mostLevels, whole);
    }

    /** One JSON object, in pre-order. A leaf's keys are followed by all their record pointers. */
    public static void json(Pager pager, NamedTree tree, Consumer<String> lines) {
        new TreeText(pager, tree, lines).json(Nodes.root(pager, tree), "", "");
    }

    private void levels(int mostLevels, boolean whole) {
        PageView root = Nodes.root(pager, tree);
        int height = Nodes.level(root) + 1;
        List<Integer> pages = List.of(tree.root());
        for (int depth = 1; depth <= Math.min(height, mostLevels); depth++) {
            String size = depth == height
                    ? Wording.count(pages.size(), "leaf", "leaves")
                    : Wording.count(pages.size(), "internal node");
            lines.accept("level " + depth + " of " + height + ": " + size);
            wrap(ends(pages, whole ? pages.size() : END_NODES, page -> node(page, whole)));
            if (depth < Math.min(height, mostLevels)) {
                pages = children(pages, height - depth);
            }
        }
    }

    private List<Integer> children(List<Integer> parents, int level) {
        List<Integer> children = new ArrayList<>();
        for (int page : parents) {
            if (!(PageView.read(pager, page) instanceof PageView.Internal parent)
                    || parent.level() != level
                    || children.size() > pager.pageCount()) {
                throw Nodes.damaged(page, "it is not a node at level " + level + " of index " + tree.name());
            }
            children.addAll(parent.children());
        }
        return children;
    }

    private String node(int page, boolean whole) {
        PageView node = PageView.read(pager, page);
        if (Nodes.level(node) < 0) {
            throw Nodes.damaged(page, "it is not a node of index " + tree.name());
        }
        List<PageView.Key> keys = Nodes.keys(node);
        List<String> shown =
                whole ? keys.stream().map(tree.keys()::brief).toList() : ends(keys, END_KEYS, tree.keys()::brief);
        return ControlCharacters.escape("p" + page + "[" + String.join(" | ", shown) + "]");
    }

    /** The first and last few items, with a count of those between. */
    private static <T> List<String> ends(List<T> items, int each, Function<T, String> text) {
        int hidden = items.size() - 2 * each;
        if (hidden <= 2) {
            return items.stream().map(text).toList();
        }
        List<String> shown =
                new ArrayList<>(items.subList(0, each).stream().map(text).toList());
        shown.add("... " + hidden + " more ...");
        items.subList(each + hidden, items.size()).forEach(item -> shown.add(text.apply(item)));
        return shown;
    }

    private void wrap(List<String> words) {
        StringBuilder line = new StringBuilder();
        for (String word : words) {
            if (!line.isEmpty() && line.length() + 2 + word.length() > LINE_CHARACTERS) {
                lines.accept(line.toString());
                line.setLength(0);
            }
            line.append("  ").append(word);
        }
        lines.accept(line.toString());
    }

    private void json(PageView node, String indent, String after) {
        StringJoiner keys = new StringJoiner(",", indent + "{\"keys\":[", "]");
        if (node instanceof PageView.Internal parent) {
            parent.keys().forEach(key -> keys.add(jsonString(tree.keys().whole(key))));
            lines.accept(keys + ",\"children\":[");
            List<Integer> children = parent.children();
            for (int i = 0; i < children.size(); i++) {
                json(Nodes.child(pager, parent, children.get(i)), indent + "  ", i + 1 < children.size() ? "," : "");
            }
            lines.accept(indent + "]}" + after);
        } else {
            ((PageView.Leaf) node).entries().forEach(entry -> keys.add(jsonString(withPointers(entry))));
            lines.accept(keys + "}" + after);
        }
    }

    private String withPointers(PageView.Entry entry) {
        StringJoiner text = new StringJoiner(",", tree.keys().whole(entry.key()) + ":[", "]");
        Consumer<Long> add =
                pointer -> text.add("(" + RecordPointer.page(pointer) + "," + RecordPointer.index(pointer) + ")");
        entry.pointers().forEach(add);
        Nodes.buckets(
                pager, entry, Integer.MAX_VALUE, bucket -> bucket.pointers().forEach(add));
        return text.toString();
    }

    /** The library prints trees too, and has no JSON dependency. A terminal's escapes are all valid in JSON. */
    private static String jsonString(String text) {
        return '"' + ControlCharacters.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
