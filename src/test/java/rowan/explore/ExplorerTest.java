package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowan.explore.Served.Response;

/** What the server lets in, and how much. */
class ExplorerTest {
    private static final String DELETE = "sql=delete+from+bird";
    private static final String ENDLESS = "select count(*) from generate_series(1, 9000000000000000)";

    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = Served.sample();
    }

    @AfterEach
    void nothingHasChanged() {
        assertThat(served.count("select count(*) from bird")).isEqualTo(17);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void theAddressIsOnLoopbackAndHasATokenOfItsOwn() throws IOException {
        assertThat(served.explorer.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        try (Served other = Served.sample()) {
            assertThat(other.path("")).isNotEqualTo(served.path(""));
            assertThat(served.get(other.path("")).status()).isEqualTo(403);
        }
    }

    @Test
    void thePageComesFromTheJarAndMayLoadNothingFromElsewhere() throws IOException {
        Response page = served.get(served.path(""));
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.body()).contains("<title>Rowan explorer</title>").doesNotContain("//");
        assertThat(page.headers()).contains("default-src 'none'; script-src 'self';", "nosniff");
        assertThat(served.get(served.path("main.js")).headers()).contains("text/javascript");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/main.js", "/api/run", "/00000000000000000000000000000000/api/run"})
    void withoutTheTokenNothingIsServed(String path) throws IOException {
        assertThat(served.get(path).status()).isEqualTo(403);
        Response refused = served.send("POST", path, DELETE, "Host: " + served.host());
        assertThat(refused.status()).isEqualTo(403);
        assertThat(refused.headers() + refused.body()).doesNotContain(served.path(""));
    }

    @Test
    void onlyItsOwnHostIsAnswered() throws IOException {
        int port = served.explorer.address().getPort();
        String run = served.path("api/run");
        assertThat(served.send("POST", run, DELETE, "Host: rebound.invalid:" + port)
                        .status())
                .isEqualTo(403);
        assertThat(served.send("POST", run, DELETE, "Host: localhost.invalid:" + port)
                        .status())
                .isEqualTo(403);
        assertThat(served.send("POST", run, DELETE).status()).isEqualTo(403);
        assertThat(served.send("POST", run, "sql=select+1", "Host: localhost:" + port)
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://elsewhere.invalid", "null", "http://127.0.0.1", "http://127.0.0.1:1"})
    void anotherOriginIsRefusedEvenWithTheToken(String origin) throws IOException {
        Response refused =
                served.send("POST", served.path("api/run"), DELETE, "Host: " + served.host(), "Origin: " + origin);
        assertThat(refused.status()).isEqualTo(403);
    }

    @Test
    void followingALinkRunsNothing() throws IOException {
        assertThat(served.get(served.path("api/run?" + DELETE)).status()).isEqualTo(405);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../birds.sql", "..%2Fbirds.sql", "../page/main.js", "Api.class", "absent.js"})
    void onlyThePagesOwnFilesAreServed(String name) throws IOException {
        assertThat(served.get(served.path(name)).status()).isEqualTo(404);
    }

    @Test
    void aRequestOverTheLimitIsNotRunInPart() throws IOException {
        String padding = "+".repeat(Explorer.LARGEST_REQUEST_BYTES + 1 - DELETE.length());
        assertThat(served.post("run", DELETE + padding).status()).isEqualTo(413);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run  | sql=%zz                           | 400 | not encoded
            run  | whatIf=true                       | 400 | lacks its sql
            run  | sql=delete+from+bird&whatIf=yes   | 400 | true or false
            run  | sql=--+nothing                    | 422 | no statement
            run  | sql=select+nme+from+bird          | 422 | did you mean name?
            page | page=x                            | 400 | whole number
            page | page=-1                           | 422 | there is no page -1
            file | from=999&count=1                  | 422 | the pages are 0 to
            tree | name=brid                         | 422 | did you mean bird?
            tree | name=bird&choices=7               | 400 | whole number
            tree | run=-1&step=0                     | 409 | Another statement
            dump | to=file                           | 404 | no such request
            """)
    void aBadRequestIsToldWhatIsWrong(String question, String form, int status, String words) throws IOException {
        Response response = served.post(question, form);
        assertThat(response.status()).isEqualTo(status);
        assertThat(response.body()).contains(words).doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".dump FILE",
                "select 1;\n.backup FILE",
                "vacuum into 'FILE'",
                "copy bird to 'FILE'",
                "attach 'FILE' as a"
            })
    void noStatementWritesAFile(String statement, @TempDir Path directory) throws IOException {
        assertThat(served.run(statement.replace("FILE", directory.resolve("out").toString()))
                        .status())
                .isEqualTo(422);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aDotCommandReadsNoFile(@TempDir Path directory) throws IOException {
        Path script = Files.writeString(directory.resolve("in.sql"), "delete from bird;");
        assertThat(served.run(".read " + script).body()).contains("the explorer runs SQL only");
    }

    @Test
    void aResultIsCutByRowsAndBySize() throws IOException {
        assertThat(served.run("select n from generate_series(1, 1000) as s (n)").body())
                .contains("[\"1000\"]],\"cut\":false");
        assertThat(served.run("select n from generate_series(1, 1001) as s (n)").body())
                .contains("[\"1000\"]],\"cut\":true");
        String wide = String.join(", ", Collections.nCopies(50, "repeat('x', 2000)"));
        assertThat(served.run("select " + wide + " from generate_series(1, 100)")
                        .body())
                .contains("x...\"]],\"cut\":true")
                .hasSizeLessThan(2 << 20);
    }

    @Test
    void theTimeLimitCannotBeLifted() throws IOException {
        try (Served hurried = Served.sample(Duration.ofMillis(200))) {
            assertThat(hurried.run("set statement_timeout = 0; " + ENDLESS).body())
                    .contains("time limit of 0.2 s");
        }
    }

    @Test
    void aRunningStatementCanBeStopped() throws Exception {
        FutureTask<Response> run = new FutureTask<>(() -> served.run(ENDLESS));
        new Thread(run).start();
        while (!run.isDone()) {
            served.post("stop", "");
        }
        assertThat(run.get().body()).contains("the statement was stopped");
        assertThat(served.run("select 1").status()).isEqualTo(200);
    }
}
