package rowan.plan.cost;

/** What each kind of work costs, roughly in nanoseconds with the pages cached. Only the ratios matter. */
public final class Costs {
    /** Past this many pages, a table may be scanned although an index is usable. */
    public static final int LARGE_TABLE_PAGES = 1000;

    public static final double SCAN_ROW = 25;
    public static final double TEST_ROW = 10;
    public static final double DESCENT = 300;
    public static final double INDEX_ENTRY = 15;
    /** Fetching a row whose page is near that of the last, and the sorting of its pointer. */
    public static final double FETCH_NEAR = 70;

    public static final double FETCH_FAR = 150;
    /** High enough that small tables join through an index that they have. */
    public static final double HASH_TABLE = 300_000;

    public static final double HASH_BUILD_ROW = 80;
    public static final double HASH_PROBE_ROW = 30;
    public static final double OUTPUT_ROW = 10;
    private static final double SORT_ROW = 150;
    private static final double TOP_ROW = 20;

    private Costs() {}

    /** Of sorting, when only the first {@code wanted} rows are kept. */
    public static double sort(double rows, double wanted) {
        return rows * TOP_ROW + Math.min(rows, wanted) * SORT_ROW;
    }
}
