package rowan.btree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Checks every invariant of a tree, and of its buckets, directories and overflow pages. It trusts no byte. */
public final class TreeVerifier {
    private static final int UNKNOWN = -1;

    private final Pager pager;
    private final Layout layout;
    private final Findings findings;
    private final int root;
    private final boolean isDirectory;

    /** For a directory: what its leaves say. */
    private final List<Listed> listed = new ArrayList<>();

    private long pointers;
    private int lastLeaf = Pager.NO_PAGE;
    private int lastLeafsNext = UNKNOWN;

    private record Listed(long fence, long bucket) {}

    private TreeVerifier(Pager pager, Layout layout, Findings findings, int root, boolean isDirectory) {
        this.pager = pager;
        this.layout = layout;
        this.findings = findings;
        this.root = root;
        this.isDirectory = isDirectory;
    }

    /** Reports each page that the tree owns and each fault, and returns the number of pointers that it found. */
    public static long verify(BTree tree, Findings findings) {
        TreeVerifier verifier = new TreeVerifier(tree.pager(), tree.layout(), findings, tree.root(), false);
        verifier.verifyTree();
        return verifier.pointers;
    }

    private void verifyTree() {
        byte[] node = read(root);
        int level = node == null ? 0 : Math.min(Node.level(node), Node.HIGHEST_LEVEL);
        if (findings.claim(root, Node.kind(isDirectory, level)) && node != null) {
            verifyNode(root, node, level, null, null);
        }
        if (lastLeafsNext != UNKNOWN && lastLeafsNext != Pager.NO_PAGE) {
            findings.fault(lastLeaf, "the last leaf links on to page " + lastLeafsNext);
        }
    }

    /** The node's keys must be at least {@code low} and less than {@code high}; null is no bound. */
    private void verifyNode(int page, byte[] node, int level, byte @Nullable [] low, byte @Nullable [] high) {
        PageKind kind = Node.kind(isDirectory, level);
        if (node[0] != kind.marker() || Node.level(node) != level) {
            skip(page, "it should be a page of kind " + kind.label() + " at level " + level);
            return;
        }
        if (!entriesTileTheHeap(node)) {
            skip(page, "its entries overlap, leave the page or do not add up to its free space");
            return;
        }
        verifyFill(page, node, high == null);
        if (level == 0) {
            verifyLinks(page, node);
        }
        byte[] before = low;
        for (int slot = 0; slot < Node.count(node); slot++) {
            int entry = Node.entry(node, slot);
            byte[] key = readKey(page, node, entry);
            if (key == null) {
                loseTrackOfLeaves();
                return;
            }
            int order = before == null ? 1 : Arrays.compareUnsigned(key, before);
            if (order < 0 || (order == 0 && slot > 0) || (high != null && Arrays.compareUnsigned(key, high) >= 0)) {
                findings.fault(page, "key " + slot + " is out of order");
            }
            if (level > 0) {
                verifyChild(node, slot, before, key);
            }
            verifyValue(page, node, slot, key);
            before = key;
        }
        if (level > 0) {
            verifyChild(node, Node.count(node), before, high);
        }
    }

    private void verifyChild(byte[] parent, int number, byte @Nullable [] low, byte @Nullable [] high) {
        int page = Node.child(parent, number);
        int level = Node.level(parent) - 1;
        byte[] node = findings.claim(page, Node.kind(isDirectory, level)) ? read(page) : null;
        if (node != null) {
            verifyNode(page, node, level, low, high);
        } else {
            loseTrackOfLeaves();
        }
    }

    private void skip(int page, String fault) {
        findings.fault(page, fault);
        loseTrackOfLeaves();
    }

    /** Keeps one fault from being reported again by the sound leaves on both sides of it. */
    private void loseTrackOfLeaves() {
        lastLeaf = UNKNOWN;
        lastLeafsNext = UNKNOWN;
    }

    private static boolean entriesTileTheHeap(byte[] node) {
        int heap = Node.heap(node);
        if (Node.slotOffset(Node.count(node)) > heap || heap > Node.heapEnd(node)) {
            return false;
        }
        BitSet taken = new BitSet(node.length);
        try {
            for (int slot = 0; slot < Node.count(node); slot++) {
                int entry = Node.entry(node, slot);
                int end = entry + Entry.size(node, entry);
                int overlap = taken.nextSetBit(entry);
                if (entry < heap
                        || end > Node.heapEnd(node)
                        || (overlap >= 0 && overlap < end)
                        || Entry.keyLength(node, entry) < Entry.localLength(node, entry)) {
                    return false;
                }
                taken.set(entry, end);
            }
        } catch (IndexOutOfBoundsException e) {
            return false;
        }
        return taken.cardinality() + Node.garbage(node) == Node.heapEnd(node) - heap;
    }

    /**
     * Entries cannot be cut in two, so a split can miss half of the bytes by half an entry; between internal nodes, where
     * one more entry goes up to the parent, by a whole one.
     */
    private void verifyFill(int page, byte[] node, boolean onRightEdge) {
        int count = Node.count(node);
        int slack = Entry.largest(node.length) * (Node.isLeaf(node) ? 1 : 2);
        if (count > layout.mostKeys()) {
            findings.fault(page, "it has " + count + " keys, too many for order " + layout.order());
        } else if (count == 0 && (page != root || !Node.isLeaf(node))) {
            findings.fault(page, "it has no keys");
        } else if (!onRightEdge
                && !layout.hasHalfItsKeys(node)
                && 2 * Node.usedBytes(node) < Node.capacity(node.length) - slack) {
            findings.fault(page, "it is under half full");
        }
    }

