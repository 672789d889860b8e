package rowan.transfer.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.shell.Session;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

class CsvImportTest {
    private static final String CASES = "/csv/";

    @AutoClose
    final Session session = new Session();

    @TempDir
    Path directory;

    private String command(byte[] bytes, String options) throws IOException {
        return ".import '" + Files.write(directory.resolve("f.csv"), bytes) + "' t " + options;
    }

    private String command(String text) throws IOException {
        return command(text.getBytes(UTF_8), "");
    }

    /** In the files of cases, ¶ is a line feed, ← a carriage return and → a tab. */
    private static String spelt(String text) {
        return text.replace('¶', '\n').replace('←', '\r').replace('→', '\t');
    }

    private String prepare(String columns, String text, String options) throws IOException {
        if (!columns.isEmpty()) {
            session.succeeds("create table t (" + columns + ")");
        }
        return command(spelt(text).getBytes(UTF_8), options);
    }

    private String rows(String table) {
        return session.shell.connection().execute("select * from " + table).rows().stream()
                .map(row -> row.stream().map(ValueText::literal).collect(Collectors.joining(", ")))
                .collect(Collectors.joining(" / "));
    }

    private String columns() {
        return session.shell.connection().catalog().table("t").columns().stream()
                .map(column -> column.name() + " " + column.type())
                .collect(Collectors.joining(", "));
    }

