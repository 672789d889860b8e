package rowan.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** One file of a {@link SimulatedDisk}: what programs see, what is stored for sure, and the changes in between. */
final class SimulatedFile {
    private static final int SECTOR = 512;

    private final Contents visible;
    private final Contents stored;
    private final List<Change> unsynced = new ArrayList<>();

    /** A write, or with no bytes a truncation. */
    private record Change(int position, byte[] bytes) {
        void applyTo(Contents contents) {
            if (bytes == null) {
                contents.truncate(position);
            } else {
                contents.write(position, bytes, 0, bytes.length);
            }
        }
    }

    private static final class Contents {
        private byte[] bytes;
        private int size;

        Contents(byte[] initial) {
            bytes = initial.clone();
            size = initial.length;
        }

        void write(int position, byte[] from, int offset, int length) {
            if (position + length > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (position + length));
            }
            System.arraycopy(from, offset, bytes, position, length);
            size = Math.max(size, position + length);
        }

        void truncate(int newSize) {
            if (newSize < size) {
                Arrays.fill(bytes, newSize, size, (byte) 0);
                size = newSize;
            }
        }

        byte[] toArray() {
            return Arrays.copyOf(bytes, size);
        }
    }

    SimulatedFile(byte[] contents) {
        this(contents, contents);
    }

    private SimulatedFile(byte[] visibleBytes, byte[] storedBytes) {
        visible = new Contents(visibleBytes);
        stored = new Contents(storedBytes);
    }

    int size() {
        return visible.size;
    }

    byte[] bytes() {
        return visible.toArray();
    }

    int read(long position, byte[] into, int offset, int length) {
        int count = (int) Math.max(0, Math.min(length, visible.size - position));
        if (count > 0) {
            System.arraycopy(visible.bytes, (int) position, into, offset, count);
        }
        return count;
    }

    void write(long position, byte[] from, int offset, int length) {
        if (length > 0) {
            change(new Change((int) position, Arrays.copyOfRange(from, offset, offset + length)));
        }
    }

    void truncate(long size) {
        if (size < visible.size) {
            change(new Change((int) size, null));
        }
    }

    private void change(Change change) {
        change.applyTo(visible);
        unsynced.add(change);
    }

    void sync() {
        unsynced.forEach(change -> change.applyTo(stored));
        unsynced.clear();
    }

    /** As Linux does after a failed sync: the writes stay visible, but no later sync stores them. */
    void loseUnsynced() {
        unsynced.clear();
    }

    SimulatedFile copy() {
        SimulatedFile copy = new SimulatedFile(visible.toArray(), stored.toArray());
        copy.unsynced.addAll(unsynced);
        return copy;
    }

    SimulatedFile afterPowerLoss(Random random) {
        Contents survived = new Contents(stored.toArray());
        List<Change> changes = new ArrayList<>(unsynced);
        if (random.nextBoolean()) {
            Collections.shuffle(changes, random);
        }
        int percentWhole = new int[] {0, 30, 70, 95, 100}[random.nextInt(5)];
        for (Change change : changes) {
            if (random.nextInt(100) < percentWhole) {
                change.applyTo(survived);
            } else if (change.bytes != null && random.nextBoolean()) {
                tear(change, survived, random);
            }
        }
        return new SimulatedFile(survived.toArray());
    }

    /** Keeps a prefix of any length, or else some of the sectors. */
    private static void tear(Change change, Contents into, Random random) {
        if (random.nextBoolean()) {
            into.write(change.position, change.bytes, 0, random.nextInt(change.bytes.length));
            return;
        }
        for (int done = 0; done < change.bytes.length; ) {
            int count = Math.min(change.bytes.length - done, SECTOR - (change.position + done) % SECTOR);
            if (random.nextBoolean()) {
                into.write(change.position + done, change.bytes, done, count);
            }
            done += count;
        }
    }
}
