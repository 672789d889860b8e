package rowan.transfer.dump;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Reads mysqldump's output, which is UTF-8 but for its binary strings: those hold their bytes as they are. A byte that
 * is no part of a character becomes half of a surrogate pair, which no text holds, so {@link #bytesOf} can undo it all.
 */
public final class MysqldumpReader extends Reader {
    private static final int SIGNATURE_BYTES = 16;

    private static final int BUFFER_SIZE = 1 << 15;
    private static final int LOOSE_BYTE = 0xDC00;

    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    /** No smaller than the bytes, each of which gives at most one character. */
    private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE).flip();

    private boolean ended;

    public MysqldumpReader(InputStream in) {
        this.in = in;
    }

    /** Whether a script is mysqldump's. It leaves the input unread, and waits for no more of it than one byte. */
    public static boolean recognises(BufferedInputStream script) {
        byte[] start = new byte[SIGNATURE_BYTES];
        try {
            script.mark(start.length);
            int count = Math.max(0, script.read(start));
            script.reset();
            return Header.isMysqldump(new String(start, 0, count, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read the script: " + e.getMessage(), e);
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!characters.hasRemaining() && !ended) {
            decodeMore();
        }
        int count = Math.min(length, characters.remaining());
        characters.get(into, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        characters.clear();
        while (decoder.decode(bytes, characters, ended).isError()) {
            characters.put((char) (LOOSE_BYTE | Byte.toUnsignedInt(bytes.get())));
        }
        characters.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static boolean isLoose(String text, int at) {
        return Character.isLowSurrogate(text.charAt(at))
                && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)));
    }

    static boolean hasLooseBytes(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (isLoose(text, at)) {
                return true;
            }
        }
        return false;
    }

    /** The bytes that were read as this text. */
    static byte[] bytesOf(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (isLoose(text, at)) {
                out.writeBytes(text.substring(start, at).getBytes(StandardCharsets.UTF_8));
                out.write(text.charAt(at));
                start = at + 1;
            }
        }
        out.writeBytes(text.substring(start).getBytes(StandardCharsets.UTF_8));
        return out.toByteArray();
    }
}
