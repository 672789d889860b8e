package rowan.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowEncodingTest {
    private final Random random = new Random(1);
    private final RandomValues values = new RandomValues(2);

    @Test
    void everyValueComesBackExactly() {
        for (int i = 0; i < 3000; i++) {
            Family[] families = randomFamilies();
            Cell[] row = Arrays.stream(families).map(values::next).toArray(Cell[]::new);
            ByteSink out = new ByteSink(0).put(99);
            RowEncoding encoding = new RowEncoding(families);
            encoding.write(out, row);
            Cell[] read = Cell.array(families.length);
            encoding.read(out.toArray(), 1, out.length() - 1, read);
            for (int column = 0; column < families.length; column++) {
                assertEquals(describe(families[column], row[column]), describe(families[column], read[column]));
            }
        }
    }

    @Test
    void chosenColumnsAreReadFromNoMoreThanTheirReach() {
        for (int i = 0; i < 3000; i++) {
            Family[] families = randomFamilies();
            Cell[] row = Arrays.stream(families).map(values::next).toArray(Cell[]::new);
            Cell[] wanted = new Cell[families.length];
            Arrays.setAll(wanted, column -> random.nextInt(3) == 0 ? new Cell() : null);
            byte[] whole = encode(families, row);
            RowDecoder decoder = new RowDecoder(families, wanted);
            byte[] part = {};
            for (long reach; (reach = decoder.reach(part, 0, part.length)) > part.length; ) {
                assertThat(reach).isLessThanOrEqualTo(whole.length);
                part = Arrays.copyOf(whole, (int) reach);
            }
            decoder.read(part, 0, part.length);
            for (int column = 0; column < families.length; column++) {
                if (wanted[column] != null) {
                    assertEquals(describe(families[column], row[column]), describe(families[column], wanted[column]));
                }
            }
        }
    }

    @Test
    void aColumnAfterALongValueIsReadWithoutIt() {
        Family[] families = {Family.TEXT, Family.INTEGER};
        byte[] row = encode(families, new Cell().setString("x".repeat(100_000)), new Cell().setLong(7));
        assertThat(new RowDecoder(families, new Cell[] {null, new Cell()}).reach(row, 0, 20))
                .isEqualTo(11);
    }

    @Test
    void aRowTakesOneByteForEachColumnBesidesItsValues() {
        Family[] families = {Family.INTEGER, Family.INTEGER, Family.TEXT, Family.DOUBLE, Family.TEXT};
        byte[] row = encode(
                families,
                new Cell().setLong(-129),
                new Cell().setLong(0),
                new Cell().setString("hi"),
                new Cell().setDouble(1.5),
                new Cell());
        assertThat(row).containsExactly(2, 0, 2, 2, 255, 0xFF, 0x7F, 'h', 'i', 0x3F, 0xF8);
    }

    @Test
    void aDamagedRowReadsAsSomeRowOrAsDamage() {
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            Family[] families = randomFamilies();
            byte[] row =
                    encode(families, Arrays.stream(families).map(values::next).toArray(Cell[]::new));
            row[random.nextInt(Math.min(row.length, 2 * families.length))] = (byte) random.nextInt();
            try {
                new RowDecoder(families, Cell.array(families.length)).read(row, 0, row.length);
            } catch (RowanException e) {
                assertThat(e.state()).isEqualTo(SqlState.CORRUPT);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private Family[] randomFamilies() {
        Family[] families = new Family[random.nextInt(1, 10)];
        Arrays.setAll(families, column -> Family.values()[random.nextInt(Family.values().length)]);
        return families;
    }

    private static byte[] encode(Family[] families, Cell... row) {
        ByteSink out = new ByteSink();
        new RowEncoding(families).write(out, row);
        return out.toArray();
    }

    private static String describe(Family family, Cell cell) {
        if (cell.isNull()) {
            return "null";
        }
        return switch (family) {
            case TEXT, BLOB -> Arrays.toString(cell.getBlob());
            case DECIMAL -> cell.getDecimal().toString();
            case INTERVAL -> cell.months() + " " + cell.getLong();
            default -> Long.toString(cell.getLong());
        };
    }
}
