package rowan.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A few tables with random columns, keys, indexes and rows, and literals to compare their columns with. */
final class RandomSchema {
    /** The values are few, so that joins and equalities find matches, and exact in binary, so that sums agree. */
    enum Sort {
        INTEGER("integer", "-3", "-1", "0", "1", "2", "3", "5", "8"),
        BIGINT("bigint", "-2", "0", "1", "2", "3", "7", "100000"),
        DOUBLE("double", "-0e0", "0e0", "-1.5e0", "1e0", "2e0", "2.5e0", "3e0", "0.25e0"),
        DECIMAL("decimal(6,2)", "-1.50", "0", "1.00", "2", "2.50", "2.75", "5.0"),
        TEXT("varchar(8)", "''", "'a'", "'ab'", "'abc'", "'B'", "'b'", "'a%'", "'\uFFFD'", "'😀'", "'a😀'", "'é'"),
        DATE("date", "'1969-12-31'", "'1970-01-01'", "'2024-02-29'", "'2024-03-01'"),
        BOOLEAN("boolean", "true", "false");

        final String type;
        final List<String> values;

        Sort(String type, String... values) {
            this.type = type;
            this.values = List.of(values);
        }

        boolean isNumber() {
            return ordinal() <= DECIMAL.ordinal();
        }

        boolean comparesWith(Sort other) {
            return this == other || (isNumber() && other.isNumber());
        }
    }

    record Column(String name, Sort sort) {}

    /** The first column, {@code id}, is distinct in every row. */
    record Table(String name, List<Column> columns) {}

    private static final List<String> FAR_NUMBERS = List.of(
            "2147483648",
            "-2147483649",
            "9223372036854775807",
            "1e30",
            "-1e30",
            "99999999999999999999.5",
            "2.4",
            "-0.5");

    final List<Table> tables = new ArrayList<>();
    final List<String> statements = new ArrayList<>();
    private final Random random;
    private int lastId;

    RandomSchema(Random random) {
        this.random = random;
        for (int t = 0; t < 3; t++) {
            addTable("t" + t);
        }
    }

    private void addTable(String name) {
        List<Column> columns = new ArrayList<>(List.of(new Column("id", Sort.INTEGER), new Column("a", Sort.INTEGER)));
        for (String column : List.of("b", "c", "d", "e")) {
            columns.add(new Column(column, pick(List.of(Sort.values()))));
        }
        Table table = new Table(name, columns);
        tables.add(table);
        List<String> parts = new ArrayList<>();
        columns.forEach(column -> parts.add(column.name + " " + column.sort.type));
        if (random.nextInt(4) > 0) {
            parts.add(random.nextBoolean() ? "primary key (id)" : "primary key (id desc)");
        }
        statements.add("create table " + name + " (" + String.join(", ", parts) + ")");
        for (int row = random.nextInt(8) == 0 ? 0 : random.nextInt(25); row > 0; row--) {
            statements.add(insert(table));
        }
        for (int index = random.nextInt(5); index > 0; index--) {
            List<Column> shuffled = new ArrayList<>(columns);
            Collections.shuffle(shuffled, random);
            List<String> key = new ArrayList<>();
            for (Column column : shuffled.subList(0, 1 + random.nextInt(3))) {
                key.add(column.name + (random.nextInt(3) == 0 ? " desc" : ""));
            }
            statements.add("create index " + name + "_" + index + " on " + name + " (" + String.join(", ", key) + ")");
        }
    }

    String insert(Table table) {
        List<String> values = new ArrayList<>(List.of(Integer.toString(++lastId * 37 % 1009)));
        for (Column column : table.columns.subList(1, table.columns.size())) {
            values.add(stored(column.sort));
        }
        return "insert into " + table.name + " values (" + String.join(", ", values) + ")";
    }

    /** A value that fits a column of the sort. */
    String stored(Sort sort) {
        return random.nextInt(6) == 0 ? "null" : pick(sort.values);
    }

    /** A value that compares with the sort. A number may be of another type, or outside the column's range. */
    String comparable(Sort sort) {
        if (!sort.isNumber() || random.nextInt(3) > 0) {
            return random.nextInt(15) == 0 ? "null" : pick(sort.values);
        }
        return random.nextInt(3) == 0 ? pick(FAR_NUMBERS) : pick(Sort.values()[random.nextInt(4)].values);
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
