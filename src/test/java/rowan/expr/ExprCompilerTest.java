package rowan.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.Type;
import rowan.value.Value;

class ExprCompilerTest {
    private static final Origin HERE = new Origin(7);
    private static final Expr NUMBER = new Expr.Column(0, "n", Type.BIGINT);
    private static final Expr TEXT = new Expr.Column(0, "s", Type.TEXT);

    private final Typing typing = new Typing(false);
    private final OneRow row = new OneRow();
    private final Slots slots = new Slots(100_000);
    private final ExprCompiler compiler = new ExprCompiler(slots, row);

    private Expr slot(int index, Value value) {
        value.writeTo(slots.fill(index, value.type()));
        return new Expr.Slot(index, value.type());
    }

    @Test
    void aFixedPartIsComputedOnceInEachRunAndOnlyIfReached() {
        Expr moment = new Expr.Column(0, "t", Type.TIMESTAMP);
        Evaluator node =
                compiler.compile(typing.call("coalesce", List.of(moment, typing.call("now", List.of(), HERE)), HERE));
        compiler.startRun();
        row.cell.setLong(50);
        assertThat(node.eval().getLong()).isEqualTo(50);
        assertThat(row.clockReadings).isZero();
        row.cell.setNull();
        assertThat(List.of(node.eval().getLong(), node.eval().getLong())).containsExactly(1L, 1L);
        compiler.startRun();
        assertThat(node.eval().getLong()).isEqualTo(2);
    }

    @Test
    void aVolatileCallIsComputedEachTime() {
        Evaluator node = compiler.compile(typing.call("gen_random_uuid", List.of(), HERE));
        assertThat(node.eval().getString()).isNotEqualTo(node.eval().getString());
    }

    @Test
    void aWrongLiteralFailsAsTheRunStartsAndBlamesItsToken() {
        Expr day = new Expr.Column(0, "d", Type.DATE);
        Evaluator node = compiler.compile(typing.compare(Comparison.EQUAL, day, slot(0, Value.ofText("soon")), HERE));
        assertThatThrownBy(compiler::startRun)
                .isInstanceOfSatisfying(
                        RowanException.class, e -> assertThat(e.token()).isEqualTo(7));
        slot(0, Value.ofText("1970-01-03"));
        compiler.startRun();
        row.cell.setLong(2);
        assertThat(node.test()).isTrue();
        assertThat(slots.readings()).isEmpty();
    }

    @Test
    void aHugeInListFollowsItsSlotsFromRunToRun() {
        List<Expr> items = new ArrayList<>();
        for (int i = 0; i < slots.count(); i++) {
            items.add(slot(i, Value.ofLong(2L * i)));
        }
        Evaluator node = compiler.compile(typing.inList(NUMBER, items, HERE));
        compiler.startRun();
        int wrong = 0;
        for (int i = 0; i < 2 * slots.count(); i++) {
            row.cell.setLong(i);
            wrong += node.test() == (i % 2 == 0) ? 0 : 1;
        }
        assertThat(wrong).isZero();
        slots.cell(2).setNull();
        compiler.startRun();
        row.cell.setLong(4);
        assertThat(node.eval().isNull()).isTrue();
    }

    @Test
    void likeAgreesWithARegularExpression() {
        Random random = new Random(4);
        Evaluator node = compiler.compile(typing.like(List.of(TEXT, slot(0, Value.ofText(""))), false, HERE));
        String longRun = "a".repeat(30);
        int matches = 0;
        for (int i = 0; i < 20_000; i++) {
            String pattern = draw(random, "a", "é", "😀", "%", "%", "_", longRun);
            String text = draw(random, "a", "a", "é", "😀", longRun);
            slot(0, Value.ofText(pattern));
            row.cell.setString(text);
            compiler.startRun();
            boolean expected = Pattern.matches(pattern.replaceAll("%+", ".*").replace('_', '.'), text);
            assertThat(node.test()).as("%s like %s", text, pattern).isEqualTo(expected);
            matches += expected ? 1 : 0;
        }
        assertThat(matches).isGreaterThan(1000);
    }

    private static String draw(Random random, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(7); i > 0; i--) {
            text.append(pieces[random.nextInt(pieces.length)]);
        }
        return text.toString();
    }

    @Test
    void aPatternsPrefixEndsAtItsFirstWildcard() {
        assertThat(LikePattern.prefix("é\\%b_c%", null)).isEqualTo("é%b");
        assertThat(LikePattern.prefix("a\\!_%", "!")).isEqualTo("a\\_");
    }

    @Test
    void foldingTiesThePlanToTheSlotsButPrintingDoesNot() {
        Expr sum = typing.operator("+", List.of(slot(0, Value.ofLong(2)), slot(1, Value.ofLong(3))), HERE);
        Expr product = typing.operator("*", List.of(sum, NUMBER), HERE);
        Expr test = new Expr.Not(typing.inList(product, List.of(sum, Expr.Constant.NULL), HERE));
        assertThat(ExprPrinter.print(test, slots, subquery -> "")).isEqualTo("(2 + 3) * n not in (2 + 3, NULL)");
        assertThat(slots.readings()).isEmpty();
        assertThat(Folding.evaluate(sum, slots).object()).isEqualTo(5L);
        assertThat(slots.readings()).hasSize(2);
    }
}
