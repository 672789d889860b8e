package rowan.shell.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.shell.Session;

class CompletionTest {
    @AutoClose
    static final Session SESSION = new Session();

    @BeforeAll
    static void createTables() {
        SESSION.succeeds("""
                create table pet (id integer primary key, name text, kind text, `born on` date);
                create table Person (id integer primary key, nick text);
                create view cats as select name as cat from pet;
                create index by_kind on pet (kind);
                """);
    }

    /** The cursor is at the caret. */
    private static List<String> choices(String entry) {
        return Completion.at(SESSION.shell, entry.replace("^", ""), entry.indexOf('^'))
                .choices();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sel^ | select
            SEL^ | SELECT
            select 1; /* from */ ins^ | insert
            select * fr^ | from
            select * from pet ord^ | order
            select * from pet order ^ | by
            select * from pet where id in (sel^ | select
            create table t (a var^ | varchar
            create table t (a integer pri^ | primary
            create table p^ |
            select coal^ | coalesce(
            select * from p^ | Person pet
            select * from pet, ^ | Person cats pet
            insert into ^ | Person cats pet
            with mine as (select 1) select * from m^ | mine
            drop index b^ | by_kind
            set use^ | use_indexes
            select ki^ | kind
            select nam^ from pet | name
            select nic^ from pet |
            select ^ from person a | a id nick
            select p.^ from pet x join person p on true | id nick
            select * from pet x, person as p where x.n^ | name
            select * from cats where cat^ | cat cats
            select * from pet where exists (select 1 from person where nic^ | nick
            select * from pet where exists (select 1 from person where ki^) | kind
            select * from pet where exists (select 1 from person) and nic^ |
            select 1 from person union select nic^ from pet |
            select 1 from person; select nic^ from pet; select 1 from person |
            select s.^ from (select 1 as one, 2 as two) s | one two
            with w (wide) as (select 1) select wi^ from w | wide
            select t.table_n^ from information_schema.tables t | table_name
            select bor^ from pet | `born on`
            select `born o^ from pet | `born on`
            insert into person (id, ^ | id nick
            update person set n^ | nick
            delete from person where nic^ | nick
            alter table person drop column n^ | nick
            create index i on person (^ | id nick
            create table t (a integer references person (^ | id nick
            selec * from pe^ | Person pet
            select 'sel^ |
            -- sel^ |
            .sch^ | .schema
            select 1; .ti^ | .timer
            .schema ^ | Person cats pet
            .timer o^ | off on
            .timer on ^ |
            .trace ^ | off on
            .mode l^ | line
            .help jo^ | join
            .tree --l^ | --levels
            .tree --levels 2 b^ | by_kind
            .stats pet^ | pet pet_pkey
            .dump --for ^ | postgresql
            .import --dates ^ | dmy mdy
            .import --skip 2 --text a.csv pet^ | pet
            .dump pet c^ | cats
            """)
    void tabOffersWhatMayComeNext(String entry, String expected) {
        assertThat(String.join(" ", choices(entry))).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void fileNamesAreCompletedAndQuotedIfNeedBe(@TempDir Path directory) throws IOException {
        Files.createDirectory(directory.resolve("my files"));
        Files.createFile(directory.resolve("my files/it's.sql"));
        Files.createFile(directory.resolve("more.sql"));
        Files.createFile(directory.resolve(".hidden"));
        String folder = "'" + directory + "/my files'/";

        assertThat(choices(".read " + directory + "/^")).containsExactlyInAnyOrder(directory + "/more.sql", folder);
        assertThat(choices(".read " + folder + "^")).containsExactly("'" + directory + "/my files/it''s.sql'");
        assertThat(choices(".open --read-only '" + directory + "/my f^")).containsExactly(folder);
    }

    @Test
    void thereIsAnAnswerAtEveryPlaceInAnyEntry() {
        String entry = "with recursive a (b) as (select * from (pet join lateral (values (1)) v (c) using (id)))"
                + " update pet p set (name) = p.\"x\" from a, ) . ( '; \n.tree 'a b' --levels \"\n;; [ from . into";
        for (int cursor = 0; cursor <= entry.length(); cursor++) {
            assertThat(Completion.at(SESSION.shell, entry, cursor).start()).isBetween(0, cursor);
            assertThat(Completion.at(SESSION.shell, entry.substring(0, cursor), cursor)
                            .start())
                    .isBetween(0, cursor);
        }
    }
}
