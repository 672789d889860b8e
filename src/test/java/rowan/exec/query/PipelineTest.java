package rowan.exec.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowan.exec.query.Bench.AMPLE;
import static rowan.exec.query.Bench.at;
import static rowan.exec.query.Bench.constant;
import static rowan.exec.query.Bench.less;
import static rowan.exec.query.Bench.numberOrNull;
import static rowan.exec.query.Bench.operator;
import static rowan.exec.query.Bench.row;
import static rowan.exec.query.Bench.textOf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.Estimates;
import rowan.plan.explain.PlanStep;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.value.Type;

class PipelineTest extends OperatorTest {
    @Test
    void aSortIsStableAndItsTopIsItsBeginning() {
        List<List<Object>> rows = IntStream.range(0, 2000)
                .mapToObj(i -> row(numberOrNull(random, 40), textOf((long) i)))
                .toList();
        List<List<Object>> sorted = new ArrayList<>(rows);
        sorted.sort(
                Comparator.comparing(row -> (Long) row.get(0), Comparator.nullsFirst(Comparator.<Long>reverseOrder())));
        for (long memory : new long[] {AMPLE, 20_000}) {
            Plan input = bench.values(rows, Type.BIGINT, Type.TEXT);
            List<SortKey> keys = List.of(new SortKey(at(input, 0), true, true));
            assertThat(bench.run(new Stage.Sort(input, keys, null), memory)).isEqualTo(sorted);
            Stage.Slice slice = new Stage.Slice(constant(90L), constant(130L));
            assertThat(bench.run(new Stage.Limit(new Stage.Sort(input, keys, slice), slice), memory))
                    .isEqualTo(sorted.subList(130, 220));
        }
    }

    @Test
    void aSeriesEndsQuietlyAtTheEdgeOfItsType() {
        assertThat(series(Long.MAX_VALUE - 3, Long.MAX_VALUE, 2))
                .containsExactly(Long.MAX_VALUE - 3, Long.MAX_VALUE - 1);
        assertThat(series(Long.MIN_VALUE, Long.MIN_VALUE, -1)).containsExactly(Long.MIN_VALUE);
        assertThat(series(Long.MAX_VALUE, 1, 1)).isEmpty();
        assertThat(series(3, 1, -1)).containsExactly(3L, 2L, 1L);
        assertThatThrownBy(() -> series(1, 3, 0)).hasMessageContaining("step of generate_series");
    }

    @Test
    void aRecursionOverACycleEndsEvenWhenItsRowsOutgrowMemory() {
        for (long memory : BUDGETS) {
            assertThat(bench.run(counting(false, 700), memory))
                    .isEqualTo(
                            IntStream.range(0, 700).mapToObj(i -> row((long) i)).toList());
        }
    }

    @Test
    void aLimitEndsAnEndlessRecursion() {
        Plan plan = new Stage.Limit(counting(true, 2), new Stage.Slice(constant(3L), constant(null)));
        assertThat(bench.run(plan, AMPLE)).containsExactly(row(0L), row(1L), row(0L));
    }

    @Test
    void anEndlessRecursionIsRefusedByName() {
        Plan seed = bench.series(1000);
        Plan work = new Source.WorkTable(1, bench.columnsLike(seed));
        Plan endless = new Combination.Recursion(1, "again", true, bench.columnsLike(seed), seed, work);
        Plan plan = new Stage.Filter(endless, Expr.Constant.FALSE);
        assertThatThrownBy(() -> bench.run(plan, AMPLE))
                .hasMessageContaining("recursion of again")
                .hasMessageContaining("limit");
    }

    @Test
    void anErrorInMidSpillLeavesNothingBehind() {
        Plan numbers = bench.series(60_000);
        Expr failsLate = operator("/", constant(1L), operator("-", at(numbers, 0), constant(50_000L)));
        Plan checked = new Stage.Filter(numbers, less(failsLate, constant(2L)));
        Plan plan = new Stage.Sort(
                new Stage.Distinct(checked, List.of(at(numbers, 0)), false),
                List.of(SortKey.of(at(numbers, 0), true)),
                null);
        Bench.Compiled compiled = bench.compile(plan, 20_000, false);
        assertThatThrownBy(compiled::rows).hasMessageContaining("division by zero");
        assertThat(compiled.execution.memory().spilledBytes()).isPositive();
    }

    @Test
    void aCancelAnInterruptOrATimeoutEachStopAnEndlessRun() {
        Plan endless = new Stage.Filter(bench.series(Long.MAX_VALUE), Expr.Constant.FALSE);
        bench.cancellation.cancel();
        assertThatThrownBy(() -> bench.run(endless, AMPLE)).hasMessage("the statement was canceled");
        bench.cancellation.start(0);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> bench.run(endless, AMPLE)).hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        bench.cancellation.start(1);
        assertThatThrownBy(() -> bench.run(endless, AMPLE)).hasMessageContaining("timed out after 1 ms");
    }

    @Test
    void aSpillIsChargedToTheNodeThatMadeIt() {
        Plan numbers = bench.series(500);
        Plan plan = new Stage.Filter(
                new Stage.Distinct(numbers, List.of(at(numbers, 0)), false), less(at(numbers, 0), constant(8L)));
        Bench.Compiled compiled = bench.compile(plan, 4000, true);
        compiled.rows();
        PlanStep filter = compiled.compiler.explain(plan, new Estimates());
        PlanStep distinct = filter.inputs().get(0);
        assertThat(filter.actuals().rows()).isEqualTo(7);
        assertThat(filter.actuals().counts()).isEmpty();
        assertThat(distinct.actuals().rows()).isEqualTo(500);
        assertThat(distinct.actuals().counts()).containsOnlyKeys("spilled bytes");
    }

    private List<Object> series(long start, long stop, long step) {
        Column column = bench.column(Type.BIGINT);
        Plan plan = new Source.Series(column, constant(start), constant(stop), operator("+", column, constant(step)));
        return Lists.map(bench.run(plan, AMPLE), row -> row.get(0));
    }

    /** 0, 1, 2 and so on, round to 0 again at the modulus. */
    private Plan counting(boolean all, long modulus) {
        Plan seed = bench.values(List.of(row(0L)), Type.BIGINT);
        Plan work = new Source.WorkTable(1, bench.columnsLike(seed));
        Expr successor = operator("%", operator("+", at(work, 0), constant(1L)), constant(modulus));
        Plan step = new Stage.Project(work, List.of(new Stage.Assignment(bench.column(Type.BIGINT), successor)));
        return new Combination.Recursion(1, "counting", all, bench.columnsLike(seed), seed, step);
    }
}
