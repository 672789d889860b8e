package rowan.btree;

/** The entries of a node or two, copied out in key order so that they can be dealt out afresh. */
final class EntryRun {
    private final int capacity;
    private final int mostKeys;
    private final byte[] bytes;

    /** Entry {@code i} lies from {@code starts[i]} to {@code starts[i + 1]}. */
    private final int[] starts;

    private int count;

    EntryRun(int pageSize, Layout layout) {
        capacity = Node.capacity(pageSize);
        mostKeys = layout.mostKeys();
        bytes = new byte[2 * pageSize];
        starts = new int[bytes.length / (Node.SLOT_BYTES + 1 + Integer.BYTES) + 2];
    }

    int count() {
        return count;
    }

    void clear() {
        count = 0;
    }

    void add(byte[] from, int at, int size) {
        System.arraycopy(from, at, bytes, starts[count], size);
        starts[count + 1] = starts[count] + size;
        count++;
    }

    void addSlots(byte[] node, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            int entry = Node.entry(node, slot);
            add(node, entry, Entry.size(node, entry));
        }
    }

    /** Whether some of the entries would fit in one node. */
    boolean fits(int from, int to) {
        return to - from <= mostKeys && room(from, to) <= capacity;
    }

    private int room(int from, int to) {
        return starts[to] - starts[from] + (to - from) * Node.SLOT_BYTES;
    }

    /** Replaces a node's entries with some of these. */
    void fill(byte[] node, int from, int to) {
        Node.removeAll(node);
        for (int i = from; i < to; i++) {
            Node.insert(node, i - from, bytes, starts[i], starts[i + 1] - starts[i]);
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
