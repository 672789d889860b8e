package rowan.inspect;

import java.nio.ByteBuffer;

/** How much of a page is in use. It agrees with {@link Anatomy#usedBytes}, but reads only a header where pages are many. */
public final class Fill {
    private static final int SLOT_BYTES = 2;
    private static final int PAIR_BYTES = 8;
    private static final int NODE_HEADER_BYTES = 16;
    private static final int DATA_HEADER_BYTES = 15;
    private static final int OVERFLOW_HEADER_BYTES = 9;

    private Fill() {}

    /** For a page that is not free. The offsets are those of docs/file-format.md. */
    public static int usedBytes(PageImage image) {
        ByteBuffer page = ByteBuffer.wrap(image.bytes());
        int size = page.capacity();
        int free = switch (image.kind()) {
            case LEAF, DIRECTORY_LEAF -> freeInNode(page);
            case INTERNAL, DIRECTORY_INTERNAL -> freeInNode(page) + Integer.BYTES;
            case DATA -> page.getChar(5) - DATA_HEADER_BYTES - SLOT_BYTES * (page.getChar(1) + page.getChar(3));
            case OVERFLOW -> image.usableSize() - OVERFLOW_HEADER_BYTES - page.getInt(5);
            case BUCKET -> freeInBucket(page);
            default -> size - Anatomy.of(image, Owner.Other.UNKNOWN).usedBytes();
        };
        return size - Math.max(0, Math.min(free, size));
    }

    private static int freeInNode(ByteBuffer node) {
        return node.getChar(4) - NODE_HEADER_BYTES - SLOT_BYTES * node.getChar(2) + node.getChar(6);
    }

    private static int freeInBucket(ByteBuffer bucket) {
        int room = bucket.capacity() - PAIR_BYTES;
        int used = 0;
        while (used + PAIR_BYTES <= room && bucket.getInt(used) >= 0) {
            used += PAIR_BYTES;
        }
        return room - used;
    }
}
