package rowan.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static rowan.sql.Trees.parse;
import static rowan.sql.Trees.refusal;
import static rowan.sql.Trees.show;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.sql.ast.Change;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Expression;
import rowan.sql.ast.Query;
import rowan.sql.ast.Stored;
import rowan.value.RowanException;

class ParserTest {
    @Test
    void statementsGiveTheirTrees() {
        for (Trees.Case sample : Trees.cases("trees.txt")) {
            assertThat(show(parse(sample.sql()))).as(sample.sql()).isEqualTo(sample.expected());
        }
    }

    @Test
    void errorsSayWhereWhatAndWhatToTry() {
        for (Trees.Case sample : Trees.cases("errors.txt")) {
            assertThat(show(refusal(sample.sql()))).as(sample.sql()).isEqualTo(sample.expected());
        }
    }

    @Test
    void operatorsHavePostgresqlsPrecedence() {
        String[][] pairs = {
            {"a or b and not c = d", "a or (b and (not (c = d)))"},
            {"a - b - c * d / e % f", "(a - b) - (((c * d) / e) % f)"},
            {"a || b + c || d", "(a || (b + c)) || d"},
            {"-a ^ b ^ c * d", "(((-a) ^ b) ^ c) * d"},
            {"- + a::int::text", "-(+(cast(cast(a as int) as text)))"},
            {"a between b and c and d", "(a between b and c) and d"},
            {"a = b is null", "(a = b) is null"},
            {"a = b like c || d", "a = (b like (c || d))"},
            {"a in (b) = c not between d and e", "(a in (b)) = (c not between d and e)"},
            {"not a is not true", "not (a is not true)"},
            {"a == b and c != d and e notnull", "a = b and c <> d and e is not null"},
            {"a isnull or b is unknown", "a is null or b is null"}
        };
        for (String[] pair : pairs) {
            assertThat(show(Parser.parseStoredExpression(pair[0])))
                    .isEqualTo(show(Parser.parseStoredExpression(pair[1])));
        }
    }

    @Test
    void theCoursesSpellingsMeanWhatTheStandardOnesDo() {
        assertThat(show(parse(
                        "create table u( x integer notnull, primarykey( x ), foreignkey( x ) references t( a ) )")))
                .isEqualTo(show(parse(
                        "create table u (x integer not null, primary key (x), foreign key (x) references t (a))")));
        assertThat(show(parse("SELECT a FROM t OrderBy a"))).isEqualTo(show(parse("select a from t order by a")));
    }

    @Test
    void doubleQuotesMakeAStringOnlyWhereAValueMayStandAndAnsiIsOff() {
        String sql = "delete from \"t\" where \"t\".\"a\" = \"b\"";
        assertThat(show(parse(sql))).isEqualTo("Delete(t where=Comparison(EQUAL t.a \"3))");
        assertThat(show(parse(sql, Dialect.ANSI))).isEqualTo("Delete(t where=Comparison(EQUAL t.a b))");
    }

    @Test
    void courseRowsTakeBareWordsAndSpaces() {
        assertThat(courseRows("(3, 1.5, true, QWERT, OR, default, null)"))
                .isEqualTo("[Row([#0, #1, true, #2, #3, #4, null])]");
        assertThat(courseRows("(1 \"foo\" -3.2), (2 SELECT +4)"))
                .isEqualTo("[Row([#0, \"1, Unary(MINUS #2)]), Row([#3, #4, Unary(PLUS #5)])]");
        assertThat(courseRows("(5 - 3, AND, abs(x)), (5-3, 1, 2)"))
                .startsWith("[Row([Binary(SUBTRACT #0 #1), #2, Call(name=<abs> arguments=[x])]), Row([Binary(SUBTRACT");
    }

    private static String courseRows(String rows) {
        Change.Insert insert = (Change.Insert) parse("insert into t values " + rows, Dialect.COURSE);
        return show(((Query.Values) insert.source()).rows());
    }

