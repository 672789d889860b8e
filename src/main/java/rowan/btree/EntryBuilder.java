package rowan.btree;

import rowan.storage.Pager;

/** Puts together one {@link Entry} outside any node: first a key, then a value. */
final class EntryBuilder {
    private final Pager pager;
    private final int pageSize;

    /** As long as a page, since the offsets within an entry depend on the page size. */
    private final byte[] bytes;

    private byte[] spilled = new byte[0];
    private int value;
    private int size;

    EntryBuilder(Pager pager) {
        this.pager = pager;
        pageSize = pager.pageSize();
        bytes = new byte[pageSize];
    }

    byte[] bytes() {
        return bytes;
    }

    int size() {
        return size;
    }

    /** Starts with a key, and writes its overflow pages if it needs any. */
    void newKey(byte[] key, int length) {
        if (length > Entry.longestWholeKey(pageSize)) {
            int prefix = Entry.prefixLength(pageSize);
            bytes[0] = Entry.SPILLED;
            System.arraycopy(key, 0, bytes, 1, prefix);
            BigEndian.putInt(bytes, 1 + prefix, length);
            BigEndian.putInt(bytes, 1 + prefix + Integer.BYTES, Overflow.write(pager, key, prefix, length - prefix));
        } else if (length >= Entry.LONG) {
            bytes[0] = Entry.LONG;
            BigEndian.putUnsignedShort(bytes, 1, length);
            System.arraycopy(key, 0, bytes, 3, length);
        } else {
            bytes[0] = (byte) length;
            System.arraycopy(key, 0, bytes, 1, length);
        }
        value = Entry.value(bytes, 0);
    }

    /** Starts with the key of an entry that is about to go, and takes over its overflow pages. */
    void moveKey(byte[] node, int entry) {
        value = Entry.value(node, entry) - entry;
        System.arraycopy(node, entry, bytes, 0, value);
    }

    /** Starts with the key of an entry that stays. Every entry owns its overflow pages, so those are copied too. */
    void copyKey(byte[] node, int entry) {
        if (Entry.isSpilled(node, entry)) {
            spilled = Entry.readKey(pager, node, entry, spilled);
            newKey(spilled, Entry.keyLength(node, entry));
        } else {
            moveKey(node, entry);
        }
    }

    void child(int page) {
        BigEndian.putInt(bytes, value, page);
        finish(Entry.SINGLE, Integer.BYTES);
    }

    void buckets(int first, int directory) {
        BigEndian.putInt(bytes, value, first);
        BigEndian.putInt(bytes, value + Integer.BYTES, directory);
        finish(Entry.BUCKETS, 2 * Integer.BYTES);
    }

    /** Ends with the pointers themselves, or returns false if they belong in a bucket. */
    boolean inline(Pointers pointers) {
        int count = pointers.count();
        int form = Entry.PACKED;
        for (int i = 0; i < count; i++) {
            if (!Entry.canPack(pageSize, pointers.get(i))) {
                form = Entry.WIDE;
            }
        }
        if (count == 1 && form == Entry.PACKED) {
            BigEndian.putInt(bytes, value, Entry.pack(pageSize, pointers.get(0)));
            finish(Entry.SINGLE, Integer.BYTES);
            return true;
        }
        int width = Entry.pointerBytes(form);
        if (count > 1 && !Entry.holdsInline(pageSize, value, count * width)) {
            return false;
        }
        BigEndian.putUnsignedShort(bytes, value, count);
        for (int i = 0; i < count; i++) {
            int at = value + Entry.COUNT_BYTES + i * width;
            if (form == Entry.WIDE) {
                BigEndian.putLong(bytes, at, pointers.get(i));
            } else {
                BigEndian.putInt(bytes, at, Entry.pack(pageSize, pointers.get(i)));
            }
        }
        finish(form, Entry.COUNT_BYTES + count * width);
        return true;
    }

    private void finish(int form, int valueBytes) {
        bytes[0] = (byte) (form << Entry.FORM_SHIFT | (bytes[0] & Entry.LENGTH_MASK));
        size = value + valueBytes;
    }
}
