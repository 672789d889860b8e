package course;

import static org.assertj.core.api.Assertions.assertThat;
import static parsers.DDLParser.parseDDLStatement;
import static parsers.DMLParser.parseDMLQuery;
import static parsers.DMLParser.parseDMLStatement;

import common.Attribute;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.sql.Keywords;

class ParsersTest extends CourseFixture {
    /** The class is in the default package, which no named one can import. */
    private static Object database(String method, String... arguments) throws ReflectiveOperationException {
        Class<?>[] types = arguments.length == 0 ? new Class<?>[0] : new Class<?>[] {String.class};
        return Class.forName("Database").getMethod(method, types).invoke(null, (Object[]) arguments);
    }

    @AtEverySize
    void theCoursesStatementsRunAndEachEntryRefusesTheOthers(int pageSize, int buffer) throws Exception {
        open(pageSize, buffer);
        define("create table t( a integer primarykey, b double notnull, c char(5), unique( c ) );");
        define("create table u( x integer, y boolean, primarykey( x ), foreignkey( x ) references t( a ) );");
        change("insert into t values (1, 3.2, \"foo\"), (7, 5.6, null);");
        change("update t set b = b + 2.0, c = \"hi\" where a > 70 and b < 5.0 or a = 1;");
        define("alter table t add d integer default 10");
        ok((Boolean) database("executeStatement", "alter table t drop c;"));
        ok((Boolean) database("executeStatement", "insert into u values (7 true), (1 false)"));

        refused(parseDDLStatement("delete from u"), "use DMLParser.parseDMLStatement");
        refused(parseDDLStatement("create table v( a integer )"), "needs a primary key");
        refused(parseDDLStatement("create table v( a integer primarykey references w( a ) )"), "w does not exist");
        refused(parseDDLStatement("alter table t add e integer default \"1\""), "integer");
        refused(parseDDLStatement("drop table u; drop table t"), "more than one statement");
        refused(parseDDLStatement("creat table v"), "creat");
        refused(parseDDLStatement(" ; "), "empty");
        refused(parseDMLStatement("drop table u"), "use DDLParser.parseDDLStatement");
        refused(parseDMLStatement("select * from t"), "use DMLParser.parseDMLQuery");
        refused(parseDMLStatement("begin"), "cannot run begin");
        refused(parseDMLStatement("insert into t values (2, 1.0, 1), (1, 1.0, 1)"), "duplicate");
        refused(parseDMLStatement("insert into t values (\"2\n\", 1.0, 1)"), "t.a");
        refused(parseDMLStatement(null), "the statement is null");
        refused(parseDMLQuery("delete from u returning x"), "cannot run delete");
        refused(parseDMLQuery("with w as (select 1) delete from u"), "use DMLParser.parseDMLStatement");
        refused(parseDMLQuery("explain analyze delete from u"), "cannot run explain");
        refused(parseDMLQuery("select a * 2000000000 from t"), "too large for an Integer");
        refused(database("executeStatement", "select * from t"), "cannot run select");
        refused(database("executeQuery", "select * from v"), "v does not exist");

        ok((Boolean) database("terminateDatabase"));
        restart();
        assertThat(query("select * from t")).containsExactly(row(1, 5.2, 10), row(7, 5.6, 10));
        assertThat(query("select t.a, u.y from t, u where t.a = u.x orderby t.a;"))
                .containsExactly(row(1, false), row(7, true));
        assertThat(database("executeQuery", "select x from u")).isEqualTo(parseDMLQuery("select x from u"));
        assertThat(query("select * from t where a = 2")).isEmpty();
    }

    @Test
    void computedNumbersAreIntegersOrDoubles() {
        open(4096, 10);
        define("create table t( a Integer primarykey )");
        change("insert into t values (1), (3)");
        String query = "select a, count(*) over (), sum(a) over (), avg(a) over (), a * 1.0, \"a\" from t limit 1";
        assertThat(query(query)).containsExactly(row(1, 2, 4, 2.0, 1.0, "a"));
        assertThat(parseDMLQuery(query).attrs())
                .map(Attribute::attributeType)
                .containsExactly("Integer", "integer", "integer", "double", "double", "text");
    }

    @Test
    void aDoubleQuotedColumnNameIsStillAString() {
        open(4096, 10);
        define("create table t( a varchar(5) primarykey, b varchar(5) )");
        change("insert into t values (a, b), (\"b\" \"\")");
        assertThat(query("select b from t where \"a\" = a and \"b\" <> 'x'")).containsExactly(row("b"));
        assertThat(query("select a from t where \"b\" = \"\"")).isEmpty();
    }

    @Test
    void everyKeywordAndEveryPrintedDoubleIsAValue() {
        open(4096, 100);
        define("create table t( k integer primarykey, d double, a varchar(20), b varchar(20) )");
        Random random = new Random(3);
        List<ArrayList<Object>> rows = new ArrayList<>();
        for (String keyword : Keywords.all()) {
            if (!List.of("true", "false", "null").contains(keyword)) {
                String word = keyword.toUpperCase(Locale.ROOT);
                double number = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
                int key = rows.size() - 50;
                String gap = key % 2 == 0 ? ", " : " ";
                change("insert into t values (" + key + gap + number + gap + word + gap + word + ");");
                assertThat(query("select k from t where d = " + number)).containsExactly(row(key));
                rows.add(row(key, number, word, word));
            }
        }
        assertThat(query("select * from t")).hasSizeGreaterThan(100).isEqualTo(rows);
    }

    @Test
    void theCommandLoopGoesOnAfterAnErrorAndEndsAtQuit() {
        open(120, 1);
        Session.current().close();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String input = """
                create table t( a integer primarykey,
                    b varchar(9) ); insert into t values (1 "x;y");
                insert into t values (1 again);
                select * from t;
                QUIT;
                drop table t;
                """;
        assertThat(Console.run(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err))
                .isTrue();
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("""
                SUCCESS
                SUCCESS
                ERROR
                a | b
                --+------
                1 | "x;y"
                SUCCESS
                """);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("23505", "line 3");
        assertThat(query("select * from t")).containsExactly(row(1, "x;y"));
    }
}
