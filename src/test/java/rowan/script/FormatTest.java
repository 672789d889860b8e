package rowan.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import rowan.engine.Database;
import rowan.value.ControlCharacters;

class FormatTest {
    private static final String AWKWARD = """
            select * from (values (1, 'a,"b"'), (20, E'x\\ty\\nz\\\\'), (null, ''), (3, null), (4, '日本|<i>*'))
            as v (n, my_text)""";

    private static String print(Format format, boolean header, String query) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output out = new Output(bytes, () -> {});
        try (Database database = Database.inMemory()) {
            format.printer(header).print(database.connect().execute(query), out);
        }
        out.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aTableQuotesStringsAndAlignsWideCharacters() {
        assertThat(print(Format.TABLE, true, AWKWARD)).isEqualTo("""
                   n | my_text
                -----+------------
                   1 | "a,""b\"""
                  20 | "x\\ty\\nz\\"
                NULL | ""
                   3 | NULL
                   4 | "日本|<i>*"
                """);
    }

    @Test
    void aTableGoesOnPastTheRowsThatSetItsWidths() {
        assertThat(print(Format.TABLE, false, "select * from generate_series(9000, 10500)")
                        .lines())
                .hasSize(1501)
                .startsWith("9000")
                .endsWith("10500");
    }

    @Test
    void csvTellsNullFromAnEmptyString() {
        assertThat(print(Format.CSV, true, AWKWARD))
                .isEqualTo("n,my_text\n1,\"a,\"\"b\"\"\"\n20,\"x\ty\nz\\\"\n,\"\"\n3,\n4,日本|<i>*\n");
    }

    @Test
    void tsvKeepsEachRowOnOneLine() {
        assertThat(print(Format.TSV, false, AWKWARD))
                .isEqualTo("1\ta,\"b\"\n20\tx\\ty\\nz\\\\\n\\N\t\"\"\n3\t\\N\n4\t日本|<i>*\n");
    }

    @Test
    void markdownKeepsTextFromBecomingMarkup() {
        assertThat(print(Format.MARKDOWN, true, AWKWARD)).isEqualTo("""
                | n | my_text |
                | ---: | --- |
                | 1 | a,"b" |
                | 20 | x&#9;y<br>z\\\\ |
                | NULL |  |
                | 3 | NULL |
                | 4 | 日本\\|\\<i\\>\\* |
                """);
    }

    @Test
    void jsonIsValidForEveryKindOfValue() {
        String query = "select 1.50 as a, true as a, cast('NaN' as double) as d, date '2024-02-29' as e,"
                + " E'\"\\n' as s, null as n";
        assertThat(print(Format.JSON, true, query))
                .isEqualTo(
                        "[{\"a\":1.50,\"a:2\":true,\"d\":\"NaN\",\"e\":\"2024-02-29\",\"s\":\"\\\"\\n\",\"n\":null}]\n");
        assertThat(print(Format.JSON, true, "select 1 where false")).isEqualTo("[]\n");
    }

    @Test
    void controlCharactersNeverReachATerminal() {
        assertThat(ControlCharacters.escape("a\033[2J\u202e")).isEqualTo("a\\u001b[2J\\u202e");
    }
}