    @Test
    void everydayWordsAreNamesAndCoreKeywordsAreNot() {
        for (String word : "name type date key value text year user count index time left end offset".split(" ")) {
            assertThat(show(parse("create table " + word + " (" + word + " int)")))
                    .contains("ColumnDefinition(" + word);
        }
        for (String word : "create table drop integer double boolean char varchar select primarykey".split(" ")) {
            assertThat(refusal("create table " + word + " (a int)").hint()).startsWith(word + " is a reserved word");
        }
    }

    @Test
    void aQuotedNameReadsBackWhereverANameMayStand() {
        List<String> odd = List.of("a b", "a`b", "1st", "é", "a\"b", "x-y", "a;b", "--");
        assertSoftly(softly -> {
            for (List<String> names : List.of(odd, Keywords.all())) {
                for (String name : names) {
                    String quoted = Quoting.name(name);
                    softly.assertThat(show(parse("select @ @ from @ @ order by @ desc".replace("@", quoted))))
                            .isEqualTo(("Ordered(Select([Single(@ alias=@)] from=[Named(@ alias=Alias(@))])"
                                            + " orderBy=[SortKey(@ descending)])")
                                    .replace("@", name));
                    softly.assertThat(show(parse("create table @ (@ int, unique (@))".replace("@", quoted))))
                            .contains("ColumnDefinition(" + name + " ", "KeyColumn(" + name + ")");
                }
            }
        });
        assertThat(Quoting.name("Date")).isEqualTo("Date");
    }

    @Test
    void storedTextMeansTheSameInEveryMode() {
        Stored<Query> view = ((Definition.CreateView) parse(
                        "create view v as select\"it's\"a, E'\\n' [b c] -- why\n from\"T\"where\"T\".\"order\"=- -1"))
                .query();
        assertThat(view.text()).isEqualTo("select 'it''s' a, '\n' `b c` from T where T.`order`=- -1");
        assertThat(show(Parser.parseStoredQuery(view.text()))).isEqualTo(show(view.tree()));
    }

    @Test
    void storedSqlHasConstantsAndNoPositions() {
        Expression.Binary sum = (Expression.Binary) Parser.parseStoredExpression("a + 5");
        assertThat(show(sum)).isEqualTo("Binary(ADD a 5)");
        assertThat(List.of(sum.token(), sum.left().token(), sum.right().token()))
                .containsOnly(RowanException.NOWHERE);
    }

    @Test
    void typeNamesResolveWithTheirAliases() {
        String[][] pairs = {
            {"Char(5)", "char(5)"},
            {"character", "char(1)"},
            {"character varying(9)", "varchar(9)"},
            {"NVARCHAR(160)", "varchar(160)"},
            {"numeric(10)", "decimal(10,0)"},
            {"double precision", "double"},
            {"int(11)", "integer"},
            {"datetime", "timestamp"},
            {"timestamp(6) without time zone", "timestamp"},
            {"bytea", "blob"}
        };
        for (String[] pair : pairs) {
            assertThat(Parser.parseType(pair[0])).hasToString(pair[1]);
        }
        assertThatThrownBy(() -> Parser.parseType("int int")).isInstanceOf(RowanException.class);
        assertThatThrownBy(() -> Parser.parseType("decimal(2,3)")).hasMessageContaining("from 0 to 2, not 3");
    }

    @Test
    void noChoiceLooksMoreThanAFewTokensAhead() {
        for (Trees.Case sample : Trees.cases("trees.txt")) {
            assertThat(Trees.lookahead(Lexer.single(sample.sql(), Dialect.ROWAN)))
                    .as(sample.sql())
                    .isLessThanOrEqualTo(5);
        }
    }

    @Test
    void threadsParseAtOnce() {
        List<Trees.Case> cases = Trees.cases("trees.txt");
        assertThat(IntStream.range(0, 8 * cases.size())
                        .parallel()
                        .mapToObj(i -> cases.get(i % cases.size()))
                        .filter(sample -> !show(parse(sample.sql())).equals(sample.expected())))
                .isEmpty();
    }
}
