package rowan.script;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** What bytes show of their encoding. Each test looks at what remains of a buffer. */
public final class Encodings {
    /** Accented letters stand among plain ones, where the words of other scripts are wholly outside ASCII. */
    private static final int LONGEST_WESTERN_RUN = 3;

    private static final int FAULTS_PER_WESTERN_CHARACTER = 20;

    private static final int LONGEST_SIGNATURE = 16;

    /** The bytes that begin a kind of file, a character for each. */
    private record Signature(String bytes, String meaning) {}

    private static final List<Signature> MARKS = List.of(
            new Signature("\357\273\277", "UTF-8"),
            new Signature("\377\376\0\0", "UTF-32LE"),
            new Signature("\0\0\376\377", "UTF-32BE"),
            new Signature("\377\376", "UTF-16LE"),
            new Signature("\376\377", "UTF-16BE"));

    private static final List<Signature> BINARY = List.of(
            new Signature("PK\3\4", "a zip archive or an Excel workbook"),
            new Signature("\320\317\21\340", "an Excel workbook or another Office file"),
            new Signature("\37\213", "compressed with gzip"),
            new Signature("SQLite format 3\0", "an SQLite database"),
            new Signature("\211Rowan", "a Rowan database"),
            new Signature("PGDMP", "an archive for pg_restore"));

    private Encodings() {}

    public static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "there is no encoding named " + name, e)
                    .withHint("some are utf-8, utf-16, windows-1252, windows-1251, gbk and shift_jis");
        }
    }

    /** Whether the first bytes may be part of a mark. No whole statement is so short. */
    static boolean isTooShortToTell(ByteBuffer start) {
        return start.remaining() < 2 || (start.remaining() < 4 && start.get(start.position()) <= 0);
    }

    static @Nullable String binaryKind(ByteBuffer start) {
        Signature found = find(BINARY, start);
        return found == null ? null : found.meaning();
    }

    /** Passes over a byte-order mark, and returns the encoding if the start or the user makes it plain. */
    static @Nullable Charset takeMark(ByteBuffer start, @Nullable Charset named) {
        Signature mark = find(MARKS, start);
        if (mark != null) {
            start.position(start.position() + mark.bytes().length());
            return Charset.forName(mark.meaning());
        }
        if ((named != null && !named.equals(StandardCharsets.UTF_16)) || start.remaining() < 2) {
            return named;
        }
        // In UTF-16 an ASCII character has one zero byte, which no other text begins with.
        boolean firstIsZero = start.get(start.position()) == 0;
        if (firstIsZero == (start.get(start.position() + 1) == 0)) {
            return named;
        }
        return firstIsZero ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static @Nullable Signature find(List<Signature> signatures, ByteBuffer start) {
        byte[] first = new byte[Math.min(start.remaining(), LONGEST_SIGNATURE)];
        start.get(start.position(), first);
        String text = new String(first, StandardCharsets.ISO_8859_1);
        for (Signature signature : signatures) {
            if (text.startsWith(signature.bytes())) {
                return signature;
            }
        }
        return null;
    }

    /** Whether the bytes are just the beginning of one UTF-8 character. */
    static boolean isUnfinishedUtf8(ByteBuffer bytes) {
        CharBuffer first = CharBuffer.allocate(2);
        return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(bytes.duplicate(), first, false)
                        .isUnderflow()
                && first.position() == 0;
    }

    /**
     * Stray bytes do not make UTF-8 something else: they are errors in it. Windows-1252 does spell a UTF-8 character by
     * accident, as with a sharp s before a closing quote, but hardly a Western one.
     */
    static boolean looksLikeUtf8(ByteBuffer bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = bytes.duplicate();
        CharBuffer text = CharBuffer.allocate(rest.remaining());
        int faults = 0;
        while (decoder.decode(rest, text, false).isError()) {
            rest.get();
            faults++;
        }
        int beyondAscii = 0;
        boolean hasWestern = false;
        for (int at = 0; at < text.position(); at++) {
            char c = text.get(at);
            hasWestern |= (c >= 0x80 && c <= 0xFF) || (c >= 0x2010 && c <= 0x2026);
            beyondAscii += c < 0x80 ? 0 : 1;
        }
        return faults <= beyondAscii * (hasWestern ? FAULTS_PER_WESTERN_CHARACTER : 1);
    }

    /** Whether most of the bytes beyond ASCII come in short runs. */
    static boolean looksWestern(ByteBuffer bytes) {
        int balance = 0;
        int run = 0;
        for (int at = bytes.position(); at <= bytes.limit(); at++) {
            if (at < bytes.limit() && bytes.get(at) < 0) {
                run++;
            } else {
                balance += run > LONGEST_WESTERN_RUN ? -run : run;
                run = 0;
            }
        }
        return balance > 0;
    }
}
