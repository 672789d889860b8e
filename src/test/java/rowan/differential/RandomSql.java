package rowan.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import rowan.differential.RandomSchema.Column;
import rowan.differential.RandomSchema.Sort;
import rowan.differential.RandomSchema.Table;

/** Writes random queries and changes in the SQL that Rowan and SQLite share. Each query has just one right answer. */
final class RandomSql {
    private static final List<String> COMPARISONS = List.of("=", "=", "=", "<", "<=", ">", ">=", "<>");
    private static final List<String> PATTERNS = List.of("'a%'", "'ab%'", "'%b'", "'a_'", "'😀%'", "'a'", "'%'", "'_'");
    private static final List<String> JOINS =
            List.of("join", "join", "left join", "left join", "right join", "full join");

    /** If {@code ordered}, the rows must come in one order. */
    record Query(String sql, boolean ordered) {}

    private record From(String sql, List<Column> columns) {}

    private final Random random;
    private final RandomSchema schema;
    private int aliases;

    RandomSql(Random random, RandomSchema schema) {
        this.random = random;
        this.schema = schema;
    }

    String change() {
        Table table = schema.pick(schema.tables);
        List<Column> columns = qualified(table.name(), table.columns());
        Column column = schema.pick(table.columns().subList(1, table.columns().size()));
        // SQLite lets a subquery see the rows that its own statement has already changed.
        String where = " where " + condition(columns, 2, false);
        return switch (random.nextInt(8)) {
            case 0 -> "delete from " + table.name() + where + " and id % 3 = 0";
            case 1 -> "update " + table.name() + " set id = id + 1009" + where + " and id < 1009";
            case 2 -> "update " + table.name() + " set a = a + 1" + where;
            case 3, 4 ->
                "update " + table.name() + " set " + column.name() + " = " + schema.stored(column.sort()) + where;
            default -> schema.insert(table);
        };
    }

    Query query() {
        aliases = 0;
        From from = from(schema.pick(List.of(1, 1, 1, 2, 2, 3)));
        List<Column> columns = from.columns;
        String body = " from " + from.sql + (random.nextInt(6) == 0 ? "" : " where " + condition(columns, 2, true));
        List<String> items = some(() -> schema.pick(columns).name());
        String distinct = "";
        switch (random.nextInt(9)) {
            case 0 -> items = some(() -> aggregate(columns));
            case 1 -> {
                body += " group by " + String.join(", ", items);
                body += random.nextBoolean() ? "" : " having count(*) > 1 or " + items.get(0) + " is null";
                items.add(aggregate(columns));
            }
            case 2 -> distinct = "distinct ";
            case 3 -> items.add(scalarSubquery(columns));
            case 4 -> items.add(window(columns));
            case 5 -> items.add("case when " + condition(columns, 1, true) + " then 1 else 0 end");
            case 6 -> {
                From other = from(1);
                items = new ArrayList<>(List.of(number(columns)));
                body += " " + schema.pick(List.of("union", "union all", "intersect", "except")) + " select "
                        + number(other.columns) + " from " + other.sql + " where " + condition(other.columns, 1, false);
            }
            default -> {}
        }
        String sql = "select " + distinct + String.join(", ", items) + body;
        return random.nextBoolean() ? new Query(sql, false) : new Query(sql + orderByAll(items.size()), true);
    }

    private String orderByAll(int width) {
        List<String> keys = new ArrayList<>();
        for (int position = 1; position <= width; position++) {
            keys.add(position + schema.pick(List.of("", "", "", " desc", " desc", " nulls last", " desc nulls first")));
        }
        String limit = " limit " + random.nextInt(6) + (random.nextBoolean() ? "" : " offset " + random.nextInt(3));
        return " order by " + String.join(", ", keys) + (random.nextBoolean() ? "" : limit);
    }

    private From from(int tables) {
        From from = table();
        for (int i = 1; i < tables; i++) {
            From next = table();
            List<Column> both = new ArrayList<>(from.columns);
            both.addAll(next.columns);
            String on = random.nextInt(5) == 0 ? condition(both, 1, false) : link(from.columns, next.columns);
            on += random.nextInt(3) == 0 ? " and " + condition(both, 1, false) : "";
            from = new From(from.sql + " " + schema.pick(JOINS) + " " + next.sql + " on " + on, both);
        }
        return from;
    }

    private From table() {
        Table table = schema.pick(schema.tables);
        String alias = "x" + ++aliases;
        String where = " where " + condition(table.columns(), 0, false);
        String source = switch (random.nextInt(12)) {
            case 0 -> "(select * from " + table.name() + where + ")";
            case 1 -> "(select id, coalesce(a, 2) as a, b, c, d, e from " + table.name() + ")";
            case 2 -> "(select * from " + table.name() + " order by id limit 7)";
            case 3 -> "(select * from " + table.name() + where + " union all select * from " + table.name() + ")";
            case 4 -> "(with w as (select * from " + table.name() + where + ") select * from w)";
            default -> table.name();
        };
        return new From(source + " " + alias, qualified(alias, table.columns()));
    }

