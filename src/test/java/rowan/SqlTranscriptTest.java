package rowan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SqlTranscriptTest {
    @Test
    void wrongMissingAndUnexpectedOutputAreAllDifferences() {
        SqlTranscript transcript = SqlTranscript.run(List.of(
                "select 1",
                "  as a;",
                "--> a",
                "--> 2",
                "select 1 / 0;",
                "create table t (a integer);",
                "--> error 42P07: no",
                "select 'x' as b;",
                "--> b",
                "--> \"x\""));

        assertThat(transcript.differences())
                .extracting(difference -> difference.substring(0, difference.indexOf(':')))
                .containsExactly("line 1", "line 5", "line 6");
        assertThat(SqlTranscript.run(transcript.actual()).differences()).isEmpty();
    }
}
