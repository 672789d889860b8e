package rowan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each file under {@code src/test/resources/sql}; {@link SqlTranscript} describes their form.
 *
 * <p>{@code -Dsql=joins} runs only the files whose path contains that word. {@code -Dsql.rewrite=true} writes the actual
 * output into them, for review with {@code git diff}.
 */
class SqlScriptTest {
    private static final Path DIRECTORY = Path.of("src/test/resources/sql");

    @TestFactory
    Stream<DynamicTest> scriptsPrintWhatTheyExpect() throws IOException {
        String wanted = System.getProperty("sql", "");
        List<Path> files;
        try (Stream<Path> all = Files.walk(DIRECTORY)) {
            files = all.filter(file -> file.toString().endsWith(".sql"))
                    .filter(file -> DIRECTORY.relativize(file).toString().contains(wanted))
                    .sorted()
                    .toList();
        }
        assertThat(files).as("scripts whose path contains '%s'", wanted).isNotEmpty();
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(DIRECTORY.relativize(file).toString(), () -> check(file)));
    }

    private static void check(Path file) throws IOException {
        SqlTranscript transcript = SqlTranscript.run(Files.readAllLines(file));
        if (Boolean.getBoolean("sql.rewrite")) {
            Files.write(file, transcript.actual());
        } else if (!transcript.differences().isEmpty()) {
            fail(file + " differs:\n" + String.join("\n", transcript.differences()));
        }
        assertThat(transcript.check()).as("the check at the end of %s", file).containsExactly("ok");
    }
}
