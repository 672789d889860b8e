package rowan.script;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.rows;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;

class ScriptRunnerTest {
    private static final Path FILE = Path.of("/test.db");

    private final SimulatedDisk disk = new SimulatedDisk();
    private final Database database = Database.open(disk, FILE, StoreOptions.DEFAULT);
    private final Connection connection = database.connect();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @BeforeEach
    void createTable() {
        connection.execute("create table t (a integer primary key)");
    }

    @AfterEach
    void close() {
        disk.failWhen((operation, path) -> false);
        database.close();
    }

    private static Script script(String text) {
        return new SqlScript(new Lexer(text, Dialect.ROWAN), line -> {});
    }

    private String countAfterPowerLoss() {
        try (Database survivor = Database.open(disk.afterPowerLoss(new Random(1)), FILE, StoreOptions.DEFAULT)) {
            return rows(survivor.connect(), "select count(*) from t");
        }
    }

    @Test
    void manyInsertsCostOneCommit() {
        StringBuilder inserts = new StringBuilder();
        for (int i = 0; i < 500; i++) {
            inserts.append("insert into t values (").append(i).append(");\n");
        }
        long before = connection.read(snapshot -> snapshot.pager().version());

        assertThat(new ScriptRunner(connection, printed, printed).run(script(inserts.toString()), null))
                .isTrue();
        assertThat(connection.<Long>read(snapshot -> snapshot.pager().version()))
                .isEqualTo(before + 1);
        assertThat(countAfterPowerLoss()).isEqualTo("500");
        assertThat(printed.size()).isZero();
    }

    @Test
    void whatOutputAcknowledgesIsAlreadyDurable() {
        List<String> lastShown = new ArrayList<>();
        List<String> durable = new ArrayList<>();
        OutputStream watcher = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                lastShown.add(toString(StandardCharsets.UTF_8).lines().reduce("", (earlier, later) -> later));
                durable.add(countAfterPowerLoss());
            }
        };
        ScriptRunner runner = new ScriptRunner(connection, watcher, printed);
        runner.setPrinter(Format.CSV.printer(false));
        runner.run(
                script("insert into t values (1); select count(*) from t; insert into t values (2) returning a;"
                        + "insert into t values (3); select a from t, generate_series(1, 50000) where a = 3;"),
                null);

        assertThat(lastShown).hasSizeGreaterThan(1).endsWith("3").isEqualTo(durable);
    }

    @Test
    void aStallInTheInputSyncsAndShowsResults() {
        Iterator<String> lines = List.of("insert into t values (1);", "insert into t values (2); select 7;")
                .iterator();
        List<String> seen = new ArrayList<>();
        InputStream typist = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                seen.add(countAfterPowerLoss() + " "
                        + printed.toString(StandardCharsets.UTF_8).contains("7"));
                if (!lines.hasNext()) {
                    return -1;
                }
                byte[] line = lines.next().getBytes(StandardCharsets.UTF_8);
                System.arraycopy(line, 0, into, offset, line.length);
                return line.length;
            }
        };
        ScriptRunner runner = new ScriptRunner(connection, printed, printed);
        Lexer lexer =
                new Lexer(new InputStreamReader(runner.syncingOnStall(typist), StandardCharsets.UTF_8), Dialect.ROWAN);
        runner.run(new SqlScript(lexer, line -> {}), null);

        assertThat(seen).startsWith("0 false", "1 false", "2 true");
    }

    @Test
    void aFailedSyncShowsNoResultAndStopsEvenAScriptThatKeepsGoing() {
        ScriptRunner runner = new ScriptRunner(connection, printed, printed);
        runner.setKeepGoing(true);
        disk.failWhen((operation, path) -> operation == SimulatedDisk.Operation.SYNC);

        assertThat(runner.run(script("insert into t values (41) returning a + 1 as b; select 1 / 0; select 43;"), null))
                .isFalse();
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .contains("error 58030")
                .doesNotContain("42", "43");
    }

    @Test
    void foreignKeysThatAScriptTurnedOffAreCheckedAtItsEnd() {
        connection.execute("create table child (a integer references t (a))");
        ScriptRunner runner = new ScriptRunner(connection, printed, printed);
        String start = "set foreign_keys = off; insert into child values (5);";

        assertThat(runner.run(script(start), null)).isFalse();
        assertThat(rows(connection, "select count(*) from child")).isEqualTo("0");
        assertThat(runner.run(script(start + "insert into t values (5);"), null))
                .isTrue();
        assertThat(countAfterPowerLoss()).isEqualTo("1");
        assertThat(connection.foreignKeys()).isTrue();
    }
}
