package rowan.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static rowan.sql.Trees.parse;
import static rowan.sql.Trees.refusal;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.Slots;

class ParserLimitsTest {
    private static final int TERMS = 100_000;

    private static final List<IntFunction<String>> DEEP = List.of(
            n -> "select " + "(".repeat(n) + "1" + ")".repeat(n),
            n -> "select 1" + "+1".repeat(n),
            n -> "select " + "not ".repeat(n) + "a",
            n -> "select " + "- ".repeat(n) + "a",
            n -> "select a" + "::int".repeat(n),
            n -> "select a" + " is null".repeat(n),
            n -> "select " + "f(".repeat(n) + ")".repeat(n),
            n -> "select " + "case when a then ".repeat(n) + "1" + " end".repeat(n),
            n -> "select " + "(select ".repeat(n) + "1" + ")".repeat(n),
            n -> "select 1" + " from (select 1".repeat(n) + ")".repeat(n),
            n -> "(".repeat(n) + "select 1" + ")".repeat(n),
            n -> "with a as (".repeat(n) + "select 1" + ") select 1".repeat(n),
            n -> "select " + "f() over (rows ".repeat(n) + "1" + " preceding)".repeat(n),
            n -> "select 1" + " union select 1 except select 1".repeat(n / 2),
            n -> "select " + "(".repeat(10) + "1" + ("+1".repeat(n / 10) + ")").repeat(10));

    @Test
    void whateverMakesATreeDeepIsRefusedPastTheLimitAndNoSooner() {
        for (IntFunction<String> nested : DEEP) {
            assertThat(parse(nested.apply(Limits.NESTING_DEPTH - 1))).isInstanceOf(Query.class);
            for (int depth : new int[] {Limits.NESTING_DEPTH + 10, 10_000}) {
                assertThat(refusal(nested.apply(depth)))
                        .hasMessage("the nesting depth of the statement is over the limit of 200");
            }
        }
    }

    @Test
    void longListsAndChainsStayFlat() {
        assertThat(((Expression.InList) where("a in (1" + ",1".repeat(TERMS - 1) + ")")).items())
                .hasSize(TERMS);
        assertThat(((Expression.Or) where("a=1" + " or a=1".repeat(TERMS - 1))).operands())
                .hasSize(TERMS);
        assertThat(((Query.Values) parse("values (1)" + ",(1)".repeat(TERMS - 1))).rows())
                .hasSize(TERMS);
        assertThat(((Query.SetOperation) parse("select 1" + " union all select 1".repeat(9999))).operands())
                .hasSize(10_000);
    }

    private static Expression where(String condition) {
        return ((Query.Select) parse("select * from t where " + condition)).where();
    }

    @Test
    void eachOtherLimitIsNamed() {
        assertThat(parse("select 1 from t" + " join t on a".repeat(Limits.JOINED_TABLES - 1)))
                .isNotNull();
        assertThat(refusal("select 1 from t" + " join t on a".repeat(Limits.JOINED_TABLES)))
                .hasMessage("the number of joined tables is over the limit of 64");
        assertThat(refusal("select 1 from t" + ",t".repeat(Limits.JOINED_TABLES)))
                .hasMessageContaining("joined tables");
        assertThat(refusal("select a" + ",a".repeat(Limits.COLUMNS))).hasMessageContaining("number of columns");
        assertThat(refusal("create table t (a int" + ",a int".repeat(Limits.COLUMNS) + ")"))
                .hasMessageContaining("number of columns");
        assertThat(refusal("create index on t (a" + ",a".repeat(Limits.INDEX_COLUMNS) + ")"))
                .hasMessageContaining("columns in a key");
        assertThat(refusal("select " + "a".repeat(Limits.NAME_CHARACTERS + 1)))
                .hasMessageContaining("length of a name");
        assertThat(refusal("create view v as select " + "1".repeat(Limits.DECIMAL_DIGITS + 1)))
                .hasMessageContaining("digits");
    }

    @Test
    void aLiteralOfSixteenMegabytesFillsItsSlot() {
        Tokens tokens = Lexer.single("insert into t values ('" + "x".repeat(16 << 20) + "')", Dialect.ROWAN);
        Slots slots = new Slots(1);
        Parser.parse(tokens).shape().fill(tokens, slots);
        assertThat(slots.cell(0).length()).isEqualTo(16 << 20);
    }

    @Test
    void theScriptGoesOnAfterAStatementThatIsTooLarge() {
        String tooLong = "a\n'" + ";".repeat(Limits.STATEMENT_CHARACTERS) + "' $x$;$x$;\n";
        Lexer lexer = new Lexer(tooLong + ",".repeat(Limits.STATEMENT_TOKENS + 1) + ";\nnext;", Dialect.ROWAN);
        assertThat(Trees.show(catchThrowableOfType(RowanException.class, lexer::next)))
                .startsWith("2:1 LIMIT_EXCEEDED the length of the statement");
        assertThat(Trees.show(catchThrowableOfType(RowanException.class, lexer::next)))
                .startsWith("3:1 LIMIT_EXCEEDED the number of tokens");
        assertThat(lexer.next().location(0)).isEqualTo(new RowanException.Location(4, 1, "next;", 0));
    }
}