    private static List<Column> qualified(String alias, List<Column> columns) {
        return columns.stream()
                .map(column -> new Column(alias + "." + column.name(), column.sort()))
                .toList();
    }

    /** A comparison of a column of each side. */
    private String link(List<Column> left, List<Column> right) {
        while (true) {
            Column a = schema.pick(left);
            Column b = schema.pick(right);
            if (a.sort().comparesWith(b.sort())) {
                return a.name() + (random.nextInt(5) == 0 ? " " + schema.pick(COMPARISONS) + " " : " = ") + b.name();
            }
        }
    }

    private String condition(List<Column> columns, int depth, boolean subqueries) {
        if (depth > 0 && random.nextInt(3) > 0) {
            String first = condition(columns, depth - 1, subqueries);
            String second = condition(columns, depth - 1, subqueries);
            return (random.nextInt(8) == 0 ? "not (" : "(") + first + (random.nextInt(3) == 0 ? " or " : " and ")
                    + second + ")";
        }
        Column column = schema.pick(columns);
        String name = column.name();
        Supplier<String> value = () -> schema.comparable(column.sort());
        String not = random.nextInt(4) == 0 ? " not" : "";
        return switch (random.nextInt(subqueries ? 13 : 10)) {
            case 0 -> name + " is" + not + " null";
            case 1 -> name + not + " between " + value.get() + " and " + value.get();
            case 2 -> name + not + " in (" + String.join(", ", some(value)) + ")";
            case 3 -> value.get() + " " + schema.pick(COMPARISONS) + " " + name;
            case 4 ->
                column.sort() == Sort.TEXT ? name + not + " like " + schema.pick(PATTERNS) : link(columns, columns);
            case 5 ->
                column.sort() == Sort.BOOLEAN ? not + " " + name : name + " is" + not + " distinct from " + value.get();
            case 10, 11 -> subqueryCondition(columns, not);
            case 12 -> number(columns) + " " + schema.pick(COMPARISONS) + " " + scalarSubquery(columns);
            default -> name + " " + schema.pick(COMPARISONS) + " " + value.get();
        };
    }

    private String subqueryCondition(List<Column> outer, String not) {
        From inner = from(random.nextInt(5) == 0 ? 2 : 1);
        String where = " where " + condition(inner.columns, 1, random.nextInt(6) == 0);
        String tie = " and " + link(inner.columns, outer);
        if (random.nextBoolean()) {
            return not + " exists (select 1 from " + inner.sql + where + tie + ")";
        }
        return number(outer) + not + " in (select " + number(inner.columns) + " from " + inner.sql + where
                + (random.nextInt(3) == 0 ? tie : "") + ")";
    }

    private String scalarSubquery(List<Column> outer) {
        From inner = from(1);
        String function = schema.pick(List.of("count", "min", "max", "sum"));
        return "(select " + function + "(" + number(inner.columns) + ") from " + inner.sql + " where "
                + (random.nextInt(4) == 0 ? condition(inner.columns, 0, false) : link(inner.columns, outer)) + ")";
    }

    private String aggregate(List<Column> columns) {
        Column any = schema.pick(columns);
        String ordered = any.sort() == Sort.BOOLEAN ? number(columns) : any.name();
        return switch (random.nextInt(7)) {
            case 0 -> "count(*)";
            case 1 -> "count(distinct " + any.name() + ")";
            case 2 -> "sum(" + number(columns) + ") filter (where " + condition(columns, 0, false) + ")";
            case 3 -> "avg(" + number(columns) + ")";
            case 4 -> "min(" + ordered + ")";
            default -> "max(" + ordered + ")";
        };
    }

    /** The frames hold whole groups of peers, since peers come in no set order. */
    private String window(List<Column> columns) {
        String function = schema.pick(List.of("rank()", "dense_rank()", "count(*)", "sum(" + number(columns) + ")"));
        String frame = schema.pick(List.of(
                "",
                " range between 1 preceding and 2 following",
                " range between 1.5 preceding and 0.5 preceding",
                " groups between 1 following and unbounded following",
                " groups 2 preceding"));
        String partition = random.nextBoolean()
                ? ""
                : "partition by " + schema.pick(columns).name();
        return function + " over (" + partition + " order by " + number(columns) + (random.nextBoolean() ? " desc" : "")
                + frame + ")";
    }

    private String number(List<Column> columns) {
        return schema.pick(columns.stream()
                        .filter(column -> column.sort().isNumber())
                        .toList())
                .name();
    }

    private List<String> some(Supplier<String> supplier) {
        List<String> items = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            items.add(supplier.get());
        }
        return items;
    }
}
