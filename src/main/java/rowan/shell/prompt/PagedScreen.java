package rowan.shell.prompt;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;
import rowan.script.Screen;
import rowan.script.TerminalText;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Standard output at a terminal. It pauses after each screenful, and lets no control character through.
 *
 * <p>Rows are fetched only as they are asked for, so an endless result can be browsed, and what has been shown stays in
 * the terminal's scrollback. Each write must be whole UTF-8 characters.
 */
final class PagedScreen extends OutputStream implements Screen {
    private static final String QUESTION = "-- more -- Space: page, Enter: line, a: all, q: stop";
    static final String ERASE = "\r\033[K";
    private static final int TAB_STOP = 8;
    private static final long FOREVER = 0;
    private static final long SEQUENCE_MILLIS = 100;
    private static final Map<String, Answer> ANSWERS = Map.of(
            " ", Answer.PAGE,
            "\033[6~", Answer.PAGE,
            "\r", Answer.LINE,
            "\n", Answer.LINE,
            "\033[B", Answer.LINE,
            "\033OB", Answer.LINE,
            "a", Answer.ALL,
            "q", Answer.STOP,
            "\033", Answer.STOP,
            "\004", Answer.STOP);

    /** Thrown through whatever is printing, when the reader wants no more. */
    static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private enum Answer {
        PAGE,
        LINE,
        ALL,
        STOP
    }

    private final Terminal terminal;
    private final OutputStream out;

    private BooleanSupplier mayPause = () -> false;
    private boolean hasPaused;
    private int rowsLeft;
    private int column;
    private long waitedNanos;

    PagedScreen(Terminal terminal, OutputStream out) {
        this.terminal = terminal;
        this.out = out;
    }

    /** Begins the output of one statement or command. */
    void startPaging(BooleanSupplier condition) {
        if (!Prompt.isDumb(terminal) && terminal.getHeight() > 1) {
            mayPause = condition;
        }
        hasPaused = false;
        rowsLeft = pageRows();
        column = 0;
    }

    void stopPaging() {
        mayPause = () -> false;
    }

    private int pageRows() {
        return Math.max(1, terminal.getHeight() - 1);
    }

    @Override
    public int columns() {
        int width = terminal.getWidth();
        return width > 0 ? width : ENDLESS;
    }

    @Override
    public long waitedNanos() {
        return waitedNanos;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        String text = harmless(new String(bytes, offset, length, StandardCharsets.UTF_8));
        int width = columns();
        int sent = 0;
        int at = 0;
        while (at < text.length() && mayPause.getAsBoolean()) {
            int codePoint = text.codePointAt(at);
            int needed = codePoint == '\t' ? TAB_STOP - column % TAB_STOP : TerminalText.width(codePoint);
            boolean wraps = codePoint != '\n' && column + needed > width;
            if (wraps) {
                rowsLeft--;
                column = 0;
            }
            if (rowsLeft <= 0) {
                send(text.substring(sent, at) + (wraps ? "\n" : ""));
                sent = at;
                pause();
            }
            rowsLeft -= codePoint == '\n' ? 1 : 0;
            column = codePoint == '\n' ? 0 : column + needed;
            at += Character.charCount(codePoint);
        }
        send(text.substring(sent));
    }

    /** CSV and SQL are printed as they are stored, but line breaks and tabs are all the control that they need here. */
    private static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\t') {
                int end = c == '\n' && at > from && text.charAt(at - 1) == '\r' ? at - 1 : at;
                safe.append(ControlCharacters.escape(text.substring(from, end))).append(c);
                from = at + 1;
            }
        }
        return safe.append(ControlCharacters.escape(text.substring(from))).toString();
    }

    private void send(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private void pause() throws IOException {
        switch (ask()) {
            case PAGE -> rowsLeft = pageRows();
            case LINE -> rowsLeft = 1;
            case ALL -> stopPaging();
            case STOP -> throw new Declined();
        }
    }

    private Answer ask() throws IOException {
        long start = System.nanoTime();
        Attributes before = terminal.enterRawMode();
        try {
            // Text that was typed or pasted ahead is SQL, and would be mangled if some of it were taken for answers.
            if (!hasPaused && terminal.reader().peek(1) != NonBlockingReader.READ_EXPIRED) {
                return Answer.ALL;
            }
            hasPaused = true;
            send("\033[7m" + QUESTION.substring(0, Math.min(QUESTION.length(), columns() - 1)) + "\033[0m");
            return readAnswer(terminal.reader());
        } catch (InterruptedIOException e) {
            throw new RowanException(SqlState.CANCELED, "the output was canceled", e);
        } finally {
            send(ERASE);
            terminal.setAttributes(before);
            waitedNanos += System.nanoTime() - start;
        }
    }

    /** A character that is no answer begins the next entry, and is left for the editor. */
    private static Answer readAnswer(NonBlockingReader keys) throws IOException {
        while (true) {
            int first = keys.peek(FOREVER);
            if (first < 0 || (first > ' ' && first != 'a' && first != 'q')) {
                return Answer.STOP;
            }
            Answer answer = ANSWERS.get(readKey(keys));
            if (answer != null) {
                return answer;
            }
        }
    }

    /** One character, or the whole escape sequence of a key such as an arrow. */
    private static String readKey(NonBlockingReader keys) throws IOException {
        String key = String.valueOf((char) keys.read());
        while (key.matches("\033(O|\\[[0-9;]*)?") && keys.peek(SEQUENCE_MILLIS) >= 0) {
            key += (char) keys.read();
        }
        return key;
    }
}
