package rowan.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page accesses and structural changes of a {@link Pager}, in order, up to a limit. */
public final class Trace {
    private final int maxEvents;
    private final boolean withImages;
    private final List<Event> events = new ArrayList<>();
    private final BitSet seen = new BitSet();
    private final Map<PageKind, BitSet> seenByKind = new EnumMap<>(PageKind.class);
    private final Map<Integer, Event> openWrites = new HashMap<>();
    private final Map<Integer, PageKind> lastKinds = new HashMap<>();
    private final Map<Integer, byte[]> lastImages = new HashMap<>();
    private byte @Nullable [] nextSought;
    private @Nullable Range nextRange;
    private @Nullable Trace follower;
    private boolean cut;

    /** What happened to a page. */
    public enum Action {
        READ,
        WRITE,
        APPEND,
        FREE,
        SPLIT,
        MERGE,
        REDISTRIBUTE
    }

    /** The keys that a scan covers: from one key up to, but not including, another. */
    public static final class Range {
        private final byte[] low;
        private final byte @Nullable [] high;
        private final boolean descending;

        /** With no high key, the range runs to the end of the tree. */
        public Range(byte[] low, byte @Nullable [] high, boolean descending) {
            this.low = low;
            this.high = high;
            this.descending = descending;
        }

        public boolean descending() {
            return descending;
        }

        public boolean contains(byte[] key) {
            return !isBelow(key) && !isAbove(key);
        }

        /** Whether the scan stops on coming to this key. */
        public boolean endsAt(byte[] key) {
            return descending ? isBelow(key) : isAbove(key);
        }

        private boolean isBelow(byte[] key) {
            return Arrays.compareUnsigned(key, low) < 0;
        }

        private boolean isAbove(byte[] key) {
            return high != null && Arrays.compareUnsigned(key, high) >= 0;
        }
    }

    /** One step of a trace. */
    public static final class Event {
        private final Action action;
        private final int page;
        private final PageKind kind;
        private final int otherPage;
        private byte @Nullable [] found;
        private byte @Nullable [] image;
        private byte @Nullable [] sought;
        private @Nullable Range range;

        private Event(Action action, int page, PageKind kind, int otherPage) {
            this.action = action;
            this.page = page;
            this.kind = kind;
            this.otherPage = otherPage;
        }

        public Action action() {
            return action;
        }

        public int page() {
            return page;
        }

        public PageKind kind() {
            return kind;
        }

        /** The sibling in a split, merge or redistribution. */
        public int otherPage() {
            return otherPage;
        }

        /** The page as a read or a write found it; null for other actions or without images. */
        public byte @Nullable [] found() {
            return found;
        }

        /** The page as it was read, or as a write or append left it; null for other actions or without images. */
        public byte @Nullable [] image() {
            return image;
        }

        /** The key of the search that starts by reading this page, or null if none does. */
        public byte @Nullable [] sought() {
            return sought;
        }

        /** The range of the scan that starts by reading this page, or null if none does. */
        public @Nullable Range range() {
            return range;
        }
    }

    public Trace(int maxEvents, boolean withImages) {
        this.maxEvents = maxEvents;
        this.withImages = withImages;
    }

    public List<Event> events() {
        return Collections.unmodifiableList(events);
    }

    /** Whether events were left out for want of room. The counts of distinct pages include them. */
    public boolean isCut() {
        return cut;
    }

    public int distinctPages() {
        return seen.cardinality();
    }

    public int distinctPages(PageKind kind) {
        BitSet pages = seenByKind.get(kind);
        return pages == null ? 0 : pages.cardinality();
    }

    /** Passes later accesses on to another trace as well; null stops that. */
    public void setFollower(@Nullable Trace other) {
        follower = other;
    }

    void accessed(Action action, Page page) {
        if (follower != null) {
            follower.accessed(action, page);
        }
        seen.set(page.number());
        seenByKind.computeIfAbsent(page.kind(), kind -> new BitSet()).set(page.number());
        Event event = append(action, page.number(), page.kind(), Pager.NO_PAGE);
        if (event != null && withImages) {
            event.image = imageOf(page);
            event.found = action == Action.APPEND ? null : event.image;
            if (action != Action.READ) {
                Event outer = openWrites.put(page.number(), event);
                if (outer != null) {
                    // What an earlier pin has written so far is its part; the rest is this one's.
                    outer.image = event.image;
                }
            }
        }
    }

    /** Called as a pager gives up its last pin of a page, when a write is complete. */
    void released(Page page) {
        Event write = openWrites.remove(page.number());
        if (write != null) {
            write.image = imageOf(page);
        }
    }

    /** Events share an image for as long as their page stays the same, which keeps a long trace small. */
    private byte[] imageOf(Page page) {
        byte[] image = lastImages.get(page.number());
        if (image == null || !Arrays.equals(image, page.bytes())) {
            image = page.bytes().clone();
            lastImages.put(page.number(), image);
        }
        return image;
    }

    void searching(byte[] key, int length) {
        if (withImages && !cut) {
            nextSought = Arrays.copyOf(key, length);
        }
    }

    void scanning(Range range) {
        nextRange = range;
    }

    /** Records an action on a page without touching it; its kind is the one that it was last accessed as. */
    void noted(Action action, int page, int otherPage) {
        append(action, page, lastKinds.getOrDefault(page, PageKind.UNKNOWN), otherPage);
    }

    private @Nullable Event append(Action action, int page, PageKind kind, int otherPage) {
        if (events.size() >= maxEvents) {
            cut = true;
            return null;
        }
        Event event = new Event(action, page, kind, otherPage);
        event.sought = nextSought;
        event.range = nextRange;
        nextSought = null;
        nextRange = null;
        events.add(event);
        lastKinds.put(page, kind);
        return event;
    }
}
