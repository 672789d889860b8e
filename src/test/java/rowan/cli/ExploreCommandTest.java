package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreCommandTest {
    /** Runs the command until it has answered one request, and returns the answer. */
    private static String ask(String question, String form, String... arguments) throws Exception {
        PipedInputStream printed = new PipedInputStream();
        PipedOutputStream out = new PipedOutputStream(printed);
        Streams streams = new Streams(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false);
        FutureTask<Integer> command = new FutureTask<>(() -> {
            try (out) {
                return Main.run(arguments, streams);
            }
        });
        Thread thread = new Thread(command);
        thread.start();
        try {
            String address = new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8)).readLine();
            URLConnection request =
                    URI.create(address + "api/" + question).toURL().openConnection(Proxy.NO_PROXY);
            request.setDoOutput(true);
            request.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
            try (InputStream answer = request.getInputStream()) {
                return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
            }
        } finally {
            thread.interrupt();
            assertThat(command.get()).isZero();
        }
    }

    @Test
    void aloneItShowsTheSample() throws Exception {
        assertThat(ask("schema", "", "explore")).contains("\"pageSize\":256", "bird_pkey", "Look up one key");
    }

    @Test
    void aScriptBringsItsOwnTablesAndExamples() throws Exception {
        assertThat(ask("schema", "", "explore", "--init", "sample-dbs/university.sql"))
                .contains("student_pkey", "Who takes Databases")
                .doesNotContain("bird");
    }

    @Test
    void changesToAFileLastAndItIsClosedCleanly(@TempDir Path directory) throws Exception {
        String file = directory.resolve("kept.db").toString();
        ask("run", "sql=create+table+t+as+select+7+as+n", "explore", file);
        assertThat(directory.toFile().list()).containsExactly("kept.db");
        assertThat(ask("run", "sql=select+n+from+t", "explore", "--read-only", file))
                .contains("[[\"7\"]]", "\"actual\":{");
    }

    @Test
    void aScriptThatFailsStartsNoServer(@TempDir Path directory) throws IOException {
        Path script = Files.writeString(directory.resolve("bad.sql"), "create tabel t;");
        Outcome outcome = Outcome.of("", "explore", "--init", script.toString());
        assertThat(outcome.status()).isEqualTo(Main.FAILURE);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("line 1", "bad.sql");
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Outcome outcome = Outcome.of("", "explore", ":memory:", "--port", Integer.toString(taken.getLocalPort()));
            assertThat(outcome.status()).isEqualTo(Main.FAILURE);
            assertThat(outcome.err()).contains("cannot listen on port " + taken.getLocalPort());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--port=70000", "--host=x", "--read-only", "--init"})
    void wrongUsageIsRefused(String option) {
        assertThat(Outcome.of("", "explore", option).status()).isEqualTo(Main.WRONG_USAGE);
    }
}
