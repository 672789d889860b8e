package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FromOptionTest {
    @Test
    void itForcesTheRulesOfAScriptWithNoHeader() {
        String script = "select char_length('a\\nb');";
        assertThat(Outcome.of(script, "--format=csv", "--no-header")).isEqualTo(Outcome.success("4\n"));
        assertThat(Outcome.of(script, "--format=csv", "--no-header", "--from=mysql"))
                .isEqualTo(Outcome.success("3\n"));
    }

    @Test
    void anUnknownSourceIsWrongUsage() {
        Outcome outcome = Outcome.of("", "--from", "oracle");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("sqlite, postgresql or mysql");
    }
}
