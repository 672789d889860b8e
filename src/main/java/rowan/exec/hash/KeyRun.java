package rowan.exec.hash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import rowan.sort.Sorter;
import rowan.storage.StorageFile;
import rowan.value.ByteSink;

/**
 * Short keys in sorted order in a temporary file, each as a byte of length and then its own bytes. The first key of
 * each block stays in memory, so a search reads one block.
 */
final class KeyRun {
    private static final int KEYS_PER_BLOCK = 128;
    private static final int WRITE_BYTES = 64 << 10;

    private final StorageFile file;
    private final List<byte[]> firstKeys = new ArrayList<>();
    /** Where each block starts, and then where the last one ends. */
    private long[] starts = new long[2];

    private long count;
    private final ByteSink block = new ByteSink();
    private int loaded = -1;

    KeyRun(StorageFile file) {
        this.file = file;
    }

    /** Fills the run with the keys that a sorter gives, and returns its size in bytes. */
    long write(Sorter sorted) {
        ByteSink unwritten = new ByteSink();
        long written = 0;
        while (sorted.next()) {
            int start = sorted.keyOffset();
            if (count++ % KEYS_PER_BLOCK == 0) {
                firstKeys.add(Arrays.copyOfRange(sorted.bytes(), start, start + sorted.keyLength()));
                if (firstKeys.size() == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * starts.length);
                }
            }
            unwritten.put(sorted.keyLength()).put(sorted.bytes(), start, sorted.keyLength());
            starts[firstKeys.size()] = written + unwritten.length();
            if (unwritten.length() >= WRITE_BYTES) {
                written = append(unwritten, written);
            }
        }
        return append(unwritten, written);
    }

    private long append(ByteSink bytes, long at) {
        file.write(at, bytes.array(), 0, bytes.length());
        long end = at + bytes.length();
        bytes.clear();
        return end;
    }

    long count() {
        return count;
    }

    boolean contains(byte[] key) {
        int found = Collections.binarySearch(firstKeys, key, Arrays::compareUnsigned);
        int preceding = -found - 2;
        if (found >= 0 || preceding < 0) {
            return found >= 0;
        }
        byte[] bytes = load(preceding);
        for (int at = 0; at < block.length(); at += 1 + bytes[at]) {
            int end = at + 1 + bytes[at];
            // Neighbours in sorted order differ most often in their last byte.
            if (bytes[at] == key.length
                    && (key.length == 0 || bytes[end - 1] == key[key.length - 1])
                    && Arrays.equals(bytes, at + 1, end, key, 0, key.length)) {
                return true;
            }
        }
        return false;
    }

    void copyTo(Sorter sorter) {
        for (int number = 0; number < firstKeys.size(); number++) {
            byte[] bytes = load(number);
            for (int at = 0; at < block.length(); at += 1 + bytes[at]) {
                sorter.add(bytes, at + 1, bytes[at], bytes, 0, 0);
            }
        }
    }

    private byte[] load(int number) {
        if (number != loaded) {
            int length = (int) (starts[number + 1] - starts[number]);
            block.clear().grow(length);
            file.readFully(starts[number], block.array(), 0, length);
            loaded = number;
        }
        return block.array();
    }

    void close() {
        file.close();
    }
}
