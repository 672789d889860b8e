package rowan.catalog;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.value.ByteSink;
import rowan.value.Kind;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

/** Reads what {@link EntryWriter} wrote, and refuses bytes that describe nothing that could exist. */
final class EntryReader {
    private final byte[] bytes;
    private int at;

    private EntryReader(byte[] bytes) {
        this.bytes = bytes;
    }

    static Entry read(int id, String name, byte[] definition) {
        try {
            EntryReader reader = new EntryReader(definition);
            Entry entry = reader.entry(id, name);
            require(reader.at == definition.length);
            return entry;
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new RowanException(SqlState.CORRUPT, "the catalog's definition of " + name + " is damaged", e);
        }
    }

    private Entry entry(int id, String name) {
        return switch (number()) {
            case EntryWriter.TABLE -> table(id, name);
            case EntryWriter.VIEW -> view(id, name);
            case EntryWriter.TREE -> new TreeDef(id, name, type(), number(), number(), flag());
            default -> throw new IllegalArgumentException("unknown kind of entry");
        };
    }

    private TableDef table(int id, String name) {
        List<ColumnDef> columns = list(this::column);
        int width = columns.size();
        TableDef table = new TableDef(
                id,
                name,
                columns,
                number(),
                list(() -> index(width)),
                list(() -> new CheckDef(text(), text())),
                list(() -> foreignKey(width)));
        require(width > 0 && table.trees().get(0).primary());
        return table;
    }

    private ColumnDef column() {
        return new ColumnDef(
                text(),
                type(),
                text(),
                flag(),
                optional(this::text),
                optional(() -> new ColumnDef.Identity(flag(), longNumber(), longNumber())));
    }

    private IndexDef index(int width) {
        String name = text();
        IndexDef.Role role = EntryWriter.ROLES.get(number());
        int stored = role == IndexDef.Role.ROW_NUMBER ? width + 1 : width;
        List<IndexColumn> columns = list(() -> new IndexColumn(position(stored), flag()));
        require(!columns.isEmpty());
        return new IndexDef(name, role, columns, number(), number(), flag());
    }

    private ForeignKeyDef foreignKey(int width) {
        ForeignKeyDef key = new ForeignKeyDef(
                text(),
                list(() -> position(width)),
                text(),
                list(this::text),
                EntryWriter.ACTIONS.get(number()),
                EntryWriter.ACTIONS.get(number()));
        require(key.parentColumns().isEmpty()
                || key.parentColumns().size() == key.columns().size());
        return key;
    }

    private ViewDef view(int id, String name) {
        ViewDef view =
                new ViewDef(id, name, list(this::text), list(this::type), list(this::text), text(), list(this::text));
        int width = view.columnNames().size();
        require(view.columnTypes().size() == width && view.queryNames().size() == width);
        return view;
    }

    private Type type() {
        return new Type(Kind.valueOf(text()), number(), number());
    }

    private int position(int width) {
        int position = number();
        require(position < width);
        return position;
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private <T> @Nullable T optional(Supplier<T> item) {
        return flag() ? item.get() : null;
    }

    private String text() {
        int length = number();
        String text = new String(bytes, at, length, StandardCharsets.UTF_8);
        at += length;
        return text;
    }

    private boolean flag() {
        return number() != 0;
    }

    private int number() {
        int number = ByteSink.getVarint(bytes, at);
        at += ByteSink.varintSize(number);
        return number;
    }

    private long longNumber() {
        at += Long.BYTES;
        return ByteSink.getLong(bytes, at - Long.BYTES);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("impossible definition");
        }
    }
}
