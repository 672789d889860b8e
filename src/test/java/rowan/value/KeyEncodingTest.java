package rowan.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeyEncodingTest {
    @Test
    void keysOfTwoColumnsCompareAsTheirValuesDo() {
        RandomValues values = new RandomValues(1);
        for (Family family : Family.values()) {
            for (int i = 0; i < 8000; i++) {
                boolean descending = i % 2 == 0;
                boolean nullsFirst = i % 4 < 2;
                Cell[] a = {values.next(family), values.next(family)};
                Cell[] b = {i % 5 == 0 ? a[0] : values.next(family), values.next(family)};
                int expected = compare(family, a[0], b[0], descending, nullsFirst);
                if (expected == 0) {
                    expected = compare(family, a[1], b[1], descending, nullsFirst);
                }
                ByteSink aKey = key(family, descending, nullsFirst, a);
                ByteSink bKey = key(family, descending, nullsFirst, b);
                assertEquals(Integer.signum(expected), Integer.signum(aKey.compareTo(bKey)), family + " " + i);
                assertThat(aKey.array()[0] & 0xFF).isLessThan(KeyEncoding.AFTER);
            }
        }
    }

    @Test
    void aKeyReadsBackAsAnEqualValue() {
        RandomValues values = new RandomValues(2);
        for (Kind kind : Kind.values()) {
            for (int i = 0; i < 2000; i++) {
                Cell written = values.next(kind.family());
                byte[] key = key(kind.family(), i % 2 == 0, i % 4 < 2, written).toArray();
                Cell read = new Cell();
                assertEquals(key.length, KeyEncoding.read(key, 0, Type.of(kind), i % 2 == 0, read));
                assertEquals(0, compare(kind.family(), written, read, false, true), kind + " " + i);
            }
        }
    }

    @Test
    void theKeyOfTextDoesNotDependOnWhatLiesAroundIt() {
        Random random = new Random(4);
        for (int length = 0; length <= 25; length++) {
            for (int odd = 0; odd <= 0xFF; odd++) {
                byte[] page = new byte[3 + length + random.nextInt(20)];
                random.nextBytes(page);
                int oddPlace = random.nextInt(length + 1);
                ByteArrayOutputStream expected = new ByteArrayOutputStream();
                for (int i = 0; i < length; i++) {
                    int next = i == oddPlace ? odd : ' ' + random.nextInt(95);
                    page[3 + i] = (byte) next;
                    if (next <= 0x03 || next >= 0xFD) {
                        expected.write(next <= 0x03 ? 0x03 : 0xFD);
                    }
                    expected.write(next);
                }
                expected.write(0x02);
                assertThat(key(Family.BLOB, false, true, new Cell().setBytes(page, 3, length))
                                .toArray())
                        .isEqualTo(expected.toByteArray());
            }
        }
    }

    @Test
    void aDecimalReadsBackAtItsColumnsScale() {
        for (String text : new String[] {"0.00", "1.50", "-1200.00", "0.01", "123456789012345678901234.10"}) {
            Cell cell = new Cell().setDecimal(new BigDecimal(text));
            byte[] key = key(Family.DECIMAL, false, true, cell).toArray();
            KeyEncoding.read(key, 0, Type.decimal(30, 2), false, cell);
            assertThat(cell.getDecimal().toPlainString()).isEqualTo(text);
        }
    }

    @Test
    void typesWithSeveralFormsOfOneValueAreNotLossless() {
        assertThat(Arrays.stream(Kind.values()).filter(kind -> !KeyEncoding.isLossless(Type.of(kind))))
                .containsExactly(Kind.DECIMAL, Kind.DOUBLE, Kind.INTERVAL);
        assertThat(KeyEncoding.isLossless(Type.decimal(9, 2))).isTrue();
    }

    @Test
    void smallIntegersHaveShortKeys() {
        assertThat(Arrays.stream(new long[] {-1, 63, 8191, 4_000_000, 10_000_000})
                        .mapToInt(n -> key(Family.INTEGER, false, true, new Cell().setLong(n))
                                .length()))
                .containsExactly(1, 1, 2, 3, 4);
    }

    @Test
    void randomBytesReadAsAValueOrAsDamage() {
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] key = new byte[random.nextInt(12)];
            random.nextBytes(key);
            Type type = Type.of(Kind.values()[i % Kind.values().length]);
            try {
                assertThat(KeyEncoding.read(key, 0, type, i % 2 == 0, new Cell()))
                        .isLessThanOrEqualTo(key.length);
            } catch (RowanException e) {
                assertThat(e.state()).isEqualTo(SqlState.CORRUPT);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static ByteSink key(Family family, boolean descending, boolean nullsFirst, Cell... cells) {
        ByteSink key = new ByteSink(0);
        for (Cell cell : cells) {
            KeyEncoding.write(key, family, cell, descending, nullsFirst);
        }
        return key;
    }

    private static int compare(Family family, Cell a, Cell b, boolean descending, boolean nullsFirst) {
        if (a.isNull() || b.isNull()) {
            return Boolean.compare(a.isNull(), b.isNull()) * (nullsFirst ? -1 : 1);
        }
        return descending ? Ordering.compare(family, b, a) : Ordering.compare(family, a, b);
    }
}
