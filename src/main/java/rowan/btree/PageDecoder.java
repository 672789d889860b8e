package rowan.btree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Makes the {@link PageView} of one page. */
final class PageDecoder {
    private static final List<String> FORMS = List.of("single", "packed list", "wide list", "buckets");

    private final @Nullable Pager pager;
    private final int page;
    private final byte[] bytes;
    private final PageKind kind;
    private final List<Field> fields = new ArrayList<>();

    /** Without a pager, spilled keys are cut to their prefixes. */
    PageDecoder(@Nullable Pager pager, int page, byte[] bytes) {
        this.pager = pager;
        this.page = page;
        this.bytes = bytes;
        kind = PageKind.of(bytes[0]);
    }

    PageView decode() {
        try {
            return switch (kind) {
                case INTERNAL, DIRECTORY_INTERNAL -> internal();
                case LEAF, DIRECTORY_LEAF -> leaf();
                case BUCKET -> bucket();
                case OVERFLOW -> overflow();
                default ->
                    throw new RowanException(
                            SqlState.WRONG_OBJECT_TYPE,
                            "page " + page + " is no part of an index: its kind is " + kind.label());
            };
        } catch (IndexOutOfBoundsException e) {
            throw Damage.outOfBounds(page, e);
        }
    }

    private PageView internal() {
        nodeHeader();
        List<PageView.Key> keys = new ArrayList<>();
        List<Integer> children = new ArrayList<>();
        children.add(intField("child 0", Node.PREVIOUS));
        for (int slot = 0; slot < Node.count(bytes); slot++) {
            keys.add(key(slot));
            children.add(intField("child " + (slot + 1), Entry.value(bytes, Node.entry(bytes, slot))));
        }
        return new PageView.Internal(
                page,
                kind == PageKind.DIRECTORY_INTERNAL,
                Node.level(bytes),
                List.copyOf(keys),
                List.copyOf(children),
                Layout.BYTES.fill(bytes),
                sortedFields());
    }

    private PageView leaf() {
        nodeHeader();
        int previous = intField("previous leaf", Node.PREVIOUS);
        int next = intField("next leaf", Node.NEXT);
        List<PageView.Entry> entries = new ArrayList<>();
        for (int slot = 0; slot < Node.count(bytes); slot++) {
            entries.add(leafEntry(slot));
        }
        return new PageView.Leaf(
                page,
                kind == PageKind.DIRECTORY_LEAF,
                previous,
                next,
                List.copyOf(entries),
                Layout.BYTES.fill(bytes),
                sortedFields());
    }

    private void nodeHeader() {
        field("kind", 0, 1, kind.label());
        field("level", Node.LEVEL, 1, Integer.toString(Node.level(bytes)));
        shortField("count", Node.COUNT);
        shortField("heap", Node.HEAP);
        shortField("garbage", Node.GARBAGE);
    }

    private PageView.Key key(int slot) {
        int entry = shortField("slot " + slot, Node.slotOffset(slot));
        int start = Entry.key(bytes, entry);
        int local = Entry.localLength(bytes, entry);
        int length = Entry.keyLength(bytes, entry);
        field("tag " + slot, entry, start - entry, FORMS.get(Entry.form(bytes, entry)) + ", key length " + length);
        bytesField("key " + slot, start, local);
        int overflowPage = Pager.NO_PAGE;
        if (Entry.isSpilled(bytes, entry)) {
            intField("key length " + slot, start + local);
            overflowPage = intField("overflow page " + slot, start + local + Integer.BYTES);
        }
        byte[] known = pager == null
                ? Arrays.copyOfRange(bytes, start, start + local)
                : Entry.readKey(pager, bytes, entry, new byte[length]);
        return new PageView.Key(known, length, overflowPage);
    }

    private PageView.Entry leafEntry(int slot) {
        PageView.Key key = key(slot);
        int entry = Node.entry(bytes, slot);
        int value = Entry.value(bytes, entry);
        int form = Entry.form(bytes, entry);
        if (form == Entry.BUCKETS) {
            int first = intField("first bucket " + slot, value);
            return new PageView.Entry(key, List.of(), first, intField("directory " + slot, value + Integer.BYTES));
        }
        if (form != Entry.SINGLE) {
            shortField("pointer count " + slot, value);
        }
        List<Long> pointers = new ArrayList<>();
        for (int i = 0; i < Entry.inlineCount(bytes, entry); i++) {
            long pointer = Entry.inlinePointer(bytes, entry, i);
            pointers.add(pointer);
            field(
                    "pointer " + slot + "." + i,
                    Entry.pointerOffset(bytes, entry, i),
                    Entry.pointerBytes(form),
                    RecordPointer.text(pointer));
        }
        return new PageView.Entry(key, List.copyOf(pointers), Pager.NO_PAGE, Pager.NO_PAGE);
    }

    private PageView bucket() {
        List<Long> pointers = new ArrayList<>();
        for (int i = 0, count = Bucket.count(bytes); i < count; i++) {
            long pointer = Bucket.pointer(bytes, i);
            pointers.add(pointer);
            field("pointer " + i, i * Bucket.PAIR_BYTES, Bucket.PAIR_BYTES, RecordPointer.text(pointer));
        }
        intField("next bucket", Bucket.nextOffset(bytes));
        double fill = (double) pointers.size() / Bucket.capacity(bytes.length);
        return new PageView.Bucket(page, List.copyOf(pointers), Bucket.next(bytes), fill, sortedFields());
    }

    private PageView overflow() {
        field("kind", 0, 1, kind.label());
        int next = intField("next page", Overflow.NEXT);
        int capacity = Overflow.capacity(bytes.length);
        int used = Math.min(intField("remaining", Overflow.REMAINING), capacity);
        bytesField("bytes", Overflow.BYTES, used);
        return new PageView.OverflowPage(page, next, (double) used / capacity, sortedFields());
    }

    private int shortField(String name, int offset) {
        int value = BigEndian.getUnsignedShort(bytes, offset);
        field(name, offset, Short.BYTES, Integer.toString(value));
        return value;
    }

    private int intField(String name, int offset) {
        int value = BigEndian.getInt(bytes, offset);
        field(name, offset, Integer.BYTES, Integer.toString(value));
        return value;
    }

    private void bytesField(String name, int offset, int length) {
        field(name, offset, length, HexFormat.of().formatHex(bytes, offset, offset + length));
    }

    /** Fields do not overlap, so a page with more fields than bytes is damaged, and is not worth decoding further. */
    private void field(String name, int offset, int length, String value) {
        Objects.checkIndex(fields.size(), bytes.length);
        fields.add(new Field(name, offset, length, value));
    }

    private List<Field> sortedFields() {
        int end = bytes.length - Node.CHECKSUM_BYTES;
        bytesField("checksum", end, Node.CHECKSUM_BYTES);
        fields.sort(Comparator.comparingInt(Field::offset));
        return List.copyOf(fields);
    }
}
