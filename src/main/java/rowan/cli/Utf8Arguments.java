package rowan.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Recovers arguments that Java could not decode.
 *
 * <p>Under the C locale, Java turns each byte above 127 into a replacement character, and a statement would store those.
 * Linux still has the bytes.
 */
final class Utf8Arguments {
    private static final char REPLACEMENT = '\uFFFD';

    private Utf8Arguments() {}

    static List<String> of(String[] decoded) {
        List<String> arguments = new ArrayList<>(decoded.length);
        for (int i = 0; i < decoded.length; i++) {
            boolean damaged = decoded[i].indexOf(REPLACEMENT) >= 0;
            arguments.add(damaged ? reread(decoded.length - i) : decoded[i]);
        }
        return arguments;
    }

    /** Counts from the end, since Java's own options come first. Each argument ends in a zero byte. */
    private static String reread(int fromEnd) {
        try {
            byte[] line = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            int start = line.length;
            int end = start;
            for (int i = 0; i < fromEnd; i++) {
                end = start - 1;
                start = end;
                while (start > 0 && line[start - 1] != 0) {
                    start--;
                }
            }
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(line, start, end - start))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new UsageException("an argument is not UTF-8 text");
        } catch (IOException e) {
            throw new UsageException("an argument cannot be decoded in this locale; use a UTF-8 one");
        }
    }
}
