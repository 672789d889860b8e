package rowan.jdbc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.value.Names;

/** A pattern of {@link DatabaseMetaData}: {@code %} is any run, {@code _} any character, and a backslash escapes. */
final class NamePattern {
    private static final int ANY_RUN = -1;
    private static final int ANY_CHARACTER = -2;

    /** Code points and wildcards. */
    private final List<Integer> parts = new ArrayList<>();

    /** Null matches every name. Case is ignored, as it is in names. */
    NamePattern(@Nullable String pattern) {
        int[] written = Names.fold(pattern == null ? "%" : pattern).codePoints().toArray();
        int at = 0;
        while (at < written.length) {
            int character = written[at++];
            parts.add(
                    switch (character) {
                        case '%' -> ANY_RUN;
                        case '_' -> ANY_CHARACTER;
                        case '\\' -> at < written.length ? written[at++] : character;
                        default -> character;
                    });
        }
    }

    boolean matches(String name) {
        int[] text = Names.fold(name).codePoints().toArray();
        // matched[n] says whether the parts so far match the first n characters.
        boolean[] matched = new boolean[text.length + 1];
        matched[0] = true;
        for (int part : parts) {
            boolean[] next = new boolean[matched.length];
            next[0] = part == ANY_RUN && matched[0];
            for (int n = 1; n <= text.length; n++) {
                next[n] = part == ANY_RUN
                        ? matched[n] || next[n - 1]
                        : matched[n - 1] && (part == ANY_CHARACTER || part == text[n - 1]);
            }
            matched = next;
        }
        return matched[text.length];
    }
}
