package rowan.exec.query;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.exec.query.Bench.AMPLE;
import static rowan.exec.query.Bench.at;
import static rowan.exec.query.Bench.constant;
import static rowan.exec.query.Bench.numberOrNull;
import static rowan.exec.query.Bench.operator;
import static rowan.exec.query.Bench.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.tree.Join;
import rowan.plan.tree.Join.Kind;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Stage;
import rowan.plan.tree.WindowCall;
import rowan.plan.tree.WindowCall.Edge;
import rowan.plan.tree.WindowCall.Frame;
import rowan.plan.tree.WindowCall.Side;
import rowan.plan.tree.WindowCall.Unit;
import rowan.value.Type;

class WindowTest extends OperatorTest {
    private static final Edge CURRENT = new Edge(Side.CURRENT_ROW, Expr.Constant.NULL);

    private record End(Side side, long distance) {}

    @ParameterizedTest
    @EnumSource
    void everyFrameAgreesWithTheModel(Unit unit) {
        List<End> ends = List.of(
                new End(Side.UNBOUNDED_PRECEDING, 0),
                new End(Side.PRECEDING, 5),
                new End(Side.PRECEDING, 1),
                new End(Side.PRECEDING, 0),
                new End(Side.CURRENT_ROW, 0),
                new End(Side.FOLLOWING, 2),
                new End(Side.FOLLOWING, 7),
                new End(Side.UNBOUNDED_FOLLOWING, 0));
        for (End start : ends.subList(0, ends.size() - 1)) {
            for (End end : ends.subList(1, ends.size())) {
                check(unit, start, end, random.nextBoolean(), random.nextBoolean());
            }
        }
    }

    @Test
    void aWideFrameSlidesOverAPartitionLargerThanMemory() {
        int count = 30_000;
        int width = 2500;
        Plan input = bench.series(count);
        Column number = at(input, 0);
        Frame frame = new Frame(Unit.ROWS, new Edge(Side.PRECEDING, constant((long) width)), CURRENT);
        List<WindowCall> calls = List.of(
                aggregated("min", frame, number),
                aggregated("count", frame),
                positional(WindowCall.Function.LEAD, frame, number, constant(20_000L), constant(0L)));
        List<List<Object>> rows =
                bench.run(new Stage.Window(input, List.of(), List.of(SortKey.of(number, false)), calls), 0);
        assertThat(bench.spilledBytes).isPositive();
        assertThat(rows)
                .isEqualTo(IntStream.rangeClosed(1, count)
                        .mapToObj(i -> row(
                                (long) i,
                                Math.max(1L, i - width),
                                Math.min(i, width + 1L),
                                i <= 10_000 ? i + 20_000L : 0L))
                        .toList());
    }

    @Test
    void aPartitionLeavesTheCellsOfItsInputAsTheyWere() {
        Plan pairs = new Join.NestedLoop(Kind.INNER, bench.series(2), bench.series(2), Expr.Constant.TRUE);
        WindowCall number = positional(WindowCall.Function.ROW_NUMBER, new Frame(Unit.ROWS, CURRENT, CURRENT));
        assertThat(bench.run(new Stage.Window(pairs, List.of(at(pairs, 0)), List.of(), List.of(number)), AMPLE))
                .containsExactly(row(1L, 1L, 1L), row(1L, 2L, 2L), row(2L, 1L, 1L), row(2L, 2L, 2L));
    }

