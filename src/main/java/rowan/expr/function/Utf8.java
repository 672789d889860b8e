package rowan.expr.function;

import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Limits;

/** Works on text where it lies, as UTF-8. A character is a code point, and begins at any byte not of the form 10xxxxxx. */
public final class Utf8 {
    /** Trying each place in turn is quickest, until near misses longer than this threaten to make it quadratic. */
    private static final int SHORT_MISS = 24;

    private Utf8() {}

    /** Refuses a result of so many bytes if it is too large. Call it before making the result. */
    public static int checkSize(long bytes) {
        if (bytes > Limits.VALUE_BYTES) {
            throw Limits.exceeded("the size of a value in bytes", Limits.VALUE_BYTES);
        }
        return (int) bytes;
    }

    /** Sets a result that may have grown past the size limit. */
    static Cell setText(Cell out, String text) {
        checkSize(text.length());
        checkSize(out.setString(text).length());
        return out;
    }

    public static int end(Cell text) {
        return text.offset() + text.length();
    }

    private static boolean continues(byte b) {
        return (b & 0xC0) == 0x80;
    }

    /** Where the character after the one at {@code at} begins. */
    public static int next(byte[] bytes, int at, int end) {
        int next = at + 1;
        while (next < end && continues(bytes[next])) {
            next++;
        }
        return next;
    }

    /** Where the character that ends before {@code at} begins. */
    public static int previous(byte[] bytes, int start, int at) {
        int previous = at - 1;
        while (previous > start && continues(bytes[previous])) {
            previous--;
        }
        return previous;
    }

    public static int codePoint(byte[] bytes, int at, int end) {
        if (bytes[at] >= 0) {
            return bytes[at];
        }
        int size = next(bytes, at, end) - at;
        int value = bytes[at] & (0x7F >> size);
        for (int i = 1; i < size; i++) {
            value = value << 6 | (bytes[at + i] & 0x3F);
        }
        return value;
    }

    public static void put(ByteSink sink, int codePoint) {
        if (codePoint < 0x80) {
            sink.put(codePoint);
            return;
        }
        int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        sink.put(0xFF80 >> following | codePoint >> (6 * following));
        for (int i = following - 1; i >= 0; i--) {
            sink.put(0x80 | (codePoint >> (6 * i) & 0x3F));
        }
    }

    /** The number of characters. */
    public static int length(Cell text) {
        return length(text.bytes(), text.offset(), end(text));
    }

    static int length(byte[] bytes, int start, int end) {
        int count = 0;
        for (int at = start; at < end; at++) {
            count += continues(bytes[at]) ? 0 : 1;
        }
        return count;
    }

    /** A view of at most {@code count} characters, after the first {@code skipped}. */
    public static Cell slice(Cell text, long skipped, long count, Cell out) {
        int start = advance(text, text.offset(), skipped);
        return out.setBytes(text.bytes(), start, advance(text, start, count) - start);
    }

    private static int advance(Cell text, int start, long characters) {
        int end = end(text);
        if (characters >= end - start) {
            return end;
        }
        int at = start;
        for (long i = 0; i < characters && at < end; i++) {
            at = next(text.bytes(), at, end);
        }
        return at;
    }

    /** Appends the text with each character in upper or lower case, whatever the locale. */
    public static void changeCase(Cell text, boolean upper, ByteSink sink) {
        int end = end(text);
        for (int at = text.offset(); at < end; at = next(text.bytes(), at, end)) {
            int character = codePoint(text.bytes(), at, end);
            put(sink, upper ? Character.toUpperCase(character) : Character.toLowerCase(character));
        }
    }

    /** Where in the text's array the needle first occurs from {@code start} on, or -1. */
    static int indexOf(Cell text, int start, Cell needle) {
        return indexOf(text.bytes(), start, end(text), needle.bytes(), needle.offset(), end(needle));
    }

    /** Where the needle first occurs, or -1, in linear time. */
    public static int indexOf(byte[] text, int start, int end, byte[] needle, int from, int to) {
        int length = to - from;
        if (length == 0) {
            return start;
        }
        byte first = needle[from];
        for (int at = start; at <= end - length; at++) {
            if (text[at] == first) {
                int matched = 1;
                while (matched < length && text[at + matched] == needle[from + matched]) {
                    matched++;
                }
                if (matched == length) {
                    return at;
                } else if (matched > SHORT_MISS) {
                    return knuthMorrisPratt(text, at, end, needle, from, length);
                }
            }
        }
        return -1;
    }

    private static int knuthMorrisPratt(byte[] text, int start, int end, byte[] needle, int from, int length) {
        // For each number of bytes matched, how many still match after a mismatch moves the needle on.
        int[] fallback = new int[length + 1];
        fallback[0] = -1;
        for (int i = 0; i < length; i++) {
            fallback[i + 1] = extend(fallback, fallback[i], needle, from, needle[from + i]);
        }
        int matched = 0;
        for (int at = start; at < end; at++) {
            matched = extend(fallback, matched, needle, from, text[at]);
            if (matched == length) {
                return at + 1 - length;
            }
        }
        return -1;
    }

    private static int extend(int[] fallback, int matched, byte[] needle, int from, byte next) {
        int kept = matched;
        while (kept >= 0 && needle[from + kept] != next) {
            kept = fallback[kept];
        }
        return kept + 1;
    }
}
