package rowan.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowan.value.RowanException;
import rowan.value.RowanException.Location;

class LexerTest {
    /** Gives one character at a time, so that every token lies across a refill. */
    private static final class Trickle extends StringReader {
        int given;

        Trickle(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            given++;
            return super.read(buffer, offset, 1);
        }
    }

    private static List<String> statements(Reader in, Dialect dialect) {
        Lexer lexer = new Lexer(in, dialect);
        List<String> statements = new ArrayList<>();
        for (Tokens tokens = lexer.next(); tokens != null; tokens = lexer.next()) {
            Location start = tokens.location(0);
            statements.add(start.line() + ":" + start.column() + " " + tokens.source());
        }
        return statements;
    }

    private static List<String> values(String sql, Dialect dialect) {
        Tokens tokens = Lexer.single(sql, dialect);
        return IntStream.range(0, tokens.count()).mapToObj(tokens::value).toList();
    }

    @Test
    void aSemicolonInAQuoteOrCommentEndsNothing() {
        String script = "a ';' \";\" `;` [;] $x$;$y$;$$x$ ;; -- ;\r\n/* ; **/ b /*;*/ c;\r'😀';d\n\n  e";
        List<String> expected =
                List.of("1:1 a ';' \";\" `;` [;] $x$;$y$;$$x$", "2:10 b /*;*/ c", "3:1 '😀'", "3:5 d\n\n  e");
        assertThat(statements(new StringReader(script), Dialect.ROWAN)).isEqualTo(expected);
        assertThat(statements(new Trickle(script), Dialect.ROWAN)).isEqualTo(expected);
    }

    @Test
    void readsNothingPastASemicolon() {
        Trickle in = new Trickle("select 1;select 2;");
        new Lexer(in, Dialect.ROWAN).next();
        assertThat(in.given).isEqualTo("select 1;".length());
    }

    @Test
    void keepsCountOfLinesAcrossManyBuffers() {
        String big = "select '" + "x\n".repeat(50_000) + "'";
        List<String> found = statements(new StringReader("a;\r\n".repeat(30_000) + big + "; b;"), Dialect.ROWAN);
        assertThat(found.subList(29_999, found.size())).containsExactly("30000:1 a", "30001:1 " + big, "80001:4 b");
    }

    @Test
    void givesRawLinesBetweenStatements() {
        Lexer lexer = new Lexer(new Trickle("-- x\n.mode 'csv\r\ncopy t; rest\r1\t'\n\\."), Dialect.ROWAN);
        assertThat(lexer.peek()).isEqualTo('.');
        assertThat(lexer.line()).isEqualTo(2);
        assertThat(lexer.readLine()).isEqualTo(".mode 'csv");
        Tokens copy = lexer.next();
        assertThat(List.of(lexer.readLine(), lexer.readLine(), lexer.readLine()))
                .containsExactly(" rest", "1\t'", "\\.");
        assertThat(copy.location(1)).isEqualTo(new Location(3, 6, "copy t;", 5));
        assertThat(lexer.readLine()).isNull();
        assertThat(lexer.peek()).isEqualTo(-1);
    }

    @Test
    void quotesComeOffByTheRulesOfTheDialect() {
        assertThat(values(
                        "'a''b\\' N'n' \"a\"\"b\" `a``b` [a''\"] $$'a''$$ E'\\t\\303\\xa9\\u00e9\\'''\\q'",
                        Dialect.ROWAN))
                .containsExactly("a'b\\", "n", "a\"b", "a`b", "a''\"", "'a''", "\téé''q");
        assertThat(values(
                        "'a\\'b\\\\' \"\\0\\Z\\n\\%\"\"\" # x\n/*!40101 set */ /**/ /*!999999\\- x */ z",
                        Dialect.MYSQL))
                .containsExactly("a'b\\", "\0\u001a\n\\%\"", "set", "z");
        assertThat(values("array['a]']", Dialect.POSTGRESQL)).containsExactly("array", "[", "a]", "]");
        assertThatThrownBy(() -> values("E'\\xff'", Dialect.ROWAN)).hasMessageContaining("not UTF-8");
    }

    @Test
    void namesMayBeInAnyScriptAndAnySpaceSeparates() {
        assertThat(values("\uFEFFgröße\u00A0名前 𝒳1+x", Dialect.ROWAN)).containsExactly("größe", "名前", "𝒳1", "+", "x");
    }

    @Test
    void anUnclosedQuoteIsReportedWhereItOpensHoweverManyFollow() {
        Lexer lexer = new Lexer("a;\nb 'oops);\n" + "c 'fine';\n".repeat(20_000), Dialect.ROWAN);
        lexer.next();
        assertThat(Trees.show(catchThrowableOfType(RowanException.class, lexer::next)))
                .startsWith("2:3 SYNTAX_ERROR unclosed quote");
        assertThat(lexer.next()).isNull();
    }

    @Test
    void scanningKeepsCommentsAndToleratesFaults() {
        Tokens tokens = Lexer.scan(" select n, 1 x'0' ? [a] \"b\" 'c' @; -- d\n'open", Dialect.ROWAN);
        assertThat(IntStream.range(0, tokens.count()).mapToObj(tokens::kind).toList())
                .hasToString("[KEYWORD, WORD, SYMBOL, NUMBER, BLOB, PARAMETER, QUOTED_NAME, DOUBLE_QUOTED, STRING,"
                        + " INVALID, SEMICOLON, COMMENT, UNCLOSED]");
        assertThat(List.of(tokens.start(0), tokens.end(0))).containsExactly(1, 7);
    }

    @Test
    void inputIsCompleteWhenNothingIsLeftOpen() {
        assertThat(List.of("", " -- x", "a;", "a; /* ; */ ")).allMatch(text -> Lexer.isComplete(text, Dialect.ROWAN));
        assertThat(List.of("a", "a; b", "a ';", "a; /*", "a -- ;", "$$;"))
                .noneMatch(text -> Lexer.isComplete(text, Dialect.ROWAN));
    }

    @Test
    void aLongLineIsCutDownAroundThePlace() {
        Location place = Lexer.single("a ".repeat(100) + "here" + " b".repeat(100), Dialect.ROWAN)
                .location(100);
        assertThat(place.column()).isEqualTo(201);
        assertThat(place.excerpt()).startsWith("...").endsWith("...").hasSizeLessThan(130);
        assertThat(place.excerpt().substring(place.caret())).startsWith("here");
    }

    @Test
    void editedTokensKeepTheirPlacesInTheScript() {
        Lexer lexer = new Lexer("\nalter table only public.t\n  ad x int;\nother;", Dialect.POSTGRESQL);
        Tokens original = lexer.next();
        Tokens edited =
                original.edit().keep(0, 2).add("`my t`", 5).keep(6, 9).build().copy();
        lexer.next();
        assertThat(edited.source()).isEqualTo("alter table `my t` ad x int");
        assertThat(edited.location(2).column()).isEqualTo(25);
        assertThat(catchThrowableOfType(RowanException.class, () -> Parser.parse(edited))
                        .location())
                .isEqualTo(new Location(3, 3, "  ad x int;", 2));
    }

    @Test
    void aSingleStatementIsExactlyOne() {
        assertThat(Lexer.single("a; -- done", Dialect.ROWAN).source()).isEqualTo("a");
        assertThatThrownBy(() -> Lexer.single(" ; ", Dialect.ROWAN)).hasMessage("the statement is empty");
        assertThatThrownBy(() -> Lexer.single("a; b", Dialect.ROWAN)).hasMessage("there is more than one statement");
    }
}
