package rowan.expr.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.value.Cell;

class DecimalsTest {
    private final Random random = new Random(3);
    private final Cell out = new Cell();

    /** Many are near the 18 digits at which a cell changes form. */
    private BigDecimal next() {
        BigInteger digits = new BigInteger(random.nextBoolean() ? random.nextInt(80) : 56 + random.nextInt(10), random);
        return new BigDecimal(
                random.nextBoolean() ? digits : digits.negate(), random.nextInt(random.nextBoolean() ? 4 : 24));
    }

    private static Cell cell(BigDecimal value) {
        return new Cell().setDecimal(value);
    }

    @Test
    void arithmeticAgreesWithBigDecimal() {
        for (int i = 0; i < 4000; i++) {
            BigDecimal a = next();
            BigDecimal b = next();
            assertThat(Decimals.add(cell(a), cell(b), out).getDecimal()).isEqualTo(a.add(b));
            assertThat(Decimals.subtract(cell(a), cell(b), out).getDecimal()).isEqualTo(a.subtract(b));
            assertThat(Decimals.multiply(cell(a), cell(b), out).getDecimal()).isEqualTo(a.multiply(b));
            assertThat(Decimals.compare(cell(a), cell(b))).isEqualTo(a.compareTo(b));
            assertThat(Decimals.toDouble(cell(a))).isEqualTo(Double.parseDouble(a.toString()));
            if (a.signum() != 0 && b.signum() != 0) {
                assertThat(Decimals.remainder(cell(a), cell(b), out).getDecimal())
                        .isEqualByComparingTo(a.remainder(b));
                assertThat(Decimals.divide(a, b, out).getDecimal().precision()).isGreaterThanOrEqualTo(16);
            }
        }
    }

    @Test
    void roundingAgreesWithBigDecimal() {
        for (RoundingMode mode :
                List.of(RoundingMode.HALF_UP, RoundingMode.DOWN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
            for (int i = 0; i < 3000; i++) {
                BigDecimal value = next();
                int scale = random.nextInt(8);
                assertThat(Decimals.round(cell(value), scale, mode, out).getDecimal())
                        .isEqualTo(value.setScale(scale, mode));
            }
        }
    }

    @Test
    void trailingZerosDoNotChangeTheHash() {
        for (int i = 0; i < 3000; i++) {
            BigDecimal value = next();
            assertThat(Decimals.hash(cell(value.setScale(value.scale() + random.nextInt(20)))))
                    .isEqualTo(Decimals.hash(cell(value)));
        }
    }
}
