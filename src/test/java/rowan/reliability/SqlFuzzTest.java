package rowan.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.inspect.Checker;
import rowan.sql.Dialect;
import rowan.sql.Lexer;
import rowan.sql.TokenKind;
import rowan.sql.Tokens;

/**
 * Runs mutants of each statement of the test scripts, on the tables that the statement itself would find. Run it longer
 * with {@code -Dfuzz.mutants=200}.
 */
class SqlFuzzTest {
    private static final int MUTANTS = Integer.getInteger("fuzz.mutants", 2);
    private static final List<String> VALUES = List.of(("null;0;-1;2147483647;9223372036854775807;"
                    + "(-9223372036854775807 - 1);1e308;0.000000000000000000001;99999999999999999999.5;'';'é%_\\';"
                    + "x'ff';true;date '9999-12-31';timestamp '0001-01-01 00:00';time '23:59';interval '1 month';"
                    + "cast('nan' as double);count(*);(select 1);row_number() over ();(1, 2);default;*")
            .split(";"));

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final Findings findings = new Findings();

    private record Word(String text, TokenKind kind) {}

    /** Thrown to take a mutant's changes back. */
    private static final class Undo extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Test
    void theOnlyOutcomesAreAResultAndAnErrorOfOurs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/sql"))) {
            for (Path script : files.filter(Files::isRegularFile).sorted().toList()) {
                fuzz(statementsOf(Files.readAllLines(script)));
            }
        }
        findings.assertNoFaults();
        assertThat(findings.results).isGreaterThan(findings.errors / 10).isGreaterThan(500);
    }

    private static List<List<Word>> statementsOf(List<String> lines) {
        String sql = String.join(
                "\n", lines.stream().filter(line -> !line.startsWith(".")).toList());
        Tokens tokens = Lexer.scan(sql, Dialect.ROWAN);
        List<List<Word>> statements = new ArrayList<>(List.of(new ArrayList<>()));
        for (int token = 0; token < tokens.count(); token++) {
            if (tokens.kind(token) == TokenKind.SEMICOLON) {
                statements.add(new ArrayList<>());
            } else if (tokens.kind(token) != TokenKind.COMMENT) {
                statements.get(statements.size() - 1).add(new Word(tokens.text(token), tokens.kind(token)));
            }
        }
        statements.removeIf(List::isEmpty);
        return statements;
    }

    private void fuzz(List<List<Word>> statements) {
        try (Database database = Database.inMemory()) {
            Connection connection = database.connect();
            for (List<Word> statement : statements) {
                // A mutant may be endless, and what the timeout cuts short counts as an error of ours.
                connection.settings().setStatementTimeout(50);
                for (int i = 0; i < MUTANTS; i++) {
                    String sql = text(mutate(statement, statements));
                    findings.attempt(sql, () -> runAndUndo(connection, sql));
                }
                findings.attempt(text(statement), () -> Findings.show(connection.execute(text(statement))));
            }
            connection.rollback();
            assertThat(connection.<List<String>>read(snapshot -> Checker.check(snapshot.pager())))
                    .isEmpty();
        }
    }

    private static void runAndUndo(Connection connection, String sql) {
        try {
            connection.atomically(() -> {
                Findings.show(connection.execute(sql));
                throw new Undo();
            });
        } catch (Undo expected) {
            // The mutant ran to its end.
        }
    }

    /** Most changes put like for like, so that the mutant gets past the parser. */
    private List<Word> mutate(List<Word> statement, List<List<Word>> others) {
        List<Word> words = new ArrayList<>(statement);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int at = random.nextInt(words.size());
            List<Word> donor = random.nextBoolean() ? statement : pick(others);
            switch (random.nextInt(6)) {
                case 0, 1 -> words.set(placeOfValue(words), new Word(pick(VALUES), TokenKind.NUMBER));
                case 2 -> words.set(placeOfValue(words), new Word(phrase(donor), TokenKind.NUMBER));
                case 3 -> words.add(at, new Word(phrase(donor), TokenKind.NUMBER));
                default -> {
                    TokenKind kind = words.get(at).kind;
                    List<Word> alike =
                            donor.stream().filter(word -> word.kind == kind).toList();
                    words.set(at, alike.isEmpty() ? new Word("", kind) : pick(alike));
                }
            }
        }
        return words;
    }

    private int placeOfValue(List<Word> words) {
        List<TokenKind> kinds = List.of(
                TokenKind.NUMBER,
                TokenKind.STRING,
                pick(words).kind == TokenKind.WORD ? TokenKind.WORD : TokenKind.BLOB);
        List<Integer> places = IntStream.range(0, words.size())
                .filter(at -> kinds.contains(words.get(at).kind))
                .boxed()
                .toList();
        return places.isEmpty() ? words.size() - 1 : pick(places);
    }

    /** A word, with what is in the parentheses that follow it; or a whole query, in parentheses. */
    private String phrase(List<Word> words) {
        int first = random.nextInt(words.size());
        if (words.get(first).text.equals("select") && first == 0) {
            return "(" + text(words) + ")";
        }
        int end = first;
        int depth = 0;
        do {
            String word = words.get(end++).text;
            depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
        } while (end < words.size() && (depth > 0 || words.get(end).text.equals("(")));
        return text(words.subList(first, end));
    }

    private static String text(List<Word> words) {
        return String.join(" ", words.stream().map(Word::text).toList());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
