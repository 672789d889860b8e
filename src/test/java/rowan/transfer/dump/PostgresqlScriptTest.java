package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are what pg_dump 15 wrote, by default and with {@code --clean --inserts}. */
class PostgresqlScriptTest {
    private final Sandbox db = new Sandbox();

    @AfterEach
    void close() {
        db.close();
    }

    private static final String HEADER = "--\n-- PostgreSQL database dump\n--\n";

    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "postgresql-clean-inserts"})
    void aDumpLoadsWithItsValuesAndCounters(String sample) {
        db.load(Sandbox.sample(sample));
        assertThat(db.notices()).containsOnlyOnce("note:").contains("owner to (8)");
        assertThat(db.rows("select * from author"))
                .containsExactly(
                        "1, 'O''Neil \\ \"x\"', date '1950-02-03', true, 0.1e0, 15, 'new', 'it''s ok', 'ab'",
                        "2, 'two\nlines\r\t \\n \\. 🌳', NULL, false, cast('Infinity' as double), NULL, 'new', NULL, NULL");
        assertThat(db.rows("select * from book"))
                .containsExactly(
                        "10, 1, '\\N', 9.99, timestamp '2024-02-29 04:30:00', timestamp '2024-02-29 10:00:00.125', "
                                + "time '23:59:59.5', x'00ff', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', "
                                + "'{\"a\": [1, \"\\n\"]}', cast('NaN' as double), -32768",
                        "15, 2, '', 3.00, NULL, NULL, NULL, x'', NULL, NULL, -0.0e0, NULL");
        assertThat(db.rows("select twice, year from dear")).containsExactly("19.98, 1950");
        assertThat(db.rows("insert into author (name) values ('n') returning id, feeling"))
                .containsExactly("4, 'sad'");
        assertThat(db.rows("insert into book (author) values (1) returning id, price"))
                .containsExactly("20, -1.50");
        assertThat(db.rows("insert into empty default values returning id")).containsExactly("1");
        assertThat(db.refuse("update author set state = 'odd'")).contains("author_state_check");
        assertThat(db.refuse("update author set feeling = 'odd'")).contains("author_feeling_check");
        assertThat(db.refuse("update book set title = 'Xy'")).contains("book_title_check");
    }

    @Test
    void aDumpThatDropsItsTablesRunsTwice() {
        db.load(Sandbox.sample("postgresql-clean-inserts"));
        String once = db.load(".dump");
        db.load(Sandbox.sample("postgresql-clean-inserts"));
        assertThat(db.load(".dump")).isEqualTo(once);
    }

    @Test
    void copyDecodesEscapesAndLetsARowReferToALaterOne() {
        db.load(HEADER + """
                create table t (id serial primary key, up int references t, s text);
                COPY public.t (id, up, s) FROM stdin;
                1\t2\t\\101\\x42\\303\\251\\v\\q;
                2\t\\N\t-- '
                \\.
                select setval('t_id_seq', 9);
                create view v as select up from t order by up limit 1;
                """.replace("\n", "\r\n"));
        assertThat(db.rows("select s from t")).containsExactly("'ABé\13q;'", "'-- '''");
        assertThat(db.rows("select * from v")).containsExactly("2");
        assertThat(db.rows("insert into t default values returning id")).containsExactly("10");
    }

    @Test
    void aBadRowNamesItsLineAndTheRestAreNotRunAsStatements() {
        db.shell.runner().setKeepGoing(true);
        String errors = db.refuse(HEADER + "create table t (n int);\ncopy t from stdin;\n1\nx\ndrop table t;\n\\.\n"
                + "insert into t values (5);");
        assertThat(errors).contains("line 7", "'x' is not a valid integer").containsOnlyOnce("error");
        assertThat(db.rows("select * from t")).containsExactly("5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            create table t (c integer[])                                    | arrays
            create table t (c interval)                                     | interval columns
            create table t (c time with time zone)                          | times of day with a time zone
            create table other.t (c int)                                    | schemas
            create domain d as int                                          | domains
            create function f() returns int as $$ select 1; $$ language sql | user-defined functions
            create materialized view v as select 1                          | materialized views
            create sequence s; select pg_catalog.setval('public.s', 5)      | sequences that number no column
            create sequence s cycle                                         | sequences that cycle
            create table t (c int, unique nulls not distinct (c))           | unique keys whose nulls are not distinct
            create table t (c int, constraint x exclude using gist (c with =)) | exclusion constraints
            create table t (c int); copy t from stdin with csv              | options of copy
            set standard_conforming_strings = off                           | strings that do not conform to the standard
            """)
    void whatRowanLacksIsRefusedByName(String script, String feature) {
        assertThat(db.refuse(HEADER + script)).contains(feature + " are not supported");
    }

    @Test
    void rowsThatAreCutShortAreRefused() {
        assertThat(db.refuse(HEADER + "create table t (n int);\ncopy t from stdin;\n1\n2"))
                .contains("cut short");
        assertThat(db.rows("select * from t")).isEmpty();
    }

    @Test
    void everyNameMayBeQuoted() {
        db.load(HEADER + """
                CREATE TABLE "public"."t" ("id" integer NOT NULL, "s" "text" DEFAULT 'a'::"text");
                CREATE SEQUENCE "public"."t_id_seq" START WITH 4;
                ALTER TABLE ONLY "public"."t" ALTER COLUMN "id" SET DEFAULT "nextval"('"public"."t_id_seq"'::"regclass");
                CREATE INDEX "i" ON "public"."t" USING "btree" ("s");
                """);
        assertThat(db.rows("insert into t default values returning *")).containsExactly("4, 'a'");
        assertThat(db.load(".schema")).contains("index i on t (s)");
    }
}
