package rowan.expr.aggregate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rowan.expr.Accumulator;
import rowan.expr.function.Utf8;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowanException;

/** Joins texts. Each but the first comes after its own row's separator, which is a comma if the call gives none. */
final class Concatenation extends Accumulator {
    private static final int SINK_BYTES = 40;
    private static final Cell COMMA = new Cell().setString(",");

    private final int token;

    private @Nullable ByteSink[] texts = new ByteSink[0];
    /** Where the result begins. The first separator is kept before it, for when this group is merged into another. */
    private int[] starts = new int[0];

    Concatenation(int token) {
        super(2 * Integer.BYTES);
        this.token = token;
    }

    @Override
    public void add(int group, Cell[] arguments) {
        Cell value = arguments[0];
        if (!value.isNull()) {
            Cell separator = arguments.length > 1 ? arguments[1] : COMMA;
            int length = separator.isNull() ? 0 : separator.length();
            append(group, separator.bytes(), length == 0 ? 0 : separator.offset(), length, length);
            append(group, value.bytes(), value.offset(), value.length(), 0);
        }
    }

    private void append(int group, byte[] bytes, int offset, int length, int separatorLength) {
        ByteSink text = texts[group];
        if (text == null) {
            text = new ByteSink(0);
            texts[group] = text;
            starts[group] = separatorLength;
            extraBytes += SINK_BYTES;
        }
        try {
            Utf8.checkSize((long) text.length() - starts[group] + length);
        } catch (RowanException e) {
            throw e.at(token);
        }
        extraBytes -= text.array().length;
        extraBytes += text.put(bytes, offset, length).array().length;
    }

    @Override
    public void merge(int into, int from) {
        ByteSink text = texts[from];
        if (text != null) {
            append(into, text.array(), 0, text.length(), starts[from]);
        }
    }

    @Override
    public Cell result(int group) {
        ByteSink text = texts[group];
        return text == null ? out.setNull() : out.setBytes(text.array(), starts[group], text.length() - starts[group]);
    }

    @Override
    protected void resize(int length) {
        texts = Arrays.copyOf(texts, length);
        starts = Arrays.copyOf(starts, length);
    }

    @Override
    protected void empty(int group) {
        ByteSink text = texts[group];
        if (text != null) {
            extraBytes -= SINK_BYTES + text.array().length;
            texts[group] = null;
        }
    }
}
