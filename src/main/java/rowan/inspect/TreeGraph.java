package rowan.inspect;

import java.util.List;
import java.util.function.Consumer;
import rowan.btree.PageView;
import rowan.storage.Pager;
import rowan.value.ControlCharacters;

/**
 * Writes a tree as a graph for Graphviz, with the links between leaves and the chains of buckets.
 *
 * <p>A node is an HTML-like table, because {@code dot} fails on an edge between neighbours of its record shape.
 */
public final class TreeGraph {
    private final Pager pager;
    private final NamedTree tree;
    private final Consumer<String> lines;

    private TreeGraph(Pager pager, NamedTree tree, Consumer<String> lines) {
        this.pager = pager;
        this.tree = tree;
        this.lines = lines;
    }

    /** The top levels in the DOT language, a line at a time. */
    public static void dot(Pager pager, NamedTree tree, int mostLevels, Consumer<String> lines) {
        lines.accept("digraph tree {");
        lines.accept("  node [shape=plain];");
        new TreeGraph(pager, tree, lines).subtree(Nodes.root(pager, tree), mostLevels);
        lines.accept("}");
    }

    private void subtree(PageView node, int levels) {
        if (node instanceof PageView.Internal parent) {
            internal(parent, levels);
        } else {
            leaf((PageView.Leaf) node);
        }
    }

    private void internal(PageView.Internal parent, int levels) {
        StringBuilder cells = new StringBuilder(port("c0", " "));
        List<PageView.Key> keys = parent.keys();
        for (int i = 0; i < keys.size(); i++) {
            cells.append("<td>").append(text(keys.get(i))).append("</td>").append(port("c" + (i + 1), " "));
        }
        table(parent, cells);
        for (int i = 0; levels > 1 && i < parent.children().size(); i++) {
            int child = parent.children().get(i);
            lines.accept("  p" + parent.page() + ":c" + i + " -> p" + child + ";");
            subtree(Nodes.child(pager, parent, child), levels - 1);
        }
    }

    private void leaf(PageView.Leaf leaf) {
        List<PageView.Entry> entries = leaf.entries();
        // A row must have a cell.
        StringBuilder cells = new StringBuilder(entries.isEmpty() ? "<td> </td>" : "");
        for (int i = 0; i < entries.size(); i++) {
            cells.append(port("k" + i, text(entries.get(i).key())));
        }
        table(leaf, cells);
        if (leaf.next() != Pager.NO_PAGE) {
            lines.accept("  p" + leaf.page() + " -> p" + leaf.next() + " [style=dashed, constraint=false];");
        }
        for (int i = 0; i < entries.size(); i++) {
            PageView.Entry entry = entries.get(i);
            if (entry.firstBucket() != Pager.NO_PAGE) {
                lines.accept("  p" + leaf.page() + ":k" + i + " -> p" + entry.firstBucket() + ";");
            }
            Nodes.buckets(pager, entry, Integer.MAX_VALUE, this::bucket);
        }
    }

    private void bucket(PageView.Bucket bucket) {
        String size = Wording.count(bucket.pointers().size(), "pointer");
        lines.accept("  p" + bucket.page() + " [shape=box, style=rounded, label=\"" + size + "\"];");
        if (bucket.next() != Pager.NO_PAGE) {
            lines.accept("  p" + bucket.page() + " -> p" + bucket.next() + ";");
        }
    }

    private void table(PageView node, CharSequence cells) {
        lines.accept("  p" + node.page() + " [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\"><tr>"
                + cells + "</tr></table>>];");
    }

    private static String port(String name, String text) {
        return "<td port=\"" + name + "\">" + text + "</td>";
    }

    /**
     * A label is XML, which has no U+FFFE or U+FFFF, and Graphviz expands escapes such as {@code \N} in it. Its parser
     * holds back a final {@code ]} until the next cell.
     */
    private String text(PageView.Key key) {
        return ControlCharacters.escape(tree.keys().label(key))
                .replace("\ufffe", "\\ufffe")
                .replace("\uffff", "\\uffff")
                .replace("\\", "\\\\")
                .replace("&", "&amp;")
                .replace("]", "&#93;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
