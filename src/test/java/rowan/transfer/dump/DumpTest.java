package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.PreparedStatement;
import rowan.script.ScriptRunner;
import rowan.sql.Quoting;
import rowan.value.Type;

class DumpTest {
    private final Sandbox db = new Sandbox();

    @AfterEach
    void close() {
        db.close();
    }

    private static List<String> contents(Sandbox sandbox) {
        List<String> rows = new ArrayList<>();
        for (String name : List.of("Odd \"Name\"", "hen", "egg", "bag", "a_first", "listed")) {
            rows.addAll(sandbox.rows("select * from " + Quoting.name(name)));
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aDumpRestoresTheSchemaTheValuesAndTheCounters(String lineEnd) {
        db.load(Sandbox.sample("every-kind"));
        db.load("insert into `Odd \"Name\"` (user) values (E'\\x00\\x1f1')");
        try (Sandbox copy = new Sandbox()) {
            copy.load(db.load(".dump").replace("\n", lineEnd));
            assertThat(copy.notices()).isEmpty();
            assertThat(copy.shell.connection().settings().ansi()).isFalse();
            assertThat(copy.load(".schema")).isEqualTo(db.load(".schema")).contains("order = 4", "textbook");
            assertThat(contents(copy)).isEqualTo(contents(db)).hasSize(14);
            assertThat(copy.rows("insert into `Odd \"Name\"` default values returning `select`"))
                    .containsExactly("-17");
        }
    }

    @Test
    void everyDoubleComesBackTheSame() {
        db.load("create table t (d double)");
        PreparedStatement insert = db.shell.connection().prepare("insert into t values (?)");
        Random random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            insert.parameter(0, Type.DOUBLE)
                    .setDouble(i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextDouble());
            insert.execute();
        }
        try (Sandbox copy = new Sandbox()) {
            copy.load(db.load(".dump"));
            assertThat(copy.shell.connection().execute("select * from t").rows())
                    .isEqualTo(db.shell.connection().execute("select * from t").rows());
        }
    }

    @Test
    void aRowTooLongForOneStatementComesBack() {
        db.load("create table t (s text not null, b blob not null);"
                + "insert into t values ('a' || repeat('🌳', 800000), zeroblob(13000000) || x'01')");
        try (Sandbox copy = new Sandbox()) {
            copy.load(db.load(".dump"));
            assertThat(copy.tables()).containsExactly("t");
            assertThat(copy.rows("select s = 'a' || repeat('🌳', 800000), b = zeroblob(13000000) || x'01' from t"))
                    .containsExactly("true, true");
        }
    }

    @Test
    void aDumpThatIsCutShortRestoresNothing() {
        db.load(Sandbox.sample("every-kind"));
        String dump = db.load(".dump");
        try (Sandbox copy = new Sandbox()) {
            copy.shell.runStream(
                    new ByteArrayInputStream(
                            dump.substring(0, dump.indexOf("create view")).getBytes(StandardCharsets.UTF_8)),
                    null);
            copy.shell.runner().finish();
            assertThat(copy.notices()).contains("rolled back");
            assertThat(copy.tables()).isEmpty();
        }
    }

    @Test
    void aDumpIsOfOneSnapshot() {
        db.load("create table a (n int); create table b (n int);"
                + "insert into a select * from generate_series(1, 5000); insert into b values (1);");
        Database database = db.shell.connection().database();
        Connection writer = database.connect();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                super.write(bytes, offset, length);
                writer.execute("update b set n = n + 1");
            }
        };
        ScriptRunner runner = new ScriptRunner(database.connect(), out, out);
        new Dump(runner, List.of()).writeForRowan();
        assertThat(db.rows("select n > 1 from b")).containsExactly("true");
        runner.out().flush();
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("insert into b values (1);");
    }

    @Test
    void aViewThatHasLostItsTableDoesNotStopTheRestore() {
        db.load("create table t (n int); create table u (n int); create view v as select n from t; drop table t;");
        String dump = db.load(".dump");
        assertThat(db.notices()).contains("view v is written as a comment");
        try (Sandbox copy = new Sandbox()) {
            copy.load(dump);
            assertThat(copy.tables()).containsExactly("u");
        }
    }

    @Test
    void namesChooseWhatIsDumped() {
        db.load(Sandbox.sample("every-kind"));
        assertThat(db.load(".dump BAG least_of"))
                .contains("table bag", "view least_of")
                .doesNotContain("hen", "a_first");
        assertThat(db.refuse(".dump bga")).contains("bga does not exist");
        assertThat(db.refuse(".dump --for oracle")).contains("usage");
    }

    @Test
    void whatPostgresqlCannotStoreIsRefused() {
        db.load("create table t (s text); insert into t values (E'\\x00'); create table " + "x".repeat(64)
                + " (n int)");
        assertThat(db.refuse(".dump --for postgresql t")).contains("column s of table t holds the character U+0000");
        assertThat(db.refuse(".dump --for postgresql " + "x".repeat(64))).contains("over the limit of 63");
    }
}
