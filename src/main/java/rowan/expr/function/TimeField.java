package rowan.expr.function;

import static rowan.value.Timeline.MICROS_PER_HOUR;
import static rowan.value.Timeline.MICROS_PER_MINUTE;
import static rowan.value.Value.MICROS_PER_DAY;
import static rowan.value.Value.MICROS_PER_SECOND;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.Ordering;
import rowan.value.RowanException;
import rowan.value.Timeline;
import rowan.value.ValueText;

/** The parts of a date, time or interval that {@code extract} reads and {@code date_trunc} cuts at. */
enum TimeField {
    MILLENNIUM,
    CENTURY,
    DECADE,
    YEAR,
    ISOYEAR,
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    DOW,
    ISODOW,
    DOY,
    HOUR,
    MINUTE,
    SECOND,
    MILLISECOND,
    MICROSECOND,
    EPOCH;

    private static final int SECOND_SCALE = 6;
    /** A year of 365.25 days. */
    private static final long SECONDS_PER_YEAR = 31_557_600;

    /** Looks a field up by name, but only when the name differs from the last row's. */
    static final class Lookup {
        private final Cell lastName = new Cell();
        private TimeField field = EPOCH;

        TimeField of(Cell name) {
            if (lastName.isNull() || Ordering.compareBytes(lastName, name) != 0) {
                field = named(name.getString());
                lastName.copy(name, Family.TEXT);
            }
            return field;
        }
    }

    private static TimeField named(String name) {
        List<String> known = new ArrayList<>();
        for (TimeField field : values()) {
            if (Names.same(name, field.name()) || Names.same(name, field.name() + "s")) {
                return field;
            }
            known.add(Names.fold(field.name()));
        }
        throw Overload.invalid("unknown date or time field " + ValueText.brief(name))
                .withHint(Names.didYouMean(name, known));
    }

    /** This field of a date, time, timestamp or interval, as a decimal. */
    Cell extract(Family family, Cell value, Cell out) {
        if (family == Family.INTERVAL) {
            return ofInterval(value, out);
        }
        long micros = family == Family.DATE ? value.getLong() * MICROS_PER_DAY : value.getLong();
        if (this == EPOCH) {
            return family == Family.DATE
                    ? out.setDecimal(micros / MICROS_PER_SECOND, 0)
                    : out.setDecimal(micros, SECOND_SCALE);
        } else if (compareTo(HOUR) >= 0) {
            return ofClock(Timeline.timeOf(micros), out);
        } else if (family == Family.TIME) {
            throw notPartOf("a time");
        }
        return out.setDecimal(ofDay(LocalDate.ofEpochDay(Timeline.dayOf(micros))), 0);
    }

    private int ofDay(LocalDate day) {
        return switch (this) {
            case MILLENNIUM -> (day.getYear() + 999) / 1000;
            case CENTURY -> (day.getYear() + 99) / 100;
            case DECADE -> day.getYear() / 10;
            case YEAR -> day.getYear();
            case ISOYEAR -> day.get(IsoFields.WEEK_BASED_YEAR);
            case QUARTER -> (day.getMonthValue() + 2) / 3;
            case MONTH -> day.getMonthValue();
            case WEEK -> day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case DOW -> day.getDayOfWeek().getValue() % 7;
            case ISODOW -> day.getDayOfWeek().getValue();
            case DOY -> day.getDayOfYear();
            default -> day.getDayOfMonth();
        };
    }

    private Cell ofClock(long micros, Cell out) {
        return switch (this) {
            case HOUR -> out.setDecimal(micros / MICROS_PER_HOUR, 0);
            case MINUTE -> out.setDecimal(micros / MICROS_PER_MINUTE % 60, 0);
            case SECOND -> out.setDecimal(micros % MICROS_PER_MINUTE, SECOND_SCALE);
            case MILLISECOND -> out.setDecimal(micros % MICROS_PER_MINUTE, 3);
            default -> out.setDecimal(micros % MICROS_PER_MINUTE, 0);
        };
    }

    private Cell ofInterval(Cell interval, Cell out) {
        int months = interval.months();
        long micros = interval.getLong();
        return switch (this) {
            case MILLENNIUM -> out.setDecimal(months / 12_000, 0);
            case CENTURY -> out.setDecimal(months / 1200, 0);
            case DECADE -> out.setDecimal(months / 120, 0);
            case YEAR -> out.setDecimal(months / 12, 0);
            case QUARTER -> out.setDecimal(months % 12 / 3 + 1L, 0);
            case MONTH -> out.setDecimal(months % 12, 0);
            case DAY -> out.setDecimal(micros / MICROS_PER_DAY, 0);
            case HOUR, MINUTE, SECOND, MILLISECOND, MICROSECOND -> ofClock(micros % MICROS_PER_DAY, out);
            case EPOCH -> {
                long seconds =
                        months / 12 * SECONDS_PER_YEAR + months % 12 * (Timeline.MICROS_PER_MONTH / MICROS_PER_SECOND);
                yield out.setDecimal(BigDecimal.valueOf(micros, SECOND_SCALE).add(BigDecimal.valueOf(seconds)));
            }
            default -> throw notPartOf("an interval");
        };
    }

    /** The start of the year, month, hour ... that holds the timestamp. */
    long truncate(long timestamp) {
        long unit = switch (this) {
            case DAY -> MICROS_PER_DAY;
            case HOUR -> MICROS_PER_HOUR;
            case MINUTE -> MICROS_PER_MINUTE;
            case SECOND -> MICROS_PER_SECOND;
            case MILLISECOND -> 1000;
            case MICROSECOND -> 1;
            default -> 0;
        };
        if (unit > 0) {
            return timestamp - Math.floorMod(timestamp, unit);
        }
        LocalDate day = LocalDate.ofEpochDay(Timeline.dayOf(timestamp));
        int year = day.getYear();
        LocalDate first = switch (this) {
            case MILLENNIUM -> LocalDate.of(year - (year - 1) % 1000, 1, 1);
            case CENTURY -> LocalDate.of(year - (year - 1) % 100, 1, 1);
            case DECADE -> LocalDate.of(year - year % 10, 1, 1);
            case YEAR -> day.withDayOfYear(1);
            case QUARTER -> LocalDate.of(year, 3 * ofDay(day) - 2, 1);
            case MONTH -> day.withDayOfMonth(1);
            case WEEK -> day.minusDays(day.getDayOfWeek().getValue() - 1L);
            default -> throw Overload.invalid("cannot truncate to " + Names.fold(name()));
        };
        return Timeline.checkDate(first.toEpochDay()) * MICROS_PER_DAY;
    }

    private RowanException notPartOf(String what) {
        return Overload.invalid(what + " has no " + Names.fold(name()));
    }
}
