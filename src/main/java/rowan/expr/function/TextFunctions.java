package rowan.expr.function;

import static rowan.expr.function.Overload.PRINTED;
import static rowan.value.Type.BIGINT;
import static rowan.value.Type.BLOB;
import static rowan.value.Type.BOOLEAN;
import static rowan.value.Type.INTEGER;
import static rowan.value.Type.TEXT;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import rowan.value.Cell;
import rowan.value.ValueText;

/** The table of string functions, and those of them whose result is a number or a view of an argument's bytes. */
final class TextFunctions {
    static final FunctionTable TABLE = new FunctionTable();

    /** A longer list of characters to trim is too slow to search for each character of the text. */
    private static final int SHORT_LIST_BYTES = 256;

    private static final Cell BLANK = new Cell().setString(" ");

    static {
        TABLE.add("length char_length character_length", INTEGER, (a, out) -> out.setLong(Utf8.length(a[0])), TEXT);
        TABLE.add("length octet_length", INTEGER, (a, out) -> out.setLong(a[0].length()), BLOB);
        TABLE.add("octet_length", INTEGER, (a, out) -> out.setLong(a[0].length()), TEXT);
        TABLE.add("bit_length", INTEGER, (a, out) -> out.setLong(8L * a[0].length()), TEXT);
        TABLE.add("strpos instr", INTEGER, TextFunctions::position, TEXT, TEXT);
        TABLE.add("starts_with", BOOLEAN, TextFunctions::startsWith, TEXT, TEXT);
        TABLE.add("ascii unicode", INTEGER, TextFunctions::firstCodePoint, TEXT);
        TABLE.add("substring substr", TEXT, (a, out) -> substring(a, true, out), TEXT, BIGINT, BIGINT)
                .optional(1);
        TABLE.add("substring substr", BLOB, (a, out) -> substring(a, false, out), BLOB, BIGINT, BIGINT)
                .optional(1);
        TABLE.add("left", TEXT, TextFunctions::left, TEXT, BIGINT);
        TABLE.add("right", TEXT, TextFunctions::right, TEXT, BIGINT);
        TABLE.add("trim btrim", TEXT, (a, out) -> trim(a, true, true, out), TEXT, TEXT)
                .optional(1);
        TABLE.add("ltrim", TEXT, (a, out) -> trim(a, true, false, out), TEXT, TEXT)
                .optional(1);
        TABLE.add("rtrim", TEXT, (a, out) -> trim(a, false, true, out), TEXT, TEXT)
                .optional(1);
        TABLE.add("split_part", TEXT, TextFunctions::splitPart, TEXT, TEXT, BIGINT);

        TABLE.make("||", TEXT, TextWriter.by(TextWriter::concat), TEXT, PRINTED);
        TABLE.make("||", TEXT, TextWriter.by(TextWriter::concat), PRINTED, TEXT);
        TABLE.make("||", BLOB, TextWriter.by(TextWriter::concat), BLOB, BLOB);
        TABLE.make("concat", TEXT, TextWriter.by(TextWriter::concat), PRINTED)
                .repeating()
                .takingNulls();
        TABLE.make("concat_ws", TEXT, TextWriter.by(TextWriter::join), TEXT, PRINTED)
                .repeating()
                .takingNulls();
        TABLE.make("upper", TEXT, TextWriter.by((writer, a) -> writer.changeCase(a[0], true)), TEXT);
        TABLE.make("lower", TEXT, TextWriter.by((writer, a) -> writer.changeCase(a[0], false)), TEXT);
        TABLE.make("initcap", TEXT, TextWriter.by(TextWriter::capitalize), TEXT);
        TABLE.make("replace", TEXT, TextWriter.by(TextWriter::replace), TEXT, TEXT, TEXT);
        TABLE.make("translate", TEXT, TextWriter.by(TextWriter::translate), TEXT, TEXT, TEXT);
        TABLE.make("repeat", TEXT, TextWriter.by((writer, a) -> writer.repeat(a[0], a[1].getLong())), TEXT, BIGINT);
        TABLE.make("reverse", TEXT, TextWriter.by(TextWriter::reverse), TEXT);
        TABLE.make("lpad", TEXT, padding(true), TEXT, BIGINT, TEXT).optional(1);
        TABLE.make("rpad", TEXT, padding(false), TEXT, BIGINT, TEXT).optional(1);
        TABLE.make("chr char", TEXT, TextWriter.by(TextWriter::characters), BIGINT)
                .repeating();
        TABLE.make("format printf", TEXT, (call, inputs) -> Template.body(call), TEXT, Overload.ANY)
                .optional(1)
                .repeating()
                .takingNulls();
        RegularExpression.addTo(TABLE);
    }

    private TextFunctions() {}

