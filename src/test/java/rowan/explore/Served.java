package rowan.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.shell.Shell;
import rowan.storage.StoreOptions;

/** An explorer on a database of its own, and a client that shows each header and byte that it sends. */
final class Served implements AutoCloseable {
    final Database database;
    final Explorer explorer;

    record Response(int status, String headers, String body) {}

    private Served(Database database, List<Example> examples, Duration timeLimit) {
        this.database = database;
        explorer = Explorer.start(database.connect(), examples, 0, timeLimit);
    }

    static Served sample() throws IOException {
        return sample(Duration.ofMinutes(1));
    }

    static Served sample(Duration timeLimit) throws IOException {
        try (InputStream script = Sample.script()) {
            return new Served(sampleDatabase(), Example.read(script), timeLimit);
        }
    }

    static Database sampleDatabase() throws IOException {
        Database database = Database.inMemory(StoreOptions.DEFAULT.withPageSize(Sample.PAGE_SIZE));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (Connection connection = database.connect();
                InputStream script = Sample.script()) {
            new Shell(connection, printed, printed).runStream(script, null);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        return database;
    }

    String host() {
        return explorer.address().getAuthority();
    }

    /** The path of the page, or of something beside it. */
    String path(String name) {
        return explorer.address().getPath() + name;
    }

    Response get(String path) throws IOException {
        return send("GET", path, "", "Host: " + host());
    }

    Response post(String question, String form) throws IOException {
        return send("POST", path("api/" + question), form, "Host: " + host(), "Origin: http://" + host());
    }

    Response run(String sql) throws IOException {
        return post("run", "sql=" + URLEncoder.encode(sql, StandardCharsets.UTF_8));
    }

    Response send(String method, String path, String body, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(method + " " + path + " HTTP/1.1"));
        lines.addAll(List.of(headers));
        lines.addAll(List.of("Connection: close", "Content-Length: " + body.length(), "", body));
        try (Socket socket = new Socket(Gate.LOOPBACK, explorer.address().getPort())) {
            socket.getOutputStream().write(String.join("\r\n", lines).getBytes(StandardCharsets.US_ASCII));
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Response(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0], parts[1]);
        }
    }

    /** A number from the database, read behind the explorer's back. */
    long count(String query) {
        try (Connection connection = database.connect();
                Result result = connection.execute(query)) {
            result.next();
            return result.cell(0).getLong();
        }
    }

    @Override
    public void close() {
        explorer.close();
        database.close();
    }
}
