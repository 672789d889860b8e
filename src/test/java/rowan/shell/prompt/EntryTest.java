package rowan.shell.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.junit.jupiter.api.Test;
import rowan.shell.Session;
import rowan.sql.Dialect;

class EntryTest {
    @Test
    void anEntryEndsAtASemicolonOrWithADotCommand() {
        assertThat(List.of("", "select 1;", "select ';'; -- done", ".read it's.sql", "select 1;\n.tables", "Quit"))
                .allMatch(entry -> EntryParser.isComplete(entry, Dialect.ROWAN));
        assertThat(EntryParser.isComplete("select 1; .tables", Dialect.ROWAN)).isTrue();
        assertThat(List.of("select 1", "select ';", "select 1 -- ;", "select t\n.a", ".tables\nselect 1"))
                .noneMatch(entry -> EntryParser.isComplete(entry, Dialect.ROWAN));
    }

    @Test
    void eachKindOfTokenHasItsColourAndNamesHaveNone() {
        Colouring colouring = new Colouring(true);
        try (Session session = new Session()) {
            session.succeeds("create table t (date text)");
            colouring.prepare(session.shell.connection().catalog(), Dialect.ROWAN);
        }
        String entry = ".read it's\nbegin; select date, 12, 'from' /* c */, 'open";
        AttributedString coloured = colouring.colour(entry, "");

        assertThat(coloured.toString()).isEqualTo(entry);
        assertThat(List.of(".read", "it's", "begin", "select", "date", "12", "from", "/*", "open"))
                .map(word -> coloured.styleAt(entry.indexOf(word)))
                .containsExactly(
                        Colouring.KEYWORD,
                        AttributedStyle.DEFAULT,
                        Colouring.KEYWORD,
                        Colouring.KEYWORD,
                        AttributedStyle.DEFAULT,
                        Colouring.NUMBER,
                        Colouring.STRING,
                        Colouring.COMMENT,
                        Colouring.FAULT);
    }

    @Test
    void withoutColourOnlyControlCharactersAreChanged() {
        assertThat(new Colouring(false).colour("select '\033[2J';", "").toAnsi())
                .isEqualTo("select '^[[2J';");
    }
}
