package rowan.sort;

import java.util.Arrays;
import java.util.List;
import rowan.value.ByteSink;

/**
 * Merges sorted runs of entries with a tree of losers, which takes one comparison for each level. Of equal keys, that of
 * the earlier run comes first.
 */
final class Merge implements Records {
    /** Above every real word, whose last byte is small. */
    private static final long EXHAUSTED = -1;

    private final Records[] runs;
    /** The first word of each run's current key, which decides most comparisons. */
    private final long[] words;
    /** Node n holds the run that lost the match there. Its children are 2n and 2n + 1; the runs are the leaves. */
    private final int[] losers;

    private int winner = -1;

    Merge(List<Records> sortedRuns) {
        runs = sortedRuns.toArray(new Records[0]);
        words = new long[runs.length];
        losers = new int[runs.length];
    }

    @Override
    public boolean next() {
        if (winner < 0) {
            winner = playFirstMatches(1);
        } else if (words[winner] != EXHAUSTED) {
            advance(winner);
            for (int node = (runs.length + winner) / 2; node > 0; node /= 2) {
                winner = play(node, winner, losers[node]);
            }
        }
        return words[winner] != EXHAUSTED;
    }

    private int playFirstMatches(int node) {
        if (node >= runs.length) {
            advance(node - runs.length);
            return node - runs.length;
        }
        return play(node, playFirstMatches(2 * node), playFirstMatches(2 * node + 1));
    }

    private int play(int node, int a, int b) {
        int order = Long.compareUnsigned(words[a], words[b]);
        if (order == 0 && RadixSort.goesOn(words[a])) {
            order = compareKeys(runs[a], runs[b]);
        }
        boolean firstWins = order < 0 || (order == 0 && a < b);
        losers[node] = firstWins ? b : a;
        return firstWins ? a : b;
    }

    private void advance(int run) {
        Records entries = runs[run];
        words[run] =
                entries.next() ? RadixSort.word(entries.bytes(), keyOffset(entries), keyLength(entries)) : EXHAUSTED;
    }

    private static int compareKeys(Records a, Records b) {
        int aStart = keyOffset(a);
        int bStart = keyOffset(b);
        return Arrays.compareUnsigned(
                a.bytes(), aStart, aStart + keyLength(a), b.bytes(), bStart, bStart + keyLength(b));
    }

    private static int keyLength(Records entries) {
        return ByteSink.getVarint(entries.bytes(), entries.offset());
    }

    private static int keyOffset(Records entries) {
        return entries.offset() + ByteSink.varintSize(keyLength(entries));
    }

    @Override
    public byte[] bytes() {
        return runs[winner].bytes();
    }

    @Override
    public int offset() {
        return runs[winner].offset();
    }

    @Override
    public int length() {
        return runs[winner].length();
    }
}
