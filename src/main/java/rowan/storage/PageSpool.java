package rowan.storage;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;

/** Page images that no crash needs, in the reusable slots of a temporary file that exists only while it holds some. */
final class PageSpool {
    private final FileSystem files;
    private final BitSet taken = new BitSet();
    private int firstMaybeFree;
    private @Nullable StorageFile file;

    PageSpool(FileSystem files) {
        this.files = files;
    }

    /** Seals and stores an image, and returns its slot. */
    int put(int number, byte[] page) {
        if (file == null) {
            file = files.temporaryFile();
        }
        int slot = taken.nextClearBit(firstMaybeFree);
        Checksum.seal(number, page);
        try {
            file.write((long) slot * page.length, page, 0, page.length);
        } catch (RowanException e) {
            release(slot);
            throw e;
        }
        taken.set(slot);
        firstMaybeFree = slot + 1;
        return slot;
    }

    void read(int slot, int number, byte[] into) {
        PageFile.readImage(
                Objects.requireNonNull(file), "a temporary file", (long) slot * into.length, number, into, true);
    }

    void release(int slot) {
        taken.clear(slot);
        firstMaybeFree = Math.min(firstMaybeFree, slot);
        if (taken.isEmpty()) {
            clear();
        }
    }

    void clear() {
        StorageFile open = file;
        if (open != null) {
            file = null;
            taken.clear();
            firstMaybeFree = 0;
            open.close();
        }
    }
}
