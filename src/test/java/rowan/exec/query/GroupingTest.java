package rowan.exec.query;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.exec.query.Bench.AMPLE;
import static rowan.exec.query.Bench.at;
import static rowan.exec.query.Bench.constant;
import static rowan.exec.query.Bench.less;
import static rowan.exec.query.Bench.numberOrNull;
import static rowan.exec.query.Bench.operator;
import static rowan.exec.query.Bench.row;
import static rowan.exec.query.Bench.textOf;
import static rowan.exec.query.Bench.unordered;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Stage;
import rowan.value.Type;

class GroupingTest extends OperatorTest {
    private static final Expr ALL = Expr.Constant.TRUE;

    @Test
    void groupsAgreeWithTheModelWhateverTheMemory() {
        List<List<Object>> rows = rows(1200, 130, 15);
        Map<Object, List<Long>> groups = new HashMap<>();
        rows.forEach(row ->
                groups.computeIfAbsent(row.get(0), key -> new ArrayList<>()).add((Long) row.get(1)));
        List<List<Object>> expected = new ArrayList<>();
        groups.forEach((key, values) -> expected.add(Lists.concat(row(key), aggregatesOf(values))));
        for (long memory : BUDGETS) {
            Plan input = table(rows);
            var key = new Stage.Assignment(bench.column(Type.TEXT), operator("||", at(input, 0), constant("")));
            Plan plan = new Stage.Aggregate(input, List.of(key), aggregations(input));
            assertThat(unordered(bench.run(plan, memory))).isEqualTo(unordered(expected));
            assertThat(bench.spilledBytes > 0).isEqualTo(memory != AMPLE);
        }
    }

    @Test
    void withNoKeysThereIsOneRowEvenOfNoInput() {
        for (int count : new int[] {0, 900}) {
            List<List<Object>> rows = rows(count, 1, 400);
            for (long memory : BUDGETS) {
                Plan input = table(rows);
                assertThat(bench.run(new Stage.Aggregate(input, List.of(), aggregations(input)), memory))
                        .containsExactly(aggregatesOf(Lists.map(rows, row -> (Long) row.get(1))));
            }
        }
    }

    @Test
    void distinctGivesTheFirstRowOfEachKey() {
        List<List<Object>> rows = rows(1500, 400, 1000);
        Map<Object, List<Object>> firsts = new HashMap<>();
        rows.forEach(row -> firsts.putIfAbsent(row.get(0), row));
        for (long memory : BUDGETS) {
            Plan input = table(rows);
            Plan sorted = new Stage.Sort(input, List.of(SortKey.of(at(input, 0), false)), null);
            for (Plan plan : List.of(
                    new Stage.Distinct(input, List.of(at(input, 0)), false),
                    new Stage.Distinct(sorted, List.of(at(input, 0)), true))) {
                assertThat(unordered(bench.run(plan, memory))).isEqualTo(unordered(new ArrayList<>(firsts.values())));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void setOperationsAgreeWithTheModel(boolean intersect, boolean all) {
        for (int rightCount : new int[] {0, 10, 400}) {
            List<List<Object>> leftRows = rows(400, 60, 3);
            List<List<Object>> rightRows = rows(rightCount, 60, 3);
            List<List<Object>> unused = new ArrayList<>(rightRows);
            List<List<Object>> expected = new ArrayList<>();
            for (List<Object> row : all ? leftRows : new LinkedHashSet<>(leftRows)) {
                if (unused.remove(row) == intersect) {
                    expected.add(row);
                }
            }
            for (long memory : BUDGETS) {
                Plan left = table(leftRows);
                Plan plan =
                        new Combination.SetOperation(intersect, all, bench.columnsLike(left), left, table(rightRows));
                assertThat(unordered(bench.run(plan, memory))).isEqualTo(unordered(expected));
            }
        }
    }

    private List<Aggregation> aggregations(Plan input) {
        Column number = at(input, 1);
        Expr text = Bench.TYPING.cast(number, Type.TEXT, Origin.NOWHERE);
        List<SortKey> falling = List.of(SortKey.of(number, true));
        return List.of(
                bench.aggregation("count", false, ALL, List.of()),
                bench.aggregation("max", false, less(number, constant(9L)), List.of(), number),
                bench.aggregation("count", true, ALL, List.of(), number),
                bench.aggregation("string_agg", false, ALL, List.of(), text, constant(",")),
                bench.aggregation("string_agg", true, ALL, falling, text, constant(",")));
    }

    private static List<Object> aggregatesOf(List<Long> all) {
        List<Long> values = all.stream().filter(Objects::nonNull).toList();
        List<Long> falling =
                values.stream().distinct().sorted(Comparator.reverseOrder()).toList();
        Long greatest =
                values.stream().filter(value -> value < 9).max(Long::compare).orElse(null);
        return row((long) all.size(), greatest, (long) falling.size(), joined(values), joined(falling));
    }

    private static String joined(List<Long> values) {
        return values.isEmpty() ? null : String.join(",", Lists.map(values, Object::toString));
    }

    private Plan table(List<List<Object>> rows) {
        return bench.values(rows, Type.TEXT, Type.BIGINT);
    }

    private List<List<Object>> rows(int count, int texts, int numbers) {
        return IntStream.range(0, count)
                .mapToObj(i -> row(textOf(numberOrNull(random, texts)), numberOrNull(random, numbers)))
                .toList();
    }
}
