package rowan.expr.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import rowan.expr.Expr;
import rowan.value.Cell;
import rowan.value.Doubles;
import rowan.value.Family;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.ValueText;

/** One use of {@code format} or {@code printf}, whose fields are {@code %[-][0][width][.places]} and a letter. */
final class Template {
    private static final int DEFAULT_PLACES = 6;

    private final List<Expr> operands;
    private final Cell[] arguments;
    private final String template;
    private final StringBuilder text = new StringBuilder();
    private int at;
    private int used;

    private Template(List<Expr> operands, Cell[] arguments) {
        this.operands = operands;
        this.arguments = arguments;
        template = arguments[0].getString();
    }

    static Overload.Body body(Expr.Call call) {
        return (a, out) -> a[0].isNull() ? a[0] : Utf8.setText(out, new Template(call.operands(), a).fill());
    }

    private String fill() {
        while (at < template.length()) {
            if (!take('%')) {
                text.append(template.charAt(at++));
            } else if (take('%')) {
                text.append('%');
            } else {
                field();
            }
        }
        return text.toString();
    }

    private void field() {
        boolean onLeft = take('-');
        boolean zeros = take('0');
        int width = number();
        int places = take('.') ? number() : -1;
        if (at == template.length()) {
            throw refusal("ends inside a field");
        } else if (++used == arguments.length) {
            throw refusal("has more fields than there are values");
        }
        String value = value(template.charAt(at++), places);
        int missing = Math.max(0, width - value.codePointCount(0, value.length()));
        Utf8.checkSize((long) text.length() + value.length() + missing);
        int padAt = zeros && value.startsWith("-") ? 1 : 0;
        padAt = onLeft ? value.length() : padAt;
        text.append(value, 0, padAt).append((zeros && !onLeft ? "0" : " ").repeat(missing));
        text.append(value, padAt, value.length());
    }

    private String value(char letter, int places) {
        Cell cell = arguments[used];
        Family family = operands.get(used).type().family();
        if ("sdfLI".indexOf(letter) < 0 || (places >= 0 && letter != 'f')) {
            throw refusal("has an unknown field").withHint("the fields are %s, %d, %f, %.2f, %L, %I and %%");
        } else if (cell.isNull()) {
            return letter == 'L' ? "NULL" : "";
        }
        String plain = ValueText.of(family, cell);
        return switch (letter) {
            case 'L' -> ValueText.quote(plain);
            case 'I' -> '"' + plain.replace("\"", "\"\"") + '"';
            case 'd' -> digits(family, cell, 0, RoundingMode.DOWN);
            case 'f' -> digits(family, cell, places < 0 ? DEFAULT_PLACES : places, RoundingMode.HALF_UP);
            default -> plain;
        };
    }

    private String digits(Family family, Cell cell, int places, RoundingMode mode) {
        if (!family.isNumber()) {
            throw refusal("needs a number, not " + ValueText.brief(family, cell));
        } else if (places > Limits.DECIMAL_DIGITS) {
            throw Limits.exceeded("the number of digits in a decimal", Limits.DECIMAL_DIGITS);
        } else if (family == Family.DOUBLE && !Double.isFinite(cell.getDouble())) {
            return ValueText.of(family, cell);
        }
        BigDecimal exact = switch (family) {
            case DOUBLE -> Doubles.shortest(cell.getDouble());
            case DECIMAL -> cell.getDecimal();
            default -> BigDecimal.valueOf(cell.getLong());
        };
        return exact.setScale(places, mode).toPlainString();
    }

    private boolean take(char expected) {
        boolean found = at < template.length() && template.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private int number() {
        int value = 0;
        while (at < template.length() && template.charAt(at) >= '0' && template.charAt(at) <= '9') {
            value = Utf8.checkSize(10L * value + template.charAt(at++) - '0');
        }
        return value;
    }

    private RowanException refusal(String fault) {
        return Overload.invalid("the format " + ValueText.brief(template) + " " + fault);
    }
}
