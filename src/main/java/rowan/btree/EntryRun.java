package rowan.btree;

/** The entries of a node or two, copied out in key order so that they can be dealt out afresh. */
final class EntryRun {
    private final int capacity;
    private final int mostKeys;
    private final byte[] bytes;

    /**
     * Entry {@code i} lies from {@code ends[i + 1]} to {@code ends[i]}. So the entries run from the end of the array
     * towards its front, as they do in a node that was filled in order, and many can be copied at once.
     */
    private final int[] ends;

    private int count;

    EntryRun(int pageSize, Layout layout) {
        capacity = Node.capacity(pageSize);
        mostKeys = layout.mostKeys();
        bytes = new byte[2 * pageSize];
        ends = new int[bytes.length / (Node.SLOT_BYTES + 1 + Integer.BYTES) + 2];
        ends[0] = bytes.length;
    }

    int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    void add(byte[] from, int at, int size) {
        reserve(size);
        System.arraycopy(from, at, bytes, ends[count], size);
    }

    void addSlots(byte[] node, int from, int to) {
        // The entries that wait to be copied lie side by side in the node.
        int start = 0;
        int waiting = 0;
        for (int slot = from; slot < to; slot++) {
            int entry = Node.entry(node, slot);
            int size = Entry.size(node, entry);
            if (entry + size != start) {
                System.arraycopy(node, start, bytes, ends[count], waiting);
                waiting = 0;
            }
            start = entry;
            waiting += size;
            reserve(size);
        }
        System.arraycopy(node, start, bytes, ends[count], waiting);
    }

    private void reserve(int size) {
        ends[count + 1] = ends[count] - size;
        count++;
    }

    /** Whether some of the entries would fit in one node. */
    boolean fits(int from, int to) {
        return to - from <= mostKeys && room(from, to) <= capacity;
    }

    private int room(int from, int to) {
        return ends[from] - ends[to] + (to - from) * Node.SLOT_BYTES;
    }

    /** Replaces a node's entries with some of these. */
    void fill(byte[] node, int from, int to) {
        int shift = Node.heapEnd(node) - ends[from];
        Node.resize(node, to - from, ends[to] + shift);
        System.arraycopy(bytes, ends[to], node, ends[to] + shift, ends[from] - ends[to]);
        for (int i = from; i < to; i++) {
            Node.setEntry(node, i - from, ends[i + 1] + shift);
        }
    }

    /**
     * How many entries go to the left of two nodes for both to be as full: by count if there are too many entries for
     * one node, and otherwise by bytes.
     *
     * @param promoted 1 if the entry after those goes up to the parent, as between internal nodes, and otherwise 0
     */
    int evenCut(int promoted) {
        int last = count - 1 - promoted;
        if (count > mostKeys) {
            int cut = (count + 1 - promoted) / 2;
            while (cut > 1 && !fits(0, cut)) {
                cut--;
            }
            while (cut < last && !fits(cut + promoted, count)) {
                cut++;
            }
            return cut;
        }
        int cut = 1;
        while (cut < last && room(0, cut + 1) <= room(cut + promoted, count)) {
            cut++;
        }
        return cut;
    }
}
