package rowan.lab;

import java.util.function.BiConsumer;
import java.util.function.Function;
import rowan.value.Cell;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/**
 * The type of an {@link IndexFile}'s keys. No key is null.
 *
 * @param <K> the class that holds a key in Java
 */
public final class KeyType<K> {
    public static final KeyType<Integer> INT =
            new KeyType<>(Type.INTEGER, (cell, key) -> cell.setLong(key), cell -> (int) cell.getLong());

    /** The two zeros are one key, and NaN is the greatest. */
    public static final KeyType<Double> REAL = new KeyType<>(Type.DOUBLE, Cell::setDouble, Cell::getDouble);

    /** A character takes up to four bytes, and a key has one more at its end. */
    private static final int MOST_CHARACTERS = (Limits.KEY_BYTES - 1) / 4;

    private final Type type;
    private final BiConsumer<Cell, K> writer;
    private final Function<Cell, K> reader;

    private KeyType(Type type, BiConsumer<Cell, K> writer, Function<Cell, K> reader) {
        this.type = type;
        this.writer = writer;
        this.reader = reader;
    }

    /** Text of up to so many characters, in the order of their code points. A key takes only the space that it needs. */
    public static KeyType<String> varchar(int characters) {
        if (characters < 1 || characters > MOST_CHARACTERS) {
            throw new RowanException(
                    SqlState.INVALID_ARGUMENT,
                    "a varchar key's length is from 1 to " + MOST_CHARACTERS + ", not " + characters);
        }
        return new KeyType<>(Type.varchar(characters), KeyType::writeText, Cell::getString);
    }

    private static void writeText(Cell cell, String key) {
        if (!cell.setString(key).getString().equals(key)) {
            throw new RowanException(SqlState.INVALID_CHARACTER, "the key has half of a surrogate pair");
        }
    }

    Type sqlType() {
        return type;
    }

    Cell toCell(K key) {
        if (key == null) {
            throw new RowanException(SqlState.NOT_NULL_VIOLATION, "a key cannot be null");
        }
        Cell cell = new Cell();
        writer.accept(cell, key);
        return cell;
    }

    K fromCell(Cell cell) {
        return reader.apply(cell);
    }

    @Override
    public String toString() {
        return type.toString();
    }
}