    private void verifyLinks(int page, byte[] leaf) {
        if (lastLeaf != UNKNOWN && Node.previous(leaf) != lastLeaf) {
            findings.fault(page, "it links back to page " + Node.previous(leaf) + ", not " + lastLeaf);
        }
        if (lastLeafsNext != UNKNOWN && lastLeafsNext != page) {
            findings.fault(lastLeaf, "it links on to page " + lastLeafsNext + ", not " + page);
        }
        lastLeaf = page;
        lastLeafsNext = Node.next(leaf);
    }

    private byte @Nullable [] readKey(int page, byte[] node, int entry) {
        if (Entry.localLength(node, entry) > Entry.longestWholeKey(node.length)) {
            findings.fault(page, "it holds a key that should have spilled");
        }
        if (Entry.isSpilled(node, entry)
                && !Overflow.verify(
                        pager, Entry.overflowPage(node, entry), Entry.spilledLength(node, entry), findings)) {
            return null;
        }
        return Entry.readKey(pager, node, entry, new byte[Entry.keyLength(node, entry)]);
    }

    private void verifyValue(int page, byte[] node, int slot, byte[] key) {
        int entry = Node.entry(node, slot);
        int form = Entry.form(node, entry);
        if (!Node.isLeaf(node)) {
            if (form != Entry.SINGLE) {
                findings.fault(page, "separator " + slot + " has record pointers in place of a child");
            }
        } else if (isDirectory) {
            if (key.length != Long.BYTES || Entry.inlineCount(node, entry) != 1) {
                findings.fault(page, "entry " + slot + " is not a fence with one bucket");
            } else {
                listed.add(new Listed(BigEndian.getLong(key, 0), Entry.inlinePointer(node, entry, 0)));
            }
        } else if (form == Entry.BUCKETS) {
            verifyBuckets(page, Entry.firstBucket(node, entry), Entry.directory(node, entry));
        } else {
            verifyInline(page, node, slot);
        }
    }

    private void verifyInline(int page, byte[] leaf, int slot) {
        int entry = Node.entry(leaf, slot);
        int count = Entry.inlineCount(leaf, entry);
        int bytes = count * Entry.pointerBytes(Entry.form(leaf, entry));
        if (count == 0) {
            findings.fault(page, "key " + slot + " has no pointer");
        } else if (layout.bucketPerKey()
                || (count > 1 && !Entry.holdsInline(leaf.length, Entry.value(leaf, entry) - entry, bytes))) {
            findings.fault(page, "the pointers of key " + slot + " belong in a bucket");
        }
        long before = RecordPointer.NONE;
        for (int i = 0; i < count; i++) {
            before = verifyPointer(page, Entry.inlinePointer(leaf, entry, i), before);
        }
    }

    private long verifyPointer(int page, long pointer, long before) {
        pointers++;
        if (!RecordPointer.isValid(pointer) || pointer <= before) {
            findings.fault(page, "pointer " + RecordPointer.text(pointer) + " is negative or out of order");
        }
        return pointer;
    }

    private void verifyBuckets(int leaf, int first, int directory) {
        TreeVerifier fences = new TreeVerifier(pager, Layout.BYTES, findings, directory, true);
        if (directory != Pager.NO_PAGE) {
            fences.verifyTree();
        }
        int buckets = 0;
        boolean agrees = true;
        long before = RecordPointer.NONE;
        int page = first;
        do {
            byte[] bucket = readBucket(page);
            if (bucket == null) {
                return;
            }
            if (buckets < fences.listed.size()) {
                Listed entry = fences.listed.get(buckets);
                agrees &= entry.bucket == RecordPointer.of(page, 0)
                        && entry.fence <= Bucket.pointer(bucket, 0)
                        && (buckets == 0 ? entry.fence == 0 : entry.fence > before);
            }
            before = verifyBucket(page, bucket, before);
            buckets++;
            page = Bucket.next(bucket);
        } while (page != Pager.NO_PAGE);
        if ((buckets > 1) != (directory != Pager.NO_PAGE)) {
            findings.fault(leaf, "a key should have a directory exactly when it has several buckets");
        } else if (buckets > 1 && (!agrees || fences.listed.size() != buckets)) {
            findings.fault(directory, "the directory does not match the chain of buckets at page " + first);
        }
    }

    private byte @Nullable [] readBucket(int page) {
        byte[] bucket = findings.claim(page, PageKind.BUCKET) ? read(page) : null;
        if (bucket != null && (bucket[0] < 0 || BigEndian.getInt(bucket, Bucket.nextOffset(bucket)) == 0)) {
            findings.fault(page, "it should be a bucket, with a pointer, and a next bucket or -1");
            return null;
        }
        return bucket;
    }

    /** Returns the bucket's greatest pointer. */
    private long verifyBucket(int page, byte[] bucket, long above) {
        long before = above;
        boolean ended = false;
        for (int i = 0; i < Bucket.capacity(bucket.length); i++) {
            long pointer = Bucket.pointer(bucket, i);
            if (pointer == RecordPointer.NONE) {
                ended = true;
            } else if (ended) {
                findings.fault(page, "pointer " + RecordPointer.text(pointer) + " follows an unused pair");
                break;
            } else {
                before = verifyPointer(page, pointer, before);
            }
        }
        return before;
    }

    private byte @Nullable [] read(int page) {
        try {
            Page pinned = pager.pin(page);
            byte[] copy = pinned.bytes().clone();
            pager.unpin(pinned);
            return copy;
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            findings.fault(page, String.valueOf(e.getMessage()));
            return null;
        }
    }
}
