package rowan.transfer.csv;

import java.util.Arrays;
import java.util.List;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/** Splits a file into rows and fields, one row at a time. A line ends in LF, CRLF or CR. */
final class RowReader implements AutoCloseable {
    static final String NULL = "\\N";

    private static final int BUFFER_CHARACTERS = 1 << 15;
    /** Room for the largest blob in hexadecimal. It bounds the memory that a quote left open can take. */
    private static final int LONGEST_ROW = 2 * Limits.VALUE_BYTES + BUFFER_CHARACTERS;

    private static final int MOST_FIELDS = 1 << 16;
    private static final int END = -1;

    /** A quote that breaks the rules. While the dialect is being guessed, it only tells against the guess. */
    static final class BadQuote extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadQuote(String message) {
            super(message);
        }

        RowanException asError() {
            return new RowanException(SqlState.BAD_FILE_FORMAT, String.valueOf(getMessage()), this)
                    .withHint("write a quote inside quotes as two; --quotes off reads all quotes as text");
        }
    }

    private final CsvFile file;
    private final CsvFile.Pass text;
    private final Dialect dialect;
    private final char separator;
    private final boolean trims;

    private final char[] buffer = new char[BUFFER_CHARACTERS];
    private int position;
    private int limit;
    private long line = 1;
    private final StringBuilder pieces = new StringBuilder();

    private String[] fields = new String[16];
    /** Whether each field was quoted or escaped, and so is text whatever it spells. */
    private boolean[] quoted = new boolean[16];

    private long[] lines = new long[16];
    private int count;
    private int rowLength;

    RowReader(CsvFile file, Dialect dialect) {
        this.file = file;
        this.dialect = dialect;
        separator = dialect.separator;
        trims = dialect.trims();
        text = file.new Pass();
    }

    /** Passes over the lines before this one, whatever they hold. */
    void skipTo(long firstLine) {
        for (int c = peek(); line < firstLine && c != END; c = peek()) {
            if (isLineEnd(c)) {
                takeLineEnd();
            } else {
                position++;
            }
        }
    }

    /** False at the end. */
    boolean next() {
        if (peek() == END) {
            return false;
        }
        count = 0;
        rowLength = 0;
        readField();
        while (peek() == separator) {
            position++;
            readField();
        }
        if (peek() != END) {
            takeLineEnd();
        }
        return true;
    }

    int count() {
        return count;
    }

    String field(int index) {
        return fields[index];
    }

    List<String> fields() {
        return List.of(Arrays.copyOf(fields, count));
    }

    boolean isQuoted(int index) {
        return quoted[index];
    }

    boolean isNull(int index) {
        String field = fields[index];
        return (!quoted[index] && (field.isEmpty() || field.equals(NULL))) || file.options.nulls.contains(field);
    }

    /** The line on which a field begins. */
    long line(int index) {
        return lines[index];
    }

    /** The line on which the next row begins. */
    long nextLine() {
        return line;
    }

    /** Whether the row holds nothing but separators and blanks. */
    boolean isEmpty() {
        for (int i = 0; i < count; i++) {
            if (quoted[i] || !fields[i].isBlank()) {
                return false;
            }
        }
        return true;
    }

    private void readField() {
        if (count == fields.length) {
            grow();
        }
        lines[count] = line;
        pieces.setLength(0);
        // A quote opens a field even after spaces, which are otherwise the field's.
        while (separator != '\t' && separator != ' ' && peek() == ' ' && pieces.length() < BUFFER_CHARACTERS) {
            pieces.append(buffer[position++]);
        }
        quoted[count] = peek() == '"' && dialect.hasQuotes();
        fields[count] = quoted[count] ? readQuoted() : interpret(readBare());
        rowLength += fields[count].length();
        count++;
    }

    private void grow() {
        if (count == MOST_FIELDS) {
            throw Limits.exceeded("the number of fields in " + file.place(lines[0]), MOST_FIELDS);
        }
        fields = Arrays.copyOf(fields, 2 * count);
        quoted = Arrays.copyOf(quoted, 2 * count);
        lines = Arrays.copyOf(lines, 2 * count);
    }

    private String readBare() {
        while (true) {
            int start = position;
            int at = start;
            while (at < limit && buffer[at] != separator && !isLineEnd(buffer[at])) {
                at++;
            }
            position = at;
            if (at < limit && pieces.length() == 0) {
                return new String(buffer, start, at - start);
            }
            pieces.append(buffer, start, at - start);
            if (at < limit || peek() == END) {
                return pieces.toString();
            } else if (rowLength + pieces.length() > LONGEST_ROW) {
                throw Limits.exceeded("the length of " + file.place(line), LONGEST_ROW);
            }
        }
    }

    private String interpret(String bare) {
        String field = trims ? bare.strip() : bare;
        if (field.equals("\"\"") && file.options.quotes == null) {
            // Even among bare quotes, this is the one way to write an empty string.
            quoted[count] = true;
            return "";
        }
        if (field.indexOf('\\') < 0 || field.equals(NULL) || !dialect.hasEscapes()) {
            return field;
        }
        String plain = Dialect.unescape(field);
        if (plain == null) {
            throw new RowanException(
                    SqlState.INVALID_ESCAPE,
                    file.place(line, count) + ": " + ValueText.brief(field) + " has a backslash that is no escape");
        }
        quoted[count] = true;
        return plain;
    }

    private String readQuoted() {
        pieces.setLength(0);
        position++;
        int previous = '"';
        while (true) {
            int c = peek();
            if (c == END || rowLength + pieces.length() > LONGEST_ROW) {
                throw new BadQuote(file.place(lines[count], count) + ": the quote is never closed");
            }
            position++;
            if (c == '"') {
                if (peek() != '"') {
                    return closeQuoted();
                }
                position++;
            } else if (c == '\r' || (c == '\n' && previous != '\r')) {
                line++;
            }
            pieces.append((char) c);
            previous = c;
        }
    }

    private String closeQuoted() {
        while (peek() == ' ' && separator != ' ') {
            position++;
        }
        int next = peek();
        if (next != separator && next != END && !isLineEnd(next)) {
            throw new BadQuote(file.place(lines[count], count) + ": there is text after the quote that closes "
                    + ValueText.brief(pieces.toString()));
        }
        return pieces.toString();
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }

    private void takeLineEnd() {
        if (buffer[position++] == '\r' && peek() == '\n') {
            position++;
        }
        line++;
    }

    private int peek() {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, text.read(buffer, 0, buffer.length));
            if (limit == 0) {
                return END;
            }
        }
        return buffer[position];
    }

    @Override
    public void close() {
        text.close();
    }
}
