package rowan.inspect;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import rowan.catalog.ColumnDef;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.value.Cell;
import rowan.value.Type;

/**
 * The table for rows whose own table is not known. A stored row does not say its types, so each field becomes a row here,
 * with its bytes and with what they would mean as an integer and as text.
 */
final class LostAndFound {
    private static final String NAME = "lost_and_found";
    private static final List<ColumnDef> COLUMNS = List.of(
            column("page", Type.INTEGER),
            column("row_on_page", Type.INTEGER),
            column("field", Type.INTEGER),
            column("bytes", Type.BLOB),
            column("as_integer", Type.BIGINT),
            column("as_text", Type.TEXT));

    private final String name;
    private final SalvageTarget.Table table;
    private long rows;

    LostAndFound(SalvageTarget target) {
        String free = NAME;
        for (int suffix = 2; target.catalog().relation(free) != null; suffix++) {
            free = NAME + "_" + suffix;
        }
        name = free;
        List<IndexColumn> rowNumber = List.of(new IndexColumn(COLUMNS.size(), false));
        IndexDef primary = new IndexDef("", IndexDef.Role.ROW_NUMBER, rowNumber, 0, 0, false);
        table = target.addTable(new TableDef(target.newId(), name, COLUMNS, 0, List.of(primary), List.of(), List.of()));
    }

    private static ColumnDef column(String name, Type type) {
        return new ColumnDef(name, type, type.toString(), false, null, null);
    }

    /** The fields are blobs. Rows and fields are numbered from 1. */
    void add(int page, int position, Cell[] fields) {
        for (int field = 0; field < fields.length; field++) {
            Cell[] row = Cell.array(COLUMNS.size());
            row[0].setLong(page);
            row[1].setLong(position + 1L);
            row[2].setLong(field + 1L);
            if (!fields[field].isNull()) {
                byte[] bytes = row[3].set(fields[field]).getBlob();
                if (bytes.length <= Long.BYTES) {
                    row[4].setLong(bytes.length == 0 ? 0 : new BigInteger(bytes).longValue());
                }
                if (Arrays.equals(bytes, fields[field].getString().getBytes(StandardCharsets.UTF_8))) {
                    row[5].set(fields[field]);
                }
            }
            table.insert(row);
        }
        rows++;
    }

    String name() {
        return name;
    }

    long rows() {
        return rows;
    }
}
