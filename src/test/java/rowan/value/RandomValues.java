package rowan.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;

/** Makes values that crowd around the places where an encoding changes form. */
final class RandomValues {
    private static final double[] DOUBLES = {
        0.0,
        -0.0,
        1.5,
        -1.5,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.NaN,
        Double.longBitsToDouble(-1),
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };
    private static final int[] BYTES = {0, 1, 2, 3, 4, 'a', 0x7F, 0x80, 0xFC, 0xFD, 0xFE, 0xFF};

    private final Random random;

    RandomValues(long seed) {
        random = new Random(seed);
    }

    Cell next(Family family) {
        Cell cell = new Cell();
        if (random.nextInt(12) == 0) {
            return cell;
        }
        return switch (family) {
            case NULL -> cell;
            case BOOLEAN -> cell.setBoolean(random.nextBoolean());
            case INTEGER, DATE, TIME, TIMESTAMP -> cell.setLong(nextLong());
            case DOUBLE -> cell.setDouble(nextDouble());
            case DECIMAL -> nextDecimal(cell);
            case TEXT, BLOB -> nextBytes(cell);
            case INTERVAL ->
                random.nextBoolean()
                        ? cell.setInterval(random.nextInt(5) - 2, random.nextInt(-60, 60) * Value.MICROS_PER_DAY)
                        : cell.setInterval((int) nextLong(), nextLong());
        };
    }

    private long nextLong() {
        if (random.nextBoolean()) {
            return random.nextLong() >> random.nextInt(64);
        }
        long near = (1L << random.nextInt(64)) + random.nextInt(3) - 1;
        return random.nextBoolean() ? near : -near;
    }

    private double nextDouble() {
        return random.nextBoolean()
                ? DOUBLES[random.nextInt(DOUBLES.length)]
                : Double.longBitsToDouble(random.nextLong());
    }

    private Cell nextDecimal(Cell cell) {
        return switch (random.nextInt(3)) {
            case 0 -> cell.setDecimal(nextLong(), random.nextInt(20));
            case 1 -> {
                BigDecimal common = BigDecimal.valueOf(random.nextInt(-12, 12), random.nextInt(-1, 2));
                yield cell.setDecimal(common.setScale(random.nextInt(1, 30)));
            }
            default -> {
                BigInteger digits = new BigInteger(random.nextInt(random.nextBoolean() ? 80 : 3000), random);
                yield cell.setDecimal(
                        new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(300)));
            }
        };
    }

    private Cell nextBytes(Cell cell) {
        int length = random.nextInt(8) == 0 ? random.nextInt(250, 260) : random.nextInt(4);
        byte[] bytes = new byte[length + 2];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) BYTES[random.nextInt(BYTES.length)];
        }
        return cell.setBytes(bytes, 1, length);
    }
}
