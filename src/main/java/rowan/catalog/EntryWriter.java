package rowan.catalog;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowan.catalog.ForeignKeyDef.Action;
import rowan.catalog.IndexDef.Role;
import rowan.value.ByteSink;
import rowan.value.Type;

/** Turns a catalog entry into the bytes that docs/file-format.md describes. {@link EntryReader} is its mirror. */
final class EntryWriter {
    static final int TABLE = 1;
    static final int VIEW = 2;
    static final int TREE = 3;

    /** A role or an action is stored as its place in one of these lists. */
    static final List<Role> ROLES =
            List.of(Role.ROW_NUMBER, Role.PRIMARY_KEY, Role.UNIQUE_CONSTRAINT, Role.UNIQUE_INDEX, Role.INDEX);

    static final List<Action> ACTIONS =
            List.of(Action.NO_ACTION, Action.RESTRICT, Action.CASCADE, Action.SET_NULL, Action.SET_DEFAULT);

    private final ByteSink out = new ByteSink();

    private EntryWriter() {}

    static ByteSink write(Entry entry) {
        EntryWriter writer = new EntryWriter();
        if (entry instanceof TableDef table) {
            writer.table(table);
        } else if (entry instanceof ViewDef view) {
            writer.view(view);
        } else {
            writer.tree((TreeDef) entry);
        }
        return writer.out;
    }

    private void table(TableDef table) {
        number(TABLE);
        list(table.columns(), this::column);
        number(table.header());
        list(table.trees(), this::index);
        list(table.checks(), this::check);
        list(table.foreignKeys(), this::foreignKey);
    }

    private void column(ColumnDef column) {
        text(column.name());
        type(column.type());
        text(column.declaredType());
        flag(column.notNull());
        optional(column.defaultSql(), this::text);
        optional(column.identity(), identity -> {
            flag(identity.always());
            out.putLong(identity.start()).putLong(identity.increment());
        });
    }

    private void index(IndexDef index) {
        text(index.name());
        number(ROLES.indexOf(index.role()));
        list(index.columns(), column -> {
            number(column.column());
            flag(column.descending());
        });
        number(index.root());
        number(index.order());
        flag(index.textbook());
    }

    private void check(CheckDef check) {
        text(check.name());
        text(check.sql());
    }

    private void foreignKey(ForeignKeyDef key) {
        text(key.name());
        list(key.columns(), this::number);
        text(key.parentTable());
        list(key.parentColumns(), this::text);
        number(ACTIONS.indexOf(key.onDelete()));
        number(ACTIONS.indexOf(key.onUpdate()));
    }

    private void view(ViewDef view) {
        number(VIEW);
        list(view.columnNames(), this::text);
        list(view.columnTypes(), this::type);
        list(view.queryNames(), this::text);
        text(view.sql());
        list(view.uses(), this::text);
    }

    private void tree(TreeDef tree) {
        number(TREE);
        type(tree.keyType());
        number(tree.root());
        number(tree.order());
        flag(tree.textbook());
    }

    private void type(Type type) {
        text(type.kind().name());
        number(type.size());
        number(type.scale());
    }

    private <T> void list(List<T> items, Consumer<T> item) {
        number(items.size());
        items.forEach(item);
    }

    private <T> void optional(@Nullable T value, Consumer<T> item) {
        list(value == null ? List.of() : List.of(value), item);
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.putVarint(bytes.length).put(bytes, 0, bytes.length);
    }

    private void flag(boolean flag) {
        number(flag ? 1 : 0);
    }

    private void number(int number) {
        out.putVarint(number);
    }
}
