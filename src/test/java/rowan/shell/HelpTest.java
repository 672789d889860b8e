package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowan.engine.Settings;

class HelpTest {
    @AutoClose
    final Session session = new Session();

    @TempDir
    Path directory;

    static Stream<String> topics() {
        return Stream.concat(
                HelpTopics.SQL.stream().map(topic -> topic.names().get(0)),
                DotCommands.ALL.stream().map(DotCommand::name));
    }

    /** The example's files are moved out of the working directory. */
    private String example(String topic) {
        return session.succeeds(".help " + topic)
                .lines()
                .filter(line -> line.matches(" {4,6}\\S.*"))
                .collect(Collectors.joining("\n"))
                .replaceAll("\\w+\\.(db|sql|csv|txt)\\b", "'" + Matcher.quoteReplacement(directory + "/") + "$0'");
    }

    @ParameterizedTest
    @MethodSource("topics")
    void everyTopicAndCommandHasAnExampleThatWorks(String topic) throws IOException {
        Files.writeString(directory.resolve("pets.sql"), "select * from pet;");
        String example = example(topic);
        assertThat(example)
                .as("the example of %s in help-commands.txt or help-sql.txt", topic)
                .isNotBlank();
        if (!topic.equals("sample")) {
            session.succeeds(example("sample"));
        }
        session.succeeds(example);
    }

    @Test
    void theHelpFitsEightyColumns() {
        Stream.concat(Stream.of(""), topics())
                .flatMap(topic -> session.succeeds(".help " + topic).lines())
                .forEach(line -> assertThat(line).hasSizeLessThan(80));
    }

    @Test
    void aTopicIsFoundByAnyOfItsNamesAndAMistypedOneIsSuggested() {
        assertThat(session.succeeds(".help CREATE table")).isEqualTo(session.succeeds(".help primary key"));
        assertThat(session.succeeds(".help timer")).startsWith(".timer on|off");
        assertThat(session.fails(".help slect")).contains("no help on slect", "did you mean select?");
    }

    @Test
    void theHelpOnSettingsNamesThemAll() {
        assertThat(session.succeeds(".help set")).contains(Settings.names());
    }
}
