package rowan.shell.prompt;

import java.util.List;
import java.util.TreeSet;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import rowan.shell.Choices;
import rowan.shell.CommandCompletion;
import rowan.shell.Shell;
import rowan.value.ControlCharacters;

/** What Tab can put in place of an entry's text from {@code start} to the cursor, in the form that JLine asks for. */
record Completion(String line, int start, int cursor, List<String> choices) implements CompletingParsedLine {
    static Completion at(Shell shell, String entry, int cursor) {
        for (Part part : Part.split(entry, shell.connection().settings().dialect())) {
            if (cursor <= part.end()) {
                int within = cursor - part.start();
                Choices found = part.isCommand()
                        ? CommandCompletion.after(shell, part.text().substring(0, within))
                        : SqlCompletion.at(shell.connection(), part.text(), within);
                return new Completion(entry, part.start() + found.start(), cursor, shown(found.words()));
            }
        }
        throw new IllegalArgumentException("the cursor is outside the entry");
    }

    /** A name with a control character in it could steer the terminal. */
    private static List<String> shown(List<String> words) {
        return new TreeSet<>(words)
                .stream()
                        .filter(word -> ControlCharacters.escape(word).equals(word))
                        .toList();
    }

    /** A blank follows a keyword or a name, but neither a directory nor a function's parenthesis. */
    List<Candidate> candidates() {
        return choices.stream()
                .map(word -> new Candidate(word, label(word), null, null, null, null, !isOpenEnded(word)))
                .toList();
    }

    private static boolean isOpenEnded(String word) {
        return word.endsWith("/") || word.endsWith("(");
    }

    /** A path is listed by its last name. */
    private static String label(String word) {
        return word.substring(word.lastIndexOf('/', word.length() - 2) + 1);
    }

    @Override
    public String word() {
        return line.substring(start, cursor);
    }

    @Override
    public int wordCursor() {
        return cursor - start;
    }

    @Override
    public int wordIndex() {
        return 0;
    }

    @Override
    public List<String> words() {
        return List.of(word());
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
        return candidate;
    }

    /** JLine's buffer counts code points. */
    @Override
    public int rawWordCursor() {
        return line.codePointCount(start, cursor);
    }

    @Override
    public int rawWordLength() {
        return rawWordCursor();
    }
}
