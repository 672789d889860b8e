package rowan.sql;

import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanLexer;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Splits a script into statements, and each into tokens, as it streams by. It makes no object for either. */
public final class Lexer {
    private final Scanner scanner;
    private final Tokens tokens = new Tokens();
    private Dialect dialect;

    public Lexer(Reader in, Dialect dialect) {
        this(new Scanner(in, Scanner.BUFFER_CHARACTERS, Limits.STATEMENT_CHARACTERS), dialect);
    }

    public Lexer(String sql, Dialect dialect) {
        this(scannerOf(sql, Limits.STATEMENT_CHARACTERS), dialect);
    }

    private Lexer(Scanner scanner, Dialect dialect) {
        this.scanner = scanner;
        this.dialect = dialect;
    }

    private static Scanner scannerOf(String text, int maxLength) {
        return new Scanner(new StringReader(text), Math.min(text.length() + 1, Scanner.BUFFER_CHARACTERS), maxLength);
    }

    /** The tokens of a text that must hold exactly one statement. */
    public static Tokens single(String sql, Dialect dialect) {
        Lexer lexer = new Lexer(sql, dialect);
        Tokens first = lexer.next();
        if (first == null) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "the statement is empty");
        }
        if (lexer.peek() >= 0) {
            lexer.next();
            throw lexer.tokens.locate(new RowanException(SqlState.SYNTAX_ERROR, "there is more than one statement")
                    .withHint("send the statements one at a time"));
        }
        return first;
    }

    /** A statement that was read by the wrong rules, as these read it, in the same place of its script. */
    public static Tokens reread(Tokens statement, Dialect dialect) {
        Tokens tokens = single(statement.source(), dialect);
        tokens.placeAt(statement);
        return tokens;
    }

    /** All the tokens of any text, however faulty, with its comments and semicolons. */
    public static Tokens scan(String text, Dialect dialect) {
        Scanner scanner = scannerOf(text, Integer.MAX_VALUE - 1);
        Tokens tokens = new Tokens();
        tokens.clear(dialect);
        int start = Automaton.start(dialect);
        for (int type = scanner.scan(start); type != Scanner.END; type = scanner.scan(start)) {
            if (type != RowanLexer.SPACE) {
                tokens.add(dialect.interpret(type), scanner.start(), scanner.end());
            }
        }
        tokens.takeText(scanner);
        return tokens;
    }

    /** Whether typed input leaves no statement, quote or comment open. */
    public static boolean isComplete(String text, Dialect dialect) {
        Tokens tokens = scan(text, dialect);
        int last = tokens.count() - 1;
        while (last >= 0 && isBlank(tokens.type(last))) {
            last--;
        }
        return last < 0 || tokens.type(last) == RowanLexer.SEMICOLON;
    }

    /** Takes effect from the next statement. */
    public void setDialect(Dialect dialect) {
        this.dialect = dialect;
    }

    /**
     * The next statement, without its semicolon, or null at the end. It reads nothing past the semicolon. The next call
     * reuses the object.
     *
     * @throws RowanException for an unclosed quote or comment, or a statement over a limit, which it has then skipped
     */
    public @Nullable Tokens next() {
        int start = Automaton.start(dialect);
        int type = scanFirstToken(start);
        if (type == Scanner.END) {
            return null;
        }
        tokens.clear(dialect);
        for (; type != RowanLexer.SEMICOLON && type != Scanner.END; type = scanner.scan(start)) {
            if (!isBlank(type)) {
                tokens.add(dialect.interpret(type), scanner.start(), scanner.end());
                if (type < 0 || tokens.count() > Limits.STATEMENT_TOKENS) {
                    throw refuse(type, start);
                }
            }
        }
        tokens.takeText(scanner);
        if (dialect == Dialect.COURSE) {
            CourseRows.mark(tokens);
        }
        return tokens;
    }

    /** Passes over blanks, comments and empty statements, and returns the next character unread, or -1 at the end. */
    public int peek() {
        return scanFirstToken(Automaton.start(dialect)) == Scanner.END ? -1 : scanner.reset();
    }

    /** Passes over blanks, and returns the comment that comes next, which stays unread; null if none does. */
    public @Nullable String peekComment() {
        int type;
        do {
            scanner.mark();
            type = scanner.scan(Automaton.start(dialect));
        } while (type == RowanLexer.SPACE);
        if (type == Scanner.END) {
            return null;
        }
        String comment = isBlank(type) ? new String(scanner.copyText(new char[0])) : null;
        scanner.reset();
        return comment;
    }

    /** Passes over the comment that {@link #peekComment} has just returned. */
    public void skipComment() {
        scanner.scan(Automaton.start(dialect));
    }

    /** The rest of the current line, as it is and without its line break, or null at the end. */
    public @Nullable String readLine() {
        return scanner.readLine();
    }

    /** The line of the next unread character, from 1. */
    public long line() {
        scanner.mark();
        return scanner.line();
    }

    private int scanFirstToken(int start) {
        int type;
        do {
            scanner.mark();
            type = scanner.scan(start);
        } while (isBlank(type) || type == RowanLexer.SEMICOLON);
        return type;
    }

    static boolean isBlank(int type) {
        return type == RowanLexer.SPACE
                || type == RowanLexer.LINE_COMMENT
                || type == RowanLexer.BLOCK_COMMENT
                || type == RowanLexer.MYSQL_COMMENT;
    }

    private RowanException refuse(int type, int start) {
        tokens.takeText(scanner);
        int last = tokens.count() - 1;
        int runaway = OpenQuotes.firstRunaway(tokens);
        if (type == Scanner.UNCLOSED) {
            return tokens.locate(OpenQuotes.unclosed(tokens, runaway >= 0 ? runaway : last));
        }
        boolean tooLong = type == Scanner.TOO_LONG;
        RowanException error = tooLong
                ? Limits.exceeded("the length of the statement", Limits.STATEMENT_CHARACTERS)
                : Limits.exceeded("the number of tokens in the statement", Limits.STATEMENT_TOKENS);
        if (runaway >= 0) {
            error.at(runaway).withHint("the quote that opens here may not be closed");
        } else if (tooLong) {
            error.at(last).withHint("if a quote or comment opens here, it may not be closed");
        }
        tokens.locate(error);
        scanner.skipPast(RowanLexer.SEMICOLON, start);
        return error;
    }
}
