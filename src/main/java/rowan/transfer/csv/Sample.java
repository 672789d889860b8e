package rowan.transfer.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/** A file's first rows that are not empty, as one separator splits them. */
record Sample(Dialect dialect, List<Row> rows) {
    private static final int ROWS = 50;
    private static final int MOST_COMMENTS = 1000;
    private static final int CHARACTERS = 1 << 20;
    /** In order of preference: the likelier a character is in ordinary text, the less it shows. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final char NO_SEPARATOR = Character.MAX_VALUE;
    /** Excel takes the separator from a first line such as {@code sep=;}. */
    private static final String DECLARATION = "sep=";

    /** A row, and the line after it. */
    record Row(long line, long nextLine, List<String> fields) {
        int filled() {
            return (int) fields.stream().filter(field -> !field.isBlank()).count();
        }

        /** The first field that is a number or a date, and so hardly a name. Years do head columns. */
        @Nullable
        String firstValue() {
            for (String field : fields) {
                String text = field.strip();
                boolean isYear = fields.size() > 1 && !fields.get(0).equals(field) && text.matches("(19|20)\\d\\d");
                if ((NumberSpelling.of(text) != null && !isYear && !NumberSpelling.isSpecial(text))
                        || DateSpelling.of(text) != null) {
                    return text;
                }
            }
            return null;
        }
    }

    /** The sample by the separator that the user names, or the file declares, or else that fits best. */
    static Sample of(CsvFile file) {
        long firstLine = file.options.skip == null ? 1 : file.options.skip + 1L;
        Character named = file.options.separator;
        List<Row> lines = read(file, NO_SEPARATOR, false, firstLine).rows;
        String first = lines.isEmpty() ? "" : lines.get(0).fields().get(0);
        if (first.matches("(?i)" + DECLARATION + ".?")) {
            // A tab there has been trimmed away.
            char declared = (first + '\t').charAt(DECLARATION.length());
            named = named == null ? declared : named;
            firstLine = lines.get(0).nextLine();
        }
        if (first.startsWith("#") && file.options.skip == null) {
            Sample below = belowComments(file, named);
            if (below != null) {
                return below;
            }
        }
        return from(file, named, firstLine, first);
    }

    private static Sample from(CsvFile file, @Nullable Character named, long firstLine, String firstText) {
        char separator = named != null ? named : guess(file, firstLine, firstText);
        return read(file, new Dialect(file, separator), firstLine, true);
    }

    /**
     * Scientific data begins with lines of {@code #}, of which the last may be the header. Null if the file's are no
     * such lines, but have as many fields as its rows.
     */
    private static @Nullable Sample belowComments(CsvFile file, @Nullable Character named) {
        List<Row> comments = new ArrayList<>();
        Row below = null;
        try (RowReader lines = new RowReader(file, Dialect.fixed(file, NO_SEPARATOR, false))) {
            while (below == null && comments.size() < MOST_COMMENTS && lines.next()) {
                Row line = new Row(lines.line(0), lines.nextLine(), lines.fields());
                if (lines.field(0).startsWith("#")) {
                    comments.add(line);
                } else if (!lines.isEmpty()) {
                    below = line;
                }
            }
        }
        if (below == null) {
            return null;
        }
        Sample table = from(file, named, below.line, below.fields.get(0));
        if (table.rows.isEmpty()) {
            return null;
        }
        Row top = table.rows.get(0);
        Predicate<Row> isAsWide = comment -> top.fields.size()
                == 1
                        + comment.fields
                                .get(0)
                                .chars()
                                .filter(c -> c == table.dialect.separator)
                                .count();
        Row last = comments.get(comments.size() - 1);
        boolean isHeader = isAsWide.test(last) && top.firstValue() != null;
        if (comments.stream().allMatch(isAsWide)) {
            return null;
        }
        long firstLine = isHeader ? last.line : below.line;
        file.notices.add(
                "what is above line " + firstLine + " is left out as comments; --skip N passes over just N lines");
        return isHeader ? read(file, table.dialect, firstLine, true) : table;
    }

    private static char guess(CsvFile file, long firstLine, String firstText) {
        String name = Names.fold(file.name);
        boolean promisesTabs = name.endsWith(".tsv") || name.endsWith(".tsv.gz") || name.endsWith(".tab");
        char best = promisesTabs ? '\t' : ',';
        long bestFit = 0;
        for (char separator : SEPARATORS) {
            // In a file of one column, only a comma needs quotes, and under a .tsv name not even that.
            boolean mayBeText = firstText.indexOf(separator) < 0 && (promisesTabs || separator == '|');
            long fit = separator != '\t' && mayBeText
                    ? 0
                    : read(file, separator, separator != '\t', firstLine).fit();
            if (fit > bestFit) {
                best = separator;
                bestFit = fit;
            }
        }
        return best;
    }

    /** Best is the separator that splits the first two rows alike, and then the most rows. A title is only one row. */
    private long fit() {
        long best = 0;
        for (Row row : rows) {
            int width = row.fields().size();
            long alike = rows.stream()
                    .filter(other -> other.fields().size() == width)
                    .count();
            boolean fromStart =
                    rows.stream().limit(2).allMatch(top -> top.fields().size() == width);
            best = Math.max(best, width == 1 ? 0 : alike + (fromStart ? ROWS : 0));
        }
        return best;
    }

    private static Sample read(CsvFile file, char separator, boolean quotes, long firstLine) {
        return read(file, Dialect.fixed(file, separator, quotes), firstLine, false);
    }

    private static Sample read(CsvFile file, Dialect dialect, long firstLine, boolean isChosen) {
        List<Row> rows = new ArrayList<>();
        long characters = 0;
        try (RowReader reader = new RowReader(file, dialect)) {
            reader.skipTo(firstLine);
            while (rows.size() < ROWS && characters < CHARACTERS && reader.next()) {
                if (!reader.isEmpty()) {
                    rows.add(new Row(reader.line(0), reader.nextLine(), reader.fields()));
                    characters +=
                            reader.fields().stream().mapToInt(String::length).sum();
                }
            }
        } catch (RowReader.BadQuote e) {
            if (isChosen) {
                throw e;
            }
        }
        return new Sample(dialect, rows);
    }
}
