package rowan.lab;

import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowan.btree.TreeStatistics;
import rowan.lab.InputLines.Line;
import rowan.script.Output;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The test interface of Minibase's B+ tree assignment: commands on ranges of integer keys, one to a line. */
public final class MinibaseDriver {
    public static final String HELP = """
            insert LOW HIGH       insert the keys from LOW to HIGH, in order
            scan LOW HIGH         print the entries in the range, and count them
            delete LOW HIGH       delete the entries in the range, through the index
            deletescan LOW HIGH   delete the entries in the range, through a scan
            print                 draw the tree
            stats                 show its statistics
            quit                  stop
            ?                     list these commands
            Both bounds are included. Except in insert, -1 is an open end.""";

    private static final List<String> RANGE_COMMANDS = List.of("insert", "scan", "delete", "deletescan");
    private static final List<String> PLAIN_COMMANDS = List.of("print", "stats", "quit", "?");
    private static final int OPEN_END = -1;
    /** There is no data file. Records are numbered as if they were appended to one, with this many on a page. */
    private static final int RECORDS_PER_PAGE = 100;

    private final IndexFile<Integer> index;
    private final Output out;
    private final Output err;
    private long recordsInserted;
    private boolean hasQuit;

    public MinibaseDriver(IndexFile<Integer> index, OutputStream out, OutputStream err) {
        this.index = index;
        this.out = new Output(out, () -> {});
        this.err = new Output(err, () -> {});
    }

    /** Runs commands until {@code quit} or the end, going on past a malformed one. Returns whether there was none. */
    public boolean run(Reader input) {
        boolean succeeded = true;
        InputLines lines = new InputLines(input);
        for (Line line = lines.next(); line != null; line = hasQuit ? null : lines.next()) {
            Runnable command;
            try {
                command = parse(line.words());
            } catch (RowanException e) {
                err.println(line.explain(e));
                err.flush();
                succeeded = false;
                continue;
            }
            command.run();
            out.flush();
        }
        return succeeded;
    }

    private Runnable parse(List<String> words) {
        String name = Names.fold(words.get(0));
        boolean ranged = RANGE_COMMANDS.contains(name);
        if (!ranged && !PLAIN_COMMANDS.contains(name)) {
            String near = Names.didYouMean(name, RANGE_COMMANDS);
            near = near != null ? near : Names.didYouMean(name, PLAIN_COMMANDS);
            throw new RowanException(SqlState.SYNTAX_ERROR, "there is no command " + words.get(0))
                    .withHint(near != null ? near : "? lists the commands");
        }
        if (words.size() != (ranged ? 3 : 1)) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "the form is " + name + (ranged ? " LOW HIGH" : ""));
        }
        Integer low = ranged ? bound(words.get(1), "LOW") : null;
        Integer high = ranged ? bound(words.get(2), "HIGH") : null;
        return switch (name) {
            case "insert" -> {
                if (low == null || high == null) {
                    throw new RowanException(
                            SqlState.INVALID_ARGUMENT, "insert needs two bounds, and -1 is an open end");
                }
                yield () -> insert(low, high);
            }
            case "scan" -> () -> forEach(low, high, "found", scan -> out.println(scan.key() + " " + scan.recordId()));
            case "delete" -> () -> forEach(low, high, "deleted", scan -> index.delete(scan.key(), scan.recordId()));
            case "deletescan" -> () -> forEach(low, high, "deleted", IndexScan::deleteCurrent);
            case "print" -> () -> index.printLevels(out::println);
            case "stats" -> this::printStatistics;
            case "quit" -> () -> hasQuit = true;
            default -> () -> out.println(HELP);
        };
    }

    private static @Nullable Integer bound(String word, String what) {
        int key = (int) InputLines.wholeNumber(word, what, Integer.MIN_VALUE, Integer.MAX_VALUE);
        return key == OPEN_END ? null : key;
    }

    private void insert(int low, int high) {
        long before = recordsInserted;
        for (long key = low; key <= high; key++) {
            int page = (int) (recordsInserted / RECORDS_PER_PAGE) + 1;
            index.insert((int) key, new RecordId(page, (int) (recordsInserted++ % RECORDS_PER_PAGE)));
        }
        printCount(recordsInserted - before, "inserted");
    }

    private void forEach(
            @Nullable Integer low, @Nullable Integer high, String verb, Consumer<IndexScan<Integer>> step) {
        long count = 0;
        try (IndexScan<Integer> scan = index.scan(low, high)) {
            while (scan.next()) {
                step.accept(scan);
                count++;
            }
        }
        printCount(count, verb);
    }

    private void printCount(long count, String verb) {
        out.println(count + (count == 1 ? " record " : " records ") + verb);
    }

    private void printStatistics() {
        TreeStatistics tree = index.statistics();
        long leaves = tree.leaves().count();
        long internal = tree.internal().count();
        out.println("nodes:         " + (leaves + internal) + " (" + leaves + " leaf, " + internal + " index)");
        out.println("data entries:  " + tree.pointers());
        // Each leaf but the first is set off from the one before it by exactly one separator, at some level.
        out.println("index entries: " + (leaves - 1));
        out.println("leaf fill:     " + fill(tree.leaves()));
        out.println("index fill:    " + fill(tree.internal()));
        out.println("height:        " + tree.height());
    }

    private static String fill(TreeStatistics.Pages nodes) {
        if (nodes.count() == 0) {
            return "none";
        }
        return String.format(
                Locale.ROOT,
                "average %.1f%%, minimum %.1f%%, maximum %.1f%%",
                100 * nodes.meanFill(),
                100 * nodes.leastFill(),
                100 * nodes.greatestFill());
    }
}
