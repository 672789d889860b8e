package rowan.inspect;

import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.table.TableLayout;

/** What a page belongs to, which is what it takes to decode the page's keys or rows. */
public sealed interface Owner {
    /** Such as "index by_name" or "table student". */
    String label();

    default KeyText keys() {
        return KeyText.UNKNOWN;
    }

    static Table of(TableDef table) {
        return new Table("table " + table.name(), table.layout());
    }

    static Index of(NamedTree tree) {
        TableDef table = tree.table();
        return new Index(tree, table == null ? null : of(table));
    }

    /**
     * The owner of nodes, buckets, directories and the overflow pages of keys.
     *
     * @param rows the owner of the pages that its record pointers lead to; null for a tree that stands alone
     */
    record Index(NamedTree tree, @Nullable Table rows) implements Owner {
        @Override
        public String label() {
            return "index " + tree.name();
        }

        @Override
        public KeyText keys() {
            return tree.keys();
        }
    }

    /** The owner of a header, data pages and the overflow pages of rows. */
    record Table(String label, TableLayout layout) implements Owner {}

    enum Other implements Owner {
        FILE("the file"),
        FREE_LIST("the free list"),
        UNKNOWN("an unknown owner");

        private final String label;

        Other(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }
}
