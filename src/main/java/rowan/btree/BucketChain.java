package rowan.btree;

import org.jspecify.annotations.Nullable;
import rowan.storage.Page;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.storage.Trace;

/**
 * The pointers of one key that has outgrown its entry: a chain of {@link Bucket}s, with a {@link Directory} exactly when
 * there are several. The first bucket stays the first. One object serves all the keys of a tree in turn.
 */
final class BucketChain {
    private final Pager pager;
    private final int capacity;
    private @Nullable Directory directories;

    private int first;
    private int directory;
    private int lastAppended;
    private int remaining;

    BucketChain(Pager pager) {
        this.pager = pager;
        capacity = Bucket.capacity(pager.pageSize());
    }

    /** Turns to the chain of a leaf's entry. */
    void open(byte[] leaf, int entry) {
        first = Entry.firstBucket(leaf, entry);
        directory = Entry.directory(leaf, entry);
    }

    /** Turns to a new chain, which {@link #append} then gives its buckets. */
    void openNew() {
        first = Pager.NO_PAGE;
        directory = Pager.NO_PAGE;
    }

    int first() {
        return first;
    }

    int directory() {
        return directory;
    }

    /** Ends a new chain with one more bucket, which holds these pointers. */
    void append(Pointers pointers) {
        Page bucket = Bucket.allocate(pager);
        for (int i = 0; i < pointers.count(); i++) {
            Bucket.insert(bucket.bytes(), i, i, pointers.get(i));
        }
        if (first == Pager.NO_PAGE) {
            first = bucket.number();
        } else {
            Page previous = pager.pinForWrite(lastAppended);
            linkAfter(previous, bucket);
            pager.unpin(previous);
        }
        lastAppended = bucket.number();
        pager.unpin(bucket);
    }

    /** Returns false if the pointer is there already. */
    boolean add(long pointer) {
        Page bucket = pinBucketFor(pointer);
        int number = Bucket.rank(bucket.bytes(), pointer);
        boolean absent = !Bucket.holdsAt(bucket.bytes(), number, pointer);
        if (absent) {
            bucket = pager.makeWritable(bucket);
            int count = Bucket.count(bucket.bytes());
            if (count < capacity) {
                Bucket.insert(bucket.bytes(), count, number, pointer);
            } else {
                splitAndInsert(bucket, number, pointer);
            }
        }
        pager.unpin(bucket);
        return absent;
    }

    /** A pointer past the end of the chain starts a bucket of its own, so that appends leave buckets full. */
    private void splitAndInsert(Page left, int number, long pointer) {
        boolean appending = number == capacity && Bucket.next(left.bytes()) == Pager.NO_PAGE;
        int kept = appending ? capacity : capacity / 2;
        Page right = Bucket.allocate(pager);
        Bucket.copy(left.bytes(), kept, right.bytes(), 0, capacity - kept);
        Bucket.truncate(left.bytes(), kept);
        if (number < kept) {
            Bucket.insert(left.bytes(), kept, number, pointer);
        } else {
            Bucket.insert(right.bytes(), capacity - kept, number - kept, pointer);
        }
        linkAfter(left, right);
        pager.note(Trace.Action.SPLIT, left.number(), right.number());
        pager.unpin(right);
    }

    private void linkAfter(Page left, Page right) {
        Bucket.setNext(right.bytes(), Bucket.next(left.bytes()));
        Bucket.setNext(left.bytes(), right.number());
        if (directory == Pager.NO_PAGE) {
            directory = directories().create(first);
        }
        directories().add(directory, Bucket.pointer(right.bytes(), 0), right.number());
    }

