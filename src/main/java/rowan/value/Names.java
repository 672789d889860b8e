package rowan.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How names are matched, and how a near miss becomes a suggestion. */
public final class Names {
    private Names() {}

    /** The form under which a name is looked up: names ignore case. */
    public static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public static boolean same(String a, String b) {
        return a.equals(b) || fold(a).equals(fold(b));
    }

    /** A hint that offers the nearest candidate, or null when none is near. */
    public static @Nullable String didYouMean(String name, Iterable<String> candidates) {
        String wanted = fold(name);
        int best = Math.min(3, (wanted.length() + 1) / 3) + 1;
        String nearest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - wanted.length()) < best) {
                int distance = editDistance(wanted, fold(candidate));
                if (distance < best) {
                    best = distance;
                    nearest = candidate;
                }
            }
        }
        return nearest == null ? null : "did you mean " + nearest + "?";
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
