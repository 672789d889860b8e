package rowan.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Reads UTF-8, and refuses anything else, where a plain reader would store replacement characters. */
final class Utf8Reader extends InputStreamReader {
    Utf8Reader(InputStream in) {
        super(in, StandardCharsets.UTF_8.newDecoder());
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        try {
            return super.read(into, offset, length);
        } catch (CharacterCodingException e) {
            throw new IOException("it is not UTF-8 text", e);
        }
    }
}
