package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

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
}
