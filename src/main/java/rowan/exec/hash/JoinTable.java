package rowan.exec.hash;

import java.util.Arrays;
import java.util.BitSet;
import rowan.exec.RowFormat;
import rowan.value.ByteSink;

/** The rows that a hash join holds in memory: added, then {@link #link}ed into a chain for each key, then probed. */
final class JoinTable {
    static final int NONE = -1;

    private static final int FIRST_ROWS = 8;
    private static final int KEPT_ROWS = 256;
    private static final int LINK_BYTES_PER_ROW = 3 * Integer.BYTES;

    private final RowFormat format;
    private final KeyTable keys = new KeyTable();
    private final RowList rows;
    private final BitSet matched = new BitSet();

    /** By key: its first row. */
    private int[] heads = new int[FIRST_ROWS];
    /** By row: its key until the rows are linked, and then the next row with that key. */
    private int[] links = new int[FIRST_ROWS];

    JoinTable(RowFormat format) {
        this.format = format;
        this.rows = new RowList(format);
    }

    /** Adds the row in the cells, unless its key is known and one row for each key is enough. */
    void add(ByteSink key, boolean oneIsEnough) {
        int entry = keys.find(key);
        if (entry == KeyTable.ABSENT) {
            entry = keys.addMissed(key);
        } else if (oneIsEnough) {
            return;
        }
        int row = rows.add(format.write());
        if (row == links.length) {
            links = Arrays.copyOf(links, 2 * row);
        }
        links[row] = entry;
    }

    /** Works from the last row back, so that each chain is in the order in which its rows came. */
    void link() {
        if (heads.length < keys.size()) {
            heads = new int[keys.size()];
        }
        Arrays.fill(heads, 0, keys.size(), NONE);
        for (int row = rows.size() - 1; row >= 0; row--) {
            int entry = links[row];
            links[row] = heads[entry];
            heads[entry] = row;
        }
    }

    int first(ByteSink key) {
        int entry = keys.find(key);
        return entry == KeyTable.ABSENT ? NONE : heads[entry];
    }

    int after(int row) {
        return links[row];
    }

    void load(int row) {
        rows.load(row);
    }

    /** Which rows have had a match, for the joins that ask. */
    BitSet matched() {
        return matched;
    }

    int rowCount() {
        return rows.size();
    }

    int keyCount() {
        return keys.size();
    }

    long memory() {
        return keys.memory() + rows.memory() + (long) LINK_BYTES_PER_ROW * rows.size();
    }

    void clear() {
        keys.clear();
        rows.clear();
        matched.clear();
        if (links.length > KEPT_ROWS) {
            heads = new int[FIRST_ROWS];
            links = new int[FIRST_ROWS];
        }
    }
}
