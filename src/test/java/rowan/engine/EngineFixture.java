package rowan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.run;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import rowan.inspect.Checker;
import rowan.storage.StoreOptions;

/** Two connections to a database with one small table. After each test, no lock is held and the check passes. */
abstract class EngineFixture {
    final Database database = Database.inMemory(StoreOptions.DEFAULT.withPageSize(512));
    final Connection connection = database.connect();
    final Connection other = database.connect();

    @BeforeEach
    void createTable() {
        run(connection, "create table t (a integer primary key, b text)", "insert into t values (1, 'x'), (2, 'y')");
        other.settings().setBusyTimeout(0);
    }

    @AfterEach
    void checkAndClose() {
        connection.close();
        other.close();
        try (database) {
            List<String> faults = database.connect().write(snapshot -> Checker.check(snapshot.pager()));
            assertThat(faults).isEmpty();
        }
    }
}
