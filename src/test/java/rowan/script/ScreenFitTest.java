package rowan.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rowan.engine.Database;

class ScreenFitTest {
    private static final class Window extends ByteArrayOutputStream implements Screen {
        private final int columns;

        Window(int columns) {
            this.columns = columns;
        }

        @Override
        public int columns() {
            return columns;
        }

        @Override
        public long waitedNanos() {
            return 0;
        }
    }

    private static String print(Format format, int columns, String query) {
        Window window = new Window(columns);
        Output out = new Output(window, () -> {});
        try (Database database = Database.inMemory()) {
            format.printer(true).print(database.connect().execute(query), out);
        }
        out.flush();
        return window.toString(StandardCharsets.UTF_8);
    }

    @Test
    void textWrapsInItsColumnAndNumbersStayWhole() {
        String query = "select 'the quick brown fox jumps' as a, 123456789012 as n, '日本語日本語日本語' as b";
        assertThat(print(Format.TABLE, 42, query)).isEqualTo("""
                a            |            n | b
                -------------+--------------+-------------
                "the quick   | 123456789012 | "日本語日本
                brown fox    |              | 語日本語"
                jumps"       |              |
                """);
    }

    @Test
    void aLateWideNumberWidensItsColumn() {
        String query = "select n * n as square, repeat('x', 20) as t from generate_series(1, 3200) s (n)";
        assertThat(print(Format.TABLE, 32, query).lines())
                .allMatch(line -> line.length() <= 32)
                .anyMatch(line -> line.startsWith("10240000 | "));
    }

    @Test
    void tooManyColumnsGetALineEach() {
        String query = "select * from (values (1111111, 2222222, 'x'), (3, null, E'\\n')) v (a, bb, 日本)";
        String lines = """
                   a = 1111111
                  bb = 2222222
                日本 = "x"

                   a = 3
                  bb = NULL
                日本 = "\\n"
                """;
        assertThat(print(Format.TABLE, 20, query)).isEqualTo(lines);
        assertThat(print(Format.LINE, 200, query)).isEqualTo(lines);
    }

    @Property(tries = 200)
    void wrappingLosesNothingAndKeepsToTheWidth(
            @ForAll @Chars({'a', ' ', '日', '\u0301'}) String text, @ForAll @IntRange(min = 2, max = 12) int width) {
        List<String> lines = TerminalText.wrap(text, width);
        assertThat(String.join("", lines)).isEqualTo(text);
        assertThat(lines).allMatch(line -> TerminalText.width(line) <= width);
    }
}
