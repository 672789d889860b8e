package rowan.transfer.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.engine.Database;
import rowan.shell.Shell;
import rowan.value.ValueText;

/** A database in memory, with a shell on it. */
final class Sandbox implements AutoCloseable {
    private final Database database = Database.inMemory();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final Shell shell = new Shell(database.connect(), out, err);

    static byte[] sample(String name) {
        try (InputStream in = Sandbox.class.getResourceAsStream("/dumps/" + name + ".sql")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean run(byte[] script) {
        out.reset();
        err.reset();
        return shell.runStream(new ByteArrayInputStream(script), null)
                & shell.runner().finish();
    }

    /** Runs a script that must succeed, and returns its output. */
    String load(byte[] script) {
        assertThat(run(script)).as(this::notices).isTrue();
        return out.toString(StandardCharsets.UTF_8);
    }

    String load(String script) {
        return load(script.getBytes(StandardCharsets.UTF_8));
    }

    /** Runs a script that must fail, and returns its errors. */
    String refuse(String script) {
        assertThat(run(script.getBytes(StandardCharsets.UTF_8))).as(script).isFalse();
        return notices();
    }

    String notices() {
        return err.toString(StandardCharsets.UTF_8);
    }

    /** Each row as the literals of its values. */
    List<String> rows(String query) {
        return shell.connection().execute(query).rows().stream()
                .map(row ->
                        String.join(", ", row.stream().map(ValueText::literal).toList()))
                .toList();
    }

    List<String> tables() {
        return Catalog.names(shell.connection().catalog().tables());
    }

    @Override
    public void close() {
        database.close();
    }
}
