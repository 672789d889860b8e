package rowan.expr.function;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import rowan.value.ByteSink;
import rowan.value.Cell;

/** The string functions that make new text. Each call has its own buffer, which never grows far past the size limit. */
final class TextWriter {
    private static final int DROPPED = -1;

    private final ByteSink sink = new ByteSink();
    private final Cell part = new Cell();
    private boolean isNull;

    private TextWriter() {}

    static Overload.Maker by(BiConsumer<TextWriter, Cell[]> function) {
        return (call, inputs) -> {
            TextWriter writer = new TextWriter();
            return (arguments, out) -> {
                ByteSink sink = writer.sink.clear();
                function.accept(writer, arguments);
                return writer.isNull ? out.setNull() : out.setBytes(sink.array(), 0, Utf8.checkSize(sink.length()));
            };
        };
    }

    private void put(byte[] bytes, int start, int end) {
        Utf8.checkSize((long) sink.length() + end - start);
        sink.put(bytes, start, end - start);
    }

    private void put(Cell text) {
        put(text.bytes(), text.offset(), Utf8.end(text));
    }

    void concat(Cell[] parts) {
        for (Cell each : parts) {
            if (!each.isNull()) {
                put(each);
            }
        }
    }

    /** The first argument goes between those of the others that are not null. */
    void join(Cell[] a) {
        isNull = a[0].isNull();
        boolean first = true;
        for (int i = 1; i < a.length && !isNull; i++) {
            if (!a[i].isNull()) {
                if (!first) {
                    put(a[0]);
                }
                put(a[i]);
                first = false;
            }
        }
    }

    void changeCase(Cell text, boolean upper) {
        Utf8.changeCase(text, upper, sink);
    }

    void capitalize(Cell[] a) {
        int end = Utf8.end(a[0]);
        boolean inWord = false;
        for (int at = a[0].offset(); at < end; at = Utf8.next(a[0].bytes(), at, end)) {
            int character = Utf8.codePoint(a[0].bytes(), at, end);
            Utf8.put(sink, inWord ? Character.toLowerCase(character) : Character.toUpperCase(character));
            inWord = Character.isLetterOrDigit(character);
        }
    }

    void replace(Cell[] a) {
        Cell text = a[0];
        int start = text.offset();
        int stop = TextFunctions.partEnd(text, start, a[1]);
        while (stop < Utf8.end(text)) {
            put(text.bytes(), start, stop);
            put(a[2]);
            start = stop + a[1].length();
            stop = TextFunctions.partEnd(text, start, a[1]);
        }
        put(text.bytes(), start, stop);
    }

    void translate(Cell[] a) {
        Map<Integer, Integer> replacements = new HashMap<>();
        int to = a[2].offset();
        int toEnd = Utf8.end(a[2]);
        int fromEnd = Utf8.end(a[1]);
        for (int from = a[1].offset(); from < fromEnd; from = Utf8.next(a[1].bytes(), from, fromEnd)) {
            int replacement = to < toEnd ? Utf8.codePoint(a[2].bytes(), to, toEnd) : DROPPED;
            replacements.putIfAbsent(Utf8.codePoint(a[1].bytes(), from, fromEnd), replacement);
            to = Utf8.next(a[2].bytes(), to, toEnd);
        }
        int end = Utf8.end(a[0]);
        for (int at = a[0].offset(); at < end; at = Utf8.next(a[0].bytes(), at, end)) {
            int character = Utf8.codePoint(a[0].bytes(), at, end);
            int replacement = replacements.getOrDefault(character, character);
            if (replacement != DROPPED) {
                Utf8.put(sink, replacement);
                Utf8.checkSize(sink.length());
            }
        }
    }

    void repeat(Cell text, long times) {
        int size = Utf8.checkSize(Math.max(0, Math.min(times, Integer.MAX_VALUE)) * text.length());
        int start = sink.grow(size);
        for (int at = start; at < start + size; at += text.length()) {
            System.arraycopy(text.bytes(), text.offset(), sink.array(), at, text.length());
        }
    }

    void reverse(Cell[] a) {
        int end = Utf8.end(a[0]);
        while (end > a[0].offset()) {
            int start = Utf8.previous(a[0].bytes(), a[0].offset(), end);
            put(a[0].bytes(), start, end);
            end = start;
        }
    }

    /** Makes the text so many characters long, by cutting its end or by adding the filler on one side. */
    void pad(Cell text, long width, Cell filler, boolean onLeft) {
        if (!onLeft) {
            put(Utf8.slice(text, 0, width, part));
        }
        long missing = Math.max(width, 0) - Utf8.length(text);
        int fillerLength = Utf8.length(filler);
        if (missing > 0 && fillerLength > 0) {
            repeat(filler, missing / fillerLength);
            put(Utf8.slice(filler, 0, missing % fillerLength, part));
        }
        if (onLeft) {
            put(Utf8.slice(text, 0, width, part));
        }
    }

    void characters(Cell[] codePoints) {
        for (Cell each : codePoints) {
            long code = each.getLong();
            boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
            if (code < 0 || code > Character.MAX_CODE_POINT || surrogate) {
                throw Overload.invalid(code + " is not the number of a character");
            }
            Utf8.put(sink, (int) code);
        }
    }
}
