package rowan.explore;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Decides who may ask. The token keeps out other users of the machine. The check of {@code Host} keeps out a site whose
 * name has been made to resolve to loopback, and that of {@code Origin} any other page in the user's browser.
 */
final class Gate {
    static final String LOOPBACK = "127.0.0.1";

    private static final int TOKEN_BYTES = 16;
    private static final int DEFAULT_PORT = 80;

    /** The token is the first part of every path, so the page's relative addresses carry it without a cookie. */
    private final String prefix;

    private final List<String> hosts;

    Gate(int port) {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
        String suffix = port == DEFAULT_PORT ? "" : ":" + port;
        hosts = List.of(LOOPBACK + suffix, "localhost" + suffix);
    }

    URI address() {
        return URI.create("http://" + hosts.get(0) + prefix);
    }

    /** Returns the path after the token, or refuses the request. */
    String admit(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> host = headers.getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.contains(host.get(0))) {
            throw new Refusal(Refusal.FORBIDDEN, "The explorer answers only to " + String.join(" and ", hosts) + ".");
        }
        List<String> origin = headers.get("Origin");
        if (origin != null && !origin.equals(List.of("http://" + host.get(0)))) {
            throw new Refusal(Refusal.FORBIDDEN, "The explorer answers only its own page.");
        }
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        if (!startsWithToken(path)) {
            throw new Refusal(
                    Refusal.FORBIDDEN, "Open the whole address that rowan explore printed, to its last slash.");
        }
        return path.substring(prefix.length());
    }

    /** The comparison takes the same time wherever a guess goes wrong. */
    private boolean startsWithToken(String path) {
        String start = path.substring(0, Math.min(path.length(), prefix.length()));
        return MessageDigest.isEqual(prefix.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8));
    }
}
