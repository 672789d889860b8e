package rowan.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.junit.jupiter.api.Test;
import rowan.sql.ast.Definition;
import rowan.sql.generated.RowanParser;
import rowan.value.RowanException;
import rowan.value.Slots;

/** Mutates valid statements. Run it longer with {@code -Dfuzz.rounds=1000000}. */
class ParserFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4000);
    private static final String NOISE = "'\"`[]()$\\/*-#;.,?e0x \n\r\0’é\uD83D";

    private final Random random = new Random(7);
    private final List<List<String>> samples = new ArrayList<>();
    private final List<String> keywords = Keywords.all();

    @Test
    void theOnlyOutcomesAreATreeAndALocatedError() {
        for (Trees.Case sample : Trees.cases("trees.txt")) {
            Tokens tokens = Lexer.single(sample.sql(), Dialect.ROWAN);
            List<String> words = new ArrayList<>();
            for (int token = 0; token < tokens.count(); token++) {
                words.add(tokens.text(token));
            }
            samples.add(words);
        }
        int parsed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String sql = mutant();
            Dialect dialect = pick(List.of(Dialect.values()));
            try {
                parsed += parses(sql, dialect) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(dialect + ": " + sql, e);
            }
        }
        assertThat(parsed).isBetween(ROUNDS / 50, ROUNDS / 2);
    }

    private static boolean parses(String sql, Dialect dialect) {
        Tokens scanned = Lexer.scan(sql, dialect);
        for (int token = 0; token < scanned.count(); token++) {
            assertThat(scanned.kind(token)).isNotNull();
        }
        Tokens tokens = null;
        try {
            tokens = new Lexer(sql, dialect).next();
            if (tokens == null) {
                return false;
            }
            Parsed parsed = Parser.parse(tokens);
            assertThat(parsed.shape().matches(tokens)).isTrue();
            assertThat(Trees.lookahead(tokens)).isLessThanOrEqualTo(5);
            parsed.shape().fill(tokens, new Slots(parsed.shape().slotCount()));
            if (parsed.statement() instanceof Definition.CreateView view) {
                assertThat(Parser.parseStoredQuery(view.query().text()))
                        .isInstanceOf(view.query().tree().getClass());
            }
            return true;
        } catch (RowanException e) {
            assertThat(e.location().caret()).isBetween(0, e.location().excerpt().length());
            if (e.getMessage().startsWith("syntax error")) {
                assertThat(fullPredictionAccepts(tokens)).isFalse();
            }
            return false;
        }
    }

    /** ANTLR's slower prediction, which is right for any grammar, shows that SLL refuses nothing valid in ours. */
    private static boolean fullPredictionAccepts(Tokens tokens) {
        RowanParser parser = new RowanParser(new TokenFeed(Classifier.classify(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            parser.statement();
            return true;
        } catch (ParseCancellationException e) {
            return false;
        }
    }

    private String mutant() {
        List<String> words = new ArrayList<>(pick(samples));
        for (int changes = 1 + random.nextInt(2); changes > 0 && !words.isEmpty(); changes--) {
            int at = random.nextInt(words.size());
            switch (random.nextInt(6)) {
                case 0 -> words.remove(at);
                case 1 -> words.add(at, pick(pick(samples)));
                case 2 -> words.set(at, pick(pick(samples)));
                case 3 -> words.set(at, pick(keywords));
                case 4 -> words.subList(at + 1, words.size()).clear();
                default ->
                    words.set(
                            at,
                            new StringBuilder(words.get(at))
                                    .insert(
                                            random.nextInt(words.get(at).length() + 1),
                                            NOISE.charAt(random.nextInt(NOISE.length())))
                                    .toString());
            }
        }
        return String.join(" ", words);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
