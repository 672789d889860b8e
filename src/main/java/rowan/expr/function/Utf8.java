package rowan.expr.function;

import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.Limits;

/** Works on text where it lies, as UTF-8. A character is a code point, and begins at any byte not of the form 10xxxxxx. */
public final class Utf8 {
    /** Trying each place in turn is quickest, until near misses longer than this threaten to make it quadratic. */
    private static final int SHORT_MISS = 24;

    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7F * EACH_BYTE;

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
        int rest = changeCaseOfAscii(text, upper, sink);
        for (int at = rest; at < end; at = next(text.bytes(), at, end)) {
            int character = codePoint(text.bytes(), at, end);
            put(sink, upper ? Character.toUpperCase(character) : Character.toLowerCase(character));
        }
    }

    /** Goes as far as the text is ASCII, and returns where that is. */
    private static int changeCaseOfAscii(Cell text, boolean upper, ByteSink sink) {
        byte[] from = text.bytes();
        int start = text.offset();
        int to = sink.grow(text.length());
        byte[] changed = sink.array();
        int firstLetter = upper ? 'a' : 'A';
        int done = 0;
        for (; done < text.length() && from[start + done] >= 0; done++) {
            int b = from[start + done];
            // All ones for a letter of the other case. A branch on that would go either way at random.
            int isOther = ((firstLetter - 1 - b) & (b - firstLetter - 26)) >> 31;
            changed[to + done] = (byte) (b ^ (isOther & ('a' - 'A')));
        }
        sink.truncate(to + done);
        return start + done;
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
        int last = end - length;
        for (int at = start; (at = skipToEnds(text, at, last, needle[from], needle[to - 1], length)) <= last; at++) {
            int matched = 0;
            while (matched < length && text[at + matched] == needle[from + matched]) {
                matched++;
            }
            if (matched == length) {
                return at;
            } else if (matched > SHORT_MISS) {
                return knuthMorrisPratt(text, at, end, needle, from, length);
            }
        }
        return -1;
    }

    /**
     * Passes over places where a needle's first and final bytes are not both found, eight at a time. It may look at bytes
     * of the array past the text, and it stops early near the array's end.
     */
    private static int skipToEnds(byte[] text, int start, int last, byte first, byte ending, int length) {
        int at = start;
        for (; at <= last && at + length + Long.BYTES <= text.length; at += Long.BYTES) {
            long differences = (ByteSink.getLong(text, at) ^ ((first & 0xFF) * EACH_BYTE))
                    | (ByteSink.getLong(text, at + length - 1) ^ ((ending & 0xFF) * EACH_BYTE));
            long zeroBytes = ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
            if (zeroBytes != 0) {
                return at + Long.numberOfLeadingZeros(zeroBytes) / Byte.SIZE;
            }
        }
        return at;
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
