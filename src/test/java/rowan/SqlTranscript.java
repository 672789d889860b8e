package rowan;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.script.Output;
import rowan.shell.Shell;
import rowan.sql.Lexer;
import rowan.storage.StoreOptions;
import rowan.value.ControlCharacters;
import rowan.value.Value;
import rowan.value.ValueText;

/**
 * The run of a test script in a new database in memory.
 *
 * <p>A statement or dot command starts on a new line. What it prints follows on lines that start with an arrow, so the
 * script is still plain SQL. A first line such as {@code -- page size: 250} sets the page size.
 *
 * <pre>{@code
 * select 1 as a, 'x' as b;
 * --> a | b
 * --> 1 | "x"
 * select 1 / 0;
 * --> error 22012: division by zero
 * }</pre>
 *
 * @param actual the script with the output that it gave
 * @param differences one for each statement that printed other than what the script expects
 * @param check what {@code .check} printed at the end
 */
record SqlTranscript(List<String> actual, List<String> differences, List<String> check) {
    private static final String ARROW = "-->";
    private static final String PAGE_SIZE = "-- page size: ";

    static SqlTranscript run(List<String> lines) {
        StoreOptions options = StoreOptions.DEFAULT;
        if (!lines.isEmpty() && lines.get(0).startsWith(PAGE_SIZE)) {
            options = options.withPageSize(Integer.parseInt(lines.get(0).substring(PAGE_SIZE.length())));
        }
        try (Database database = Database.inMemory(options)) {
            ByteArrayOutputStream printed = new ByteArrayOutputStream();
            Shell shell = new Shell(database.connect(), printed, printed);
            shell.runner().setPrinter(SqlTranscript::print);
            List<String> actual = new ArrayList<>();
            List<String> differences = new ArrayList<>();
            int at = 0;
            while (at < lines.size()) {
                int start = at;
                int end = endOfEntry(lines, start, shell);
                at = end;
                while (at < lines.size() && lines.get(at).startsWith(ARROW)) {
                    at++;
                }
                String entry = String.join("\n", lines.subList(start, end));
                List<String> got = output(shell, entry, printed).stream()
                        .map(line -> (ARROW + " " + line).stripTrailing())
                        .toList();
                actual.addAll(lines.subList(start, end));
                actual.addAll(got);
                if (!got.equals(lines.subList(end, at))) {
                    differences.add("line %d: %s\nexpected:\n%s\nbut got:\n%s\n"
                            .formatted(
                                    start + 1,
                                    entry,
                                    String.join("\n", lines.subList(end, at)),
                                    String.join("\n", got)));
                }
            }
            if (shell.runner().isStopped()) {
                differences.add("the script quit before its end");
            }
            return new SqlTranscript(actual, differences, output(shell, ".check", printed));
        }
    }

    /** An entry that is wrong on purpose, such as one with an unclosed quote, ends at its expected output. */
    private static int endOfEntry(List<String> lines, int start, Shell shell) {
        StringBuilder entry = new StringBuilder(lines.get(start));
        int end = start + 1;
        while (end < lines.size()
                && !lines.get(start).startsWith(".")
                && !lines.get(end).startsWith(ARROW)
                && !Lexer.isComplete(
                        entry.toString(), shell.connection().settings().dialect())) {
            entry.append('\n').append(lines.get(end++));
        }
        return end;
    }

    /** An error's place and excerpt are left out, so that editing a statement does not change its expected error. */
    private static List<String> output(Shell shell, String entry, ByteArrayOutputStream printed) {
        printed.reset();
        shell.runText(entry);
        return printed.toString(StandardCharsets.UTF_8)
                .replaceAll("(?m)^(error \\w{5}) at line \\d+, column \\d+(.*)\n  .*\n +\\^$", "$1$2")
                .lines()
                .toList();
    }

    private static void print(Result result, Output out) {
        if (result.plan() != null) {
            result.plan().lines().forEach(line -> out.println(line.replaceAll("[\\d.,]+ ?ms\\b", "_ ms")));
            return;
        }
        List<List<Value>> rows = result.rows();
        StringJoiner header = new StringJoiner(" | ");
        result.columns().forEach(column -> header.add(ControlCharacters.escape(column.name())));
        out.println(header.toString());
        for (List<Value> row : rows) {
            StringJoiner line = new StringJoiner(" | ");
            for (Value value : row) {
                line.add(
                        value.object() instanceof String text
                                ? '"' + ControlCharacters.escape(text) + '"'
                                : ValueText.of(value));
            }
            out.println(line.toString());
        }
    }
}
