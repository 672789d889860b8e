package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rowan.engine.Database;

class OutputTest {
    @AutoClose
    final Session session = new Session();

    Path file;

    @BeforeEach
    void printCsv(@TempDir Path directory) {
        file = directory.resolve("out");
        session.succeeds(".mode csv");
    }

    private String naming(String script) {
        return script.replace("FILE", "'" + file + "'");
    }

    @Test
    void outputTakesResultsButNotErrorsUntilItIsEnded() {
        assertThat(session.succeeds(naming(".output FILE\nselect 1 a;"))).isEmpty();
        assertThat(session.fails("select nothing")).contains("error");
        assertThat(session.succeeds("select 2 b;\n.output\nselect 3 c")).isEqualTo("c\n3\n");
        assertThat(file).hasContent("a\n1\nb\n2\n");
    }

    @Test
    void onceWaitsForAResultAndTakesOnlyThat() {
        session.succeeds(naming(".once FILE"));

        assertThat(session.succeeds(".headers off\nselect 1; select 2")).isEqualTo("2\n");
        assertThat(file).hasContent("1\n");
    }

    @Test
    void onceIsUsedUpByAnEmptyResultOrAFailure() {
        assertThat(session.succeeds(naming(".headers off\n.once FILE\nselect 1 where false; select 2")))
                .isEqualTo("2\n");
        session.fails(naming(".once FILE\nselect nothing"));
        assertThat(session.succeeds("select 3")).isEqualTo("3\n");
        assertThat(file).isEmptyFile();
    }

    @Test
    void onceTakesAllOfAScript() throws IOException {
        Path script = Files.writeString(file.resolveSibling("two.sql"), "select 1 a; select 2 b;");

        assertThat(session.succeeds(naming(".once FILE\n.read '" + script + "'\nselect 3 c")))
                .isEqualTo("c\n3\n");
        assertThat(file).hasContent("a\n1\nb\n2\n");
    }

    @Test
    void neitherADatabaseNorTheRunningScriptIsOverwritten() throws IOException {
        try (Database database = Database.open(file)) {
            database.connect().execute("create table t (a int)");
            assertThat(session.fails(naming(".output FILE"))).contains("open database");
        }
        assertThat(session.fails(naming(".once FILE"))).contains("is a database");

        Files.writeString(file, naming(".output FILE"));
        assertThat(session.fails(naming(".read FILE"))).contains("script that is running");
        assertThat(file).hasContent(naming(".output FILE"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAnErrorThatTheShellSurvives() {
        assertThat(session.fails(".once /dev/full\nselect 1")).contains("cannot write /dev/full");
        assertThat(session.succeeds("select 2 a")).isEqualTo("a\n2\n");
    }

    @Test
    void excelGetsOneMarkForEachFileAndNoFormula() throws IOException {
        session.succeeds("select 0");
        session.succeeds(naming("""
                .mode csv --excel
                .output FILE
                select '=1,2' as `@a`, '+44' b, '-x' c, ' =1' d, -5 e, -1.5 f, 'a=b' g;
                .headers off
                select '=2';
                .output"""));

        assertThat(Files.readString(file))
                .isEqualTo("\uFEFF'@a,b,c,d,e,f,g\n\"'=1,2\",'+44,'-x,' =1,-5,-1.5,a=b\n'=2\n");
        assertThat(session.succeeds(".mode\n.mode csv\nselect '=2'")).isEqualTo("csv --excel\n=2\n");
        assertThat(session.fails(".mode json --excel")).contains("only with csv");
    }

    @Test
    void blanksAndQuotesAtTheEdgesOfATextSurviveEachFormat() {
        String query = "\n.headers off\nselect '', '\"a\"', ' b '";

        assertThat(session.succeeds(".mode tsv" + query)).isEqualTo("\"\"\t\\\"a\"\t b \n");
        assertThat(session.succeeds(".mode markdown" + query)).isEqualTo("|  | \"a\" | &#32;b&#32; |\n");
    }
}
