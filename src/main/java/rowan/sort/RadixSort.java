package rowan.sort;

import java.util.Arrays;
import rowan.value.ByteSink;

/**
 * A stable, most-significant-digit radix sort of keys that are looked at a word at a time.
 *
 * <p>A word is seven bytes of a key, padded with zeros, and then how many bytes were left, counting no higher than
 * eight. So words order as their keys do, and equal words that end in less than eight belong to equal keys. Only a group
 * of keys that tie on a whole word is read again, for the next one.
 */
final class RadixSort {
    private static final int WORD_BYTES = 7;
    private static final int KEY_GOES_ON = WORD_BYTES + 1;
    private static final int WIDEST_DIGIT = 11;
    private static final int SMALL_GROUP = 32;
    private static final int LARGE_GROUP = 4096;

    /** Where the keys are. */
    interface Keys {
        /** The {@link #word} that starts so many bytes into the key at an address. */
        long wordAt(int address, int depth);
    }

    private final Keys keys;
    private long[] spareWords = {};
    private int[] spareAddresses = {};
    private int[] starts = {};
    /** The groups still to sort, as from, to and depth. A recursion would be as deep as the keys are long. */
    private int[] pending = new int[3 * 8];

    private int pendingEnd;

    RadixSort(Keys keys) {
        this.keys = keys;
    }

    /** The word at the start of the bytes, to be compared as an unsigned number. */
    static long word(byte[] key, int offset, int length) {
        return ByteSink.getHighBytes(key, offset, Math.min(length, WORD_BYTES)) | Math.min(length, KEY_GOES_ON);
    }

    /** Whether two keys that both have this word may still differ. */
    static boolean goesOn(long word) {
        return (word & 0xFF) == KEY_GOES_ON;
    }

    /** Orders the addresses, given the first word of each one's key. The words are used up. */
    void sort(long[] words, int[] addresses, int count, Runnable checkCancelled) {
        pendingEnd = 0;
        push(0, count, 0);
        while (pendingEnd > 0) {
            int depth = pending[--pendingEnd];
            int to = pending[--pendingEnd];
            int from = pending[--pendingEnd];
            if (to - from >= LARGE_GROUP) {
                checkCancelled.run();
            }
            if (to - from <= SMALL_GROUP || isAscending(words, from, to)) {
                insertionSort(words, addresses, from, to);
                pushTies(words, addresses, from, to, depth);
            } else {
                distribute(words, addresses, from, to, depth);
            }
        }
    }

    void release() {
        spareWords = new long[0];
        spareAddresses = new int[0];
    }

    private static boolean isAscending(long[] words, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (isAbove(words[i - 1], words[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAbove(long word, long other) {
        return word + Long.MIN_VALUE > other + Long.MIN_VALUE;
    }

    private static void insertionSort(long[] words, int[] addresses, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long word = words[i];
            int address = addresses[i];
            int place = i;
            for (; place > from && isAbove(words[place - 1], word); place--) {
                words[place] = words[place - 1];
                addresses[place] = addresses[place - 1];
            }
            words[place] = word;
            addresses[place] = address;
        }
    }

    /** Finds the runs of equal words in a sorted group, and leaves each to be sorted by its next word. */
    private void pushTies(long[] words, int[] addresses, int from, int to, int depth) {
        int start = from;
        while (start < to) {
            int end = start + 1;
            while (end < to && words[end] == words[start]) {
                end++;
            }
            if (end - start > 1 && goesOn(words[start])) {
                for (int i = start; i < end; i++) {
                    words[i] = keys.wordAt(addresses[i], depth + WORD_BYTES);
                }
                push(start, end, depth + WORD_BYTES);
            }
            start = end;
        }
    }

    /** A counting sort on the highest bits that are not the same in all the words, of which there are some. */
    private void distribute(long[] words, int[] addresses, int from, int to, int depth) {
        int size = to - from;
        long differing = 0;
        for (int i = from; i < to; i++) {
            differing |= words[i] ^ words[from];
        }
        int bits = Math.min(WIDEST_DIGIT, Integer.SIZE - Integer.numberOfLeadingZeros(size));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(differing) - bits);
        int mask = (1 << bits) - 1;
        prepare(size, mask + 1);
        for (int i = from; i < to; i++) {
            starts[(int) (words[i] >>> shift) & mask]++;
        }
        int start = 0;
        for (int digit = 0; digit <= mask; digit++) {
            int members = starts[digit];
            starts[digit] = start;
            push(from + start, from + start + members, depth);
            start += members;
        }
        for (int i = from; i < to; i++) {
            int place = starts[(int) (words[i] >>> shift) & mask]++;
            spareWords[place] = words[i];
            spareAddresses[place] = addresses[i];
        }
        System.arraycopy(spareWords, 0, words, from, size);
        System.arraycopy(spareAddresses, 0, addresses, from, size);
    }

    private void prepare(int size, int digits) {
        if (spareWords.length < size) {
            spareWords = new long[size];
            spareAddresses = new int[size];
        }
        if (starts.length < digits) {
            starts = new int[digits];
        }
        Arrays.fill(starts, 0, digits, 0);
    }

    private void push(int from, int to, int depth) {
        if (to - from < 2) {
            return;
        }
        if (pendingEnd == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingEnd);
        }
        pending[pendingEnd++] = from;
        pending[pendingEnd++] = to;
        pending[pendingEnd++] = depth;
    }
}
