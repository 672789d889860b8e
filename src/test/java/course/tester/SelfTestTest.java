package course.tester;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelfTestTest {
    @Test
    void aFailedCheckIsShownWithItsReasonAndFailsTheRun() {
        List<String> lines = new ArrayList<>();
        List<Check> checks = List.of(
                new Check("a", "wrong rows", trial -> trial.gives("select 1", "[[1.0]]")),
                new Check("b", "failed call", trial -> trial.define("drop table t")),
                new Check(
                        "c",
                        "no refusal",
                        trial -> trial.refused(trial.catalog().saveToDisk(), "disk")),
                new Check("d", "true", trial -> trial.gives("select 1", "[[1]]")));
        assertThat(SelfTest.run(checks, lines::add)).isFalse();
        assertThat(lines)
                .containsExactly(
                        "FAIL  a: wrong rows: expected '[[1.0]]', not '[[1]]'",
                        "FAIL  b: failed call: a call failed: error 42P01: table t does not exist",
                        "FAIL  c: no refusal: a call succeeded that should have failed over disk",
                        "PASS  d: true",
                        "1 of 4 checks passed");
    }
}
