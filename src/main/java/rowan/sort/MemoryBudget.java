package rowan.sort;

/**
 * The memory that the sorts, spools and hash tables of one statement divide among them, each through a {@link Share}.
 *
 * <p>Nothing is ever taken back from a holder, so none may have more than two thirds of what the others leave: there is
 * always some for the next to ask. A small share is granted whatever the others hold, so that every holder makes progress.
 */
public final class MemoryBudget {
    private static final int SMALL_SHARES = 128;

    private final long total;
    private long granted;
    private long spilledBytes;

    public MemoryBudget(long total) {
        this.total = total;
    }

    public Share newShare() {
        return new Share();
    }

    /** How much its holders have ever written to temporary files. */
    public long spilledBytes() {
        return spilledBytes;
    }

    /** How much its holders have now. */
    public long granted() {
        return granted;
    }

    /** One holder's part of the budget. */
    public final class Share {
        private long held;

        private Share() {}

        /** Whether the holder may have so many bytes in all. If not, it should spill. */
        public boolean covers(long bytes) {
            return bytes <= held || grow(bytes);
        }

        /** The most that {@link #covers} would allow now. */
        public long limit() {
            return Math.max(held, Math.max(total / SMALL_SHARES, (total - granted + held) / 3 * 2));
        }

        public void release() {
            granted -= held;
            held = 0;
        }

        public void countSpilled(long bytes) {
            spilledBytes += bytes;
        }

        /** Another share of the same budget. */
        Share sibling() {
            return new Share();
        }

        private boolean grow(long bytes) {
            long limit = limit();
            if (bytes > limit) {
                return false;
            }
            long roomy = Math.min(limit, bytes + bytes / 8);
            granted += roomy - held;
            held = roomy;
            return true;
        }
    }
}
