package rowan.sql;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanParser;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Says in plain words why a statement does not parse, and guesses what was meant. */
final class SyntaxErrors {
    private static final int LONGEST_QUOTATION = 40;
    private static final int MOST_CHOICES = 14;

    private final Tokens tokens;
    private final TokenFeed feed;

    SyntaxErrors(Tokens tokens, TokenFeed feed) {
        this.tokens = tokens;
        this.feed = feed;
    }

    /** The start of a text that may be too long to quote in a message. */
    static String shortened(String text) {
        int end = 0;
        while (end < text.length() && end < LONGEST_QUOTATION && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end += Character.charCount(text.codePointAt(end));
        }
        return end == text.length() ? text : text.substring(0, end) + "...";
    }

    RowanException explain(Expectations expected) {
        int token = expected.token();
        // A word after a runaway string passes for its alias, so the parser may get one token further.
        for (int suspect = Math.max(0, token - 2); suspect <= token; suspect++) {
            if (OpenQuotes.isRunaway(tokens, suspect)) {
                return OpenQuotes.unclosed(tokens, suspect);
            }
        }
        RowanException unsupported = Unsupported.recognise(tokens, token);
        if (unsupported != null) {
            return unsupported;
        }
        if (feed.typeAt(token) == RowanParser.INVALID) {
            return invalid(tokens.text(token)).at(token);
        }
        // A misspelt keyword passes for an alias too.
        Expectations earlier = expected.previous();
        String suggestion = misspeltKeyword(expected);
        if (suggestion == null && earlier != null && earlier.takesName() && misspeltKeyword(earlier) != null) {
            return unexpected(earlier).withHint(misspeltKeyword(earlier));
        }
        return unexpected(expected).withHint(suggestion != null ? suggestion : advice(expected));
    }

    private RowanException unexpected(Expectations expected) {
        int token = expected.token();
        String place =
                token < tokens.count() ? "\"" + shortened(tokens.text(token)) + "\"" : "the end of the statement";
        String wanted = token == 0 && expected.keywords().contains("create") ? "a statement" : list(expected.choices());
        return new RowanException(SqlState.SYNTAX_ERROR, "syntax error at " + place + ": expected " + wanted).at(token);
    }

    private static String list(List<String> choices) {
        int shown = Math.min(choices.size(), MOST_CHOICES) - 1;
        String last = choices.get(choices.size() - 1);
        return shown == 0 ? last : String.join(", ", choices.subList(0, shown)) + " or " + last;
    }

    private @Nullable String misspeltKeyword(Expectations expected) {
        int token = expected.token();
        // A very short word is near to many, and is far more likely an alias.
        if (tokens.type(token) != RowanParser.WORD
                || Keywords.isReserved(feed.typeAt(token))
                || tokens.end(token) - tokens.start(token) < 3) {
            return null;
        }
        List<String> keywords = expected.keywords();
        String word = Names.fold(tokens.text(token));
        return keywords.contains(word) ? null : Names.didYouMean(word, keywords);
    }

    private @Nullable String advice(Expectations expected) {
        int token = expected.token();
        List<String> choices = expected.choices();
        int type = feed.typeAt(token);
        boolean wantsName = choices.contains(Expectations.NAME);
        boolean wantsValue = choices.contains(Expectations.EXPRESSION);
        if (Keywords.isReserved(type) && (wantsName || (wantsValue && endsValue(feed.typeAt(token + 1))))) {
            String word = tokens.text(token);
            return word + " is a reserved word; to use it as a name, write " + Quoting.backticks(word);
        }
        if ((wantsName || wantsValue) && feed.typeAt(token - 1) == RowanParser.COMMA && endsValue(type)) {
            return "the comma before it is one too many";
        }
        if (tokens.is(0, "create") && tokens.is(1, "table") && choices.equals(List.of("\"as\""))) {
            return "each column needs a type, as in (id integer, name text)";
        }
        if (tokens.is(token - 1, "is") || (tokens.is(token - 2, "is") && tokens.is(token - 1, "not"))) {
            return "to compare two values that may be null, write is [not] distinct from";
        }
        boolean beginsStatement = Keywords.isReserved(type)
                && Keywords.firstTokens(RowanParser.RULE_statement).contains(type);
        return beginsStatement && choices.contains("the end of the statement") ? "is a semicolon missing?" : null;
    }

    private static boolean endsValue(int type) {
        return switch (type) {
            case RowanParser.EOF,
                    RowanParser.COMMA,
                    RowanParser.CLOSE,
                    RowanParser.FROM,
                    RowanParser.EQUAL,
                    RowanParser.LESS,
                    RowanParser.GREATER -> true;
            default -> false;
        };
    }

    private static RowanException invalid(String text) {
        char first = text.charAt(0);
        if (OpenQuotes.isCurly(first)) {
            return new RowanException(SqlState.SYNTAX_ERROR, "curly quote " + first + " where a straight quote belongs")
                    .withHint("word processors put these in; retype it as " + (first < '“' ? "'" : "\""));
        }
        if (text.startsWith("0x")) {
            return Unsupported.refuse("hexadecimal numbers").withHint("a blob is written x'00ff'");
        }
        if (first == '.' || (first >= '0' && first <= '9')) {
            return new RowanException(SqlState.SYNTAX_ERROR, "\"" + shortened(text) + "\" is not a number")
                    .withHint("a name that begins with a digit needs backticks");
        }
        String code = String.format(Locale.ROOT, "U+%04X", (int) first);
        String shown =
                Character.isISOControl(first) ? code : "\"" + first + "\"" + (first < 0x80 ? "" : " (" + code + ")");
        boolean isParameter = first == '$' || first == ':' || first == '@';
        return new RowanException(SqlState.SYNTAX_ERROR, "unexpected character " + shown)
                .withHint(isParameter ? "a parameter is written ?" : null);
    }
}
