package rowan.explore;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of the page, from the jar. */
record Asset(String name, String type) {
    /** With no slash and one dot, a name cannot lead out of the page's directory. */
    private static final Pattern NAME = Pattern.compile("[a-z-]+\\.([a-z]+)");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    static Asset named(String path) {
        String name = path.isEmpty() ? "index.html" : path;
        Matcher matcher = NAME.matcher(name);
        String type = matcher.matches() ? TYPES.get(matcher.group(1)) : null;
        if (type == null) {
            throw missing();
        }
        return new Asset(name, type);
    }

    byte[] read() throws IOException {
        try (InputStream in = Asset.class.getResourceAsStream("page/" + name)) {
            if (in == null) {
                throw missing();
            }
            return in.readAllBytes();
        }
    }

    private static Refusal missing() {
        return new Refusal(Refusal.NOT_FOUND, "The explorer has no such file.");
    }
}
