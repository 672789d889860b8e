package rowan.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/**
 * The texts of {@code .help}, from the resources {@code help-sql.txt} and {@code help-commands.txt}.
 *
 * <p>A topic begins with a line of {@code #} and its names. Lines that are indented by four blanks are its example, which
 * works after that of the topic {@code sample}.
 */
final class HelpTopics {
    static final List<Topic> SQL = read("help-sql.txt");
    static final List<Topic> COMMANDS = read("help-commands.txt");

    /** The first name is the one that is listed. */
    record Topic(List<String> names, String text) {}

    private HelpTopics() {}

    private static List<Topic> read(String resource) {
        String all;
        try (InputStream in = Objects.requireNonNull(HelpTopics.class.getResourceAsStream(resource), resource)) {
            all = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new IllegalStateException("cannot read " + resource, e);
        }
        List<Topic> topics = new ArrayList<>();
        for (String section : all.substring("# ".length()).split("\n# ", -1)) {
            String[] parts = section.split("\n", 2);
            topics.add(new Topic(List.of(parts[0].split(", ", -1)), parts[1].stripTrailing()));
        }
        return List.copyOf(topics);
    }

    static @Nullable Topic find(List<Topic> topics, String name) {
        for (Topic topic : topics) {
            if (topic.names.contains(Names.fold(name))) {
                return topic;
            }
        }
        return null;
    }

    /** What there is to say beyond a command's summary. */
    static String textOf(DotCommand command) {
        Topic topic = find(COMMANDS, command.name());
        return topic == null ? "" : topic.text;
    }

    /** Every single word that {@code .help} takes. */
    static List<String> names() {
        List<String> names = new ArrayList<>();
        SQL.forEach(topic -> names.addAll(topic.names));
        names.removeIf(name -> name.contains(" "));
        DotCommands.ALL.forEach(command -> names.add(command.name().substring(1)));
        return names;
    }
}
