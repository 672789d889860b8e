package rowan.table;

import java.util.List;
import rowan.storage.Pager;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowDecoder;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Reads the rows of a data page one at a time, with no trust that they are of any given table. */
public final class LooseRow {
    private final DataPage page;
    private final StoredRow row;
    private int width;

    public LooseRow(Pager pager) {
        page = new DataPage(pager);
        row = new StoredRow(pager);
    }

    public int countOnPage(int number) {
        int rows = page.peek(number).rows();
        page.unpin();
        return rows;
    }

    /** Copies out the whole of a row, by its place in the page's key order, and returns its number of fields. */
    public int load(int number, int position) {
        page.peek(number);
        row.at(page, page.indexAt(position)).detach();
        page.unpin();
        width = row.countColumns();
        return width;
    }

    /** The loaded row's values, which last until the next is loaded. */
    public Cell[] decode(List<Type> types) {
        if (types.size() != width) {
            throw new RowanException(
                    SqlState.CORRUPT, "it has " + width + " fields where " + types.size() + " are expected");
        }
        Cell[] cells = Cell.array(width);
        row.decode(new RowDecoder(types.stream().map(Type::family).toArray(Family[]::new), cells));
        return cells;
    }
}
