package rowan.shell;

import java.util.function.Supplier;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;
import rowan.sql.Dialect;
import rowan.sql.Lexer;

/** Tells JLine whether Enter ends an entry or starts another line of it. */
final class EntryParser extends DefaultParser {
    private final Supplier<Dialect> dialect;

    EntryParser(Supplier<Dialect> dialect) {
        this.dialect = dialect;
        // JLine would otherwise take backslashes out of the text, as a Unix shell does.
        setEscapeChars(new char[0]);
        setQuoteChars(new char[0]);
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        if (context == ParseContext.ACCEPT_LINE && !isComplete(line, dialect.get())) {
            throw new EOFError(-1, cursor, "the statement has no semicolon yet");
        }
        return super.parse(line, cursor, context);
    }

    /** Whether every statement has its semicolon. Dot commands need none, nor does a lone {@code quit}. */
    static boolean isComplete(String entry, Dialect dialect) {
        StringBuilder sql = new StringBuilder();
        for (String line : entry.lines().toList()) {
            if (line.stripLeading().startsWith(".") && Lexer.isComplete(sql.toString(), dialect)) {
                sql.setLength(0);
            } else {
                sql.append(line).append('\n');
            }
        }
        String rest = sql.toString().strip();
        return rest.equalsIgnoreCase("quit") || rest.equalsIgnoreCase("exit") || Lexer.isComplete(rest, dialect);
    }
}
