package rowan.explore;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import rowan.engine.Connection;
import rowan.engine.Failures;
import rowan.script.ErrorReport;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The web server. It listens on loopback only, and answers only those who have its {@link #address}. */
public final class Explorer implements AutoCloseable {
    static final int LARGEST_REQUEST_BYTES = 1 << 20;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
    private static final String API = "api/";
    private static final String JSON = "application/json";
    /** Should stored text ever reach the page as markup, it could still neither run nor load anything. */
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Gate gate;
    private final Api api;

    private Explorer(HttpServer server, Api api) {
        this.server = server;
        this.api = api;
        gate = new Gate(server.getAddress().getPort());
    }

    /**
     * Starts serving. The connection is the explorer's alone until it is closed.
     *
     * @param port 0 for any that is free
     */
    public static Explorer start(Connection connection, List<Example> examples, int port) {
        return start(connection, examples, port, TIME_LIMIT);
    }

    static Explorer start(Connection connection, List<Example> examples, int port, Duration timeLimit) {
        // Headers and body are sent apart, so with Nagle's algorithm each answer would wait for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer server;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName(Gate.LOOPBACK)[0], port), 0);
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot listen on port " + port + ": " + e.getMessage(), e)
                    .withHint("without --port, any free port is taken");
        }
        Explorer explorer = new Explorer(server, new Api(connection, examples, timeLimit));
        server.createContext("/", explorer::handle);
        server.setExecutor(explorer.threads);
        server.start();
        return explorer;
    }

    /** The page's address, which contains the token. */
    public URI address() {
        return gate.address();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                answer(exchange, gate.admit(exchange));
            } catch (Refusal refusal) {
                send(exchange, refusal.status(), "text/plain", utf8(refusal.getMessage() + "\n"));
            } catch (RuntimeException | Error e) {
                String report = ErrorReport.of(Failures.translate(e), null);
                send(exchange, Refusal.UNPROCESSABLE, "text/plain", utf8(report + "\n"));
            }
        }
    }

    private void answer(HttpExchange exchange, String path) throws IOException {
        String method = path.startsWith(API) ? "POST" : "GET";
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Refusal(Refusal.WRONG_METHOD, "This address takes only " + method + ".");
        }
        if (path.startsWith(API)) {
            Object answer = api.answer(path.substring(API.length()), new Form(body(exchange)));
            send(exchange, HttpURLConnection.HTTP_OK, JSON, Json.bytes(answer));
        } else {
            Asset asset = Asset.named(path);
            send(exchange, HttpURLConnection.HTTP_OK, asset.type(), asset.read());
        }
    }

    private static String body(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST_BYTES + 1);
        if (body.length > LARGEST_REQUEST_BYTES) {
            throw new Refusal(Refusal.TOO_LARGE, "The request is over 1 MB. Load a long script with --init.");
        }
        return new String(body, StandardCharsets.UTF_8);
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Content-Security-Policy", CONTENT_POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Stops any running statement, and returns once the connection is no longer in use. */
    @Override
    public void close() {
        server.stop(0);
        api.close();
        threads.shutdown();
    }
}
