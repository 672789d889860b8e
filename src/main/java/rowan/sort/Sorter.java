package rowan.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.storage.StorageFile;
import rowan.value.ByteSink;

/**
 * A stable sort of payloads by keys that compare as unsigned bytes: {@link #add} them, {@link #sort}, read them back with
 * {@link #next}, and {@link #close}, after which the sorter can be used again.
 *
 * <p>Entries gather in a {@link Batch}. Whenever that outgrows the memory budget it is sorted and written out as a run.
 * At the end the runs are merged, in several passes if there are more than can each have a block of memory.
 */
public final class Sorter implements Records, AutoCloseable {
    /** A batch's addresses reach a little beyond this. */
    private static final long LARGEST_BATCH = 1 << 30;

    private static final int CHECK_INTERVAL = 4096;
    private static final int LEAST_SURPLUS = 256;
    private static final byte[] EMPTY = new byte[0];

    private final Supplier<StorageFile> temporaryFiles;
    private final MemoryBudget.Share memory;
    private final Runnable checkCancelled;

    private Batch batch = new Batch();
    private @Nullable Spool spool;
    private List<Records> runs = new ArrayList<>();
    private int largestEntry;

    private long limit = Long.MAX_VALUE;
    /** Once {@link #limit} entries are known to have this key or a lower one, only lower ones are of use. */
    private byte @Nullable [] cutoff;

    private Records sorted = batch;
    private long returned;
    private byte[] bytes = EMPTY;
    private int keyOffset;
    private int keyLength;
    private int payloadLength;

    /** @param checkCancelled is run now and then during long work, which it ends by throwing */
    public Sorter(Supplier<StorageFile> temporaryFiles, MemoryBudget.Share memory, Runnable checkCancelled) {
        this.temporaryFiles = temporaryFiles;
        this.memory = memory;
        this.checkCancelled = checkCancelled;
    }

    /** Keeps only so many entries, those that sort first. Holds from before the first entry until {@link #close}. */
    public void keepFirst(long count) {
        limit = count;
    }

    /** Whether an entry with this key could be among those kept. If not, its payload need not be made. */
    public boolean wants(ByteSink key) {
        return wants(key.array(), 0, key.length());
    }

    private boolean wants(byte[] key, int offset, int length) {
        if (cutoff == null) {
            return limit > 0;
        }
        return Arrays.compareUnsigned(key, offset, offset + length, cutoff, 0, cutoff.length) < 0;
    }

    public void add(ByteSink key, ByteSink payload) {
        add(key.array(), 0, key.length(), payload.array(), 0, payload.length());
    }

    public void add(byte[] key, int keyStart, int keySize, byte[] payload, int payloadStart, int payloadSize) {
        if (!wants(key, keyStart, keySize)) {
            return;
        }
        boolean isLarge = keySize + payloadSize > Spool.BLOCK_BYTES;
        if (isLarge && batch.count() > 0 && !memory.covers(batch.memory() + keySize + payloadSize)) {
            spill();
        }
        batch.add(key, keyStart, keySize, payload, payloadStart, payloadSize);
        largestEntry = Math.max(largestEntry, keySize + payloadSize);
        if (batch.count() % CHECK_INTERVAL == 0) {
            checkCancelled.run();
        }
        if (batch.memory() > LARGEST_BATCH || !memory.covers(batch.memory())) {
            spill();
        } else if ((batch.count() - LEAST_SURPLUS) / 2 > limit) {
            dropSurplus();
        }
    }

    /** Ends the input. */
    public void sort() {
        if (runs.isEmpty()) {
            batch.sort(checkCancelled);
            sorted = batch;
            return;
        }
        spill();
        batch.release();
        long blockBytes = Math.max(Spool.BLOCK_BYTES, largestEntry);
        int fanIn = (int) Math.max(2, Math.min(runs.size(), memory.limit() / blockBytes));
        while (runs.size() > fanIn) {
            mergePass(fanIn);
        }
        memory.release();
        memory.covers(Math.min(memory.limit(), runs.size() * blockBytes));
        sorted = new Merge(runs);
    }

    @Override
    public boolean next() {
        if (returned == limit || !sorted.next()) {
            return false;
        }
        if (++returned % CHECK_INTERVAL == 0) {
            checkCancelled.run();
        }
        takeEntry(sorted);
        return true;
    }

    /** Holds both the current key and its payload. */
    @Override
    public byte[] bytes() {
        return bytes;
    }

    /** Where the payload starts. */
    @Override
    public int offset() {
        return keyOffset + keyLength;
    }

    @Override
    public int length() {
        return payloadLength;
    }

    public int keyOffset() {
        return keyOffset;
    }

    public int keyLength() {
        return keyLength;
    }

    public boolean spilled() {
        return !runs.isEmpty();
    }

    @Override
    public void close() {
        batch.release();
        runs.clear();
        largestEntry = 0;
        limit = Long.MAX_VALUE;
        cutoff = null;
        sorted = batch;
        returned = 0;
        bytes = EMPTY;
        memory.release();
        Spool written = spool;
        spool = null;
        if (written != null) {
            written.close();
        }
    }

    private void takeEntry(Records entries) {
        bytes = entries.bytes();
        int start = entries.offset();
        keyLength = ByteSink.getVarint(bytes, start);
        keyOffset = start + ByteSink.varintSize(keyLength);
        payloadLength = start + entries.length() - keyOffset - keyLength;
    }

    private void dropSurplus() {
        batch.sort(checkCancelled);
        Batch kept = new Batch();
        while (kept.count() < limit && batch.next()) {
            takeEntry(batch);
            kept.add(bytes, keyOffset, keyLength, bytes, offset(), payloadLength);
        }
        cutoff = Arrays.copyOfRange(bytes, keyOffset, keyOffset + keyLength);
        batch = kept;
    }

    private void spill() {
        batch.sort(checkCancelled);
        runs.add(writeRun(batch));
        batch.clear();
    }

    /** Merges neighbouring runs, so that equal keys stay in order, into a new file that replaces the old. */
    private void mergePass(int fanIn) {
        List<Records> shortRuns = runs;
        Spool oldSpool = spool;
        try (oldSpool) {
            spool = null;
            runs = new ArrayList<>();
            while (!shortRuns.isEmpty()) {
                List<Records> group = shortRuns.subList(0, Math.min(fanIn, shortRuns.size()));
                runs.add(writeRun(new Merge(group)));
                group.clear();
            }
        }
    }

    private Records writeRun(Records entries) {
        if (spool == null) {
            spool = new Spool(temporaryFiles, memory.sibling());
            spool.flush();
        }
        Spool file = spool;
        long start = file.end();
        for (long count = 1; count <= limit && entries.next(); count++) {
            file.add(entries.bytes(), entries.offset(), entries.length());
            if (count == limit) {
                takeEntry(entries);
                cutoff = Arrays.copyOfRange(bytes, keyOffset, keyOffset + keyLength);
            } else if (count % CHECK_INTERVAL == 0) {
                checkCancelled.run();
            }
        }
        return file.reader(start, file.end());
    }
}
