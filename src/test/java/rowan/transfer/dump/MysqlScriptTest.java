package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are what MariaDB 10.11 dumped, by default and with {@code --hex-blob} and an insert for each row. */
class MysqlScriptTest {
    private final Sandbox db = new Sandbox();

    @AfterEach
    void close() {
        db.close();
    }

    private static final String HEADER = "/*!40101 SET NAMES utf8mb4 */;\n";

    @ParameterizedTest
    @ValueSource(strings = {"mysql", "mysql-hex-blob"})
    void aDumpLoadsTwiceWithItsValuesAndCounters(String sample) {
        db.load(Sandbox.sample(sample));
        db.load(Sandbox.sample(sample));
        assertThat(db.rows("select * from author"))
                .containsExactly(
                        "1, 'O''Neil \\ \"x\"', date '1950-02-03', 1, 0.1e0, 2, 'it''s old', true, 2599, 'a,b', 1999",
                        "2, 'two\nlines\r\t \\n \0 \32 🌳', NULL, 0, 1e+300, NULL, NULL, false, 0, '', NULL");
        assertThat(db.rows("select * from book"))
                .containsExactly(
                        "1, 1, '50\\% _', 9.99, timestamp '2024-02-29 10:00:00', timestamp '2024-02-29 10:00:00.125', "
                                + "time '23:59:59', x'00ff80275c0a41c3a9', x'616263', '{\"a\": [1, \"\\n\"]}', 1.5e0, 255, "
                                + "18446744073709551615",
                        "2, 2, '', 3.00, NULL, NULL, NULL, x'', NULL, NULL, NULL, 7, 0");
        assertThat(db.rows("select twice, yn from dear natural join cheap")).containsExactly("19.98, 'y'");
        assertThat(db.rows("insert into author (name) values ('n') returning id, flag"))
                .containsExactly("41, true");
        assertThat(db.load(".schema")).contains("index idx on author (born)", "index book_idx on book (title, author)");
        assertThat(db.refuse("update book set tiny = -1")).contains("book_tiny_check");
        assertThat(db.refuse("update author set name = 'same'")).contains("23505");
    }

    @Test
    void aBinaryStringKeepsEveryByte() throws IOException {
        byte[] bytes = new byte[100_000];
        new Random(1).nextBytes(bytes);
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        script.write(
                (HEADER + "create table t (b blob); insert into t values (_binary '").getBytes(StandardCharsets.UTF_8));
        for (byte each : bytes) {
            script.write(each == '\\' || each == '\'' ? new byte[] {'\\', each} : new byte[] {each});
        }
        script.write("');".getBytes(StandardCharsets.UTF_8));
        db.load(script.toByteArray());
        assertThat(db.rows("select * from t"))
                .containsExactly("x'" + HexFormat.of().formatHex(bytes) + "'");
    }

    @Test
    void textThatIsNotUtf8IsReadAsWindows1252WithANotice() {
        db.load((HEADER + "create table t (s text); insert into t values ('café');")
                .getBytes(StandardCharsets.ISO_8859_1));
        assertThat(db.notices()).contains("Windows-1252");
        assertThat(db.rows("select * from t")).containsExactly("'café'");
    }

    @Test
    void anInsertOfManyRowsIsAllOrNothingAndBlamesItsBadRow() {
        db.shell.runner().setKeepGoing(true);
        String errors = db.refuse(HEADER + "create table t (n int primary key);\ninsert into t values\n(1),\n(2),\n(1);"
                + "insert into t values (5), (6); insert into t values (7), ((select max(n) + 2 from t));");
        assertThat(errors).contains("23505 at line 6").containsOnlyOnce("error");
        assertThat(db.rows("select * from t")).containsExactly("5", "6", "7", "8");
    }

    @Test
    void keysAndIdentitiesMayFollowTheRows() {
        db.load("""
                -- phpMyAdmin SQL Dump
                SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";
                START TRANSACTION;
                CREATE TABLE `t` (`id` int(11) NOT NULL, `up` int(11) DEFAULT NULL) ENGINE=InnoDB;
                INSERT INTO `t` (`id`, `up`) VALUES (0, NULL), (3, 0);
                ALTER TABLE `t` ADD PRIMARY KEY (`id`) USING BTREE, ADD KEY `up` (`up`);
                ALTER TABLE `t` MODIFY `id` int(11) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=9;
                ALTER TABLE `t` ADD CONSTRAINT `up` FOREIGN KEY (`up`) REFERENCES `t` (`id`);
                COMMIT;
                """);
        assertThat(db.rows("insert into t (up) values (0) returning id")).containsExactly("9");
        assertThat(db.refuse("insert into t (up) values (1)")).contains("23503");
    }

