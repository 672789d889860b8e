package rowan.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTextTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1.0",
        "-0.0, -0.0",
        "0.0001, 0.0001",
        "0.00001, 1e-05",
        "123456789012345, 123456789012345.0",
        "1e15, 1e+15",
        "2e23, 2e+23",
        "4.9e-324, 5e-324",
        "5.6843418860808015e-14, 5.684341886080802e-14",
        "1.7976931348623157e308, 1.7976931348623157e+308",
        "NaN, NaN",
        "-Infinity, -Infinity"
    })
    void doublesPrintAsInPostgresqlButKeepTheirPoint(double value, String text) {
        assertThat(ValueText.ofDouble(value)).isEqualTo(text);
    }

    @Test
    void aDoubleReadsBackAndNoFewerDigitsWould() {
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            double value = switch (i % 3) {
                case 0 -> Math.scalb(1.0, i - 750);
                case 1 -> Math.scalb(random.nextDouble(), random.nextInt(2000) - 1050);
                default -> random.nextInt() / Math.pow(10, random.nextInt(20));
            };
            String text = ValueText.ofDouble(value);
            assertThat(Double.parseDouble(text)).isEqualTo(value);
            int digits = new BigDecimal(text).stripTrailingZeros().precision();
            for (RoundingMode mode :
                    digits > 1 ? List.of(RoundingMode.UP, RoundingMode.DOWN) : List.<RoundingMode>of()) {
                assertThat(new BigDecimal(value)
                                .round(new MathContext(digits - 1, mode))
                                .doubleValue())
                        .isNotEqualTo(value);
            }
        }
    }

    @Test
    void timesAndIntervalsReadBackFromTheirText() {
        Random random = new Random(2);
        for (int i = 0; i < 500; i++) {
            long day = random.nextLong(-719_162, 2_932_897);
            long time = random.nextLong(Value.MICROS_PER_DAY);
            readsBack(Type.DATE, new Cell().setLong(day));
            readsBack(Type.TIME, new Cell().setLong(time));
            readsBack(Type.TIMESTAMP, new Cell().setLong(day * Value.MICROS_PER_DAY + time));
            readsBack(Type.INTERVAL, new Cell().setInterval(random.nextInt() >> i, random.nextLong() >> i));
        }
    }

    private static void readsBack(Type type, Cell cell) {
        assertThat(ValueParser.parse(type, ValueText.of(type.family(), cell))).isEqualTo(Value.read(type, cell));
    }

    @ParameterizedTest
    @CsvSource({
        "INTEGER, +",
        "INTEGER, 1 2",
        "INTEGER, ٣",
        "INTEGER, 9223372036854775808",
        "DECIMAL, .",
        "DECIMAL, 1e",
        "DECIMAL, 1e99999999999",
        "DECIMAL, 1e-1001",
        "DOUBLE, 0x1p3",
        "DOUBLE, 1f",
        "DOUBLE, 1e-999",
        "DATE, 24-01-02",
        "DATE, 2024-01/02",
        "DATE, 0000-01-01",
        "DATE, 2024-01-02x",
        "TIME, 12",
        "TIME, 12:60",
        "TIME, 13:00 pm",
        "TIME, 23:59:59.9999999",
        "TIMESTAMP, 2024-01-02 10:00 CET",
        "TIMESTAMP, 9999-12-31 23:00-05",
        "INTERVAL, 5",
        "INTERVAL, 1 day later",
        "INTERVAL, 999999999999 years",
        "BLOB, a\\b"
    })
    void textThatIsNotQuiteAValueIsRefusedByName(Kind kind, String text) {
        assertThatThrownBy(() -> ValueParser.parse(Type.of(kind), text))
                .isInstanceOf(RowanException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void literalsKeepTheirType() {
        assertThat(ValueText.literal(Value.ofText("it's"))).isEqualTo("'it''s'");
        assertThat(ValueText.literal(new Value(Type.DOUBLE, 1.5))).isEqualTo("1.5e0");
        assertThat(ValueText.literal(new Value(Type.DOUBLE, Double.NaN))).isEqualTo("cast('NaN' as double)");
        assertThat(ValueText.literal(new Value(Type.BLOB, new byte[] {0, -1}))).isEqualTo("x'00ff'");
        assertThat(ValueText.literal(ValueParser.parse(Type.DATE, "2024/2/9"))).isEqualTo("date '2024-02-09'");
    }

    @Test
    void aLongValueIsCutBetweenCharacters() {
        assertThat(ValueText.brief(Value.ofText("a" + "😀".repeat(1000)))).isEqualTo("'a" + "😀".repeat(29) + "...'");
    }
}
