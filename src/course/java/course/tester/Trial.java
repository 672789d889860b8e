package course.tester;

import catalog.ACatalog;
import common.ITable;
import course.Session;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import parsers.DDLParser;
import parsers.DMLParser;
import rowan.storage.Counters;
import rowan.value.ValueText;
import storagemanager.AStorageManager;

/** One check's database, and the expectations that it can state. An unmet one is an {@link AssertionError}. */
@SuppressWarnings("NonApiType") // The course fixes the types of rows.
final class Trial {
    private final ByteArrayOutputStream errors;
    private final AStorageManager storage;
    private ACatalog catalog;

    /** @param errors what the API prints on {@code System.err} */
    Trial(@Nullable ACatalog catalog, ByteArrayOutputStream errors) {
        this.errors = errors;
        this.catalog = present(catalog);
        storage = present(AStorageManager.createStorageManager());
    }

    static ArrayList<Object> row(@Nullable Object... values) {
        return new ArrayList<>(Arrays.asList(values));
    }

    /** The numbers from 0 up to the count, always in the same disorder. */
    static List<Integer> shuffled(int count) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            numbers.add(i);
        }
        Collections.shuffle(numbers, new Random(count));
        return numbers;
    }

    ACatalog catalog() {
        return catalog;
    }

    AStorageManager storage() {
        return storage;
    }

    ITable table(String name) {
        return present(catalog.getTable(name));
    }

    /** Closes the database and opens it again, asking for another page size. */
    void restart() {
        catalog = present(ACatalog.createCatalog(catalog.getDbLocation(), 2 * catalog.getPageSize(), 1));
    }

    void define(String statement) {
        accepted(DDLParser.parseDDLStatement(statement));
    }

    void change(String statement) {
        accepted(DMLParser.parseDMLStatement(statement));
    }

    ArrayList<ArrayList<Object>> query(String query) {
        return present(DMLParser.parseDMLQuery(query)).results();
    }

    /** Compares the rows of a query with their text as Java prints it, which tells 1 from 1.0. */
    void gives(String query, String rows) {
        equal(rows, query(query).toString());
    }

    /** The page accesses that the work makes. The course API cannot show these, so this asks the engine. */
    Counters pagesOf(Runnable work) {
        Counters before = Session.current().connection().counters();
        work.run();
        Counters used = Session.current().connection().counters();
        used.subtract(before);
        return used;
    }

    void accepted(boolean succeeded) {
        String printed = takeErrors();
        holds(succeeded, "a call failed: " + printed);
    }

    <T> T present(@Nullable T answer) {
        accepted(answer != null);
        return Objects.requireNonNull(answer);
    }

    /** The call failed, and said why in one line that mentions the word. */
    void refused(boolean succeeded, String word) {
        String printed = takeErrors();
        holds(!succeeded, "a call succeeded that should have failed over " + word);
        holds(
                printed.contains(word) && !printed.contains("\n"),
                "expected one line about " + word + ", not: " + printed);
    }

    void equal(Object expected, @Nullable Object actual) {
        holds(
                expected.equals(actual),
                "expected " + ValueText.brief(expected.toString()) + ", not "
                        + ValueText.brief(String.valueOf(actual)));
    }

    void holds(boolean fact, String otherwise) {
        if (!fact) {
            throw new AssertionError(otherwise);
        }
    }

    private String takeErrors() {
        String printed = errors.toString(StandardCharsets.UTF_8).strip();
        errors.reset();
        return printed;
    }
}
