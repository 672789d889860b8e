package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rowan.value.Limits;

/** Oversized input, given to {@code ./rowan} on a heap of 256 MB. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsIT {
    private static final int TERMS = 100_000;

    @TempDir
    Path directory;

    private final List<String> statements = new ArrayList<>();
    private final List<String> answers = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();

    @Test
    void largeStatementsAndValuesWork() throws Exception {
        statements.add("create table t (id integer primary key, a integer, b text, c double, d date)");
        statements.add("insert into t values "
                + terms(",", n -> "(#, -#, 'name #', #.5, '2020-01-01')".replace("#", "" + n)));
        gives("100000,-5000050000,5000100000.0", "select count(*), sum(a), sum(c) from t where b = 'name ' || id");
        gives("50000", "select count(*) from t where a in (" + terms(",", n -> "-" + 2 * n) + ")");
        gives("50000", "select count(*) from t where " + terms(" or ", n -> "id = " + 2 * n));
        gives("50000", "select count(*) from t where " + terms(" or ", n -> -2 * n + " = a"));
        String pairs = terms(",", n -> "(" + 2 * n + ", " + -2 * n + ")");
        gives("50000", "select count(*) from t where (id, a) in (" + pairs + ")");
        gives("50000", "select count(*) from t where (id, a) not in (" + pairs + ")");
        gives(
                "5",
                "select count(*) from t where id <= 10 and (" + terms(" or ", n -> "b = 'name " + 2 * n + "'") + ")");

        statements.add("insert into t (id, b) values (0, '" + "x".repeat(16 << 20) + "')");
        statements.add("update t set b = upper(b) where id = 0");
        gives("16777216", "select length(b) from t where b like '" + "%X".repeat(1000) + "'");
        gives("0", "select count(*) from t where b like '" + "%X".repeat(1000) + "%Y%'");
        gives("0", "select length(ltrim(b, repeat('é', 500000) || 'X')) from t where id = 0");

        gives("1", "select " + "(".repeat(190) + "1" + ")".repeat(190));
        gives("1", "select " + "(select ".repeat(190) + "1" + ")".repeat(190));
        gives("1", "select count(*) from t t0" + joins(Limits.JOINED_TABLES - 1) + " where t0.id = 1");
        statements.add("create table wide (c0 integer" + numbered(Limits.COLUMNS - 1, n -> ", c" + n + " text") + ")");
        gives("7", "insert into wide (c0) values (7) returning c0");
        runScript("");
    }

    @Test
    void severalLargeValuesInAnyAlphabetAreSortedGroupedAndPrinted() throws Exception {
        int length = 16 << 20;
        statements.add("create table t as select n, repeat('x', " + length
                + ") || '😀' || (4 - n) as b from generate_series(1, 4) s (n)");
        statements.add("select n + length(b) from t order by b");
        IntStream.of(4, 3, 2, 1).forEach(n -> answers.add(String.valueOf(n + length + 2)));
        gives("4", "select count(*) from (select b from t group by b) g");
        gives("x".repeat(length) + "😀3", "select b from t where n = 1");
        runScript("");
    }

    @Test
    void eachLimitIsRefusedByNameAndTheScriptGoesOn() throws Exception {
        statements.add("create table t (id integer primary key, b text unique)");
        isRefused("length of the statement", "select " + "1 /* padding, and more padding */ +".repeat(800_000) + "1");
        isRefused("number of tokens", "select " + ",".repeat(Limits.STATEMENT_TOKENS));
        isRefused("weight of the statement", "select 1 in (1" + ",1".repeat(400_000) + ")");
        isRefused("nesting depth", "select " + "(".repeat(TERMS) + "1" + ")".repeat(TERMS));
        isRefused("nesting depth", "select 1" + "+1".repeat(TERMS));
        isRefused("number of columns", "select 1" + ",1".repeat(TERMS));
        isRefused("columns in a key", "create index on t (id" + ",id".repeat(Limits.INDEX_COLUMNS) + ")");
        isRefused("joined tables", "select 1 from t t0" + joins(Limits.JOINED_TABLES));
        isRefused("grouping keys", "select 1 from t group by " + terms(",", n -> "id + " + n));
        isRefused("aggregates", "select 1 from t having " + terms(" or ", n -> "max(" + n + ") = id"));
        isRefused("windows", "select 1" + numbered(1900, n -> ", rank() over (order by id + " + n + ")") + " from t");
        isRefused("regular expression", "select 'a' ~ repeat('a', 2000000)");
        isRefused("size of a value", "select string_agg(repeat('x', 100000)) from generate_series(1, 99999999)");
        isRefused("length of a name", "select " + "n".repeat(TERMS));
        isRefused("number of digits", "select " + "9".repeat(TERMS));
        isRefused("size of a value", "select '" + "x".repeat(Limits.VALUE_BYTES + 1) + "'");
        isRefused("size of a value", "select repeat('x', 2000000000)");
        isRefused("index key", "insert into t values (1, repeat('x', " + Limits.KEY_BYTES + "))");
        isRefused("recursion", "with recursive r (n) as (select 1 union all select n from r) select count(*) from r");
        isRefused("with like", "select repeat('a', 16000000) like '%' || repeat('a_', 5000) || 'b%'");
        gives("0", "select count(*) from t");
        runScript("");
    }

    @Test
    void aQuoteLeftOpenInAHugeScriptIsReportedAtItsOwnLine() throws Exception {
        gives("1", "select 1");
        refusals.add("line 2, column 8");
        runScript("select 'open;\n" + "insert into t values (1, 2, 3, 4, 5, 6, 7, 8, 9);\n".repeat(1_000_000));
    }

    private static String terms(String separator, IntFunction<String> term) {
        return IntStream.rangeClosed(1, TERMS).mapToObj(term).collect(Collectors.joining(separator));
    }

    private static String numbered(int count, IntFunction<String> part) {
        return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String joins(int count) {
        return numbered(count, n -> " join t t%1$d on t%1$d.id = t%2$d.id".formatted(n, n - 1));
    }

    private void gives(String answer, String query) {
        statements.add(query);
        answers.add(answer);
    }

    private void isRefused(String limit, String statement) {
        statements.add(statement);
        refusals.add("54000 at line " + statements.size() + ",.*" + limit + ".* is over the limit of \\d+");
    }

    private void runScript(String ending) throws IOException, InterruptedException {
        Path script = directory.resolve("script.sql");
        try (Writer writer = Files.newBufferedWriter(script)) {
            for (String statement : statements) {
                writer.append(statement).append(";\n");
            }
            writer.append(ending);
        }
        ProcessBuilder builder = new ProcessBuilder(
                        "./rowan", directory.toString(), "--format", "csv", "--no-header", "--keep-going")
                .redirectInput(script.toFile())
                .redirectOutput(directory.resolve("out").toFile())
                .redirectError(directory.resolve("err").toFile());
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        Process process = builder.start();
        try {
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        List<String> errors = Files.readAllLines(directory.resolve("err")).stream()
                .filter(line -> line.startsWith("error"))
                .toList();
        assertThat(errors)
                .zipSatisfy(refusals, (error, pattern) -> assertThat(error).containsPattern(pattern));
        assertThat(Files.readAllLines(directory.resolve("out"))).isEqualTo(answers);
        assertThat(process.exitValue()).isEqualTo(refusals.isEmpty() ? 0 : 1);
    }
}
