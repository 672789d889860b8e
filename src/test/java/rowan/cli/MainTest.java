package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.cli.Outcome.success;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path directory;

    private String file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text).toString();
    }

    @Test
    void aScriptPrintsItsResultsAndNothingElse() {
        String script =
                "\uFEFFcreate table t (a text); -- ;\ninsert into t values ('x;y');\n.mode csv\nselect * from t";
        assertThat(Outcome.of(script)).isEqualTo(success("a\n\"x;y\"\n"));
    }

    @Test
    void initRunsFirstAndTheOtherStepsInOrder() throws IOException {
        String first = file("first.sql", "select 1;");
        String third = file("third.sql", "select 3;");

        assertThat(Outcome.of("select 9;", "--no-header", "-c", "select 2", "-f", third, "--init", first))
                .isEqualTo(success("1\n2\n3\n"));
        assertThat(Outcome.of("select 9; quit; select 10;", "--no-header", "--init=" + first))
                .isEqualTo(success("1\n9\n"));
    }

    @Test
    void theFirstErrorStopsAScriptAndKeepsWhatCameBefore() {
        String database = directory.toString();
        String script = "create table student (a integer);\ninsert into student values (1);\n"
                + "select 0 where false;\tselect * from studnet;\ninsert into student values (2);";

        Outcome outcome = Outcome.of(script, database, "--no-header");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .startsWith("error 42P01 at line 3, column 37: ")
                .endsWith("select * from studnet;\n                ^\nhint: did you mean student?\n");
        assertThat(directory.resolve("rowan.db")).exists();
        assertThat(Outcome.of("select * from student", database, "--no-header")).isEqualTo(success("1\n"));
    }

    @Test
    void keepGoingRunsTheRestAndStillFails() {
        Outcome outcome = Outcome.of("selec 1;\n.nope\nselect 1 / 0; select 2;", "--keep-going", "--no-header");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("2\n");
        assertThat(outcome.err()).contains("at line 1,", "at line 2,", "at line 3,");
    }

    @Test
    void anErrorInANestedScriptNamesItAndStopsTheOuterOne() throws IOException {
        String inner = file("in ner.sql", "select 1;\nselect x;");
        Outcome outcome = Outcome.of(".read '" + inner + "'\nselect 2;", "--no-header");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("1\n");
        assertThat(outcome.err()).startsWith("error 42703 at line 2, column 8 of " + inner);
    }

    @Test
    void aScriptThatReadsItselfOrTheDatabaseIsRefused() throws IOException {
        String loop = file("loop.sql", ".read '" + directory.resolve("loop.sql") + "'");
        String database = directory.resolve("a.db").toString();

        assertThat(Outcome.of("", "-f", loop).err()).contains("is over the limit of 32");
        assertThat(Outcome.of(".read '" + database + "'", database).err()).contains("part of an open database");
    }

    @Test
    void aMissingScriptCreatesNoDatabase() {
        Path database = directory.resolve("a.db");

        assertThat(Outcome.of("", database.toString(), "-f", "missing.sql"))
                .isEqualTo(new Outcome(1, "", "error 58P01: there is no file missing.sql\n"));
        assertThat(database).doesNotExist();
    }

    @Test
    void aTransactionLeftOpenIsRolledBackWithAWarning() {
        String database = directory.toString();

        assertThat(Outcome.of("create table t (a integer); begin; drop table t;", database))
                .isEqualTo(new Outcome(0, "", "warning: the open transaction was rolled back\n"));
        assertThat(Outcome.of(".tables", database)).isEqualTo(success("t\n"));
    }

    @Test
    void optionsReachTheStoreAndTheConnection() {
        String database = directory.toString();
        Outcome.of("create table t (a integer); insert into t values (5);", database, "--page-size", "250");

        assertThat(Outcome.of("select \"a\" from t", database, "--ansi", "--format", "json", "--buffer-pages", "1"))
                .isEqualTo(success("[{\"a\":5}]\n"));
        assertThat(Outcome.of("", database, "--page-size", "500").err()).contains("keeps its page size of 250");
        assertThat(Outcome.of("delete from t", database, "--read-only").err()).startsWith("error 25006");
    }

    @Test
    void bytesThatAreNotInTheNamedEncodingAreNeverStoredAsSomethingElse() {
        Outcome outcome = Outcome.of(
                "select 'café';".getBytes(StandardCharsets.ISO_8859_1), "--keep-going", "--encoding", "utf-8");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --formt csv | did you mean --format?
            --format xml | the formats are table
            -c | -c needs a value
            --page-size 99 | 100
            --buffer-pages many | not many
            --ansi=off | takes no value
            a.db b.db | only one database
            """)
    void wrongUsageIsExplainedWithStatusTwo(String arguments, String explanation) {
        Outcome outcome = Outcome.of("", arguments.split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(explanation);
    }

    @Test
    void theHelpAndTheManualListEveryOptionAndCommand() throws IOException {
        String manual = Files.readString(Path.of("docs/shell.md"));
        String help = Outcome.of("", "--help").out();
        for (Option option : Option.values()) {
            assertThat(help).contains(option.flag);
            assertThat(manual).contains("`" + option.flag);
        }
        assertThat(Outcome.of(".help").out().lines().filter(line -> line.startsWith(".")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(manual).contains("`" + line.split(" ")[0]));
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        String version = Outcome.of("", "--version").out().strip().substring("rowan ".length());
        assertThat(Files.readString(Path.of("pom.xml"))).contains("\n  <version>" + version + "</version>");
    }
}
