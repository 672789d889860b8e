package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainScriptTest {
    private final Sandbox db = new Sandbox();

    @AfterEach
    void close() {
        db.close();
    }

    @Test
    void aCommentThatMentionsAnotherDatabaseChangesNoRule() {
        db.load("-- ported from a MySQL dump\ncreate table t (s text, n int); insert into t values (\"a\\n\", 1);");
        assertThat(db.notices()).isEmpty();
        assertThat(db.rows("select s from t")).containsExactly("'a\\n'");
        assertThat(db.refuse("insert into t values ('a', '5')")).contains("42804");
    }

    @Test
    void dropDatabaseDestroysNothing() {
        db.load("create table t (s text); drop database d; create database d; use d; insert into t values (\"a\");");
        assertThat(db.notices())
                .isEqualTo("note: passed over what has no meaning here: drop database, create database, use\n");
        assertThat(db.rows("select * from t")).containsExactly("'a'");
    }

    @Test
    void aColumnNamedOwnerCanBeRenamed() {
        db.load("create table t (owner int); alter table t rename owner to keeper; select keeper from t;");
        assertThat(db.notices()).isEmpty();
    }

    @Test
    void aHeaderThatNamesItsServerSelectsTheRules() {
        db.load("/* Shop\n   DB Server: Sqlite\n*/ create table t (n integer); insert into t values (5000000000);");
        assertThat(db.rows("select * from t")).containsExactly("5000000000");
    }

    @Test
    void aCommandOfPsqlThatDoesSomethingIsRefused() {
        assertThat(db.refuse("\\i other.sql\n")).contains("psql's command \\i is not supported");
    }

    @ParameterizedTest
    @ValueSource(strings = {"use shop; create table first (n int); create table t", "create table `t`"})
    void autoIncrementWithAnotherOfMysqlsHabitsSelectsItsRules(String start) {
        db.load(start + " (id int unsigned auto_increment primary key, s text default \"x\");"
                + "insert into t values (null, 'it\\'s'), (null, default)");
        assertThat(db.rows("select * from t")).containsExactly("1, 'it''s'", "2, 'x'");
    }

    @Test
    void autoIncrementAloneChangesNoRule() {
        db.load("create table t (id int auto_increment primary key, s text); insert into t (s) values ('a\\n' || 'b')");
        assertThat(db.rows("select s from t")).containsExactly("'a\\nb'");
    }

    @Test
    void rowansOwnDumpIsNeverTakenForAnothers() {
        db.load("-- Rowan database dump\ncreate table `a b` (auto_increment text); insert into `a b` values ('\\n')");
        assertThat(db.rows("select * from `a b`")).containsExactly("'\\n'");
    }

    @Test
    void aScriptMayShowItsSourceInsideItsTransaction() {
        db.load("""
                BEGIN TRANSACTION;
                CREATE TABLE "t" ("id" INTEGER, "n" CHECK ("n" > 0), PRIMARY KEY("id" AUTOINCREMENT));
                INSERT INTO "t" VALUES (NULL, 5);
                COMMIT;
                """);
        assertThat(db.notices()).isEmpty();
        assertThat(db.rows("select * from t")).containsExactly("1, 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            create table t (e enum('a'))                                  | --from mysql
            create table t (at timestamptz)                               | --from postgresql
            create table t (id integer primary key autoincrement, n)      | --from sqlite
            create table t (n numeric(4,0)); insert into t values ('2017') | --ansi
            drop database d; create table t (n int); create table t (n int) | load the script into a new file
            """)
    void anErrorSaysWhatWouldLoadTheScript(String script, String advice) {
        assertThat(db.refuse(script)).containsSubsequence("hint: ", advice);
    }

    @ParameterizedTest
    @CsvSource({"mysql-hex-blob, -- Dump completed", "postgresql, -- PostgreSQL database dump complete"})
    void aDumpThatLacksItsLastCommentGetsANotice(String sample, String trailer) {
        String whole = new String(Sandbox.sample(sample), StandardCharsets.UTF_8);
        db.load(whole);
        assertThat(db.notices()).doesNotContain("cut short");
        try (Sandbox other = new Sandbox()) {
            other.load(whole.substring(0, whole.indexOf(trailer)));
            assertThat(other.notices()).contains("may have been cut short");
        }
    }
}