    /** A row is its partition, its sort key, a number and a text. */
    private void check(Unit unit, End start, End end, boolean descending, boolean nullsFirst) {
        Comparator<Long> byValue = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
        Comparator<Long> byKey = nullsFirst ? Comparator.nullsFirst(byValue) : Comparator.nullsLast(byValue);
        List<List<Object>> rows = new ArrayList<>();
        List<List<Object>> expected = new ArrayList<>();
        for (long partition = 0; partition < 3; partition++) {
            List<List<Object>> own = new ArrayList<>();
            for (int i = random.nextInt(30); i >= 0; i--) {
                own.add(row(partition, numberOrNull(random, 20), numberOrNull(random, 99), "t" + i));
            }
            own.sort(Comparator.comparing(row -> (Long) row.get(1), byKey));
            rows.addAll(own);
            Model model = new Model(own, unit, descending, byKey);
            for (int i = 0; i < own.size(); i++) {
                expected.add(Lists.concat(own.get(i), model.functionsAt(i, start, end)));
            }
        }
        Plan input = bench.values(rows, Type.BIGINT, Type.BIGINT, Type.BIGINT, Type.TEXT);
        SortKey order = new SortKey(at(input, 1), descending, nullsFirst);
        Frame frame = new Frame(unit, edge(unit, start, order), edge(unit, end, order));
        List<WindowCall> calls = List.of(
                aggregated("count", frame, at(input, 2)),
                aggregated("min", frame, at(input, 3)),
                aggregated("string_agg", frame, at(input, 3), constant("")),
                positional(WindowCall.Function.LAST_VALUE, frame, at(input, 2)),
                positional(WindowCall.Function.NTH_VALUE, frame, at(input, 2), constant(2L)));
        assertThat(bench.run(new Stage.Window(input, List.of(at(input, 0)), List.of(order), calls), AMPLE))
                .as("%s between %s and %s", unit, start, end)
                .isEqualTo(expected);
    }

    private static Edge edge(Unit unit, End end, SortKey order) {
        Expr distance = constant(end.distance);
        String sign = (end.side == Side.PRECEDING) == order.descending() ? "+" : "-";
        return new Edge(end.side, unit == Unit.RANGE ? operator(sign, order.value(), distance) : distance);
    }

    private WindowCall aggregated(String name, Frame frame, Expr... arguments) {
        return new WindowCall.Aggregated(
                bench.aggregation(name, false, Expr.Constant.TRUE, List.of(), arguments), frame);
    }

    private WindowCall positional(WindowCall.Function function, Frame frame, Expr... arguments) {
        return new WindowCall.Positional(bench.column(Type.BIGINT), function, List.of(arguments), frame);
    }

    /** Finds a frame by asking of every row of the partition whether it belongs. */
    private record Model(List<List<Object>> rows, Unit unit, boolean descending, Comparator<Long> byKey) {
        List<Object> functionsAt(int current, End start, End end) {
            List<List<Object>> frame = IntStream.range(0, rows.size())
                    .filter(i -> compare(i, current, start) >= 0 && compare(i, current, end) <= 0)
                    .mapToObj(rows::get)
                    .toList();
            List<String> texts = Lists.map(frame, row -> (String) row.get(3));
            return row(
                    frame.stream().filter(row -> row.get(2) != null).count(),
                    frame.isEmpty() ? null : Collections.min(texts),
                    frame.isEmpty() ? null : String.join("", texts),
                    frame.isEmpty() ? null : frame.get(frame.size() - 1).get(2),
                    frame.size() < 2 ? null : frame.get(1).get(2));
        }

        private int compare(int row, int current, End end) {
            if (end.side == Side.UNBOUNDED_PRECEDING || end.side == Side.UNBOUNDED_FOLLOWING) {
                return end.side == Side.UNBOUNDED_PRECEDING ? 1 : -1;
            }
            long shift = end.side == Side.PRECEDING ? -end.distance : end.distance;
            Long key = keyOf(current);
            return switch (unit) {
                case ROWS -> Long.compare(row, current + shift);
                case GROUPS -> Long.compare(groupOf(row), groupOf(current) + shift);
                case RANGE ->
                    byKey.compare(keyOf(row), key == null ? null : (Long) (key + (descending ? -shift : shift)));
            };
        }

        private Long keyOf(int row) {
            return (Long) rows.get(row).get(1);
        }

        private long groupOf(int row) {
            return IntStream.rangeClosed(0, row)
                    .mapToObj(this::keyOf)
                    .distinct()
                    .count();
        }
    }
}
