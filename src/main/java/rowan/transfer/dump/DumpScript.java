package rowan.transfer.dump;

import java.io.Reader;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowan.engine.Settings;
import rowan.script.Script;
import rowan.script.ScriptRunner;
import rowan.script.SqlScript;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A script from anywhere. It is read by Rowan's rules unless its header, or the user, names another source. Closing it
 * puts back the settings that it changed, and sums up what was passed over.
 */
public final class DumpScript implements Script, AutoCloseable {
    private final Lexer lexer;
    private final SqlScript plain;
    private final ScriptRunner runner;
    private final boolean keepsBytes;
    private final Summary summary = new Summary();
    private final Administration administration = new Administration(summary);

    private @Nullable Source source;
    private @Nullable Translator translator;
    /** Until a statement has made or changed anything, the script may still reveal its source. */
    private boolean inHeader = true;

    /** Until it has rows, so may the way in which it defines a table. */
    private boolean onlyDefines = true;

    private boolean hasBegun;

    /** How the comment begins that has yet to end the dump. */
    private @Nullable String trailer;

    private boolean restoresAnsi;
    private final boolean ansiBefore;

    /** With no source given, the header decides. */
    public DumpScript(Reader text, @Nullable Source source, ScriptRunner runner, Consumer<String> dotCommands) {
        Settings settings = runner.connection().settings();
        this.lexer = new Lexer(text, source == null ? settings.dialect() : source.dialect);
        this.plain = new SqlScript(lexer, dotCommands);
        this.runner = runner;
        this.source = source;
        keepsBytes = text instanceof MysqldumpReader;
        ansiBefore = settings.ansi();
    }

    @Override
    public boolean runNext(ScriptRunner ignored) {
        if (translator != null && translator.runWaiting(false)) {
            return true;
        }
        if (inHeader && source == null) {
            readComments();
        }
        lexer.setDialect(source == null ? runner.connection().settings().dialect() : source.dialect);
        if (source != null && (inHeader || trailer != null)) {
            followTrailer();
        }
        int first = lexer.peek();
        if (first == '.') {
            return plain.runNext(runner);
        }
        if (first == '\\') {
            runPsqlCommand();
            return true;
        }
        Tokens statement = lexer.next();
        if (statement == null) {
            if (translator != null && translator.runWaiting(true)) {
                return true;
            }
            finish();
            return false;
        }
        try {
            run(statement);
        } catch (RowanException e) {
            throw statement.locate(advise(e, statement));
        }
        return true;
    }

    private void readComments() {
        for (String comment = lexer.peekComment(); comment != null; comment = lexer.peekComment()) {
            if (comment.equals(Header.OWN)) {
                restoresAnsi = true;
                onlyDefines = false;
            }
            source = Header.ofComment(comment);
            if (source != null) {
                // It stays unread, since by MySQL's rules it may hold a statement.
                return;
            }
            lexer.skipComment();
        }
    }

    /** A dump tool's last comment is all that tells a whole dump from one that was cut short between statements. */
    private void followTrailer() {
        for (String comment = lexer.peekComment(); comment != null; comment = lexer.peekComment()) {
            if (trailer == null) {
                trailer = Header.trailerOf(comment);
            } else if (comment.startsWith(trailer)) {
                trailer = null;
            }
            lexer.skipComment();
        }
    }

    private RowanException advise(RowanException error, Tokens statement) {
        if (error.state() == SqlState.DUPLICATE_TABLE && summary.hasPassedOver("drop database")) {
            return error.withHint("drop database is passed over, so load the script into a new file");
        }
        return source == null ? Advice.add(error, statement) : error;
    }

    private void runPsqlCommand() {
        long line = lexer.line();
        String command = Objects.requireNonNull(lexer.readLine());
        try {
            administration.passOverPsqlCommand(Lexer.scan(command, Dialect.POSTGRESQL));
        } catch (RowanException e) {
            throw e.locatedAt(new RowanException.Location(line, 1, command, 0));
        }
        if (inHeader && source == null) {
            source = Source.POSTGRESQL;
        }
    }

    private void run(Tokens read) {
        Tokens statement = source == null ? recognise(read) : read;
        if (administration.passOver(statement)) {
            return;
        }
        boolean begins = statement.is(0, "begin") || statement.is(0, "start");
        inHeader &= begins || statement.is(0, "drop") || statement.is(0, "set");
        onlyDefines &= inHeader || statement.is(0, "create");
        String database = administration.database();
        if (SqlScript.isExit(statement)) {
            runner.stop();
        } else if (source == null) {
            runner.execute(statement);
            hasBegun |= begins;
        } else if (source == Source.MYSQL && database != null) {
            translator(source)
                    .run(Qualifiers.without(
                            database, statement, runner.connection().catalog()));
        } else {
            translator(source).run(statement);
        }
    }

    /** Returns the statement as the source that it reveals, if any, would read it. */
    private Tokens recognise(Tokens statement) {
        source = inHeader ? Header.ofStatement(statement) : null;
        if (source == null && onlyDefines) {
            source = Header.ofTable(statement, administration.database() != null);
        }
        return source == null ? statement : Lexer.reread(statement, source.dialect);
    }

    private Translator translator(Source from) {
        if (translator == null) {
            restoresAnsi = true;
            runner.connection().settings().setAnsi(true);
            translator = new Translator(new Load(from, runner, summary, keepsBytes), lexer, hasBegun);
        }
        return translator;
    }

    private void finish() {
        if (trailer != null) {
            summary.differs("the script lacks its last comment, " + trailer + ", so it may have been cut short");
        }
        Translator finished = translator;
        translator = null;
        if (finished != null) {
            finished.finish();
        }
    }

    @Override
    public void close() {
        if (restoresAnsi) {
            runner.connection().settings().setAnsi(ansiBefore);
        }
        if (!summary.isEmpty() && !runner.isHalted()) {
            runner.notice(summary.text(source));
        }
    }
}
