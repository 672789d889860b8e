package rowan.table;

import java.util.BitSet;
import rowan.btree.Cursor;
import rowan.btree.Findings;
import rowan.btree.KeyRange;
import rowan.btree.Overflow;
import rowan.btree.RecordPointer;
import rowan.btree.TreeVerifier;
import rowan.storage.PageKind;
import rowan.storage.Pager;
import rowan.value.ByteSink;
import rowan.value.Cell;
import rowan.value.RowDecoder;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * Checks every invariant of a table and its indexes, and claims their pages. Damage is reported, never thrown.
 *
 * <p>An index is complete if it has as many entries as there are rows, all different, and each leads to a row with that
 * key.
 */
public final class TableVerifier {
    private final Pager pager;
    private final TableLayout table;
    private final Findings findings;
    private final DataPage page;
    private final StoredRow row;
    private final Cell[] cells;
    private final RowDecoder decoder;
    private final IndexKey primaryKey;
    private final ByteSink key = new ByteSink();
    private final ByteSink previousKey = new ByteSink();
    /** The table's data pages whose rows can all be read. */
    private final BitSet soundPages = new BitSet();

    private long rows;
    private boolean sawEveryRow = true;

    private TableVerifier(Pager pager, TableLayout table, Findings findings) {
        this.pager = pager;
        this.table = table;
        this.findings = findings;
        page = new DataPage(pager);
        row = new StoredRow(pager);
        cells = Cell.array(table.width());
        decoder = new RowDecoder(table.families(), cells);
        primaryKey = new IndexKey(table, TableLayout.PRIMARY);
    }

    public static void verify(Pager pager, TableLayout table, Findings findings) {
        TableVerifier verifier = new TableVerifier(pager, table, findings);
        verifier.verifyHeaderAndChain();
        for (IndexLayout index : table.indexes()) {
            verifier.attempt(index.root(), () -> verifier.verifyIndex(index));
        }
        verifier.page.unpin();
    }

    /** Checks and claims the header, data and overflow pages, but no index. */
    public static void verifyWithoutIndexes(Pager pager, TableLayout table, Findings findings) {
        TableVerifier verifier = new TableVerifier(pager, table, findings);
        verifier.verifyHeaderAndChain();
        verifier.page.unpin();
    }

    private void verifyHeaderAndChain() {
        if (!findings.claim(table.header(), PageKind.TABLE_HEADER) || !attempt(table.header(), this::verifyChain)) {
            sawEveryRow = false;
        }
    }

    /** Runs a check, and returns false if damage cut it short. */
    private boolean attempt(int pageNumber, Runnable check) {
        try {
            check.run();
            return true;
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            findings.fault(pageNumber, String.valueOf(e.getMessage()));
            return false;
        }
    }

    private void verifyChain() {
        int previous = Pager.NO_PAGE;
        int pages = 0;
        int number = (int) TableHeader.FIRST_PAGE.peek(pager, table);
        while (number != Pager.NO_PAGE) {
            int current = number;
            if (!findings.claim(current, PageKind.DATA) || !attempt(current, () -> page.peek(current))) {
                sawEveryRow = false;
                return;
            }
            expect(current, "the link to the previous page", page.previous(), previous);
            soundPages.set(current, attempt(current, this::verifyRows));
            sawEveryRow &= soundPages.get(current);
            rows += page.rows();
            pages++;
            previous = current;
            number = page.next();
        }
        expect(table.header(), "the last page", TableHeader.LAST_PAGE.peek(pager, table), previous);
        expect(table.header(), "the count of pages", TableHeader.PAGES.peek(pager, table), pages);
        expect(table.header(), "the count of rows", TableHeader.ROWS.peek(pager, table), rows);
        if (table.hasRowNumber() && rows > 0 && sawEveryRow) {
            long last = cells[cells.length - 1].getLong();
            if (last > TableHeader.LAST_ROW_NUMBER.peek(pager, table)) {
                findings.fault(table.header(), "row number " + last + " has not been given out yet");
            }
        }
    }

    private void verifyRows() {
        verifySpace();
        for (int position = 0; position < page.rows(); position++) {
            int index = page.indexAt(position);
            row.at(page, index);
            if (row.overflowLength() > 0) {
                Overflow.verify(pager, row.overflowPage(), row.overflowLength(), findings);
            }
            row.decode(decoder);
            if (primaryKey.write(key.clear(), row).compareTo(previousKey) <= 0) {
                findings.fault(page.number(), "row " + index + " is out of key order");
            }
            previousKey.clear().put(key);
        }
    }

    /** The slots and the key order must name the same rows, whose records must exactly cover the heap. */
    private void verifySpace() {
        int slotsInUse = 0;
        for (int index = 0; index < page.slots(); index++) {
            slotsInUse += page.hasRow(index) ? 1 : 0;
        }
        if (page.rows() == 0 || slotsInUse != page.rows() || !page.hasRow(page.slots() - 1)) {
            throw page.damaged(
                    "it counts " + page.rows() + " rows, and uses " + slotsInUse + " of " + page.slots() + " slots");
        }
        BitSet covered = new BitSet();
        int total = 0;
        for (int position = 0; position < page.rows(); position++) {
            int offset = page.recordOffset(page.indexAt(position));
            int size = page.recordSize(page.indexAt(position));
            covered.set(offset, offset + size);
            total += size;
        }
        if (total != covered.cardinality() || total != page.heapEnd() - page.heapStart()) {
            throw page.damaged("its records overlap or leave a gap");
        }
    }

    private void verifyIndex(IndexLayout index) {
        long entries = TreeVerifier.verify(index.tree(pager), findings);
        if (sawEveryRow) {
            expect(index.root(), "the number of index entries", entries, rows);
        }
        IndexKey indexKey = new IndexKey(table, index);
        Cell[] parts = Cell.array(indexKey.size());
        previousKey.clear();
        try (Cursor cursor = index.tree(pager).cursor()) {
            cursor.open(new KeyRange(), false);
            for (long seen = 0; seen < entries && cursor.next(); seen++) {
                key.clear().put(cursor.keyBytes(), cursor.keyOffset(), cursor.keyLength());
                if (index.unique() && key.compareTo(previousKey) == 0 && !indexKey.read(key.array(), 0, parts)) {
                    entryFault(index, cursor.pointer(), "repeats a unique key");
                }
                previousKey.clear().put(key);
                verifyEntry(index, indexKey, cursor.pointer());
            }
        }
    }

    /** The entry's key is in {@link #previousKey}. */
    private void verifyEntry(IndexLayout index, IndexKey indexKey, long pointer) {
        int number = RecordPointer.page(pointer);
        int slot = RecordPointer.index(pointer);
        if (number < 0 || !soundPages.get(number)) {
            if (sawEveryRow) {
                entryFault(index, pointer, "leads outside the table");
            }
        } else if (!(page.number() == number ? page : page.peek(number)).hasRow(slot)) {
            entryFault(index, pointer, "leads to no row");
        } else if (indexKey.write(key.clear(), row.at(page, slot)).compareTo(previousKey) != 0) {
            entryFault(index, pointer, "leads to a row with another key");
        }
    }

    private void entryFault(IndexLayout index, long pointer, String what) {
        findings.fault(
                index.root(),
                "the index entry <" + RecordPointer.page(pointer) + ", " + RecordPointer.index(pointer) + "> " + what);
    }

    private void expect(int pageNumber, String what, long found, long expected) {
        if (found != expected) {
            findings.fault(pageNumber, what + " is " + found + " but should be " + expected);
        }
    }
}
