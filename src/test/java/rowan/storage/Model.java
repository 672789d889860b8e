package rowan.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;

/** What a database should hold: a meta value, and for each page in use the number that fills it. */
record Model(TreeMap<Integer, Long> pages, long meta) {
    static Model empty() {
        return new Model(new TreeMap<>(), 0);
    }

    Model withMeta(long value) {
        return new Model(new TreeMap<>(pages), value);
    }

    Model copy() {
        return withMeta(meta);
    }

    /** Makes every byte of a page depend on the value, so that a mixture of two versions shows. */
    static void fill(Page page, long value) {
        byte[] bytes = page.bytes();
        Arrays.fill(bytes, 1, bytes.length - Checksum.BYTES, (byte) value);
        ByteBuffer.wrap(bytes).putLong(1, value);
    }

    static long valueOf(Page page) {
        byte[] bytes = page.bytes();
        long value = ByteBuffer.wrap(bytes).getLong(1);
        int end = bytes.length - Checksum.BYTES;
        if (!Arrays.equals(bytes, 8, end - 1, bytes, 9, end)) {
            throw new AssertionError("page " + page.number() + " mixes two versions");
        }
        return value;
    }

    static long read(Pager pager, int number) {
        Page page = pager.pin(number, PageKind.DATA);
        long value = valueOf(page);
        pager.unpin(page);
        return value;
    }

    static void write(Pager pager, int number, long value) {
        Page page = pager.pinForWrite(number);
        fill(page, value);
        pager.unpin(page);
    }

    static int append(Pager pager, long value) {
        Page page = pager.allocate(PageKind.DATA);
        fill(page, value);
        pager.unpin(page);
        return page.number();
    }

    /** Commits new pages that all hold one value. */
    static void load(Store store, int pages, long value) {
        Pager pager = store.newPager();
        pager.beginWrite();
        for (int i = 0; i < pages; i++) {
            append(pager, value);
        }
        pager.commit();
    }

    static void commit(Store store, int number, long value) {
        Pager pager = store.newPager();
        pager.beginWrite();
        write(pager, number, value);
        pager.commit();
    }

    /** What a transaction sees. Every page must be sound on disk, and either in use or free once. */
    static Model seenBy(Pager pager) {
        BitSet free = new BitSet();
        for (int number : pager.freePages()) {
            if (free.get(number)) {
                throw new AssertionError("page " + number + " is free twice");
            }
            free.set(number);
        }
        Model seen = new Model(new TreeMap<>(), pager.meta(0));
        for (int number = 0; number < pager.pageCount(); number++) {
            pager.verify(number);
            if (number > 0 && !free.get(number)) {
                seen.pages.put(number, read(pager, number));
            }
        }
        return seen;
    }

    static Model of(Store store) {
        Pager pager = store.newPager();
        pager.beginRead();
        try {
            return seenBy(pager);
        } finally {
            pager.end();
        }
    }
}
