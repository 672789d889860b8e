package rowan.shell.prompt;

import java.util.List;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import rowan.shell.Shell;
import rowan.sql.Dialect;
import rowan.sql.Lexer;

/** Tells JLine whether Enter ends an entry or starts another line of it, and what Tab may make of it. */
final class EntryParser implements Parser {
    private final Shell shell;
    private final boolean spansLines;

    EntryParser(Shell shell, boolean spansLines) {
        this.shell = shell;
        this.spansLines = spansLines;
    }

    @Override
    public ParsedLine parse(String line, int codePoints, ParseContext context) {
        int cursor = line.offsetByCodePoints(0, Math.min(codePoints, line.codePointCount(0, line.length())));
        if (context == ParseContext.COMPLETE) {
            return Completion.at(shell, line, cursor);
        }
        if (spansLines
                && context == ParseContext.ACCEPT_LINE
                && !isComplete(line, shell.connection().settings().dialect())) {
            throw new EOFError(-1, cursor, "the statement has no semicolon yet");
        }
        return new Completion(line, cursor, cursor, List.of());
    }

    /** A backslash is SQL's, and stays in the text. */
    @Override
    public boolean isEscapeChar(char c) {
        return false;
    }

    /** Whether every statement has its semicolon. Dot commands need none, nor does a lone {@code quit}. */
    static boolean isComplete(String entry, Dialect dialect) {
        List<Part> parts = Part.split(entry, dialect);
        String rest = parts.get(parts.size() - 1).text().strip();
        return rest.equalsIgnoreCase("quit") || rest.equalsIgnoreCase("exit") || Lexer.isComplete(rest, dialect);
    }
}
