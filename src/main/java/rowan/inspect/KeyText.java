package rowan.inspect;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import rowan.btree.PageView;
import rowan.value.Cell;
import rowan.value.KeyEncoding;
import rowan.value.RowanException;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueText;

/** Reads the keys of one tree back into the values that they were made from. */
public record KeyText(List<Column> columns) {
    /** For a page whose tree is not known: its keys are shown in hexadecimal. */
    static final KeyText UNKNOWN = new KeyText(List.of());

    private static final int LONGEST_SHOWN_BYTES = 16;

    public record Column(String name, Type type, boolean descending) {}

    /** Text is in double quotes and anything long is cut short. Several columns are in parentheses. */
    public String brief(PageView.Key key) {
        return text(key, Wording::brief);
    }

    /** The same without the quotes, for a drawing in which each key has a box. Text that spells NULL keeps them. */
    public String label(PageView.Key key) {
        return text(key, value -> {
            String bare = ValueText.of(value);
            return bare.equals("NULL") ? Wording.brief(value) : Wording.cut(bare);
        });
    }

    /** The whole key, without quotes. */
    public String whole(PageView.Key key) {
        return text(key, ValueText::of);
    }

    /** The values of as many of the key's columns as are whole. A search's key may have only the first few. */
    public List<Value> values(byte[] key) {
        List<Value> values = new ArrayList<>();
        Cell cell = new Cell();
        int at = 0;
        for (Column column : columns) {
            if (at == key.length || Byte.toUnsignedInt(key[at]) == KeyEncoding.AFTER) {
                break;
            }
            try {
                at = KeyEncoding.read(key, at, column.type(), column.descending(), cell);
            } catch (RowanException cutShort) {
                break;
            }
            values.add(Value.read(column.type(), cell));
        }
        return values;
    }

    /** The columns as {@code create index} lists them. */
    public String declaration() {
        StringJoiner names = new StringJoiner(", ");
        for (Column column : columns) {
            names.add(column.name() + (column.descending() ? " desc" : ""));
        }
        return names.toString();
    }

    private String text(PageView.Key key, Function<Value, String> spelling) {
        byte[] bytes = key.bytes();
        List<String> parts =
                new ArrayList<>(values(bytes).stream().map(spelling).toList());
        if (parts.isEmpty()) {
            int shown = Math.min(bytes.length, LONGEST_SHOWN_BYTES);
            return "0x" + HexFormat.of().formatHex(bytes, 0, shown) + (shown < key.length() ? "..." : "");
        }
        if (parts.size() < columns.size()) {
            parts.add("...");
        }
        return columns.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
    }
}
