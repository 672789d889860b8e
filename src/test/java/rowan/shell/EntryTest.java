package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;

import java.util.List;
import org.junit.jupiter.api.Test;
import rowan.sql.Dialect;
import rowan.value.SqlState;

class EntryTest {
    @Test
    void anEntryEndsAtASemicolonOrWithADotCommand() {
        assertThat(List.of("", "select 1;", "select ';'; -- done", ".read it's.sql", "select 1;\n.tables", "Quit"))
                .allMatch(entry -> EntryParser.isComplete(entry, Dialect.ROWAN));
        assertThat(List.of("select 1", "select ';", "select 1 -- ;", "select t\n.a", ".tables\nselect 1"))
                .noneMatch(entry -> EntryParser.isComplete(entry, Dialect.ROWAN));
    }

    @Test
    void argumentsSplitAtBlanksOutsideQuotes() {
        assertThat(DotCommands.split(".read  'it''s a.sql' \"\" C:\\x o'clock ;"))
                .containsExactly(".read", "it's a.sql", "", "C:\\x", "o'clock");
        assertFails(SqlState.SYNTAX_ERROR, () -> DotCommands.split(".read 'a"));
    }
}
