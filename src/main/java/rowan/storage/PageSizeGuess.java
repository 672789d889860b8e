package rowan.storage;

import java.util.Arrays;

/** Finds the page size of a file whose header is lost: it is the one at which a later page matches its checksum. */
final class PageSizeGuess {
    static final int NONE = 0;

    private static final int SAMPLES = 64;

    private PageSizeGuess() {}

    /** Tries pages all through the file, at the powers of two and at the sizes that divide its length. */
    static int amongLikely(StorageFile file) {
        long length = file.size();
        for (int size = StoreOptions.MIN_PAGE_SIZE; size <= StoreOptions.MAX_PAGE_SIZE; size++) {
            if ((Integer.bitCount(size) == 1 || length % size == 0) && hasSoundPage(file, size)) {
                return size;
            }
        }
        return NONE;
    }

    private static boolean hasSoundPage(StorageFile file, int size) {
        int last = (int) Math.min(Integer.MAX_VALUE, file.size() / size - 1);
        byte[] page = new byte[size];
        for (int number = last; number > 0; number -= 1 + last / SAMPLES) {
            file.read((long) number * size, page, 0, size);
            if (Checksum.holds(number, page)) {
                return true;
            }
        }
        return false;
    }

    /** Failing that, tries page 1 at every size. */
    static int amongAll(StorageFile file) {
        int likely = amongLikely(file);
        if (likely != NONE) {
            return likely;
        }
        byte[] start = new byte[2 * StoreOptions.MAX_PAGE_SIZE];
        int largest = file.read(0, start, 0, start.length) / 2;
        for (int size = StoreOptions.MIN_PAGE_SIZE; size <= largest; size++) {
            if (Checksum.holds(1, Arrays.copyOfRange(start, size, 2 * size))) {
                return size;
            }
        }
        return NONE;
    }
}
