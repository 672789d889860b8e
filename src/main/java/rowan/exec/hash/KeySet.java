package rowan.exec.hash;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import rowan.exec.Execution;
import rowan.sort.Sorter;
import rowan.value.ByteSink;

/**
 * A set that must answer at once, and so cannot put keys off until a later pass. Each time that its hash table fills,
 * the keys go to a sorted run on disk. Runs of like size are merged, so that there are only a few to search.
 */
public final class KeySet {
    /** A key of this length or more stands on disk as its SHA-256 digest, which no shorter key can equal. */
    private static final int DIGEST_BYTES = 32;

    private final Execution execution;
    private final KeyTable recent = new KeyTable();
    private final Admission admission;
    private final ByteSink digested = new ByteSink();
    /** From the largest to the smallest. */
    private final List<KeyRun> runs = new ArrayList<>();

    public KeySet(Execution execution) {
        this.execution = execution;
        admission = new Admission(execution);
    }

    /** Adds a key without looking on disk. Returns false if it is known to be there already. */
    public boolean put(ByteSink key) {
        if (recent.find(key) != KeyTable.ABSENT) {
            return false;
        }
        recent.addMissed(key);
        if (!admission.allows(recent, 0)) {
            flush(false);
        }
        return true;
    }

    /** Returns whether the key is new. */
    public boolean add(ByteSink key) {
        return !isOnDisk(key) && put(key);
    }

    public boolean contains(ByteSink key) {
        return recent.find(key) != KeyTable.ABSENT || isOnDisk(key);
    }

    /** Merges all runs into one, which pays when there is only searching left to do. */
    public void compact() {
        if (runs.size() > 1) {
            flush(true);
        }
    }

    public void clear() {
        recent.clear();
        admission.reset();
        while (!runs.isEmpty()) {
            runs.remove(runs.size() - 1).close();
        }
    }

    private boolean isOnDisk(ByteSink key) {
        if (runs.isEmpty()) {
            return false;
        }
        ByteSink sought = shortened(key);
        for (KeyRun run : runs) {
            if (run.contains(sought)) {
                return true;
            }
        }
        return false;
    }

    private void flush(boolean mergesAll) {
        try (Sorter sorter = execution.newSorter()) {
            long count = recent.size();
            ByteSink key = new ByteSink();
            ByteSink noPayload = new ByteSink(0);
            for (int entry = 0; entry < count; entry++) {
                sorter.add(shortened(recent.keyOf(entry, key)), noPayload);
            }
            recent.clear();
            admission.reset();
            for (int last = runs.size() - 1;
                    last >= 0 && (mergesAll || runs.get(last).count() < 2 * count);
                    last--) {
                count += runs.get(last).count();
                runs.get(last).copyTo(sorter);
                runs.remove(last).close();
            }
            sorter.sort();
            KeyRun run = new KeyRun(
                    count, execution.temporaryFiles().get(), execution.memory().newShare());
            runs.add(run);
            run.write(sorter);
        }
    }

    private ByteSink shortened(ByteSink key) {
        if (key.length() < DIGEST_BYTES) {
            return key;
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(key.array(), 0, key.length());
            return digested.clear().put(digest.digest(), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
