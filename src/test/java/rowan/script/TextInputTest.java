package rowan.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final List<String> notices = new ArrayList<>();

    private Reader input(byte[] bytes, Charset named) {
        return new TextInput(new ByteArrayInputStream(bytes), named, notices::add);
    }

    private Reader byteByByte(byte[] bytes) {
        InputStream slow = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, 1);
            }
        };
        return new TextInput(slow, null, notices::add);
    }

    private static String all(Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkDecidesHoweverTheBytesArriveAndWhateverIsNamed(String encoding) throws IOException {
        byte[] bytes = "\uFEFFé 🐦\n".getBytes(Charset.forName(encoding));

        assertThat(all(byteByByte(bytes))).isEqualTo("é 🐦\n");
        assertThat(all(input(bytes, WESTERN))).isEqualTo("é 🐦\n");
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoMark(String encoding) throws IOException {
        assertThat(all(byteByByte("a 🐦 é".getBytes(Charset.forName(encoding)))))
                .isEqualTo("a 🐦 é");
        assertThat(notices).isEmpty();
    }

    @Test
    void windows1252IsGuessedWithANoticeHoweverLateItShows() throws IOException {
        String text = "plain\r\n".repeat(10_000) + "„groß“ für 5 € im café";

        assertThat(all(input(text.getBytes(WESTERN), null))).isEqualTo(text);
        assertThat(notices).singleElement().asString().contains("line 10001", "Windows-1252", "--encoding");
    }

    @Test
    void aStrayByteInUtf8IsAnErrorOnItsLine() {
        byte[] bytes = "caf\303\251\nth\351\n".getBytes(ISO_8859_1);

        assertThatThrownBy(() -> all(input(bytes, null))).hasMessageContaining("line 2 is not UTF-8");
    }

    @Test
    void aCharacterThatIsCutShortIsAnError() {
        assertThatThrownBy(() -> all(input("\377\376a\0b".getBytes(ISO_8859_1), null)))
                .hasMessageContaining("not UTF-16LE");
    }

    @Test
    void aWorkbookIsRefusedByName() {
        assertThatThrownBy(() -> all(input("PK\3\4\24\0".getBytes(ISO_8859_1), null)))
                .hasMessageContaining("Excel workbook");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void whatHasArrivedIsReadWithoutWaitingForMore(String encoding) throws IOException {
        String statement = "select 'é';\r";
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("it waited for input");
            }
        };
        InputStream pipe = new SequenceInputStream(
                new ByteArrayInputStream(statement.getBytes(Charset.forName(encoding))), stalled);
        Reader reader = new ScriptText(new TextInput(pipe, null, notices::add));

        char[] text = new char[100];
        int count = 0;
        while (count < statement.length()) {
            count += reader.read(text, count, text.length - count);
        }
        assertThat(new String(text, 0, count)).isEqualTo("select 'é';\n");
    }

    @Test
    void aScriptsOwnLineEndsBecomeLineFeedsButOtherReturnsStay() throws IOException {
        assertThat(all(new ScriptText(byteByByte("a\r\n'b\r\n\r\nc'\r\n".getBytes(UTF_8)))))
                .isEqualTo("a\n'b\n\nc'\n");
        assertThat(all(new ScriptText(new StringReader("a\r'b\rc'")))).isEqualTo("a\n'b\nc'");
        assertThat(all(new ScriptText(new StringReader("a\n'b\r\nc'")))).isEqualTo("a\n'b\r\nc'");
    }
}