    private static void assertNotice(String printed, String expected) {
        if (expected.isEmpty()) {
            assertThat(printed).isEmpty();
        } else {
            assertThat(printed).contains(expected);
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = CASES + "new-table.txt", delimiter = '¦', quoteCharacter = '`')
    void aNewTableGetsTypesThatLoseNothing(String text, String options, String columns, String rows, String notice)
            throws IOException {
        assertNotice(session.succeeds(prepare("", text, orEmpty(options))), orEmpty(notice));
        assertThat(columns()).isEqualTo(columns);
        assertThat(rows("t")).isEqualTo(spelt(orEmpty(rows)));
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(resources = CASES + "existing-table.txt", delimiter = '¦', quoteCharacter = '`')
    void anExistingTableTakesTheFieldsThatNameItsColumns(
            String columns, String text, String options, String rows, String notice) throws IOException {
        assertNotice(session.succeeds(prepare(columns, text, orEmpty(options))), orEmpty(notice));
        assertThat(rows("t")).isEqualTo(spelt(rows));
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(resources = CASES + "refused.txt", delimiter = '¦', quoteCharacter = '`')
    void aBadFileIsRefusedWithItsCauseAndNothingIsImported(String columns, String text, String options, String message)
            throws IOException {
        String printed = session.fails(prepare(orEmpty(columns), orEmpty(text), orEmpty(options)));

        assertThat(printed.replace(directory + "/", "")).containsSubsequence(message.split(" … ", -1));
        assertThat(session.shell.connection().inTransaction()).isFalse();
        assertThat(columns == null ? session.succeeds(".tables") : rows("t")).isEmpty();
    }

    private static String orEmpty(String text) {
        return text == null ? "" : text;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void theEncodingDoesNotChangeTheResult(String encoding) throws IOException {
        String printed = session.succeeds(command("name;n\r\nZoë €;1".getBytes(Charset.forName(encoding)), ""));

        assertThat(rows("t")).isEqualTo("'Zoë €', 1");
        assertThat(printed.lines().filter(line -> line.contains("Windows-1252")))
                .hasSize(encoding.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void anotherScriptNeedsItsEncodingNamed() throws IOException {
        byte[] bytes = "name\nРябина\n".getBytes(Charset.forName("windows-1251"));

        assertThat(session.fails(command(bytes, ""))).contains("line 2", "--encoding");
        session.succeeds(command(bytes, "--encoding windows-1251"));
        assertThat(rows("t")).isEqualTo("'Рябина'");
    }

    @Test
    void gzipIsReadWholeOrNotAtAll() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(("a\tb\n" + "1\tsome text\n".repeat(5000)).getBytes(UTF_8));
        }
        session.succeeds(command(bytes.toByteArray(), ""));

        assertThat(session.fails(command(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9), "")))
                .contains("cut short");
        assertThat(rows("(select count(*) from t) n")).isEqualTo("5000");
    }

    @Test
    void theLastRowCanSettleATypeAndADate() throws IOException {
        session.succeeds(command("code,day\n" + "7,03/04/2025\n".repeat(5000) + "007,04/30/2025\n"));

        assertThat(rows("(select distinct * from t order by day) d"))
                .isEqualTo("'7', date '2025-03-04' / '007', date '2025-04-30'");
    }

    @Test
    void aFailureLeavesTheUsersTransactionAsItWas() throws IOException {
        session.succeeds(
                "create table t (id int primary key, boss int references t); begin; insert into t values (1, 1)");

        assertThat(session.fails(command("id,boss\n2,3\n3,9\n"))).contains("23503");
        session.succeeds(command("id,boss\n2,3\n3,1\n"));
        assertThat(rows("t")).isEqualTo("1, 1 / 2, 3 / 3, 1");
        assertThat(session.shell.connection().foreignKeys()).isTrue();
        session.succeeds("rollback");
        assertThat(rows("t")).isEmpty();
    }

    @Test
    void cancelingUndoesTheRowsSoFar() throws IOException {
        session.succeeds("create table t (a int)");
        Path file = Files.writeString(directory.resolve("long.csv"), "a\n" + "1234567\n".repeat(10_000));
        CsvImport.Listener listener = new CsvImport.Listener() {
            @Override
            public InputStream watch(InputStream bytes) {
                return bytes;
            }

            @Override
            public void checkCanceled() {
                if (!rows("(select * from t limit 1) r").isEmpty()) {
                    throw new RowanException(SqlState.CANCELED, "canceled");
                }
            }

            @Override
            public void notice(String text) {}
        };
        CsvImport load =
                new CsvImport(session.shell.connection(), file, "long", new ImportOptions(List.of(), null), listener);

        assertThatThrownBy(() -> load.into("t")).hasMessage("canceled");
        assertThat(rows("t")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv"})
    void everyTypeComesBackFromRowansOwnFormat(String format) {
        roundTrip(
                format,
                "b boolean, i bigint, n decimal(30,3), d double, x blob, day date, tm time, ts timestamp, s text",
                """
                (true, -9223372036854775807, 1.234, 1e-300, x'005c0a', '0001-01-01', '23:59:59.5', '2024-02-29 01:02:03', ''),
                (false, 0, -123456789012345678901234.5, cast('-Infinity' as double), x'', null, null, null, '\\N'),
                (null, 7, 100.000, 12.125, null, '9999-12-31', '00:00:00', '2024-02-29', null)""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv"})
    void awkwardTextComesBackFromRowansOwnFormat(String format) {
        String alphabet = "\"\"\\\\Nnt,;|\t\n\r 'a1é\u3000";
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            StringBuilder values = new StringBuilder("(0, null, null)");
            for (int row = random.nextInt(6); row >= 0; row--) {
                values.append(", (1");
                for (int column = 0; column < 2; column++) {
                    StringBuilder text = new StringBuilder();
                    random.ints(random.nextInt(5), 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
                    values.append(", ").append(ValueText.quote(text.toString()));
                }
                values.append(")");
            }
            roundTrip(format, "id int, a text, b text", values.toString());
        }
    }

    private void roundTrip(String format, String columns, String values) {
        Path file = directory.resolve("out.txt");
        session.succeeds(
                "create table s (%1$s); create table t (%1$s); insert into s values %2$s".formatted(columns, values));
        session.succeeds(".mode %s\n.once '%2$s'\nselect * from s;\n.import '%2$s' t".formatted(format, file));

        assertThat(rows("t")).isEqualTo(rows("s"));
        session.succeeds("drop table s; drop table t");
    }

    @Test
    void theSampleLoadsAsTheManualShows() {
        session.shell.runner().setReportsStatus(true);

        assertThat(session.succeeds(".import sample-dbs/sightings.csv t"))
                .startsWith(
                        "5 rows imported into the new table t (Bird text, Site text, `Seen on` date, Count integer,");
        assertThat(columns())
                .isEqualTo("Bird text, Site text, Seen on date, Count integer, Weight g decimal, Ring text, Note text");
        assertThat(rows("t")).contains("'Redwing', 'Café garden', date '2025-02-03', 30, 62.0, NULL, NULL");
    }
}
