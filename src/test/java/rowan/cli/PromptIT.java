package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The prompt, as a person at a terminal meets it. Each test is one visit, since each visit starts a JVM. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PromptIT {
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";
    private static final String CTRL_R = "\022";
    private static final String UP = "\033OA";
    private static final String COLOUR = "\033\\[([0-9]+;)*([349][0-8]|10[0-7])(;[0-9]+)*m";
    private static final String ENDLESS = "generate_series(1, 90000000000) s (n)";

    @TempDir
    Path directory;

    private PseudoTerminal visit(String setUp) throws Exception {
        PseudoTerminal terminal = new PseudoTerminal(directory, setUp + " exec \"$ROWAN\"");
        terminal.await("rowan> ");
        return terminal;
    }

    @Test
    void anEntryIsCompletedColouredEditedAcrossLinesAndRemembered() throws Exception {
        Path history = directory.resolve(".rowan_history");
        Files.writeString(
                directory.resolve("set up.sql"), "create table pet (name text); insert into pet values ('Rex');");
        try (PseudoTerminal terminal = visit("")) {
            assertThat(terminal.raw()).as("no warning comes first").startsWith("Rowan ");
            terminal.enter(".rea\tse\t\r", "\n");
            terminal.enter("sel\t'😀', nam\tfr\tp\t;\r", "\"😀\" | \"Rex\"\n(1 row)");
            terminal.enter("select 4\r", "...");
            terminal.enter("+ 2" + UP + "\0050\033OB\005;\r", "42\n(1 row)");
            terminal.type(CTRL_D);
            assertThat(terminal.finish()).isZero();
            assertThat(terminal.raw()).containsPattern(COLOUR);
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(history)))
                .isEqualTo("rw-------");

        // This terminal also fails to report its size.
        try (PseudoTerminal terminal = visit("stty cols 0 rows 0; NO_COLOR=1")) {
            terminal.enter(CTRL_R + "+ 2\r", "42\n(1 row)");
            terminal.type(".t\t");
            terminal.await(".timer");
            assertThat(terminal.raw()).doesNotContainPattern(COLOUR);
        }
    }

    @Test
    void ctrlCKeepsTheShellAndItsTransactionAndLeavingWarns() throws Exception {
        Files.writeString(directory.resolve("slow.sql"), "insert into t select max(n) from " + ENDLESS + ";");
        try (PseudoTerminal terminal = visit("")) {
            terminal.enter("create table t (n bigint); begin; insert into t values (7);\r", "1 row changed");
            terminal.type(".read slow.sql\r");
            terminal.await("reading slow.sql: 100%");
            assertThat(terminal.enter(CTRL_C, "canceled")).endsWith("rowan*> ");
            terminal.type("drop table t");
            terminal.await("table t");
            terminal.enter(CTRL_C, "rowan*");
            terminal.enter("select sum(n) from t, generate_series(1, 10000);\r", "70000\n(1 row)");
            terminal.enter(CTRL_D, "a transaction is open");
            terminal.type(CTRL_D);
            terminal.await("the open transaction was rolled back");
            assertThat(terminal.finish()).isZero();
        }
    }

    @Test
    void resultsFitTheScreenAndPauseWhenItIsFull() throws Exception {
        try (PseudoTerminal terminal = visit("")) {
            assertThat(terminal.enter("select repeat('word ', 20) as w, 1 as n;\r", "(1 row)")
                            .lines())
                    .filteredOn(line -> line.contains("word word"))
                    .hasSize(2)
                    .allMatch(line -> line.length() <= 60);

            terminal.type("select n from " + ENDLESS + "; select 6 * 7;\r");
            assertThat(terminal.await("-- more")).endsWith("  9\n-- more");
            terminal.type("\r");
            assertThat(terminal.await("-- more")).endsWith(" 10\n-- more");
            terminal.type(UP + " ");
            assertThat(terminal.await("-- more")).endsWith(" 21\n-- more");
            assertThat(terminal.enter("q", "(1 row)"))
                    .contains("(stopped)", "42")
                    .doesNotContain("error");

            terminal.type("select n from " + ENDLESS + ";\r");
            terminal.await("-- more");
            terminal.enter(CTRL_C, "canceled");
            terminal.type("select n from " + ENDLESS + ";\r");
            terminal.await("-- more");
            assertThat(terminal.enter("select 7 * 8;\r", "(1 row)")).contains("(stopped)", "56");

            terminal.enter(".mode csv\r", "\n");
            terminal.enter("select chr(27) || '[2J' as e;\r", "\\u001b[2J\"\n(1 row)");
            terminal.enter(".pager off\r", "\n");
            terminal.enter("select * from generate_series(1, 30);\r", "(30 rows)");
        }
    }

    @Test
    void aDumbTerminalGetsPlainTextWithNoPauses() throws Exception {
        try (PseudoTerminal terminal = visit("TERM=dumb")) {
            terminal.enter("select * from\n", "...");
            terminal.enter("generate_series(1, 30);\n", "(30 rows)");
            terminal.type("select 6 * 7; select max(n) from " + ENDLESS + ";\n");
            terminal.await("(1 row)");
            terminal.enter(CTRL_C, "canceled");
            terminal.enter("drop\n", "...");
            terminal.enter(CTRL_C, "rowan");
            terminal.type("quit\n");
            assertThat(terminal.finish()).isZero();
            assertThat(terminal.raw()).doesNotContain("\033");
        }
    }

    @Test
    void aScriptShowsProgressOnTheTerminalWithoutLoadingTheLineEditor() throws Exception {
        Files.writeString(directory.resolve("slow.sql"), "select max(n) from " + ENDLESS + ";");
        try (PseudoTerminal terminal = new PseudoTerminal(
                directory, "JAVA_OPTS=-Xlog:class+load:file=classes exec \"$ROWAN\" < slow.sql > out")) {
            terminal.await("reading standard input: 100%");
            terminal.type(CTRL_C);
            terminal.finish();
        }
        assertThat(directory.resolve("out")).isEmptyFile();
        assertThat(directory.resolve("classes"))
                .content()
                .contains("] rowan.shell.Shell ")
                .doesNotContain("] org.jline.");
    }
}
