package rowan.expr;

import static rowan.value.Value.MICROS_PER_DAY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import rowan.expr.Expr.Conversion;
import rowan.expr.function.Decimals;
import rowan.expr.function.Utf8;
import rowan.value.Cell;
import rowan.value.Doubles;
import rowan.value.Family;
import rowan.value.Kind;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Timeline;
import rowan.value.Type;
import rowan.value.ValueParser;
import rowan.value.ValueText;

/** Converts values of one type to another. Whether that is allowed at all is for {@link Coercion} to say. */
final class Converter {
    /** From here up, several longs round to the same double. */
    private static final double EXACT_DOUBLES = 0x1p53;

    private static final double LONG_LIMIT = 0x1p63;

    private final Family from;
    private final Type to;
    private final Conversion how;
    private final String target;
    private final boolean isBound;
    /** Which way a value goes that falls between two of the target's. */
    private final RoundingMode rounding;

    Converter(Type from, Type to, Conversion how, String target) {
        this.from = from.family();
        this.to = to;
        this.how = how;
        this.target = target;
        isBound = how == Conversion.LOWER_BOUND || how == Conversion.UPPER_BOUND;
        if (isBound) {
            rounding = how == Conversion.LOWER_BOUND ? RoundingMode.CEILING : RoundingMode.FLOOR;
        } else {
            rounding = RoundingMode.HALF_UP;
        }
    }

    boolean changesNothing() {
        boolean narrow = to.size() > 0 || to.kind() == Kind.INTEGER || to.kind() == Kind.SMALLINT;
        return from == Family.NULL || (from == to.family() && (isBound || !narrow));
    }

    /** The node that converts the operand's values. */
    Evaluator over(Evaluator operand, Origin origin) {
        return new Evaluator() {
            @Override
            protected Cell compute() {
                Cell value = operand.eval();
                try {
                    return value.isNull() ? value : convert(value, out);
                } catch (RowanException e) {
                    throw e.at(origin.token());
                }
            }
        };
    }

    /** Converts a value that is not null. The result is in either of the cells. */
    Cell convert(Cell value, Cell out) {
        if (from == Family.TEXT && to.family() != Family.TEXT) {
            return fit(parse(value.getString(), out), out);
        }
        Cell changed = from == to.family() ? value : change(value, out);
        return isBound ? changed : fit(changed, out);
    }

    private Cell parse(String text, Cell out) {
        try {
            if (how == Conversion.EXPLICIT && to.kind() == Kind.DATE && text.indexOf(':') >= 0) {
                return out.setLong(Timeline.dayOf(
                        ValueParser.parse(Family.TIMESTAMP, text, out).getLong()));
            }
            return ValueParser.parse(to.family(), text, out);
        } catch (RowanException e) {
            throw target.isEmpty()
                    ? e
                    : new RowanException(e.state(), target + ": " + e.getMessage()).withHint(e.hint());
        }
    }

    /** Brings the value to the target's family. */
    private Cell change(Cell value, Cell out) {
        long number = value.getLong();
        return switch (to.family()) {
            case BOOLEAN -> out.setBoolean(number != 0);
            case INTEGER -> out.setLong(toInteger(value, out));
            case DECIMAL -> from == Family.INTEGER ? Decimals.set(out, number, 0) : doubleToDecimal(value, out);
            case DOUBLE -> out.setDouble(from == Family.INTEGER ? (double) number : decimalToDouble(value));
            case TEXT -> toText(value, out);
            case DATE -> out.setLong(toDate(value));
            case TIME -> out.setLong(Timeline.timeOf(number));
            case TIMESTAMP -> out.setLong(number * MICROS_PER_DAY);
            case INTERVAL -> out.setInterval(0, number);
            case NULL, BLOB -> throw new IllegalStateException("no conversion from " + from + " to " + to);
        };
    }

    private long toInteger(Cell value, Cell scratch) {
        if (from == Family.BOOLEAN) {
            return value.getLong();
        }
        return from == Family.DOUBLE ? doubleToInteger(value) : decimalToInteger(value, scratch);
    }