    @Test
    void aScriptWithNoHeaderIsKnownByItsTableOptions() {
        db.load("""
                create database shop;
                use shop;
                create table t (id int auto_increment primary key, s varchar(9), ok boolean, key (s)) engine=InnoDB;
                insert into t values (0, "it\\'s", true), (null, null, 0), (0, 'a \\ b', 1);
                create view v as select id / 2 = 0.5 as half, concat(s, '!', id) as joined from t where ok = 1 or !(id <> 2);
                """);
        assertThat(db.rows("select * from v")).containsExactly("true, 'it''s!1'", "false, NULL", "false, 'a \\ b!3'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            create table t (c timestamp on update current_timestamp()) | change by themselves on update
            create table t (c text, unique key k (c(5)))               | unique keys on expressions, prefixes
            create table t (c date); insert into t values ('0000-00-00') | 0000-00-00
            set sql_mode = 'NO_BACKSLASH_ESCAPES'                      | mode no_backslash_escapes
            use a; create table t (c int); use b                       | several databases
            create view `v` as select 1 as `c`                         | only a stand-in for view v
            """)
    void whatWouldChangeTheDataIsRefused(String script, String message) {
        assertThat(db.refuse(HEADER + script)).contains(message);
        assertThat(db.tables()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {";;", "$$", "//"})
    void theBodyOfARefusedTriggerNeverRuns(String delimiter) {
        db.shell.runner().setKeepGoing(true);
        assertThat(db.refuse(HEADER + """
                create table t (c int);
                insert into t values (1);
                DELIMITER @
                /*!50003 CREATE*/ /*!50003 TRIGGER g before insert on t for each row begin
                  set new.c = 1;
                  delete from t;
                end */@
                DELIMITER ;
                insert into t values (2);
                """.replace("@", delimiter)))
                .containsOnlyOnce("error")
                .contains("are not supported");
        assertThat(db.rows("select * from t")).containsExactly("1", "2");
    }

    @Test
    void namesMayFollowTheDatabaseThatIsInUse() {
        db.load("""
                -- MySQL Workbench Forward Engineering
                CREATE SCHEMA IF NOT EXISTS `shop`;
                USE `shop`;
                DROP TABLE IF EXISTS `shop`.`shop`;
                CREATE TABLE `shop`.`shop` (`id` INT PRIMARY KEY, `item` INT);
                SHOW WARNINGS;
                CREATE TABLE `shop`.`item` (`at` INT, FOREIGN KEY (`at`) REFERENCES `shop`.`shop` (`id`));
                INSERT INTO `shop`.`item` VALUES (NULL);
                INSERT INTO shop VALUES (1, 2);
                CREATE VIEW `shop`.`v` AS SELECT shop.item, `shop`.`shop`.`id` FROM `shop`.`shop`;
                """);
        assertThat(db.rows("select * from v")).containsExactly("2, 1");
        assertThat(db.refuse(HEADER + "use shop; create table other.t (c int)")).contains("schemas are not supported");
    }

    /** The expected values are MariaDB's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            substr(s, -2)                               | 'lo'
            substring(concat(s, '!'), -3, 2)            | 'lo'
            substr(s, -6)                               | ''
            locate('l', s)                              | 3
            `n` MOD 4                                   | 3
            truncate(n / 4, 1)                          | 1.7
            n <=> null                                  | false
            sum((n > 1))                                | 1
            to_days(d)                                  | 739280
            datediff(d, '2023-12-31')                   | 30
            dayofmonth(d)                               | 30
            date_sub(d, interval 2 month)               | timestamp '2023-11-30 09:05:00'
            date_format(d, '%e %M %Y at %H%i, %a %m%d') | '30 January 2024 at 0905, Tue 0130'
            """)
    void anExpressionKeepsItsMeaning(String expression, String value) {
        db.load(HEADER + "create table t (s varchar(9) binary, n int, d datetime);"
                + "insert into t value ('hello', 7, '2024-01-30 09:05');"
                + "create view v as select " + expression + " as 'the value' from t with cascaded check option");
        assertThat(db.rows("select `the value` from v")).containsExactly(value);
    }

    @Test
    void eachViewThatFailsHasItsOwnErrorAndTheRestAreMade() {
        db.shell.runner().setKeepGoing(true);
        String errors = db.refuse(HEADER + """
                create view `a` as select 1 as `c`; create view `b` as select 1 as `c`;
                create view `c` as select 1 as `c`; create view `d` as select 1 as `c`;
                create algorithm=undefined view a as select c from d;
                create algorithm=undefined view b as select 7 div 2 as c;
                create algorithm=undefined view c as select c from missing;
                create algorithm=undefined view d as select 5 as c;
                """);
        assertThat(errors).containsSubsequence("line 5", "MySQL's div", "line 6", "missing does not exist");
        assertThat(db.rows("select * from a")).containsExactly("5");
    }

    @Test
    void aDefaultOfTheZeroDateIsLeftOutWithANotice() {
        db.load(HEADER + "create table t (n int, d datetime NOT NULL DEFAULT '0000-00-00 00:00:00')");
        assertThat(db.notices()).contains("0000-00-00 is left out");
        assertThat(db.refuse("insert into t (n) values (1)")).contains("23502");
    }

    @Test
    void replaceFitsItsValuesAsInsertDoes() {
        db.load(HEADER + "create table t (n int primary key, ok bit(1)); replace into t values (1, b'0'), (1, b'1')");
        assertThat(db.rows("select * from t")).containsExactly("1, true");
    }
}
