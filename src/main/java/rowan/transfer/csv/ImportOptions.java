package rowan.transfer.csv;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.script.Encodings;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** What the user says about a file. Whatever is null is worked out from the file itself. */
public final class ImportOptions {
    private static final List<String> FLAGS = List.of(
            "--separator",
            "--csv",
            "--encoding",
            "--skip",
            "--header",
            "--no-header",
            "--null",
            "--dates",
            "--decimal",
            "--text",
            "--quotes",
            "--escapes",
            "--ignore-extra",
            "--keep-spaces",
            "--keep-empty-rows");

    @Nullable
    Character separator;

    @Nullable
    Charset encoding;

    @Nullable
    Integer skip;

    @Nullable
    Boolean header;

    @Nullable
    Boolean quotes;

    @Nullable
    Boolean escapes;

    @Nullable
    Boolean dayFirst;

    @Nullable
    Boolean decimalComma;

    final List<String> nulls = new ArrayList<>();
    boolean allText;
    boolean ignoresExtra;
    boolean keepsSpaces;
    boolean keepsEmptyRows;

    private final List<String> operands = new ArrayList<>();

    /** Reads options from among the words. The encoding holds unless they name another. */
    public ImportOptions(List<String> words, @Nullable Charset encoding) {
        this.encoding = encoding;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            int equals = word.indexOf('=');
            if (!word.startsWith("--")) {
                operands.add(word);
            } else if (equals < 0) {
                read(word, rest);
            } else {
                Iterator<String> value = List.of(word.substring(equals + 1)).iterator();
                read(word.substring(0, equals), value);
                if (value.hasNext()) {
                    throw invalid(word.substring(0, equals) + " takes no value");
                }
            }
        }
    }

    /** The words that are not options. */
    public List<String> operands() {
        return operands;
    }

    private void read(String flag, Iterator<String> rest) {
        switch (flag) {
            case "--separator" -> separator = separator(value(flag, rest));
            case "--csv" -> separator = ',';
            case "--encoding" -> encoding = Encodings.named(value(flag, rest));
            case "--skip" -> skip = lineCount(value(flag, rest));
            case "--header" -> header = true;
            case "--no-header" -> header = false;
            case "--null" -> nulls.add(value(flag, rest));
            case "--dates" -> dayFirst = choice(flag, rest, "dmy", "mdy");
            case "--decimal" -> decimalComma = choice(flag, rest, "comma", "point");
            case "--text" -> allText = true;
            case "--quotes" -> quotes = choice(flag, rest, "on", "off");
            case "--escapes" -> escapes = choice(flag, rest, "on", "off");
            case "--ignore-extra" -> ignoresExtra = true;
            case "--keep-spaces" -> keepsSpaces = true;
            case "--keep-empty-rows" -> keepsEmptyRows = true;
            default -> {
                String near = Names.didYouMean(flag, FLAGS);
                throw invalid(".import has no option " + flag)
                        .withHint(near != null ? near : "the options are " + String.join(", ", FLAGS));
            }
        }
    }

    private static String value(String flag, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw invalid(flag + " needs a value");
        }
        return rest.next();
    }

    private static boolean choice(String flag, Iterator<String> rest, String yes, String no) {
        String word = value(flag, rest);
        if (!Names.same(word, yes) && !Names.same(word, no)) {
            throw invalid(flag + " takes " + yes + " or " + no + ", not " + word);
        }
        return Names.same(word, yes);
    }

    private static char separator(String word) {
        if (Names.same(word, "tab") || word.equals("\\t")) {
            return '\t';
        }
        if (word.length() != 1 || word.equals("\"")) {
            throw invalid("--separator takes tab, or one character other than a double quote, not " + word);
        }
        return word.charAt(0);
    }

    private static int lineCount(String word) {
        if (!word.matches("\\d{1,9}")) {
            throw invalid("--skip needs a number of lines, not " + word);
        }
        return Integer.parseInt(word);
    }

    private static RowanException invalid(String message) {
        return new RowanException(SqlState.INVALID_ARGUMENT, message);
    }
}
