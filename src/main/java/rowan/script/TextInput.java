package rowan.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a user's text, however it was saved. Scripts, CSV files and command files are all read through it.
 *
 * <p>A byte-order mark decides, or else the encoding that the user names. With neither, the text passes as ASCII until
 * a byte is not, and the bytes then at hand decide. So it never waits for input in order to guess. No character is ever
 * replaced: bytes that do not decode are an {@link IOException} that names the line, once all before them has been read.
 */
public final class TextInput extends Reader {
    private static final int BUFFER_SIZE = 1 << 15;
    private static final String REMEDY = "name the encoding with --encoding";

    private final InputStream in;
    private final @Nullable Charset named;
    private final Consumer<String> notices;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE).flip();

    private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
    private boolean started;
    private boolean decided;
    private boolean ended;

    private long line = 1;
    private boolean afterReturn;

    /** A guess at the encoding is told to {@code notices}. */
    public TextInput(InputStream in, @Nullable Charset named, Consumer<String> notices) {
        this.in = in;
        this.named = named;
        this.notices = notices;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (!started) {
            start();
        }
        if (length > 0 && !characters.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, characters.remaining());
        characters.get(into, offset, count);
        return count;
    }

    private void start() throws IOException {
        started = true;
        while (!ended && Encodings.isTooShortToTell(bytes)) {
            readBytes();
        }
        String kind = Encodings.binaryKind(bytes);
        if (kind != null) {
            throw new IOException("it is " + kind + ", not text");
        }
        Charset evident = Encodings.takeMark(bytes, named);
        if (evident != null) {
            use(evident);
        }
    }

    private void use(Charset charset) {
        decoder = charset.newDecoder();
        decided = true;
    }

    /** False at the end. */
    private boolean decodeMore() throws IOException {
        while (true) {
            CoderResult result = decoder.decode(bytes, characters.clear(), false);
            if (characters.flip().hasRemaining()) {
                countLines();
                return true;
            }
            if (result.isError() && !decided) {
                guess();
            } else if (result.isError() || (ended && bytes.hasRemaining())) {
                throw new IOException("line " + line + " is not " + decoder.charset() + " text; mend it, or " + REMEDY);
            } else if (ended) {
                return false;
            } else {
                readBytes();
            }
        }
    }

    private void guess() throws IOException {
        if (!ended && bytes.remaining() < bytes.capacity() && in.available() > 0) {
            readBytes();
        }
        while (!ended && Encodings.isUnfinishedUtf8(bytes)) {
            readBytes();
        }
        if (Encodings.looksLikeUtf8(bytes)) {
            use(StandardCharsets.UTF_8);
        } else if (Encodings.looksWestern(bytes)) {
            use(Charset.forName("windows-1252"));
            notices.accept(
                    "line " + line + " is not UTF-8, so the text is read as Windows-1252; if that is wrong, " + REMEDY);
        } else {
            throw new IOException("line " + line + " is neither UTF-8 nor Western European text; " + REMEDY
                    + ", such as windows-1251, gbk or shift_jis");
        }
    }

    private void readBytes() throws IOException {
        bytes.compact();
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0));
        } finally {
            bytes.flip();
        }
    }

    private void countLines() {
        char[] text = characters.array();
        int count = characters.limit();
        for (int at = 0; at < count; at++) {
            char c = text[at];
            if (c <= '\r' && (c == '\r' || (c == '\n' && !(at == 0 ? afterReturn : text[at - 1] == '\r')))) {
                line++;
            }
        }
        afterReturn = text[count - 1] == '\r';
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
