package rowan.btree;

import java.util.HexFormat;
import java.util.List;
import rowan.storage.Page;
import rowan.storage.Pager;

/** A page of a tree, decoded for people to look at. A link to no page is 0. */
public sealed interface PageView {
    int page();

    /** The share of the page's room that is in use, by bytes. */
    double fill();

    /** In the order of their offsets. Free space is in none of them. */
    List<Field> fields();

    /** Decodes a node, of an index or a directory, a bucket or an overflow page. This is not counted or traced. */
    static PageView read(Pager pager, int page) {
        Page pinned = pager.peek(page);
        byte[] image = pinned.bytes().clone();
        pager.unpin(pinned);
        return new PageDecoder(pager, page, image).decode();
    }

    /** Decodes a page as a trace recorded it. Its overflow pages may be gone, so a spilled key shows only its prefix. */
    static PageView decode(int page, byte[] image) {
        return new PageDecoder(null, page, image).decode();
    }

    record Internal(
            int page,
            boolean directory,
            int level,
            List<Key> keys,
            List<Integer> children,
            double fill,
            List<Field> fields)
            implements PageView {}

    record Leaf(
            int page, boolean directory, int previous, int next, List<Entry> entries, double fill, List<Field> fields)
            implements PageView {}

    record Bucket(int page, List<Long> pointers, int next, double fill, List<Field> fields) implements PageView {}

    record OverflowPage(int page, int next, double fill, List<Field> fields) implements PageView {}

    /** A key of a leaf, which has either its pointers or its first bucket. */
    record Entry(Key key, List<Long> pointers, int firstBucket, int directory) {}

    /** A key, whose text is its bytes in hexadecimal. */
    final class Key {
        private final byte[] bytes;
        private final int length;
        private final int overflowPage;

        Key(byte[] bytes, int length, int overflowPage) {
            this.bytes = bytes;
            this.length = length;
            this.overflowPage = overflowPage;
        }

        /** Fewer than {@link #length} where only a prefix is known. */
        public byte[] bytes() {
            return bytes.clone();
        }

        public int length() {
            return length;
        }

        public int overflowPage() {
            return overflowPage;
        }

        @Override
        public String toString() {
            return HexFormat.of().formatHex(bytes);
        }
    }
}
