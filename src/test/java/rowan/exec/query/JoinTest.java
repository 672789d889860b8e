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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.plan.Estimates;
import rowan.plan.tree.Join;
import rowan.plan.tree.Join.Kind;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Stage;
import rowan.value.Type;

class JoinTest extends OperatorTest {
    @ParameterizedTest
    @EnumSource
    void aHashJoinAgreesWithTheModelWhateverItsMemory(Kind kind) {
        for (long memory : BUDGETS) {
            for (boolean hasCondition : new boolean[] {false, true}) {
                check(kind, rows(120, 150), rows(200, 150), true, hasCondition, memory);
                assertThat(bench.spilledBytes > 0).isEqualTo(memory != AMPLE);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aKeyWithMoreRowsThanFitIsJoinedInPieces(Kind kind) {
        check(kind, rows(40, 3), rows(200, 2), true, true, 2000);
    }

    @ParameterizedTest
    @EnumSource
    void aJoinWithNoKeysTriesEveryPair(Kind kind) {
        for (long memory : BUDGETS) {
            check(kind, rows(20, 9), rows(90, 9), false, true, memory);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eitherInputMayBeEmpty(Kind kind) {
        check(kind, rows(0, 9), rows(90, 9), true, false, 0);
        check(kind, rows(90, 9), rows(0, 9), true, false, 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"INNER", "LEFT", "SEMI", "ANTI"})
    void aNestedLoopKeepsTheLeftOrder(Kind kind) {
        List<List<Object>> leftRows = rows(60, 30);
        List<List<Object>> rightRows = rows(60, 30);
        Plan left = table(leftRows);
        Plan right = table(rightRows);
        Plan lookup = new Stage.Filter(right, new Expr.Compare(Comparison.EQUAL, at(left, 0), at(right, 0)));
        Plan join = new Join.NestedLoop(kind, left, lookup, less(at(left, 1), at(right, 1)));
        assertThat(bench.run(join, AMPLE)).isEqualTo(model(kind, leftRows, rightRows, true, true));
    }

    @Test
    void spillingLeavesTheCellsOfARunningInputAsTheyWere() {
        Plan pairs = new Join.NestedLoop(Kind.INNER, bench.series(3), bench.series(100), Expr.Constant.TRUE);
        Plan left = bench.series(3);
        Join.Key key = new Join.Key(at(left, 0), operator("+", at(pairs, 1), constant(0L)));
        List<List<Object>> rows =
                bench.run(new Join.Hash(Kind.INNER, left, pairs, List.of(key), Expr.Constant.TRUE), 4000);
        assertThat(rows)
                .hasSize(9)
                .doesNotHaveDuplicates()
                .allMatch(row -> row.get(0).equals(row.get(2)));
    }

    @Test
    void aRepeatedJoinBuildsItsTableAgainOnlyIfThatCanDiffer() {
        for (boolean isCorrelated : new boolean[] {false, true}) {
            Plan outer = bench.series(4);
            Plan left = bench.series(2);
            Plan source = bench.series(3);
            Plan right = new Stage.Filter(source, less(at(source, 0), isCorrelated ? at(outer, 0) : constant(4L)));
            Plan inner = new Join.Hash(
                    Kind.RIGHT_SEMI,
                    left,
                    right,
                    List.of(new Join.Key(at(left, 0), at(right, 0))),
                    less(at(left, 0), at(outer, 0)));
            Plan plan = new Join.NestedLoop(Kind.INNER, outer, inner, Expr.Constant.TRUE);
            Bench.Compiled compiled = bench.compile(plan, AMPLE, true);
            assertThat(compiled.rows())
                    .containsExactly(row(2L, 1L), row(3L, 1L), row(3L, 2L), row(4L, 1L), row(4L, 2L));
            assertThat(compiled.compiler
                            .explain(right, new Estimates())
                            .actuals()
                            .runs())
                    .isEqualTo(isCorrelated ? 4 : 1);
        }
    }

    private void check(
            Kind kind,
            List<List<Object>> leftRows,
            List<List<Object>> rightRows,
            boolean hasKey,
            boolean hasCondition,
            long memory) {
        Plan left = table(leftRows);
        Plan right = table(rightRows);
        List<Join.Key> keys = hasKey ? List.of(new Join.Key(at(left, 0), at(right, 0))) : List.of();
        Expr condition = hasCondition ? less(at(left, 1), at(right, 1)) : Expr.Constant.TRUE;
        assertThat(unordered(bench.run(new Join.Hash(kind, left, right, keys, condition), memory)))
                .isEqualTo(unordered(model(kind, leftRows, rightRows, hasKey, hasCondition)));
    }

    private Plan table(List<List<Object>> rows) {
        return bench.values(rows, Type.TEXT, Type.BIGINT);
    }

    private List<List<Object>> rows(int count, int keys) {
        return IntStream.range(0, count)
                .mapToObj(i -> row(textOf(numberOrNull(random, keys)), numberOrNull(random, 50)))
                .toList();
    }

    private static List<List<Object>> model(
            Kind kind, List<List<Object>> left, List<List<Object>> right, boolean hasKey, boolean hasCondition) {
        if (kind == Kind.RIGHT_SEMI || kind == Kind.RIGHT_ANTI) {
            return right.stream()
                    .filter(r -> left.stream().anyMatch(l -> matches(l, r, hasKey, hasCondition))
                            == (kind == Kind.RIGHT_SEMI))
                    .toList();
        }
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> l : left) {
            List<List<Object>> found = right.stream()
                    .filter(r -> matches(l, r, hasKey, hasCondition))
                    .toList();
            if (kind == Kind.SEMI || kind == Kind.ANTI) {
                rows.addAll(found.isEmpty() == (kind == Kind.ANTI) ? List.of(l) : List.of());
            } else if (found.isEmpty() && (kind == Kind.LEFT || kind == Kind.FULL)) {
                rows.add(Lists.concat(l, row(null, null)));
            } else {
                found.forEach(r -> rows.add(Lists.concat(l, r)));
            }
        }
        if (kind == Kind.RIGHT || kind == Kind.FULL) {
            model(Kind.RIGHT_ANTI, left, right, hasKey, hasCondition)
                    .forEach(r -> rows.add(Lists.concat(row(null, null), r)));
        }
        return rows;
    }

    private static boolean matches(List<Object> left, List<Object> right, boolean hasKey, boolean hasCondition) {
        return (!hasKey || (left.get(0) != null && left.get(0).equals(right.get(0))))
                && (!hasCondition || (left.get(1) instanceof Long a && right.get(1) instanceof Long b && a < b));
    }
}
