package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.cli.Outcome.success;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code .backup} and {@code .recover}, from the command line. */
class CopyCommandsTest {
    @TempDir
    Path directory;

    private Path file;
    private Path copy;

    @BeforeEach
    void createDatabase() {
        file = directory.resolve("a.db");
        copy = directory.resolve("b.db");
        assertThat(run("create table t as select n from generate_series(1, 2000) s (n);"))
                .isEqualTo(success(""));
    }

    private Outcome run(String script) {
        return Outcome.of(script, file.toString());
    }

    private String rowsInCopy() {
        return Outcome.of(".check\nselect count(*) from t;", copy.toString(), "--no-header")
                .out();
    }

    @Test
    void aBackupHoldsAllThatTheScriptDidBeforeIt() {
        assertThat(run("insert into t values (0);\n.backup '" + copy + "'\ndelete from t;"))
                .isEqualTo(success(""));
        assertThat(rowsInCopy()).isEqualTo("ok\n2001\n");
    }

    @Test
    void aBackupThatWouldLackAnOpenTransactionIsRefused() {
        assertThat(run("begin; delete from t;\n.backup '" + copy + "'").err()).contains("commit or roll back first");
        assertThat(copy).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {".backup", ".recover"})
    void aCopyTakesThePlaceOfNoDatabaseAndNoLog(String command) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThat(run(command + " '" + file + "'").err()).contains("already exists");
        assertThat(run(command + " '" + file + "-wal'").err()).contains("is the name of the log");
        assertThat(file).hasBinaryContent(before);
        assertThat(directory.toFile().list()).containsExactly("a.db");
    }

    @Test
    void aFileTooDamagedToOpenTakesRecoverAndNothingElse() throws IOException {
        byte[] damaged = Files.readAllBytes(file);
        damaged[40] ^= 1;
        Files.write(file, damaged);

        Outcome query = run("select * from t;");
        assertThat(query.status()).isEqualTo(1);
        assertThat(query.err()).contains("page 0 of " + file + " is damaged", ".recover NEWFILE");

        Outcome recovery = Outcome.of("", file.toString(), "-c", ".recover '" + copy + "'");
        assertThat(recovery.status()).isZero();
        assertThat(recovery.out()).contains("page 0 of", "saved 2000 rows of 1 table");
        assertThat(rowsInCopy()).isEqualTo("ok\n2000\n");
        assertThat(file).hasBinaryContent(damaged);
    }
}
