package rowan.shell.prompt;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import rowan.catalog.Catalog;
import rowan.catalog.TableDef;
import rowan.sql.Dialect;
import rowan.sql.Keywords;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.value.Names;

/** Colours an entry as it is typed, in those of the terminal's own colours that show on dark and light alike. */
final class Colouring implements Highlighter {
    static final AttributedStyle KEYWORD = AttributedStyle.BOLD.foreground(AttributedStyle.BLUE);
    static final AttributedStyle STRING = AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
    static final AttributedStyle NUMBER = AttributedStyle.DEFAULT.foreground(AttributedStyle.MAGENTA);
    static final AttributedStyle COMMENT = AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
    static final AttributedStyle FAULT = AttributedStyle.DEFAULT.foreground(AttributedStyle.RED);

    private final boolean hasColour;
    /** A keyword that the schema uses as a name, as it may {@code date} or {@code key}, is not among these. */
    private final Set<String> keywords = new HashSet<>();

    private Dialect dialect = Dialect.ROWAN;

    Colouring(boolean hasColour) {
        this.hasColour = hasColour;
    }

    /** Called before each entry. */
    void prepare(Catalog catalog, Dialect entryDialect) {
        dialect = entryDialect;
        keywords.addAll(Keywords.all());
        keywords.add("text");
        for (TableDef table : catalog.tables()) {
            keywords.remove(Names.fold(table.name()));
            table.columnNames().forEach(name -> keywords.remove(Names.fold(name)));
        }
    }

    @Override
    public AttributedString highlight(LineReader reader, String entry) {
        String sought = reader.getSearchTerm();
        return colour(entry, sought == null ? "" : sought);
    }

    /** What a search of the history has found is underlined. */
    AttributedString colour(String entry, String sought) {
        AttributedStyle[] styles = new AttributedStyle[entry.length()];
        Arrays.fill(styles, AttributedStyle.DEFAULT);
        if (hasColour) {
            Part.split(entry, dialect).forEach(part -> paint(part, styles));
        }
        int found = entry.indexOf(sought);
        AttributedStringBuilder coloured = new AttributedStringBuilder();
        for (int at = 0; at < entry.length(); at++) {
            char c = entry.charAt(at);
            coloured.style(
                    found >= 0 && at >= found && at < found + sought.length() ? styles[at].underline() : styles[at]);
            if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                coloured.append(c < ' ' ? "^" + (char) (c + '@') : "^?");
            } else {
                coloured.append(c);
            }
        }
        return coloured.toAttributedString();
    }

    private void paint(Part part, AttributedStyle[] styles) {
        if (part.isCommand()) {
            int length = part.text().split("\\s", 2)[0].length();
            Arrays.fill(styles, part.start(), part.start() + length, KEYWORD);
            return;
        }
        Tokens tokens = Lexer.scan(part.text(), dialect);
        for (int token = 0; token < tokens.count(); token++) {
            Arrays.fill(
                    styles, part.start() + tokens.start(token), part.start() + tokens.end(token), style(tokens, token));
        }
    }

    private AttributedStyle style(Tokens tokens, int token) {
        return switch (tokens.kind(token)) {
            case KEYWORD -> tokens.is(token - 1, ".") ? AttributedStyle.DEFAULT : KEYWORD;
            case WORD ->
                keywords.contains(Names.fold(tokens.text(token))) && !tokens.is(token - 1, ".")
                        ? KEYWORD
                        : AttributedStyle.DEFAULT;
            case STRING, DOUBLE_QUOTED, BLOB -> STRING;
            case NUMBER -> NUMBER;
            case COMMENT -> COMMENT;
            case UNCLOSED, INVALID -> FAULT;
            case QUOTED_NAME, PARAMETER, SYMBOL, SEMICOLON -> AttributedStyle.DEFAULT;
        };
    }
}
