package course;

import static org.assertj.core.api.Assertions.assertThat;

import catalog.ACatalog;
import catalog.Catalog;
import common.Table;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsers.DDLParser;
import parsers.DMLParser;
import parsers.ResultSet;
import rowan.inspect.Checker;
import storagemanager.AStorageManager;
import storagemanager.StorageManager;

/** A database as testers make one. Each test must leave it sound, and account for every line on {@code System.err}. */
abstract class CourseFixture {
    /** Gives a test each page size with each buffer size. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "pages of {0}, buffer of {1}")
    @CsvSource({"120,1", "120,10", "120,1000", "250,1", "250,10", "250,1000", "4096,1", "4096,10", "4096,1000"})
    @interface AtEverySize {}

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final PrintStream realErr = System.err;

    @TempDir
    Path directory;

    ACatalog catalog;
    AStorageManager storage;

    @BeforeEach
    void captureErrors() {
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void checkAndClose() {
        System.setErr(realErr);
        try {
            assertThat(takeErrors()).isEmpty();
            List<String> faults = Session.current().connection().read(snapshot -> Checker.check(snapshot.pager()));
            assertThat(faults).isEmpty();
        } finally {
            Session.current().close();
        }
    }

    void open(int pageSize, int bufferPages) {
        catalog = Catalog.createCatalog(directory.toString(), pageSize, bufferPages);
        storage = StorageManager.createStorageManager();
    }

    void restart() {
        open(catalog.getPageSize(), catalog.getPageBufferSize());
    }

    static ArrayList<Object> row(Object... values) {
        return new ArrayList<>(Arrays.asList(values));
    }

    Table table(String name) {
        return (Table) catalog.getTable(name);
    }

    void define(String statement) {
        ok(DDLParser.parseDDLStatement(statement));
    }

    void change(String statement) {
        ok(DMLParser.parseDMLStatement(statement));
    }

    List<ArrayList<Object>> query(String query) {
        ResultSet result = DMLParser.parseDMLQuery(query);
        ok(result != null);
        return result.results();
    }

    void ok(boolean succeeded) {
        assertThat(takeErrors()).isEmpty();
        assertThat(succeeded).isTrue();
    }

    /** The answer is false or null, and came with one line that has these words. */
    void refused(Object answer, String words) {
        assertThat(answer).isIn(false, null);
        printed(words);
    }

    void printed(String words) {
        assertThat(takeErrors()).hasLineCount(1).contains(words).doesNotContain("internal error");
    }

    private String takeErrors() {
        String text = errors.toString(StandardCharsets.UTF_8);
        errors.reset();
        return text;
    }
}
