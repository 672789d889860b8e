package rowan.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import rowan.btree.Field;
import rowan.btree.PageView;
import rowan.inspect.Part.Role;
import rowan.storage.PageKind;
import rowan.table.DataPageView;

/** Cuts one page into its {@link Part}s. The layouts are those of docs/file-format.md. */
final class Dissection {
    private static final int SLOT_BYTES = 2;

    private final PageImage image;
    private final int page;
    private final Owner owner;
    private final byte[] bytes;
    private final List<Part> parts = new ArrayList<>();
    /** Where the last part ended. */
    private int at;

    Dissection(PageImage image, Owner owner) {
        this.image = image;
        this.owner = owner;
        page = image.page();
        bytes = image.bytes();
    }

    List<Part> of(PageKind kind) {
        image.verify();
        switch (kind) {
            case FILE_HEADER -> fileHeader();
            case TABLE_HEADER -> tableHeader();
            case FREE_LIST -> freeList();
            case DATA -> data();
            case INTERNAL, LEAF, DIRECTORY_INTERNAL, DIRECTORY_LEAF, BUCKET, OVERFLOW -> treePage();
            default -> throw Nodes.damaged(page, "its first byte marks no kind of page");
        }
        return finish();
    }

    /** A free page keeps whatever it last held, which no longer means anything. */
    List<Part> ofFreePage() {
        return finish();
    }

    /** A page gets its checksum as it is committed, so that of a changed page is stale until then. */
    private List<Part> finish() {
        skipTo(image.usableSize());
        hex(Role.CHECKSUM, "checksum", bytes.length - at);
        return List.copyOf(parts);
    }

    private void fileHeader() {
        hex(Role.HEADER, "magic number", 8);
        number("format version", 4);
        number("page size", 4);
        hex(Role.HEADER, "database id", 8);
        number("generation", 8);
        number("page count", 4);
        link("first free page", 4);
        number("free pages", 4);
        link("catalog header", 8);
        link("catalog root", 8);
        hex(Role.HEADER, "catalog version", 8);
        number("last catalog id", 8);
        number("needs its log", 1);
    }

    private void tableHeader() {
        add(Role.HEADER, "kind", 1, PageKind.TABLE_HEADER.label(), 0);
        skipTo(8);
        link("first page", 8);
        link("last page", 8);
        for (String name : List.of("pages", "rows", "changes", "last row number", "identity")) {
            number(name, 8);
        }
    }

    private void freeList() {
        add(Role.HEADER, "kind", 1, PageKind.FREE_LIST.label(), 0);
        skipTo(2);
        long count = number("count", 2);
        link("next list page", 4);
        for (int i = 0; i < count; i++) {
            link("free page " + i, 4);
        }
    }

    private void data() {
        if (!(owner instanceof Owner.Table table)) {
            throw Nodes.damaged(page, "it is a data page of no table");
        }
        DataPageView view = image.dataView(table.layout());
        add(Role.HEADER, "kind", 1, PageKind.DATA.label(), 0);
        number("rows", 2);
        long slots = number("slots", 2);
        number("heap", 2);
        link("previous page", 4);
        link("next page", 4);
        for (int index = 0; index < slots; index++) {
            long offset = peek(SLOT_BYTES);
            add(Role.SLOT, "slot " + index, SLOT_BYTES, offset == 0 ? "unused" : Long.toString(offset), 0);
        }
        if (!view.rows().isEmpty()) {
            String order =
                    view.rows().stream().map(DataPageView.Row::index).toList().toString();
            add(Role.KEY, "key order", SLOT_BYTES * view.rows().size(), order, 0);
        }
        for (DataPageView.Row row : view.rows().stream()
                .sorted(Comparator.comparingInt(DataPageView.Row::start))
                .toList()) {
            skipTo(row.start());
            add(
                    Role.RECORD,
                    "record " + row.index(),
                    row.end() - row.start(),
                    Contents.row(table.layout(), row),
                    row.overflowPage());
        }
    }

    private void treePage() {
        PageView view = image.treeView();
        List<PageView.Key> keys = Nodes.level(view) < 0 ? List.of() : Nodes.keys(view);
        for (Field field : view.fields()) {
            if (field.offset() < image.usableSize()) {
                skipTo(field.offset());
                treeField(view, keys, field);
            }
        }
    }

    /** A field's name is a word or two, then the number of its entry if it has one. */
    private void treeField(PageView view, List<PageView.Key> keys, Field field) {
        String name = field.name();
        String value = field.value();
        switch (name.replaceFirst(" [\\d.]+$", "")) {
            case "slot" -> add(Role.SLOT, name, field.length(), value, 0);
            case "key" -> {
                PageView.Key key = keys.get(Integer.parseInt(name.substring("key ".length())));
                add(Role.KEY, name, field.length(), Contents.key(view, owner, key), 0);
            }
            case "pointer" -> {
                int target = Integer.parseInt(value.substring(1, value.indexOf(',')));
                add(Role.POINTER, name, field.length(), value, target);
            }
            case "child",
                    "previous leaf",
                    "next leaf",
                    "next bucket",
                    "next page",
                    "first bucket",
                    "directory",
                    "overflow page" -> link(name, field.length());
            case "bytes" -> hex(Role.RECORD, name, field.length());
            default -> add(Role.HEADER, name, field.length(), value, 0);
        }
    }

    private long number(String name, int length) {
        long value = peek(length);
        add(Role.HEADER, name, length, Long.toString(value), 0);
        return value;
    }

    private void link(String name, int length) {
        int target = (int) peek(length);
        add(Role.POINTER, name, length, target > 0 ? Integer.toString(target) : "none", Math.max(target, 0));
    }

    private void hex(Role role, String name, int length) {
        requireRoom(length);
        add(role, name, length, HexFormat.of().formatHex(bytes, at, at + length), 0);
    }

    private long peek(int length) {
        requireRoom(length);
        long value = 0;
        for (int i = 0; i < length; i++) {
            value = value << 8 | Byte.toUnsignedInt(bytes[at + i]);
        }
        return value;
    }

    private void skipTo(int offset) {
        if (offset != at) {
            add(Role.FREE, "free", offset - at, "", 0);
        }
    }

    private void add(Role role, String name, int length, String value, int link) {
        requireRoom(length);
        parts.add(new Part(role, name, at, length, value, link));
        at += length;
    }

    private void requireRoom(int length) {
        if (length < 0 || length > bytes.length - at) {
            throw Nodes.damaged(page, "its fields overlap or run off its end");
        }
    }
}