    private static Overload.Maker padding(boolean onLeft) {
        return TextWriter.by((writer, a) -> writer.pad(a[0], a[1].getLong(), a.length > 2 ? a[2] : BLANK, onLeft));
    }

    private static Cell position(Cell[] a, Cell out) {
        int found = Utf8.indexOf(a[0], a[0].offset(), a[1]);
        return out.setLong(found < 0 ? 0 : Utf8.length(a[0].bytes(), a[0].offset(), found) + 1);
    }

    private static Cell startsWith(Cell[] a, Cell out) {
        int start = a[0].offset();
        int end = start + Math.min(a[0].length(), a[1].length());
        return out.setBoolean(Arrays.equals(a[0].bytes(), start, end, a[1].bytes(), a[1].offset(), Utf8.end(a[1])));
    }

    private static Cell firstCodePoint(Cell[] a, Cell out) {
        return out.setLong(a[0].length() == 0 ? 0 : Utf8.codePoint(a[0].bytes(), a[0].offset(), Utf8.end(a[0])));
    }

    /** Places count from 1. Those before the first exist, but hold nothing. */
    private static Cell substring(Cell[] a, boolean inCharacters, Cell out) {
        long first = a[1].getLong();
        long count = a.length > 2 ? a[2].getLong() : Long.MAX_VALUE;
        if (count < 0) {
            throw Overload.invalid("the length of a substring cannot be negative, as " + count + " is");
        } else if (first < 1 && a.length > 2) {
            count = Math.max(1, count + first) - 1;
        }
        long skipped = Math.max(first, 1) - 1;
        if (inCharacters) {
            return Utf8.slice(a[0], skipped, count, out);
        }
        int start = (int) Math.min(skipped, a[0].length());
        return out.setBytes(a[0].bytes(), a[0].offset() + start, (int) Math.min(count, a[0].length() - start));
    }

    private static Cell left(Cell[] a, Cell out) {
        long count = a[1].getLong();
        return Utf8.slice(a[0], 0, count >= 0 ? count : Utf8.length(a[0]) + count, out);
    }

    private static Cell right(Cell[] a, Cell out) {
        long count = Math.max(a[1].getLong(), -Long.MAX_VALUE);
        return Utf8.slice(a[0], count >= 0 ? Utf8.length(a[0]) - count : -count, Long.MAX_VALUE, out);
    }

    private static Cell trim(Cell[] a, boolean leading, boolean trailing, Cell out) {
        Cell unwanted = a.length > 1 ? a[1] : BLANK;
        BitSet many = unwanted.length() > SHORT_LIST_BYTES ? codePoints(unwanted) : null;
        byte[] bytes = a[0].bytes();
        int start = a[0].offset();
        int end = Utf8.end(a[0]);
        while (leading && start < end && holds(unwanted, many, bytes, start, Utf8.next(bytes, start, end))) {
            start = Utf8.next(bytes, start, end);
        }
        while (trailing && start < end && holds(unwanted, many, bytes, Utf8.previous(bytes, start, end), end)) {
            end = Utf8.previous(bytes, start, end);
        }
        return out.setBytes(bytes, start, end - start);
    }

    private static BitSet codePoints(Cell text) {
        BitSet set = new BitSet();
        text.getString().codePoints().forEach(set::set);
        return set;
    }

    private static boolean holds(Cell characters, @Nullable BitSet asSet, byte[] bytes, int from, int to) {
        if (asSet != null) {
            return asSet.get(Utf8.codePoint(bytes, from, to));
        }
        return Utf8.indexOf(characters.bytes(), characters.offset(), Utf8.end(characters), bytes, from, to) >= 0;
    }

    private static Cell splitPart(Cell[] a, Cell out) {
        Cell text = a[0];
        Cell separator = a[1];
        long wanted = a[2].getLong();
        if (wanted == 0) {
            throw Overload.invalid("there is no part 0 of " + ValueText.brief(text.getString()))
                    .withHint("parts count from 1, or back from -1");
        }
        int end = Utf8.end(text);
        if (wanted < 0) {
            wanted += 2;
            for (int at = partEnd(text, text.offset(), separator); at < end; wanted++) {
                at = partEnd(text, at + separator.length(), separator);
            }
        }
        int start = text.offset();
        int stop = partEnd(text, start, separator);
        for (; wanted > 1 && stop < end; wanted--) {
            start = stop + separator.length();
            stop = partEnd(text, start, separator);
        }
        return out.setBytes(text.bytes(), start, wanted == 1 ? stop - start : 0);
    }

    static int partEnd(Cell text, int start, Cell separator) {
        int found = separator.length() == 0 ? -1 : Utf8.indexOf(text, start, separator);
        return found < 0 ? Utf8.end(text) : found;
    }
}
