package rowan.script;

import java.util.List;
import rowan.engine.ResultColumn;
import rowan.value.Family;

/** Shares a screen's width among a table's columns. Only names, text and blobs give way: a broken number misleads. */
final class ColumnWidths {
    static final String GAP = " | ";

    /** Text that is wrapped any narrower is harder to read than a line for each value. */
    private static final int NARROWEST = 10;
    /** One huge value must not pad every other row to its size. */
    private static final int WIDEST = 200;

    private final int room;
    private final boolean[] wraps;
    private final int[] wanted;
    private final int[] least;

    ColumnWidths(List<ResultColumn> columns, int screenWidth) {
        room = screenWidth - GAP.length() * (columns.size() - 1);
        wraps = new boolean[columns.size()];
        wanted = new int[columns.size()];
        least = new int[columns.size()];
        for (int i = 0; i < wraps.length; i++) {
            Family family = columns.get(i).type().family();
            wraps[i] = family == Family.TEXT || family == Family.BLOB;
        }
    }

    void admitHeader(String[] names) {
        for (int i = 0; i < names.length; i++) {
            admit(i, names[i], true);
        }
    }

    /** Returns whether the row asks for more than those before it. */
    boolean admit(String[] fields) {
        boolean grows = false;
        for (int i = 0; i < fields.length; i++) {
            grows |= admit(i, fields[i], wraps[i]);
        }
        return grows;
    }

    private boolean admit(int column, String text, boolean mayWrap) {
        int width = Math.min(TerminalText.width(text), WIDEST);
        int needed = mayWrap ? Math.min(width, NARROWEST) : width;
        boolean grows = width > wanted[column] || needed > least[column];
        wanted[column] = Math.max(wanted[column], width);
        least[column] = Math.max(least[column], needed);
        return grows;
    }

    boolean canFit() {
        return sum(least) <= room;
    }

    /** The widths, with the widest columns narrowed first until they fit or can give no more. */
    int[] fit() {
        int[] widths = wanted.clone();
        for (int excess = sum(widths) - room; excess > 0; excess--) {
            int widest = -1;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] > least[i] && (widest < 0 || widths[i] > widths[widest])) {
                    widest = i;
                }
            }
            if (widest < 0) {
                break;
            }
            widths[widest]--;
        }
        return widths;
    }

    private static int sum(int[] widths) {
        int sum = 0;
        for (int width : widths) {
            sum += width;
        }
        return sum;
    }
}
