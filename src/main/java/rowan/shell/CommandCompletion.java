package rowan.shell;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import rowan.catalog.Catalog;
import rowan.inspect.NamedTree;
import rowan.script.Format;

/** Completes a dot command's name or argument. What may stand where is read from the command's usage and help. */
public final class CommandCompletion {
    /** A word as {@link DotCommands#split} sees it, though its quote may still be open. */
    private static final Pattern WORD = Pattern.compile("(?:'(?:[^']|'')*+'?|\"(?:[^\"]|\"\")*+\"?|\\S)\\S*");
    /** An option, with the values that it takes or the placeholder for them. */
    private static final Pattern OPTION =
            Pattern.compile("(--[a-z-]+)(?: ([A-Z]+\\b|[a-z]+(?:\\|[a-z]+)+|[a-z]+(?=])))?");

    private final Shell shell;
    private final String typed;
    private final List<String> words = new ArrayList<>();

    private CommandCompletion(Shell shell, String typed) {
        this.shell = shell;
        this.typed = typed;
    }

    /** The choices for the word at the end of a line that begins with a dot. */
    public static Choices after(Shell shell, String line) {
        List<String> before = new ArrayList<>();
        int start = line.length();
        for (MatchResult word : WORD.matcher(line).results().toList()) {
            if (word.end() == line.length()) {
                start = word.start();
            } else {
                before.add(word.group());
            }
        }
        CommandCompletion completion = new CommandCompletion(shell, unquote(line.substring(start)));
        for (DotCommand command : DotCommands.ALL) {
            if (before.isEmpty()) {
                completion.offer(List.of(command.name()));
            } else if (command.name().equalsIgnoreCase(before.get(0))) {
                completion.offerArgument(command, before.subList(1, before.size()));
            }
        }
        return new Choices(start, completion.words);
    }

    private void offerArgument(DotCommand command, List<String> before) {
        List<MatchResult> options = OPTION.matcher(command.usage() + "\n" + HelpTopics.textOf(command))
                .results()
                .toList();
        if (typed.startsWith("-")) {
            offer(options.stream().map(option -> option.group(1)).toList());
            return;
        }
        int position = 0;
        String awaited = "";
        for (String word : before) {
            position += awaited.isEmpty() && !word.startsWith("--") ? 1 : 0;
            awaited = valueOf(word, options);
        }
        offerAlternatives(awaited.isEmpty() ? parameter(command, position) : awaited);
    }

    /** What follows the word, if it is an option that takes a value; otherwise nothing. */
    private static String valueOf(String word, List<MatchResult> options) {
        for (MatchResult option : options) {
            if (option.group(1).equals(word) && option.group(2) != null) {
                return option.group(2);
            }
        }
        return "";
    }

    /** How the usage spells an argument that is no option, such as {@code FILE} or {@code on|off}. */
    private static String parameter(DotCommand command, int position) {
        String plain = command.usage().replaceAll("\\[(--|OPTION)[^]]*]| \\[[A-Z]+](?=\\|)|[\\[\\]]", "");
        String[] parameters = plain.strip().split(" +", -1);
        String last = parameters[parameters.length - 1];
        if (position < parameters.length) {
            return parameters[position].replace("...", "");
        }
        return last.endsWith("...") ? last.replace("...", "") : "";
    }

    private void offerAlternatives(String parameter) {
        for (String alternative : parameter.split("\\|", -1)) {
            switch (alternative) {
                case "FILE", "NEWFILE" -> offerFiles();
                case "FORMAT" -> offer(List.of(Format.choices().split("\\|", -1)));
                case "TOPIC" -> offer(HelpTopics.names());
                case "TABLE" -> offer(Catalog.names(catalog().tables()));
                case "NAME" -> {
                    offer(Catalog.names(catalog().tables()));
                    offer(Catalog.names(catalog().views()));
                }
                case "INDEX" ->
                    offer(NamedTree.all(catalog()).stream().map(NamedTree::name).toList());
                default -> offer(alternative.matches("[a-z]+") ? List.of(alternative) : List.of());
            }
        }
    }

    private Catalog catalog() {
        return shell.connection().catalog();
    }

    private void offer(List<String> names) {
        for (String name : names) {
            if (Choices.continues(name, typed)) {
                words.add(quote(name));
            }
        }
    }

    private void offerFiles() {
        String directory = typed.substring(0, typed.lastIndexOf('/') + 1);
        String begun = typed.substring(directory.length());
        File[] files =
                UserFiles.path(directory.isEmpty() ? "." : directory).toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            String name = file.getName();
            if (name.startsWith(begun) && (!name.startsWith(".") || !begun.isEmpty())) {
                String path = quote(directory + name);
                words.add(file.isDirectory() ? path + "/" : path);
            }
        }
    }

    private static String quote(String word) {
        return word.matches("[^\\s'\"]\\S*") ? word : "'" + word.replace("'", "''") + "'";
    }

    private static String unquote(String word) {
        if (!word.startsWith("'") && !word.startsWith("\"")) {
            return word;
        }
        char quote = word.charAt(0);
        boolean isOpen = word.chars().filter(c -> c == quote).count() % 2 == 1;
        return DotCommands.split(isOpen ? word + quote : word).get(0);
    }
}
