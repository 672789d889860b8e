package rowan.value;

/** A place in the text of a date, time or interval, with the small steps that their parsers share. */
abstract class TextReader {
    final String text;
    int at;
    private final String type;

    TextReader(String text, String type) {
        this.text = text.strip();
        this.type = type;
    }

    /** A value of the type, as it is best written. */
    abstract String example();

    final boolean atEnd() {
        return at == text.length();
    }

    final boolean take(char expected) {
        boolean found = !atEnd() && text.charAt(at) == expected;
        if (found) {
            at++;
        }
        return found;
    }

    final void expect(char expected) {
        if (!take(expected)) {
            throw invalid();
        }
    }

    final void skipBlanks() {
        while (!atEnd() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    final int digitsAhead() {
        return ValueParser.afterDigits(text, at) - at;
    }

    final long number(int leastDigits, int mostDigits) {
        int count = digitsAhead();
        if (count < leastDigits || count > mostDigits) {
            throw invalid();
        }
        at += count;
        return Long.parseLong(text, at - count, at, 10);
    }

    /** The letters that come next, in lower case. */
    final String word() {
        int start = at;
        while (!atEnd() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return Names.fold(text.substring(start, at));
    }

    /** The microseconds of {@code :mm[:ss[.fff]]}. */
    final long minutesAndSeconds() {
        expect(':');
        long minutes = number(1, 2);
        long seconds = 0;
        long micros = 0;
        if (take(':')) {
            seconds = number(1, 2);
            micros = take('.') ? Math.round(fraction() * Value.MICROS_PER_SECOND) : 0;
        }
        if (minutes > 59 || seconds > 59) {
            throw outOfRange();
        }
        return (minutes * 60 + seconds) * Value.MICROS_PER_SECOND + micros;
    }

    /** The digits after a point. */
    final double fraction() {
        int count = digitsAhead();
        if (count == 0) {
            throw invalid();
        }
        at += count;
        return Double.parseDouble(text.substring(at - count - 1, at));
    }

    final RowanException invalid() {
        return refusal(SqlState.INVALID_DATETIME, "").withHint("write it like '" + example() + "'");
    }

    final RowanException outOfRange() {
        return refusal(SqlState.DATETIME_OUT_OF_RANGE, ": a field is out of range");
    }

    final RowanException refusal(SqlState state, String reason) {
        return new RowanException(state, ValueText.brief(text) + " is not a valid " + type + reason);
    }
}
