package rowan.engine;

import java.util.ArrayList;
import java.util.List;
import rowan.plan.IndexUse;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** What {@code set} and {@code show} can name, and how each spells its values. */
enum Setting {
    ANSI,
    BUSY_TIMEOUT,
    FOREIGN_KEYS,
    MEMORY_BUDGET,
    READ_ONLY,
    STATEMENT_TIMEOUT,
    USE_INDEXES;

    private static final List<String> SIZE_UNITS = List.of("b", "kb", "mb", "gb");
    private static final long[] SIZES = {1, 1 << 10, 1 << 20, 1 << 30};
    private static final List<String> TIME_UNITS = List.of("ms", "s", "min");
    private static final long[] TIMES = {1, 1000, 60_000};
    /** With no more digits than this, no unit makes a long overflow. */
    private static final int MOST_DIGITS = 9;

    static Setting named(String name) {
        for (Setting setting : values()) {
            if (Names.same(setting.name(), name)) {
                return setting;
            }
        }
        String near = Names.didYouMean(name, labels());
        throw new RowanException(SqlState.UNDEFINED_OBJECT, "there is no setting named " + name)
                .withHint(near != null ? near : "the settings are " + String.join(", ", labels()));
    }

    static List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Setting setting : values()) {
            labels.add(setting.label());
        }
        return labels;
    }

    String label() {
        return Names.fold(name());
    }

    boolean parseSwitch(String text) {
        return switch (Names.fold(text)) {
            case "on", "true", "yes", "1" -> true;
            case "off", "false", "no", "0" -> false;
            default -> throw refuse(text, "on or off");
        };
    }

    IndexUse parseIndexUse(String text) {
        for (IndexUse use : IndexUse.values()) {
            if (Names.same(use.name(), text)) {
                return use;
            }
        }
        throw refuse(text, "auto, always or never");
    }

    long parseBytes(String text) {
        return parseAmount(text, SIZE_UNITS, SIZES, "a number of bytes, or a size such as '64MB'");
    }

    long parseMillis(String text) {
        return parseAmount(text, TIME_UNITS, TIMES, "a number of milliseconds, or a time such as '5s'");
    }

    /** A number with no unit is in the first. */
    private long parseAmount(String text, List<String> units, long[] factors, String expected) {
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        String suffix = Names.fold(text.substring(digits).strip());
        int unit = suffix.isEmpty() ? 0 : units.indexOf(suffix);
        if (digits == 0 || unit < 0 || digits > (unit == 0 ? 2 * MOST_DIGITS : MOST_DIGITS)) {
            throw refuse(text, expected);
        }
        return Long.parseLong(text, 0, digits, 10) * factors[unit];
    }

    RowanException refuse(String text, String expected) {
        return new RowanException(SqlState.INVALID_ARGUMENT, label() + " must be " + expected + ", not " + text);
    }
}
