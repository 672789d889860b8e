package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TimerCommandTest {
    @AutoClose
    final Session session = new Session();

    @Test
    void eachStatementIsFollowedByItsTimeWhileTheTimerIsOn() {
        assertThat(session.succeeds(".headers off\n.timer on\nselect 1;\n.timer OFF\nselect 2;"))
                .matches("1\ntime: \\d+\\.\\d{3} ms\n2\n");
        assertThat(session.fails(".timer yes")).contains(".timer takes on or off, not yes");
    }
}
