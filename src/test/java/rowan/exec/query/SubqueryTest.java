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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.plan.Estimates;
import rowan.plan.explain.PlanStep;
import rowan.plan.tree.Join;
import rowan.plan.tree.Join.Kind;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SharedQuery;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.plan.tree.Subplan;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;

class SubqueryTest extends OperatorTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"DISTINCT", "NOT_DISTINCT"})
    void anyFollowsThreeValuedLogic(Comparison comparison) {
        for (int count : new int[] {0, 1, 2, 3, 5, 30}) {
            checkAny(comparison, 1, count, 6, AMPLE);
        }
    }

    @Test
    void aRowIsUnknownToBeInASetThatDiffersOnlyByNulls() {
        for (int count : new int[] {0, 1, 4, 12, 40}) {
            checkAny(Comparison.EQUAL, 2, count, 7, AMPLE);
        }
    }

    @Test
    void aSetLargerThanMemoryStillAnswers() {
        checkAny(Comparison.EQUAL, 1, 300, 400, 1000);
        checkAny(Comparison.EQUAL, 2, 100, 60, 1000);
        assertThat(bench.spilledBytes).isPositive();
    }

    @Test
    void aCorrelatedSubqueryRunsOncePerDistinctParameter() {
        Plan outer = bench.series(100);
        Plan inner = bench.series(10);
        Column parameter = bench.column(Type.BIGINT);
        Plan count = new Stage.Aggregate(
                new Stage.Filter(inner, less(at(inner, 0), parameter)),
                List.of(),
                List.of(bench.aggregation("count", false, Expr.Constant.TRUE, List.of())));
        for (boolean isVolatile : new boolean[] {false, true}) {
            Subplan subplan = new Subplan(new Subplan.Scalar(3), count, List.of(parameter), isVolatile);
            Expr subquery = new Expr.Subquery(subplan, List.of(operator("%", at(outer, 0), constant(5L))), Type.BIGINT);
            Bench.Compiled compiled = bench.compile(project(outer, subquery), AMPLE, true);
            assertThat(compiled.rows())
                    .isEqualTo(IntStream.rangeClosed(1, 100)
                            .mapToObj(i -> row(Math.max(0L, i % 5 - 1)))
                            .toList());
            compiled.rows();
            assertThat(compiled.compiler
                            .explain(count, new Estimates())
                            .actuals()
                            .runs())
                    .isEqualTo(2 * (isVolatile ? 100 : 5));
        }
    }

    @Test
    void aScalarSubqueryOfTwoRowsIsAnErrorAtItsToken() {
        Subplan subplan = new Subplan(new Subplan.Scalar(3), bench.series(2), List.of(), false);
        Plan plan = project(bench.series(1), new Expr.Subquery(subplan, List.of(), Type.BIGINT));
        assertThatThrownBy(() -> bench.run(plan, AMPLE)).isInstanceOfSatisfying(RowanException.class, e -> {
            assertThat(e.state()).isEqualTo(SqlState.CARDINALITY_VIOLATION);
            assertThat(e.token()).isEqualTo(3);
        });
    }

    @Test
    void aSharedQueryIsComputedOnceForAllItsReaders() {
        SharedQuery shared = new SharedQuery("s", bench.series(300));
        Plan left = new Source.SharedScan(shared, bench.columnsLike(shared.plan()));
        Plan right = new Source.SharedScan(shared, bench.columnsLike(shared.plan()));
        Plan plan = new Join.NestedLoop(Kind.ANTI, left, right, less(at(left, 0), at(right, 0)));
        Bench.Compiled compiled = bench.compile(plan, 100, true);
        assertThat(compiled.rows()).containsExactly(row(300L));
        PlanStep step = compiled.compiler.explain(shared.plan(), new Estimates());
        assertThat(step.actuals().runs()).isOne();
        assertThat(compiled.execution.memory().spilledBytes()).isPositive();
    }

    /** Each outer row asks of the inner rows whose last column is below a parameter, which often stays the same. */
    private void checkAny(Comparison comparison, int width, int count, int bound, long memory) {
        List<List<Object>> outerRows = rows(width, 80, bound, 20);
        List<List<Object>> innerRows = rows(width, count, bound, Math.max(1, count / 3));
        Type[] types =
                width == 1 ? new Type[] {Type.TEXT, Type.BIGINT} : new Type[] {Type.TEXT, Type.TEXT, Type.BIGINT};
        for (boolean isCorrelated : new boolean[] {false, true}) {
            Plan outer = bench.values(outerRows, types);
            Plan inner = bench.values(innerRows, types);
            List<Column> parameters = isCorrelated ? List.of(bench.column(Type.BIGINT)) : List.of();
            Plan kept = isCorrelated ? new Stage.Filter(inner, less(at(inner, width), parameters.get(0))) : inner;
            Plan query = Stage.Project.keeping(kept, inner.columns().subList(0, width));
            List<Expr> operands = Lists.concat(
                    isCorrelated ? List.of(at(outer, width)) : List.of(),
                    outer.columns().subList(0, width));
            Expr any = new Expr.Subquery(
                    new Subplan(new Subplan.Any(comparison), query, parameters, false), operands, Type.BOOLEAN);
            List<List<Object>> expected = Lists.map(outerRows, sought -> {
                List<Boolean> truths = innerRows.stream()
                        .filter(row -> !isCorrelated || (Long) row.get(width) < (Long) sought.get(width))
                        .map(row -> compare(comparison, sought.subList(0, width), row))
                        .toList();
                Boolean otherwise = truths.contains(null) ? null : Boolean.FALSE;
                return row(truths.contains(true) ? Boolean.TRUE : otherwise);
            });
            assertThat(bench.run(project(outer, any), memory)).isEqualTo(expected);
        }
    }

    private static Boolean compare(Comparison comparison, List<Object> sought, List<Object> row) {
        Boolean all = true;
        for (int i = 0; i < sought.size(); i++) {
            if (!(sought.get(i) instanceof String a && row.get(i) instanceof String b)) {
                all = null;
            } else if (!comparison.holds(a.compareTo(b))) {
                return false;
            }
        }
        return all;
    }

    private List<List<Object>> rows(int width, int count, int bound, int runLength) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Object> row = new ArrayList<>();
            for (int column = 0; column < width; column++) {
                row.add(textOf(numberOrNull(random, bound)));
            }
            row.add((long) (i / runLength));
            rows.add(row);
        }
        return rows;
    }

    private Plan project(Plan input, Expr value) {
        return new Stage.Project(input, List.of(new Stage.Assignment(bench.column(value.type()), value)));
    }
}
