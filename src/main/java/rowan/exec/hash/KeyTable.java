package rowan.exec.hash;

import java.util.Arrays;
import rowan.value.ByteSink;

/**
 * The hash table: it numbers distinct keys 0, 1, 2 ... in the order in which they are added. Its users keep whatever
 * goes with a key in arrays of their own, under that number.
 *
 * <pre>
 * slots   | hash, 32 bits | entry + 1, 32 bits |     0 if free; probed in a line, and at most half full
 * words   | the key, up to 7 bytes | its length |    by entry
 *      or | its address in the arena | FF |
 * </pre>
 *
 * <p>Most keys are one integer or a short code, and so are hashed and compared as a single word.
 */
public final class KeyTable {
    public static final int ABSENT = -1;

    private static final int FIRST_ENTRIES = 8;
    /** A table up to this size is wiped for its next use, and a larger one dropped. */
    private static final int KEPT_ENTRIES = 128;
    /** Slots and words, at their emptiest just after they have doubled. */
    private static final int BYTES_PER_ENTRY = 48;

    private static final int LONGEST_IN_WORD = 7;
    private static final int IN_ARENA = 0xFF;
    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

    private long[] slots = new long[2 * FIRST_ENTRIES];
    private long[] words = new long[FIRST_ENTRIES];
    private final Arena longKeys = new Arena();
    private int size;

    private int missedSlot;
    private int missedHash;

    public int size() {
        return size;
    }

    public long memory() {
        return (long) size * BYTES_PER_ENTRY + longKeys.memory();
    }

    /** The key's entry, or {@link #ABSENT}. */
    public int find(ByteSink key) {
        boolean isShort = key.length() <= LONGEST_IN_WORD;
        long word = isShort ? wordOf(key) : 0;
        int hash = (int) (isShort ? mix(word) : hash(key, 0));
        int mask = slots.length - 1;
        for (int at = hash & mask; ; at = (at + 1) & mask) {
            long slot = slots[at];
            if (slot == 0) {
                missedSlot = at;
                missedHash = hash;
                return ABSENT;
            }
            int entry = (int) slot - 1;
            if ((int) (slot >>> Integer.SIZE) == hash && (isShort ? words[entry] == word : hasLongKey(entry, key))) {
                return entry;
            }
        }
    }

    /** Adds the key that the last {@link #find} found absent, and returns its entry. */
    public int addMissed(ByteSink key) {
        int entry = size++;
        words[entry] = key.length() <= LONGEST_IN_WORD ? wordOf(key) : longKeys.add(key) << Byte.SIZE | IN_ARENA;
        slots[missedSlot] = (long) missedHash << Integer.SIZE | size;
        if (size == words.length) {
            grow();
        }
        return entry;
    }

    /** Puts an entry's key in the sink, and returns that. */
    ByteSink keyOf(int entry, ByteSink into) {
        long word = words[entry];
        int length = (int) word & 0xFF;
        if (length != IN_ARENA) {
            return into.clear().putHighBytes(word, length);
        }
        longKeys.moveTo(word >>> Byte.SIZE);
        return into.clear().put(longKeys.bytes(), longKeys.offset(), longKeys.length());
    }

    public void clear() {
        if (words.length > KEPT_ENTRIES) {
            slots = new long[2 * FIRST_ENTRIES];
            words = new long[FIRST_ENTRIES];
        } else if (size > 0) {
            Arrays.fill(slots, 0);
        }
        size = 0;
        longKeys.clear();
    }

    /** Different seeds give unrelated hashes. */
    static long hash(ByteSink key, int seed) {
        int length = key.length();
        long hash = seed * MULTIPLIER + length;
        for (int at = 0; at < length; at += Long.BYTES) {
            hash = mix(hash ^ ByteSink.getHighBytes(key.array(), at, Math.min(Long.BYTES, length - at)));
        }
        return hash;
    }

    /** Makes each bit of the result depend on every bit of the value. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * MULTIPLIER;
        mixed = (mixed ^ (mixed >>> 29)) * MULTIPLIER;
        return mixed ^ (mixed >>> 32);
    }

    private static long wordOf(ByteSink key) {
        return ByteSink.getHighBytes(key.array(), 0, key.length()) | key.length();
    }

    private boolean hasLongKey(int entry, ByteSink key) {
        long word = words[entry];
        if ((word & 0xFF) != IN_ARENA) {
            return false;
        }
        longKeys.moveTo(word >>> Byte.SIZE);
        int start = longKeys.offset();
        return Arrays.equals(longKeys.bytes(), start, start + longKeys.length(), key.array(), 0, key.length());
    }

    private void grow() {
        words = Arrays.copyOf(words, 2 * words.length);
        long[] larger = new long[2 * slots.length];
        int mask = larger.length - 1;
        for (long slot : slots) {
            if (slot != 0) {
                int at = (int) (slot >>> Integer.SIZE) & mask;
                while (larger[at] != 0) {
                    at = (at + 1) & mask;
                }
                larger[at] = slot;
            }
        }
        slots = larger;
    }
}
