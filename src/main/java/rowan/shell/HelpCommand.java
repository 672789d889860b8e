package rowan.shell;

import java.util.List;
import java.util.stream.Collectors;
import rowan.script.Output;
import rowan.script.TerminalText;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class HelpCommand implements DotCommand {
    private static final int WIDTH = 79;
    private static final int SUMMARY_COLUMN = 24;

    @Override
    public String name() {
        return ".help";
    }

    @Override
    public String usage() {
        return "[TOPIC]";
    }

    @Override
    public String summary() {
        return "explain a command or some SQL, with an example";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        if (arguments.isEmpty()) {
            printContents(shell.out());
            return;
        }
        String subject = String.join(" ", arguments);
        HelpTopics.Topic topic = HelpTopics.find(HelpTopics.SQL, subject);
        if (topic != null) {
            shell.out().println(topic.text());
            return;
        }
        for (DotCommand command : DotCommands.ALL) {
            if (Names.same(command.name(), subject) || Names.same(command.name(), "." + subject)) {
                printSummary(command, shell.out());
                shell.out().println("\n" + HelpTopics.textOf(command));
                return;
            }
        }
        String near = Names.didYouMean(subject, HelpTopics.names());
        throw new RowanException(SqlState.INVALID_ARGUMENT, "there is no help on " + subject)
                .withHint(near != null ? near : ".help lists the topics");
    }

    private static void printContents(Output out) {
        DotCommands.ALL.forEach(command -> printSummary(command, out));
        String topics =
                HelpTopics.SQL.stream().map(topic -> topic.names().get(0)).collect(Collectors.joining(", "));
        out.println("");
        printWrapped("", "Type .help with a command or one of these topics: " + topics + ".", out);
    }

    private static void printSummary(DotCommand command, Output out) {
        String synopsis = command.synopsis();
        if (synopsis.length() + 2 > SUMMARY_COLUMN) {
            out.println(synopsis);
            synopsis = "";
        }
        printWrapped(synopsis + " ".repeat(SUMMARY_COLUMN - synopsis.length()), command.summary(), out);
    }

    private static void printWrapped(String label, String text, Output out) {
        String margin = label;
        for (String line : TerminalText.wrap(text, WIDTH - label.length())) {
            out.println(margin + line.stripTrailing());
            margin = " ".repeat(label.length());
        }
    }
}
