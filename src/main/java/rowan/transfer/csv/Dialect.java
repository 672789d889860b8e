package rowan.transfer.csv;

import org.jspecify.annotations.Nullable;

/**
 * How a file marks its fields. With any separator but a tab, that is RFC 4180.
 *
 * <p>Files with tabs come in three kinds: quoted, as spreadsheets write them; with backslash escapes, as databases do;
 * and bare, where quotes and backslashes are text. One field cannot tell them apart, so the first quote or backslash that
 * matters has the whole file looked through.
 */
final class Dialect {
    final char separator;

    private final CsvFile file;
    private @Nullable Boolean quotes;
    private @Nullable Boolean escapes;

    Dialect(CsvFile file, char separator) {
        this(file, separator, file.options.quotes, file.options.escapes);
    }

    private Dialect(CsvFile file, char separator, @Nullable Boolean quotes, @Nullable Boolean escapes) {
        this.file = file;
        this.separator = separator;
        this.quotes = quotes;
        this.escapes = escapes;
    }

    /** One that needs no look through the file. */
    static Dialect fixed(CsvFile file, char separator, boolean quotes) {
        return new Dialect(file, separator, quotes, false);
    }

    /** With tabs, a writer need not quote, and has no other way to write a space at the edge of a value. */
    boolean trims() {
        return separator != '\t' && separator != ' ' && !file.options.keepsSpaces;
    }

    boolean hasQuotes() {
        if (quotes == null) {
            quotes = separator != '\t' || (isQuotedThroughout() && !isWholeWithoutQuotes());
        }
        return quotes;
    }

    boolean hasEscapes() {
        if (escapes == null) {
            escapes = separator == '\t' && !hasQuotes() && isEscapedThroughout();
            if (escapes) {
                file.notices.add("backslashes are read as escapes, such as \\n; --escapes off keeps them as typed");
            }
        }
        return escapes;
    }

    /** Whether every quote is where a writer that quotes would put it, and one has a reason to be there. */
    private boolean isQuotedThroughout() {
        boolean hasReason = false;
        try (RowReader rows = new RowReader(file, fixed(file, separator, true))) {
            for (boolean first = true; rows.next(); first = false) {
                for (int i = 0; i < rows.count(); i++) {
                    String text = rows.field(i);
                    if (rows.isQuoted(i)) {
                        hasReason |= (first && !text.isEmpty()) || needsQuotes(text);
                    } else if (text.indexOf('"') >= 0) {
                        return false;
                    }
                }
            }
        } catch (RowReader.BadQuote e) {
            return false;
        }
        return hasReason;
    }

    private static boolean needsQuotes(String text) {
        return text.chars().anyMatch(c -> "\t\n\r\",;".indexOf(c) >= 0);
    }

    /** Whether quotes would join fields of lines that all have the same number, as two stray ones can. */
    private boolean isWholeWithoutQuotes() {
        boolean joins = false;
        int width = 0;
        try (RowReader rows = new RowReader(file, fixed(file, separator, false))) {
            while (rows.next()) {
                if (rows.isEmpty()) {
                    continue;
                } else if (rows.count() == 1 || (width > 0 && rows.count() != width)) {
                    return false;
                }
                width = rows.count();
                for (int i = 0; i < width; i++) {
                    joins |= rows.field(i).chars().filter(c -> c == '"').count() % 2 == 1;
                }
            }
        }
        return joins;
    }

    private boolean isEscapedThroughout() {
        try (RowReader rows = new RowReader(file, fixed(file, separator, false))) {
            while (rows.next()) {
                for (int i = 0; i < rows.count(); i++) {
                    String field = rows.field(i);
                    if (isWindowsPath(field) || (!field.equals(RowReader.NULL) && unescape(field) == null)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Every backslash of {@code C:\temp\new} could begin an escape, but a writer of escapes would have doubled them. */
    private static boolean isWindowsPath(String field) {
        return field.startsWith(":\\", 1)
                && field.charAt(0) >= 'C'
                && field.charAt(0) <= 'Z'
                && field.length() > 4
                && field.charAt(3) != '\\'
                && Character.isLowerCase(field.charAt(4));
    }

    /** The text that a field with escapes stands for, or null if it has a backslash that begins none. */
    static @Nullable String unescape(String field) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int at = field.indexOf('\\'); at >= 0; at = field.indexOf('\\', from)) {
            int known = at + 1 < field.length() ? "tnr\\\"".indexOf(field.charAt(at + 1)) : -1;
            if (known < 0 || (field.charAt(at + 1) == '"' && at > 0)) {
                return null;
            }
            text.append(field, from, at).append("\t\n\r\\\"".charAt(known));
            from = at + 2;
        }
        return from == 0 ? field : text.append(field, from, field.length()).toString();
    }
}
