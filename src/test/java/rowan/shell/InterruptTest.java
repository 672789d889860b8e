package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.engine.Connection;
import rowan.script.Script;

/** What Ctrl-C does, without the terminal. */
@Timeout(60)
class InterruptTest {
    @AutoClose
    final Session session = new Session();

    @TempDir
    Path directory;

    @Test
    void anInterruptEndsAWaitForTheWritersLock() throws InterruptedException {
        session.succeeds("create table t (n integer); set busy_timeout = '10min'");
        Connection other = session.shell.connection().database().connect();
        other.begin();
        other.execute("insert into t values (1)");
        Thread worker = Thread.currentThread();
        Thread user = new Thread(() -> {
            while (worker.getState() != Thread.State.TIMED_WAITING) {
                Thread.yield();
            }
            session.shell.runner().interrupt();
        });
        user.start();

        assertThat(session.fails("insert into t values (2)")).startsWith("error 57014");
        user.join();
        other.commit();
        assertThat(session.succeeds(".headers off\ninsert into t values (3); select sum(n) from t"))
                .isEqualTo("4\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".check",
                ".dump",
                ".stats t",
                ".tree t_pkey --all",
                ".page 5",
                ".backup 'DIRECTORY/copy'",
                ".recover 'DIRECTORY/copy'"
            })
    void anInterruptEndsACommandAndLeavesTheShellUsable(String command) {
        session.succeeds(".open '" + directory + "'\ncreate table t (n integer primary key);"
                + "insert into t select * from generate_series(1, 20000);\n.open :memory:\n.open '" + directory + "'");
        session.succeeds(".tables");
        Script script = session.shell.script(command.replace("DIRECTORY", directory.toString()));
        boolean[] finished = {false};

        session.shell.runner().runFragment(runner -> {
            runner.interrupt();
            script.runNext(runner);
            finished[0] = true;
            return false;
        });

        assertThat(finished[0]).isFalse();
        assertThat(directory).isDirectoryNotContaining("glob:**/copy*");
        assertThat(session.succeeds(".check")).isEqualTo("ok\n");
        session.succeeds(command.replace("DIRECTORY", directory.toString()));
    }

    @Test
    void anInterruptWhileNothingRunsIsForgotten() {
        session.shell.runner().interrupt();
        session.succeeds("select count(*) from generate_series(1, 10000)");
    }
}
