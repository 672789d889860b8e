package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.engine.Queries.assertFails;

import org.junit.jupiter.api.Test;
import rowan.value.SqlState;

class DotCommandsTest {
    @Test
    void argumentsSplitAtBlanksOutsideQuotes() {
        assertThat(DotCommands.split(".read  'it''s a.sql' \"\" C:\\x o'clock ;"))
                .containsExactly(".read", "it's a.sql", "", "C:\\x", "o'clock");
        assertFails(SqlState.SYNTAX_ERROR, () -> DotCommands.split(".read 'a"));
    }
}
