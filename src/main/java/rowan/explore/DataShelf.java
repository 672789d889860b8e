package rowan.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.btree.RecordPointer;
import rowan.inspect.Contents;
import rowan.inspect.Nodes;
import rowan.inspect.Owner;
import rowan.inspect.PageImage;
import rowan.inspect.Wording;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.table.DataPageView;
import rowan.value.ControlCharacters;

/** The row of data pages under a drawn tree: the first few that its keys and buckets point to, and the one in focus. */
final class DataShelf {
    private static final int MOST_PAGES = 12;
    /** With more pages than this, only the one in focus has room to show its rows. */
    private static final int MOST_PAGES_WITH_ROWS = 5;

    private static final int MOST_ROWS = 6;
    private static final int LONGEST_ROW_CHARACTERS = 80;

    private final Scene scene;
    private final Atlas atlas;
    private final Owner.@Nullable Table table;
    /** From left to right, each with the first of its rows that is pointed to. */
    private final Map<Integer, Integer> wanted = new LinkedHashMap<>();

    private int leftOut;

    DataShelf(Scene scene, Atlas atlas) {
        this.scene = scene;
        this.atlas = atlas;
        table = scene.showsData() ? scene.index().rows() : null;
    }

    /** Notes some pointers, and returns their distinct pages. */
    List<Integer> add(List<Long> pointers) {
        pointers.forEach(pointer -> wanted.putIfAbsent(RecordPointer.page(pointer), RecordPointer.index(pointer)));
        return pointers.stream()
                .map(RecordPointer::page)
                .distinct()
                .limit(MOST_PAGES * MOST_PAGES)
                .toList();
    }

    List<Drawing.DataPage> pages() {
        if (table == null) {
            return List.of();
        }
        List<Integer> numbers =
                new ArrayList<>(wanted.keySet().stream().limit(MOST_PAGES).toList());
        int focus = scene.focus().page();
        if (!numbers.contains(focus) && dataPage(focus) != null) {
            if (numbers.size() == MOST_PAGES) {
                numbers.remove(MOST_PAGES - 1);
            }
            numbers.add(focus);
        }
        leftOut = (int)
                wanted.keySet().stream().filter(page -> !numbers.contains(page)).count();
        List<Drawing.DataPage> pages = new ArrayList<>();
        for (int number : numbers) {
            PageImage image = dataPage(number);
            DataPageView view = image == null ? null : read(image, table);
            if (view != null) {
                boolean showsRows = numbers.size() <= MOST_PAGES_WITH_ROWS || number == focus;
                pages.add(new Drawing.DataPage(number, view.rows().size(), showsRows ? rows(view, table) : List.of()));
            }
        }
        return pages;
    }

    /** How many pages {@link #pages} had no room for. */
    int leftOut() {
        return leftOut;
    }

    private @Nullable PageImage dataPage(int number) {
        PageImage image = number > Pager.NO_PAGE ? scene.pages().get(number) : null;
        return image != null && image.kind() == PageKind.DATA ? image : null;
    }

    private @Nullable DataPageView read(PageImage image, Owner.Table owner) {
        if (image.isCurrent()) {
            atlas.learn(image.page(), owner);
        }
        return Nodes.unlessDamaged(() -> image.dataView(owner.layout()));
    }

    private List<Drawing.Row> rows(DataPageView view, Owner.Table owner) {
        List<Integer> marked =
                view.page() == scene.focus().page() ? scene.focus().rows() : List.of();
        List<Integer> order = view.rows().stream().map(DataPageView.Row::index).toList();
        int first = marked.isEmpty()
                ? order.indexOf(wanted.get(view.page()))
                : order.indexOf(marked.get(0)) - MOST_ROWS / 2;
        // One more row takes no more room than the line that would count it.
        int shown = order.size() == MOST_ROWS + 1 ? order.size() : MOST_ROWS;
        return view.rows().stream()
                .skip(Math.max(0, Math.min(first, order.size() - shown)))
                .limit(shown)
                .map(row -> new Drawing.Row(
                        row.index(),
                        ControlCharacters.escape(
                                Wording.cut(Contents.row(owner.layout(), row), LONGEST_ROW_CHARACTERS)),
                        marked.contains(row.index())))
                .toList();
    }
}
