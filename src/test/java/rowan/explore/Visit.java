package rowan.explore;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.storage.StoreOptions;

/** Asks what the page asks, with no server between. */
final class Visit implements AutoCloseable {
    final Connection connection;
    private final Api api;
    private int run;

    Visit(Database database) {
        connection = database.connect();
        api = new Api(connection, List.of(), Duration.ofMinutes(1));
    }

    static Visit toSample() throws IOException {
        return new Visit(Served.sampleDatabase());
    }

    static Visit toEmpty(int pageSize) {
        return new Visit(Database.inMemory(StoreOptions.DEFAULT.withPageSize(pageSize)));
    }

    Api.RunAnswer run(String sql) {
        return run(sql, false);
    }

    Api.RunAnswer run(String sql, boolean whatIf) {
        Api.RunAnswer answer = ask(
                Api.RunAnswer.class,
                "run",
                "whatIf=" + whatIf + "&sql=" + URLEncoder.encode(sql, StandardCharsets.UTF_8));
        run = answer.id();
        return answer;
    }

    List<String> sentences(String sql) {
        return run(sql, true).replay().frames().stream()
                .map(Replay.Frame::sentence)
                .toList();
    }

    String value(String query) {
        return run(query).outcome().grid().rows().get(0).get(0);
    }

    Drawing tree(String form) {
        return ask(Drawing.class, "tree", form);
    }

    <T> T askOfRun(Class<T> type, String question, String form) {
        return ask(type, question, "run=" + run + "&" + form);
    }

    <T> T ask(Class<T> type, String question, String form) {
        return type.cast(api.answer(question, new Form(form)));
    }

    /** In pre-order. */
    static Stream<Drawing.Node> nodes(Drawing.Node top) {
        return Stream.concat(Stream.of(top), top.children().stream().flatMap(Visit::nodes));
    }

    static List<Drawing.Key> leafKeys(Drawing drawing) {
        return nodes(drawing.root())
                .filter(node -> node.kind() == Drawing.Kind.LEAF)
                .flatMap(node -> node.keys().stream())
                .toList();
    }

    @Override
    public void close() {
        connection.database().close();
    }
}
