package rowan.btree;

import org.jspecify.annotations.Nullable;
import rowan.storage.Page;
import rowan.storage.Pager;

/** Goes through the pointers of one entry in ascending order, be they in the leaf or in buckets. It pins one bucket. */
final class PointerWalk {
    private final Pager pager;
    private final BucketChain chain;
    private @Nullable Page bucket;
    private int entry;
    private int number;
    private int count;
    private long pointer;

    PointerWalk(Pager pager) {
        this.pager = pager;
        chain = new BucketChain(pager);
    }

    /** Starts before the entry's first pointer. */
    void start(byte[] leaf, int leafEntry) {
        entry = leafEntry;
        number = 0;
        count = Entry.inlineCount(leaf, entry);
        if (Entry.form(leaf, entry) == Entry.BUCKETS) {
            enter(Bucket.pin(pager, Entry.firstBucket(leaf, entry), RecordPointer.NONE));
        }
    }

    /** Starts just past a pointer, which the entry need not hold any more. */
    void startAfter(byte[] leaf, int leafEntry, long last) {
        if (Entry.form(leaf, leafEntry) == Entry.BUCKETS) {
            chain.open(leaf, leafEntry);
            Page page = chain.pinBucketFor(last);
            enter(page);
            number = Bucket.rank(page.bytes(), last + 1);
        } else {
            start(leaf, leafEntry);
            while (number < count && Entry.inlinePointer(leaf, entry, number) <= last) {
                number++;
            }
        }
    }

    /** Moves to the next pointer; at the end it returns false, and holds no pin. */
    boolean next(byte[] leaf) {
        if (bucket != null) {
            return nextInBuckets(bucket);
        }
        if (number >= count) {
            return false;
        }
        pointer = Entry.inlinePointer(leaf, entry, number++);
        return true;
    }

    /** Moves on within the leaf or the present bucket, and returns by how many pointers. */
    int skip(byte[] leaf, long most) {
        int skipped = (int) Math.max(0, Math.min(most, count - number));
        if (skipped > 0) {
            number += skipped - 1;
            next(leaf);
        }
        return skipped;
    }

    private boolean nextInBuckets(Page current) {
        byte[] bytes = current.bytes();
        if (number >= count) {
            int next = Bucket.next(bytes);
            long greatest = Bucket.pointer(bytes, count - 1);
            stop();
            if (next == Pager.NO_PAGE) {
                return false;
            }
            bytes = enter(Bucket.pin(pager, next, greatest));
        }
        pointer = Bucket.pointer(bytes, number++);
        return true;
    }

    private byte[] enter(Page page) {
        bucket = page;
        number = 0;
        count = Bucket.count(page.bytes());
        return page.bytes();
    }

    /** At an entry's first pointer, prefetches the pages that those in the leaf point to. */
    void prefetchTargets(byte[] leaf) {
        if (number == 1 && bucket == null) {
            for (int i = 1; i < count; i++) {
                pager.prefetch(RecordPointer.page(Entry.inlinePointer(leaf, entry, i)));
            }
        }
    }

    long pointer() {
        return pointer;
    }

    void stop() {
        if (bucket != null) {
            pager.unpin(bucket);
        }
        abandon();
    }

    /** Stops without unpinning, for when the pager has dropped all pins itself. */
    void abandon() {
        bucket = null;
        count = 0;
    }
}
