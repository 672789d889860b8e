package rowan.exec.hash;

import rowan.exec.Execution;
import rowan.sort.MemoryBudget;

/**
 * Decides whether a hash table may take one more key. Once it has refused, it refuses until it is reset, however much
 * memory comes free: a key that has been sent elsewhere must never turn up in the table too.
 */
final class Admission {
    private final MemoryBudget.Share memory;
    private boolean isClosed;

    Admission(Execution execution) {
        memory = execution.memory().newShare();
    }

    /**
     * An empty table may always take a key, so that every pass gets somewhere.
     *
     * @param otherBytes the memory that is kept beside the table, for its keys
     */
    boolean allows(KeyTable table, long otherBytes) {
        isClosed = isClosed || (table.size() > 0 && !memory.covers(table.memory() + otherBytes));
        return !isClosed;
    }

    boolean hasRefused() {
        return isClosed;
    }

    void reset() {
        isClosed = false;
        memory.release();
    }
}
