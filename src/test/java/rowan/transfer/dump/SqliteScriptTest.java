package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample is what sqlite3 3.40 dumped. */
class SqliteScriptTest {
    private final Sandbox db = new Sandbox();

    @AfterEach
    void close() {
        db.close();
    }

    private static final String HEADER = "PRAGMA foreign_keys=OFF;\n";

    @Test
    void aDumpLoadsWithItsValuesAndCounters() {
        db.load(Sandbox.sample("sqlite"));
        assertThat(db.rows("select * from author"))
                .containsExactly(
                        "1, 'O''Neil \\ \"x\"', date '1950-02-03', true, 0.1e0, 2",
                        "2, 'two\nlines\r \\n 🌳', NULL, false, cast('Infinity' as double), NULL");
        assertThat(db.rows("select * from book"))
                .containsExactly(
                        "1, 1, 'longer than five', 9.99, timestamp '2024-02-29 10:00:00', x'00ff'",
                        "2, 2, '', 3.00, timestamp '2024-03-01 10:00:00.25', x''");
        assertThat(db.rows("select * from `odd table`"))
                .containsExactly(
                        "-9223372036854775808, 2, 'more', 22, 2.5e0", "9223372036854775807, 1.5, 'text', 1, 1.0e0");
        assertThat(db.rows("select * from tight")).containsExactly("5000000000, '007'");
        assertThat(db.rows("select * from dear")).containsExactly("'longer than five', 9.99");
        assertThat(db.rows("insert into author (name) values ('new') returning id, active"))
                .containsExactly("41, true");
        assertThat(db.rows("insert into book (author) values (1) returning id, title"))
                .containsExactly("3, 'none'");
        assertThat(db.shell.connection().settings().ansi()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            decimal(4,2) | 1.5                   | 1.005               | 1.5 / 1.005
            integer      | 1                     | 2.5                 | 1 / 2.5
            boolean      | 1                     | 2                   | 1 / 2
            date         | 1700000000            | 5                   | 1700000000 / 5
            date         | 'soon'                | '2024-01-02'        | 'soon' / '2024-01-02'
            date         | '2024-01-02'          | '2024-01-02 03:04'  | timestamp '2024-01-02 00:00:00' / timestamp '2024-01-02 03:04:00'
            blob         | 'a'                   | 'b'                 | 'a' / 'b'
            text         | 5                     | unistr('\\u0041\\\\') | '5' / 'A\\'
            ~~           | 0.5                   | 9007199254740993    | 0.5 / 9007199254740993
            real         | -0.0                  | -9.0e+999           | -0.0e0 / cast('-Infinity' as double)
            """)
    void aColumnTakesTheTypeThatHoldsItsValues(String type, String first, String second, String expected) {
        db.load(HEADER + "create table t (c " + type + "); insert into t values (" + first + "), (" + second + ");");
        assertThat(String.join(" / ", db.rows("select * from t"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            create table t (c); insert into t values (5); insert into t values ('5') | column c of table t mixes types
            create table t (c int); insert into t values (5), ('')                   | column c of table t mixes types
            create table t (c text collate nocase)                                   | collations such as nocase
            create table t (c int unique on conflict replace)                        | replace on conflict
            create table t (c int, d int as (c + 1))                                 | generated columns
            create table t (c int); create unique index i on t (c) where c > 0       | partial unique indexes
            create table t (c text); create unique index i on t (lower(c))           | unique keys on expressions
            create virtual table t using fts5(c)                                     | virtual tables
            create table t (c references p); insert into t values (1)                | violates foreign key
            begin; create table t (c int); insert into t values (1)                  | ends inside a transaction
            """)
    void whatWouldChangeTheDataIsRefusedAndNothingIsKept(String script, String message) {
        assertThat(db.refuse(HEADER + script)).contains(message);
        assertThat(db.tables()).isEmpty();
    }

    @Test
    void theBodyOfARefusedTriggerNeverRuns() {
        db.shell.runner().setKeepGoing(true);
        assertThat(db.refuse(HEADER + """
                create table t (c int);
                insert into t values (1);
                create trigger g after insert on t begin select case when 1 then 2 end; delete from t; end;
                insert into t values (2);
                """))
                .contains("line 4")
                .containsOnlyOnce("error")
                .contains("triggers are not supported");
        assertThat(db.rows("select * from t")).containsExactly("1", "2");
    }

    @Test
    void forcingTheSourceLetsRowsAndDropsComeInAnyOrder() {
        db.shell.setSource(Source.SQLITE);
        String script = """
                drop table if exists p;
                drop table if exists c;
                create table c ("id" INTEGER, p references p, primary key ("id" autoincrement));
                create table p (id integer primary key);
                insert into c values (null, 7);
                insert into p values (7);
                """;
        db.load(script);
        db.load(script);
        assertThat(db.rows("select * from c")).containsExactly("1, 7");
    }

    @Test
    void expressionsKeepTheirMeaning() {
        db.load(HEADER + """
                create table t (s text, ok boolean check (ok in (0, 1)), n integer, at text default current_timestamp);
                insert into t (s, ok, n) values ('Ab\\', 1, 2), ('ab\\', 0, 2), ('ab\\', 1, 0);
                create index on_expression on t (lower(s));
                create view v as select cast(2.7 as integer), length(at) from t where n and ok = 1 and s like 'a%\\';
                """);
        assertThat(db.rows("select * from v")).containsExactly("2, 19");
    }

    /** The expected values are SQLite's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            substr(s, -2)                          | 'lo'
            substr(s, -7, 3)                       | 'h'
            sum(ok)                                | 1
            sum(s = "hello")                       | 1
            case when s = "s" then "a" else "b" end | 'a'
            """)
    void anExpressionKeepsItsMeaning(String expression, String value) {
        db.load(HEADER
                + "create table t (s text, ok boolean); create table u (a int); insert into t values ('hello', 1);"
                + "create view v as select " + expression + " as 'the value' from t");
        assertThat(db.rows("select `the value` from v")).containsExactly(value);
    }

    @Test
    void theDefinitionsThatFrameworksAndStudentsWriteLoad() {
        db.load(HEADER + """
                create table "User" (id integer, role text check (role in ("USER", "ADMIN")),
                  data text CHECK ((JSON_VALID("data") OR "data" IS NULL)),
                  made integer default (strftime('%s','now')), seen datetime default (unixepoch()),
                  changed DATETIME DEFAULT CURRENT_TIMESTAMP, primary key (id) unique (role));
                insert into User values (1, 'USER', '{}', 5, 6, 1700000000000);
                insert into User (role) values ('ADMIN');
                """);
        assertThat(db.notices()).contains("the default of User.changed is left out");
        assertThat(db.rows("select made > 5 and made = seen, changed from User"))
                .containsExactly("false, 1700000000000", "true, NULL");
        assertThat(db.refuse("insert into User (role) values ('other')")).contains("23514");
        assertThat(db.refuse("insert into User (role) values ('USER')")).contains("23505");
    }

    @Test
    void aViewMayNameWhatComesLater() {
        db.load(HEADER + """
                create view a as select n from b where n = "m";
                create view b as select n, n as m from t;
                create table t (n int);
                insert into t values (1);
                create table copied as select * from a;
                """);
        assertThat(db.rows("select * from copied")).containsExactly("1");
        assertThat(db.refuse(HEADER + "create view c as select * from missing")).contains("missing does not exist");
    }

    @Test
    void aTimeThatIsNotKeptAsWrittenGetsANotice() {
        db.load(HEADER + """
                create table t (a datetime, b datetime, c datetime);
                insert into t values ('2024-01-01 10:00:00+02:00', '2024-01-01 10:00:00.1234567', '2024-01-01 10:00:00.1234560+00:00');
                """);
        assertThat(db.notices())
                .contains("t.a are converted to UTC", "t.b are rounded to microseconds")
                .doesNotContain("t.c");
    }
}
