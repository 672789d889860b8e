package rowan.explore;

import java.util.List;
import rowan.btree.PageView;
import rowan.btree.RecordPointer;
import rowan.inspect.Contents;
import rowan.inspect.KeyText;
import rowan.inspect.Owner;
import rowan.inspect.Wording;
import rowan.table.DataPageView;

/** How the narrator's sentences name keys, pointers and rows. */
final class Phrases {
    private static final int MOST_LISTED = 3;
    private static final int LONGEST_ROW_CHARACTERS = 80;

    private Phrases() {}

    static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    /** Such as "10, 20 and 30", or "the 9 keys from 10 to 90". */
    static String keys(KeyText spelling, List<PageView.Key> keys) {
        if (keys.size() > MOST_LISTED) {
            return "the " + keys.size() + " keys from " + spelling.brief(keys.get(0)) + " to "
                    + spelling.brief(keys.get(keys.size() - 1));
        }
        return keys.isEmpty()
                ? "no keys"
                : list(keys.stream().map(spelling::brief).toList());
    }

    /** Such as "row 2 of page 7", or "5 rows". */
    static String targets(List<Long> pointers) {
        if (pointers.size() != 1) {
            return Wording.count(pointers.size(), "row");
        }
        return "row " + RecordPointer.index(pointers.get(0)) + " of p" + RecordPointer.page(pointers.get(0));
    }

    /** One row in full, or the count of several. */
    static String rows(Owner.Table table, List<DataPageView.Row> rows) {
        return rows.size() == 1
                ? Wording.cut(Contents.row(table.layout(), rows.get(0)), LONGEST_ROW_CHARACTERS)
                : Wording.count(rows.size(), "row");
    }

    /** What an owner's pages hold. */
    static String item(Owner owner) {
        return owner instanceof Owner.Index ? "key" : "row";
    }

    private static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
