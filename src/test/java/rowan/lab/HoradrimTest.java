package rowan.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.sql.Keywords;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

class HoradrimTest {
    private final SimulatedDisk disk = new SimulatedDisk();
    private final Database database = Database.open(disk, Path.of("h.db"), StoreOptions.DEFAULT.withPageSize(512));
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @AfterEach
    void closeDatabase() {
        database.close();
    }

    private String run(String operations) {
        List.of(out, log, err).forEach(ByteArrayOutputStream::reset);
        Horadrim.run(database, new StringReader(operations), out, log, err);
        return out.toString(UTF_8);
    }

    /** The log without its times. */
    private List<String> logged() {
        return log.toString(UTF_8).lines().map(row -> row.split(",", 2)[1]).toList();
    }

    private static String records(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> "create record t " + id + " value" + id + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void theAngelsAreListedByKeyAndTheEmptyTypeFails() {
        long start = Instant.now().getEpochSecond();
        assertThat(run("""
                create type angel 3 1 name str alias str affiliation str
                create type evil 4 1 name str type str alias str spell str
                create record angel Tyrael ArchangelOfJustice HighHeavens
                create record angel Itherael ArchangelOfFate HighHeavens
                list record angel
                list record evil
                list type""")).isEqualTo("""
                Itherael ArchangelOfFate HighHeavens
                Tyrael ArchangelOfJustice HighHeavens
                angel
                evil
                """);
        assertThat(logged())
                .hasSize(7)
                .filteredOn(row -> !row.endsWith(",success"))
                .containsExactly("list record evil,failure");
        assertThat(Long.parseLong(log.toString(UTF_8).split(",", 2)[0]))
                .isBetween(start, Instant.now().getEpochSecond());
        assertThat(database.connect().catalog().table("evil").columnNames())
                .containsExactly("name", "type", "alias", "spell");
    }

    @Test
    void intKeysAreOrderedAsNumbersAndStrKeysAsText() {
        run("create type n 2 2 a str k int\ncreate type s 1 1 k str\ncreate type Z 1 1 k str");
        for (String key : List.of("10", "9", "-9223372036854775808", "007")) {
            run("create record n x " + key + "\ncreate record s " + key);
        }
        assertThat(run("list record n")).isEqualTo("x -9223372036854775808\nx 7\nx 9\nx 10\n");
        assertThat(run("list record s")).isEqualTo("-9223372036854775808\n007\n10\n9\n");
        assertThat(run("filter record n k>7\nfilter record n k = 7\nfilter record s k <9"))
                .isEqualTo("x 9\nx 10\nx 7\n-9223372036854775808\n007\n10\n");
        assertThat(run("list type")).isEqualTo("Z\nn\ns\n");
    }

    @Test
    void whatExistsOrIsMissingFailsQuietlyAndChangesNothing() {
        assertThat(run("list type")).isEmpty();
        assertThat(logged()).containsExactly("list type,failure");
        run("create type t 2 1 id int v str\n" + records(2));
        assertThat(run("""
                create type t 1 1 id int
                delete type u
                create record u 1
                create record t 1 again
                update record t 5 5 absent
                update record t 0 1 taken
                delete record t 5
                search record t 5
                filter record t id>1
                list record u""")).isEmpty();
        assertThat(logged()).hasSize(10).allMatch(row -> row.endsWith(",failure"));
        assertThat(err.size()).isZero();
        assertThat(run("list record t")).isEqualTo("0 value0\n1 value1\n");
    }

    @Test
    void recordsAndTypesAreUpdatedAndDeleted() {
        run("create type t 2 1 id int v str\n" + records(3));
        assertThat(run("""
                update record t 0 0 new
                update record t 1 7 moved
                delete record t 2
                list record t
                delete type t
                create type t 1 1 word str
                create record t 7
                search record t 7""")).isEqualTo("0 new\n7 moved\n7\n");
        assertThat(logged()).allMatch(row -> row.endsWith(",success"));
    }

    @Test
    void aMalformedLineFailsWithItsReasonAndTheRunGoesOn() {
        assertThat(run("""
                create type t 2 1 id str n int

                creat type u 1 1 a int
                list
                list type now
                create type u 2 1 a int
                create type u 1 2 a int
                create type u 1 1 a float
                create record t a
                create record t a 1.5
                filter record t n<5
                filter record t id<=5
                create record t a 1
                list record t""")).isEqualTo("a 1\n");
        assertThat(err.toString(UTF_8)).isEqualTo("""
                line 3: there is no operation 'creat type'; did you mean create type?
                line 4: there is no operation 'list'
                line 5: the form is list type
                line 6: FIELD_COUNT is 2, so 4 names and types must follow, not 2
                line 7: KEY_POSITION must be from 1 to 1, not 2
                line 8: a field's type is int or str, not 'float'
                line 9: a record of t has a value for each of id n, but the line has 1
                line 10: n must be a whole number, not '1.5'
                line 11: a condition is the key id, one of < > =, and a value
                line 12: a condition is the key id, one of < > =, and a value
                """);
        assertThat(logged())
                .hasSize(13)
                .filteredOn(row -> row.endsWith(",failure"))
                .hasSize(10);
    }

    @Test
    void anyWordIsANameAndAValue() {
        List<String> words = new ArrayList<>(Keywords.all());
        words.addAll(
                List.of("1st", "a`b", "o'clock", "\"x\"", "a<b", "a.b", "--", "?", "\\", "x');", "Çağrı", "rowid"));
        words.addAll(List.of("current_date", "current_user", "generate_series", "information_schema"));
        for (String word : words) {
            String operations = """
                    create type # 2 1 # str other_ int
                    create record # # 1
                    create record # ! 0
                    update record # # # 2
                    filter record # #=#
                    delete record # #
                    list record #
                    list type
                    delete type #""";
            assertThat(run(operations.replace("#", word))).isEqualTo(word + " 2\n! 0\n" + word + "\n");
            assertThat(logged()).allMatch(row -> row.endsWith(",success"));
        }
    }

    @Test
    void theLogIsValidCsvInWhichNoCellIsAFormula() {
        run("""
                \t list   type \s
                list\ttype
                say "a,b"
                =1+1
                @SUM(A1,A2)
                -2
                +3
                a;=1;b; "@x
                search record t -5""");
        assertThat(logged())
                .containsExactly(
                        "list   type,failure",
                        "\"list\ttype\",failure",
                        "\"say \"\"a,b\"\"\",failure",
                        "'=1+1,failure",
                        "\"'@SUM(A1,A2)\",failure",
                        "'-2,failure",
                        "'+3,failure",
                        "\"a;'=1;b;' \"\"@x\",failure",
                        "search record t -5,failure");
    }

    @Test
    void tablesOfTheRightShapeAreTypesAndOthersAreLeftAlone() {
        Connection sql = database.connect();
        sql.execute("create table note (id integer primary key, body varchar(9))");
        sql.execute("insert into note values (1, null), (2, 'two\nlines')");
        sql.execute("create table price (id integer primary key, amount double)");
        assertThat(run("list type\nlist record note\ndelete type price")).isEqualTo("note\n1 NULL\n2 two\\nlines\n");
        assertThat(err.toString(UTF_8)).startsWith("line 3: table price is not a type");
        assertThat(sql.catalog().table("price")).isNotNull();
    }

    @Test
    void searchAndFilterReadFewOfThePages() {
        run("create type t 2 1 id int v str\n" + records(3000));
        Connection connection = database.connect();
        Horadrim horadrim = new Horadrim(connection, out, log, err);
        horadrim.run(new StringReader("search record t 1500"));
        long before = connection.counters().accesses();
        horadrim.run(new StringReader("search record t 9\nfilter record t id<1\nfilter record t id>2998"));
        long searches = connection.counters().accesses() - before;
        assertThat(out.toString(UTF_8)).isEqualTo("1500 value1500\n9 value9\n0 value0\n2999 value2999\n");
        horadrim.run(new StringReader("list record t"));
        assertThat(connection.counters().accesses() - before).isGreaterThan(5 * searches);
    }

    @Test
    void aFullDiskEndsTheRunAndTheLogTellsOfJustWhatWasKept() {
        run("create type t 2 1 id int v str");
        disk.setCapacity(disk.usedBytes() + 150_000);
        assertThatThrownBy(() -> run(records(20_000)))
                .isInstanceOfSatisfying(
                        RowanException.class, e -> assertThat(e.state()).isEqualTo(SqlState.DISK_FULL));
        List<String> rows = logged();
        disk.setCapacity(Long.MAX_VALUE);
        assertThat(rows).isNotEmpty().allMatch(row -> row.endsWith(",success"));
        assertThat(run("list record t")).hasLineCount(rows.size());
    }
}
