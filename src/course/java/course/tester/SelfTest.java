package course.tester;

import catalog.ACatalog;
import course.Calls;
import course.Session;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Rowan's own tester. Each check gets a new database in a temporary directory. */
public final class SelfTest {
    /** Small, so that a few hundred rows make a tree of several levels that does not fit in the buffer. */
    private static final int PAGE_SIZE = 250;

    private static final int BUFFER_PAGES = 10;

    private SelfTest() {}

    /** Prints a line for each check and a total, and tells whether all passed. */
    public static boolean run(Consumer<String> out) {
        List<Check> checks = new ArrayList<>(StorageChecks.all());
        checks.addAll(StatementChecks.all());
        checks.addAll(IndexChecks.all());
        return run(checks, out);
    }

    static boolean run(List<Check> checks, Consumer<String> out) {
        int passed = 0;
        for (Check check : checks) {
            String title = check.part() + ": " + check.claim();
            try {
                runAlone(check);
                passed++;
            } catch (AssertionError | RuntimeException e) {
                out.accept("FAIL  " + title + ": " + (e instanceof AssertionError ? e.getMessage() : e));
                continue;
            } catch (IOException e) {
                throw new RowanException(SqlState.IO_ERROR, "cannot use a temporary directory: " + e.getMessage(), e);
            }
            out.accept("PASS  " + title);
        }
        out.accept(passed + " of " + checks.size() + " checks passed");
        return passed == checks.size();
    }

    private static void runAlone(Check check) throws IOException {
        Path directory = Files.createTempDirectory("rowan-course-test");
        PrintStream err = System.err;
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        try {
            ACatalog catalog = ACatalog.createCatalog(directory.toString(), PAGE_SIZE, BUFFER_PAGES);
            check.body().accept(new Trial(catalog, errors));
        } finally {
            Calls.attempt(() -> Session.current().close());
            System.setErr(err);
            try (Stream<Path> paths = Files.walk(directory)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
