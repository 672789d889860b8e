package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;
import static rowan.engine.Queries.rows;
import static rowan.engine.Queries.run;
import static rowan.reliability.Scenario.FILE;
import static rowan.reliability.Scenario.LOG;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;
import rowan.value.SqlState;

class SpaceTest {
    private static final int CHECKPOINT_BYTES = 64 << 10;
    private static final int ROWS = 400;
    private static final int BATCH = 20;

    private final SimulatedDisk disk = new SimulatedDisk();
    private final Database database =
            Database.open(disk, FILE, StoreOptions.DEFAULT.withPageSize(512).withCheckpointBytes(CHECKPOINT_BYTES));
    private final Connection connection = database.connect();
    private int inserted;

    @BeforeEach
    void createTable() {
        run(
                connection,
                "create table t (id bigint primary key, serial integer unique, kind integer, note text)",
                "create index by_kind on t (kind)");
    }

    @AfterEach
    void close() {
        database.close();
    }

    /** A stride of 1 gives rising keys, and a large one scatters them. One note in ten overflows its page. */
    private void insert(int count, int stride) {
        run(connection, """
                insert into t select n * %d %% 1000003, n, n %% 3, repeat('x', n %% 10 / 9 * 900 + n %% 30)
                from generate_series(%d, %d) s (n)""".formatted(stride, inserted + 1, inserted + count));
        inserted += count;
    }

    private int fileSize() {
        return disk.bytesOf(FILE).length;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 611_953})
    void theFileAndTheLogLevelOffUnderChurnThoughAReaderStaysOpen(int stride) {
        insert(ROWS, stride);
        String before = rows(connection, "select * from t");
        Result reader = database.connect().execute("select * from t");
        int settled = 0;
        for (int round = 1; round <= 300; round++) {
            insert(BATCH, stride);
            run(connection, "delete from t where serial <= " + (inserted - ROWS));
            settled = round == 60 ? fileSize() : settled;
            assertThat(disk.bytesOf(LOG).length).isLessThan(2 * CHECKPOINT_BYTES);
        }
        assertThat(fileSize()).isLessThan(settled * 11 / 10);
        assertThat(rows(reader)).isEqualTo(before);
        assertThat(Contents.checked(connection).rows().get("t")).hasSize(ROWS);
    }

    @Test
    void vacuumGivesBackWhatDeletedRowsTookAndChangesNothingElse() {
        insert(2000, 611_953);
        run(connection, "create view v as select id from t", "delete from t where serial % 11 > 0", "checkpoint");
        Contents before = Contents.of(connection);
        int sparse = fileSize();
        run(connection, "vacuum");
        assertThat(fileSize()).isLessThan(sparse / 8);
        assertThat(Contents.checked(connection)).isEqualTo(before);
    }

    @Test
    void vacuumKeepsAnIdentityFromGivingANumberTwice() {
        run(connection, "create table s (n serial)", "insert into s default values", "delete from s", "vacuum");
        assertThat(rows(connection, "insert into s default values returning n")).isEqualTo("2");
    }

    @Test
    void vacuumIsRefusedInsideATransaction() {
        run(connection, "begin");
        assertFails(SqlState.TRANSACTION_ACTIVE, connection, "vacuum");
    }
}