    /** Returns false if the pointer is absent. The caller must free a chain that is left with no pointer. */
    boolean remove(long pointer) {
        Page bucket = pinBucketFor(pointer);
        int number = Bucket.rank(bucket.bytes(), pointer);
        if (!Bucket.holdsAt(bucket.bytes(), number, pointer)) {
            pager.unpin(bucket);
            return false;
        }
        bucket = pager.makeWritable(bucket);
        remaining = Bucket.count(bucket.bytes()) - 1;
        Bucket.remove(bucket.bytes(), remaining + 1, number);
        if (directory != Pager.NO_PAGE && remaining <= capacity / 3) {
            mergeWithNeighbour(bucket);
        } else {
            pager.unpin(bucket);
        }
        return true;
    }

    /** After {@link #remove}, if the chain has no directory: the number of pointers in its one bucket. */
    int remaining() {
        return remaining;
    }

    /** Merges a bucket with the next, or the last one with the one before, if they fit; an empty one always does. */
    private void mergeWithNeighbour(Page bucket) {
        int next = Bucket.next(bucket.bytes());
        boolean isLast = next == Pager.NO_PAGE;
        long fence = directories().fence();
        int other = isLast ? directories().bucketFor(directory, fence - 1) : next;
        if (other == bucket.number()) {
            throw Damage.at(other, "the bucket is its own neighbour");
        }
        Page neighbour = Bucket.pin(pager, other, RecordPointer.NONE);
        if (remaining + Bucket.count(neighbour.bytes()) > capacity) {
            pager.unpin(neighbour);
            pager.unpin(bucket);
        } else if (isLast) {
            merge(pager.makeWritable(neighbour), bucket, fence);
        } else {
            directories().bucketFor(directory, Bucket.pointer(neighbour.bytes(), 0));
            merge(bucket, neighbour, directories().fence());
        }
    }

    private void merge(Page left, Page right, long rightFence) {
        int emptied = right.number();
        int kept = Bucket.count(left.bytes());
        int moved = Bucket.count(right.bytes());
        Bucket.copy(right.bytes(), 0, left.bytes(), kept, moved);
        Bucket.setNext(left.bytes(), Bucket.next(right.bytes()));
        remaining = kept + moved;
        boolean isOnlyBucket = left.number() == first && Bucket.next(left.bytes()) == Pager.NO_PAGE;
        pager.note(Trace.Action.MERGE, left.number(), emptied);
        pager.unpin(left);
        pager.unpin(right);
        pager.free(emptied);
        if (isOnlyBucket) {
            dropDirectory();
        } else {
            directories().remove(directory, rightFence, emptied);
        }
    }

    /** Moves the pointers of a chain of one bucket, which may be empty, to a list, and frees the bucket. */
    void drainInto(Pointers pointers) {
        Page bucket = pager.pin(first, PageKind.BUCKET);
        pointers.clear();
        for (int i = 0, count = Bucket.count(bucket.bytes()); i < count; i++) {
            pointers.append(Bucket.pointer(bucket.bytes(), i));
        }
        pager.unpin(bucket);
        pager.free(first);
    }

    /** Frees every bucket, and the directory. */
    void free() {
        long greatest = RecordPointer.NONE;
        for (int page = first; page != Pager.NO_PAGE; ) {
            Page bucket = Bucket.pin(pager, page, greatest);
            int next = Bucket.next(bucket.bytes());
            greatest = Bucket.pointer(bucket.bytes(), Bucket.count(bucket.bytes()) - 1);
            pager.unpin(bucket);
            pager.free(page);
            page = next;
        }
        if (directory != Pager.NO_PAGE) {
            dropDirectory();
        }
    }

    /** Pins the bucket where a pointer is or belongs. */
    Page pinBucketFor(long pointer) {
        int page = directory == Pager.NO_PAGE ? first : directories().bucketFor(directory, pointer);
        return pager.pin(page, PageKind.BUCKET);
    }

    private void dropDirectory() {
        directories().drop(directory);
        directory = Pager.NO_PAGE;
    }

    private Directory directories() {
        if (directories == null) {
            directories = new Directory(pager);
        }
        return directories;
    }
}
