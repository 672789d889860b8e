package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import rowan.engine.Database;

/** A shell on a database in memory, with its results and errors in one text. */
public final class Session implements AutoCloseable {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    public final Shell shell = new Shell(Database.inMemory().connect(), printed, printed);

    public String succeeds(String text) {
        return run(text, true);
    }

    public String fails(String text) {
        return run(text, false);
    }

    private String run(String text, boolean expected) {
        printed.reset();
        boolean succeeded = shell.runText(text);
        String output = printed.toString(StandardCharsets.UTF_8);
        assertThat(succeeded).as("%s%nprinted%n%s", text, output).isEqualTo(expected);
        return output;
    }

    @Override
    public void close() {
        shell.close();
    }
}