    private long decimalToInteger(Cell value, Cell scratch) {
        Cell whole = Decimals.round(value, 0, rounding, scratch);
        if (how == Conversion.ASSIGNMENT && Decimals.compare(whole, value) != 0) {
            throw notWhole(value);
        }
        if (whole.isSmallDecimal()) {
            return whole.getLong();
        }
        BigDecimal big = whole.getDecimal();
        if (big.unscaledValue().bitLength() < Long.SIZE) {
            return big.longValue();
        } else if (isBound) {
            return big.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        throw outOfRange(from, value);
    }

    private long doubleToInteger(Cell value) {
        double number = value.getDouble();
        if (isBound) {
            // NaN is above every number, and Java's cast to long stops at the ends of the range.
            double edge = Math.abs(number) < EXACT_DOUBLES ? number : outwards(number);
            double whole = rounding == RoundingMode.CEILING ? Math.ceil(edge) : Math.floor(edge);
            return Double.isNaN(number) ? Long.MAX_VALUE : (long) whole;
        }
        double whole = Math.rint(number);
        if (Double.isNaN(whole) || whole < -LONG_LIMIT || whole >= LONG_LIMIT) {
            throw outOfRange(from, value);
        } else if (how == Conversion.ASSIGNMENT && whole != number) {
            throw notWhole(value);
        }
        return (long) whole;
    }

    private Cell doubleToDecimal(Cell value, Cell out) {
        double number = isBound ? outwards(value.getDouble()) : value.getDouble();
        if (Double.isFinite(number)) {
            return out.setDecimal(Doubles.shortest(number));
        } else if (!isBound) {
            throw outOfRange(from, value);
        }
        BigDecimal largest = BigDecimal.TEN.pow(Limits.DECIMAL_DIGITS).subtract(BigDecimal.ONE);
        return out.setDecimal(number < 0 ? largest.negate() : largest);
    }

    /** The neighbouring double outside a bound, which is beyond all the exact values that round to the bound. */
    private double outwards(double bound) {
        return rounding == RoundingMode.CEILING ? Math.nextDown(bound) : Math.nextUp(bound);
    }

    private double decimalToDouble(Cell value) {
        double number = Decimals.toDouble(value);
        if (Double.isInfinite(number) && !isBound) {
            throw outOfRange(from, value);
        }
        return number;
    }

    private Cell toText(Cell value, Cell out) {
        if (from == Family.BLOB) {
            Utf8.checkSize(2L * value.length() + 2);
        }
        return out.setString(ValueText.of(from, value));
    }

    private long toDate(Cell timestamp) {
        boolean midnight = Timeline.timeOf(timestamp.getLong()) == 0;
        if (!midnight && how == Conversion.ASSIGNMENT) {
            throw refusal(SqlState.DATETIME_OUT_OF_RANGE, from, timestamp, "has a time of day, so it does not fit")
                    .withHint("a cast to date drops the time");
        }
        return Timeline.dayOf(timestamp.getLong()) + (!midnight && rounding == RoundingMode.CEILING ? 1 : 0);
    }

    /** Holds a value of the target's family to the target's size. */
    private Cell fit(Cell value, Cell out) {
        long number = value.getLong();
        if ((to.kind() == Kind.INTEGER && number != (int) number)
                || (to.kind() == Kind.SMALLINT && number != (short) number)) {
            throw outOfRange(Family.INTEGER, value);
        } else if (to.size() == 0) {
            return value;
        } else if (to.kind() == Kind.DECIMAL) {
            Cell rounded = Decimals.round(value, to.scale(), rounding, out);
            if (!Decimals.hasAtMost(rounded, to.size())) {
                throw outOfRange(Family.DECIMAL, value);
            }
            return rounded;
        } else if (value.length() <= to.size() || Utf8.length(value) <= to.size()) {
            return value;
        } else if (how == Conversion.EXPLICIT) {
            return Utf8.slice(value, 0, to.size(), out);
        }
        throw refusal(SqlState.STRING_TOO_LONG, Family.TEXT, value, "is too long for");
    }

    private RowanException notWhole(Cell value) {
        return refusal(SqlState.NUMBER_OUT_OF_RANGE, from, value, "is not a whole number, so it does not fit")
                .withHint("round it, or cast it to " + to);
    }

    private RowanException outOfRange(Family family, Cell value) {
        return refusal(SqlState.NUMBER_OUT_OF_RANGE, family, value, "is out of range for");
    }

    private RowanException refusal(SqlState state, Family family, Cell value, String fault) {
        String place = target.isEmpty() ? to.toString() : target + " of type " + to;
        return new RowanException(state, ValueText.brief(family, value) + " " + fault + " " + place);
    }
}
