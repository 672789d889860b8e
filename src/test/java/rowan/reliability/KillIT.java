package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rowan.engine.Connection;
import rowan.engine.Database;

/** Sends SIGKILL to {@code ./rowan} in mid-script, again and again on one file. Run it longer with {@code -Dkills=200}. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 3600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KillIT {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int KILLED = 128 + 9;

    /** Adds the next batch of rows and drops an old one, in one transaction that outgrows the pool; then acknowledges it. */
    private static final String STEP = """
            begin;
            update progress set batch = batch + 1;
            insert into item select batch, n, repeat('x', n * 9) from progress, generate_series(1, 60) s (n);
            delete from item where batch = (select batch - 5 from progress);
            commit;
            select batch from progress;
            """;

    private static final String[] CHORES = {
        "", "checkpoint;", "vacuum;", "drop index if exists i; create index i on item (note);"
    };

    @TempDir
    Path directory;

    private final Random random = new Random(1);

    @Test
    void theFileKeepsEveryAcknowledgedTransactionAndNoPartOfAnother() throws Exception {
        Path file = directory.resolve("k.db");
        try (Database database = Database.open(file)) {
            run(
                    database.connect(),
                    "create table progress as select 0 as batch",
                    "create table item (batch integer, n integer, note text, primary key (n, batch))");
        }
        for (int kill = 0; kill < KILLS; kill++) {
            long acknowledged = runAndKill(file);
            // The files are checked as a copy, so that the next process has to recover them too.
            Path copy = Files.copy(file, directory.resolve("copy" + kill));
            Files.copy(directory.resolve("k.db-wal"), directory.resolve("copy" + kill + "-wal"));
            try (Database database = Database.open(copy)) {
                check(database.connect(), acknowledged);
            }
        }
    }

    private static void check(Connection connection, long acknowledged) {
        Contents.checked(connection);
        long last = Long.parseLong(rows(connection, "select batch from progress"));
        assertThat(last).isGreaterThanOrEqualTo(acknowledged);
        long batches = Math.min(last, 5);
        assertThat(rows(
                        connection,
                        "select min(batch), max(batch), count(*) from item where note = repeat('x', n * 9)"))
                .isEqualTo((last - batches + 1) + " " + last + " " + batches * 60);
    }

    /** Returns the last batch that the process printed. */
    private long runAndKill(Path file) throws IOException, InterruptedException {
        StringBuilder script = new StringBuilder();
        for (int step = 0; step < 5000; step++) {
            script.append(STEP).append(CHORES[random.nextInt(CHORES.length)]);
        }
        Path input = Files.writeString(directory.resolve("script.sql"), script);
        Path errors = directory.resolve("errors");
        Process process = new ProcessBuilder("./rowan", file.toString(), "--no-header", "--buffer-pages", "16")
                .redirectInput(input.toFile())
                .redirectError(errors.toFile())
                .start();
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            String last = out.readLine();
            Thread.sleep(random.nextInt(200));
            // Process.destroyForcibly would close the pipe, and lose the lines that are still in it.
            process.toHandle().destroyForcibly();
            assertThat(process.waitFor()).as(Files.readString(errors)).isEqualTo(KILLED);
            return Long.parseLong(out.lines().reduce(last, (earlier, later) -> later));
        } finally {
            process.destroyForcibly();
        }
    }
}
