package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("^-- example: .*\n((?:-- .*\n)+)", Pattern.MULTILINE);
    private static final Pattern SQL_BLOCK = Pattern.compile("```sql\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"sample-dbs/university.sql", "sample-dbs/shop.sql"})
    void aSampleLoadsQuietlyAndEachExampleFindsRows(String sample, @TempDir Path directory) throws IOException {
        String script = Files.readString(Path.of(sample));
        assertThat(Outcome.of(script + ".check", directory.toString())).isEqualTo(Outcome.success("ok\n"));

        List<String> examples = EXAMPLE.matcher(script)
                .results()
                .map(example -> example.group(1).replaceAll("(?m)^-- ", ""))
                .toList();
        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            Outcome outcome = Outcome.of(example, directory.toString(), "--no-header");
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.out()).isNotBlank();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/sql-tables.md", "docs/inspect.md"})
    void theStatementsOfAManualPageRunInOrder(String page) throws IOException {
        List<String> blocks = SQL_BLOCK
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        assertThat(Outcome.of(String.join("", blocks)).err()).isEmpty();
    }

    @Test
    void theScriptThatTrainsTheClassDataArchiveRuns() {
        assertThat(Outcome.of("", "-f", "config/training.sql").err()).isEmpty();
    }
}
