package rowan.exec.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.storage.Counters;
import rowan.storage.PageKind;
import rowan.value.RowanException;

class ChangesTest {
    private final Database database = Database.inMemory();
    private final Connection connection = database.connect();

    @AfterEach
    void checkAndClose() {
        assertThat(connection.<List<String>>read(snapshot -> Checker.check(snapshot.pager())))
                .isEmpty();
        database.close();
    }

    private void run(String... statements) {
        List.of(statements).forEach(connection::execute);
    }

    private Object value(String query) {
        return connection.execute(query).rows().get(0).get(0).object();
    }

    private long pagesFor(String statement) {
        Counters before = connection.counters();
        run(statement);
        Counters used = connection.counters();
        used.subtract(before);
        return used.accesses();
    }

    @Test
    void aCascadeDownAChainWithNoIndexCostsAFewPagesForEachRow() {
        run(
                "create table chain (id integer primary key, previous integer references chain on delete cascade)",
                "insert into chain select n, nullif(n - 1, 0) from generate_series(1, 30000) g (n)");

        assertThat(pagesFor("delete from chain where id = 1")).isLessThan(30000 * 30);
        assertThat(value("select count(*) from chain")).isEqualTo(0L);
    }

    @Test
    void deletingOneParentScansAChildWithNoIndexOnce() {
        run(
                "create table p (id integer primary key)",
                "create table c (id integer primary key, p integer references p)",
                "insert into p values (1), (2)",
                "insert into c select n, 1 from generate_series(1, 20000) g (n)");

        assertThat(pagesFor("delete from p where id = 2")).isLessThan(pagesFor("update c set p = 2 where p = 3") + 20);
    }

    @Test
    void anUpdateByKeyDescendsTheIndexOnce() {
        run(
                "create table t (id integer primary key, n integer)",
                "insert into t select n, 5 from generate_series(1, 5000) g (n)");
        Counters before = connection.counters();
        run("update t set n = n + 1 where id = 1234");

        assertThat(connection.counters().accesses(PageKind.LEAF)).isEqualTo(before.accesses(PageKind.LEAF) + 1);
        assertThat(value("select id from t where n = 6")).isEqualTo(1234L);
    }

    @Test
    void changesLargerThanTheMemoryBudgetSpill() {
        connection.settings().setMemoryBudget(64 << 10);
        run(
                "create table p (id integer primary key, s text unique)",
                "create table c (p integer references p on update cascade, s text references p (s))",
                "insert into p select n, repeat('x', 40) || n from generate_series(1, 4000) g (n)",
                "insert into p select id + 4000, s || '+' from p",
                "insert into c select * from p");

        assertThat(connection.execute("update p set id = id + 1 returning s").rows())
                .hasSize(8000);
        assertThat(value("select count(*) from p join c on p.id = c.p and p.s = c.s"))
                .isEqualTo(8000L);
    }

    @Test
    void aViolationPointsAtItsOwnRowOfTheList() {
        run("create table t (id integer primary key check (id < 9), parent integer references t)");
        for (String bad : List.of("(1, 1)", "(null, 1)", "(9, 1)", "(2, 7)")) {
            RowanException error = catchThrowableOfType(
                    RowanException.class, () -> run("insert into t values (1, 1),\n  " + bad + ",\n(3, 1)"));

            assertThat(error.location().line()).as(bad).isEqualTo(2);
            assertThat(error.location().column()).as(bad).isEqualTo(3);
        }
    }

    @Test
    void aPlanThatFailedAfterBuildingAnIndexRunsAgain() {
        run(
                "create table p (id integer primary key)",
                "create table c (p integer references p)",
                "insert into p select * from generate_series(1, 100)",
                "insert into c select 50 from p");

        assertThat(catchThrowableOfType(RowanException.class, () -> run("delete from p where id < 60")))
                .hasMessageContaining("(p) = (50) still refers");
        assertThat(connection.execute("delete from p where id < 50").updateCount())
                .isEqualTo(49);
    }
}
