package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** What Graphviz makes of {@code .tree --dot}. */
@EnabledIf("dotIsOnThePath")
class GraphvizIT {
    private static final String TABLE = "create table t (k text primary key, g integer) with (order = 4);\n";

    @TempDir
    Path directory;

    static boolean dotIsOnThePath() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(place -> new File(place, "dot").canExecute());
    }

    private String svg(String script) throws Exception {
        Outcome graph = Outcome.of(script);
        assertThat(graph.err()).isEmpty();
        Path source = Files.writeString(directory.resolve("tree.dot"), graph.out());
        Path picture = directory.resolve("tree.svg");
        Process dot = new ProcessBuilder("dot", "-Tsvg", source.toString())
                .redirectOutput(picture.toFile())
                .start();
        assertThat(dot.getErrorStream()).isEmpty();
        assertThat(dot.waitFor()).isZero();
        return Files.readString(picture);
    }

    private static long count(String svg, String text) {
        return Pattern.compile(text, Pattern.LITERAL).matcher(svg).results().count();
    }

    @Test
    void leavesSideBySideAreLinked() throws Exception {
        String svg = svg(TABLE + "insert into t (k) values ('a'), ('b'), ('c'), ('d'), ('e'), ('f'), ('g');\n"
                + ".tree t --dot");
        assertThat(count(svg, "class=\"node\"")).isEqualTo(4);
        assertThat(count(svg, "class=\"edge\"")).isEqualTo(5);
        assertThat(count(svg, "stroke-dasharray")).isEqualTo(2);
    }

    @Test
    void keysAreDrawnAsTheyAre() throws Exception {
        String svg = svg(TABLE + """
                insert into t (k) values (''), ('a|{b}'), ('<b>&amp;'), ('"\\N\\'), ('x' || chr(10) || chr(65535));
                .tree t --dot
                """);
        assertThat(svg).contains(">a|{b}<", ">&lt;b&gt;&amp;amp;<", ">&quot;\\N\\<", ">x\\n\\uffff<");
    }

    @Test
    void eachAsciiSignHasACellOfItsOwn() throws Exception {
        String svg = svg(TABLE + """
                insert into t (k) with recursive n (i) as (select 33 union all select i + 1 from n where i < 126)
                  select chr(i) from n union all select chr(i) || chr(i) from n;
                .tree t --dot
                """);
        for (char sign = '!'; sign <= '~'; sign++) {
            String text = switch (sign) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> "&quot;";
                case '\'' -> "&#39;";
                case '-' -> "&#45;";
                default -> String.valueOf(sign);
            };
            assertThat(svg).contains(">" + text + "</text>", ">" + text + text + "</text>");
        }
    }

    @Test
    void bucketsAreDrawn() throws Exception {
        String svg = svg(TABLE + """
                create index by_g on t (g) with (layout = textbook);
                insert into t values ('a', 1), ('b', 1), ('c', 2);
                .tree by_g --dot
                """);
        assertThat(svg).contains(">2 pointers<", ">1 pointer<");
        assertThat(count(svg, "class=\"edge\"")).isEqualTo(2);
    }

    @Test
    void anEmptyTreeIsOneNode() throws Exception {
        assertThat(count(svg(TABLE + ".tree t --dot"), "class=\"node\"")).isEqualTo(1);
    }
}
