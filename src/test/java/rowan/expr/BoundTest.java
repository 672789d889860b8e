package rowan.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.expr.Expr.Conversion;
import rowan.value.Kind;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueParser;
import rowan.value.ValueText;

class BoundTest {
    @ParameterizedTest
    @CsvSource({
        "DECIMAL, 2.5, INTEGER, 3, 2",
        "DECIMAL, -2.5, INTEGER, -2, -3",
        "DECIMAL, 2.00, INTEGER, 2, 2",
        "DECIMAL, -1e30, BIGINT, -9223372036854775808, -9223372036854775808",
        "DOUBLE, -0.5, SMALLINT, 0, -1",
        "DOUBLE, 1e10, INTEGER, 10000000000, 10000000000",
        "DOUBLE, 9007199254740992, BIGINT, 9007199254740991, 9007199254740994",
        "DOUBLE, NaN, BIGINT, 9223372036854775807, 9223372036854775807",
        "TIMESTAMP, 1969-12-30 10:00, DATE, 1969-12-31, 1969-12-30",
        "TIMESTAMP, 2024-01-01 00:00, DATE, 2024-01-01, 2024-01-01"
    })
    void aBoundOfAnotherTypeMovesToTheNearestValueThatLosesNoRow(
            Kind from, String text, Kind to, String lower, String upper) {
        Value bound = ValueParser.parse(Type.of(from), text);
        assertThat(ValueText.of(Conversions.convert(bound, Type.of(to), Conversion.LOWER_BOUND, "")))
                .isEqualTo(lower);
        assertThat(ValueText.of(Conversions.convert(bound, Type.of(to), Conversion.UPPER_BOUND, "")))
                .isEqualTo(upper);
    }

    @Test
    void aDoubleBoundTakesInEveryDecimalThatRoundsToIt() {
        Value bound = new Value(Type.DOUBLE, 0.1);
        BigDecimal lower = (BigDecimal) Conversions.convert(bound, Type.DECIMAL, Conversion.LOWER_BOUND, "")
                .object();
        BigDecimal upper = (BigDecimal) Conversions.convert(bound, Type.DECIMAL, Conversion.UPPER_BOUND, "")
                .object();
        assertThat(lower.doubleValue()).isEqualTo(Math.nextDown(0.1));
        assertThat(upper.doubleValue()).isEqualTo(Math.nextUp(0.1));
    }
}
