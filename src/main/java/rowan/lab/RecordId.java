package rowan.lab;

import rowan.btree.RecordPointer;

/** Where a record is. An index stores the two numbers, neither of which may be negative, and gives them no meaning. */
public record RecordId(int page, int slot) {
    static RecordId of(long pointer) {
        return new RecordId(RecordPointer.page(pointer), RecordPointer.index(pointer));
    }

    long pointer() {
        return RecordPointer.of(page, slot);
    }

    @Override
    public String toString() {
        return "(" + page + "," + slot + ")";
    }
}
