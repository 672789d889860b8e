package rowan.explore;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowan.engine.Connection;
import rowan.engine.PreparedStatement;
import rowan.engine.Result;
import rowan.inspect.Recording;
import rowan.inspect.Wording;
import rowan.plan.IndexUse;
import rowan.plan.explain.PlanStep;
import rowan.sql.Lexer;
import rowan.sql.Tokens;
import rowan.sql.ast.Change;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Runs what is in the editor. It takes SQL only, which can reach no file but the database. */
final class Workbench {
    /** A change is recorded past the steps that are played, so that its end is known: as far as fits in about this. */
    private static final int RECORDED_BYTES = 32 << 20;

    private static final int MOST_RECORDED_STEPS = 20_000;
    private static final String SAVEPOINT = "what if";
    /** Measuring a plan runs its statement an extra time, which is not worth a long wait. */
    private static final Duration TIME_TO_MEASURE = Duration.ofSeconds(2);

    private final Connection connection;
    private final TimeLimit limit;

    record Run(Outcome outcome, Replay replay) {}

    record Trial(Totals totals, PlanNode plan) {}

    record Comparison(Trial indexed, Trial scanned) {}

    Workbench(Connection connection, TimeLimit limit) {
        this.connection = connection;
        this.limit = limit;
    }

    /** Runs statements up to the first that fails, and records the last. */
    Run run(String sql, boolean whatIf) {
        return whatIf ? undone(() -> runAll(sql, true)) : runAll(sql, false);
    }

    private Run runAll(String sql, boolean whatIf) {
        Lexer lexer = new Lexer(sql, connection.settings().dialect());
        for (int done = 0; ; done++) {
            try {
                Tokens tokens = next(lexer);
                PreparedStatement statement = connection.prepare(tokens);
                if (whatIf && !canBeUndone(statement.statement())) {
                    String word = Names.fold(tokens.text(0));
                    throw tokens.locate(new RowanException(SqlState.NOT_SUPPORTED, word + " cannot be rolled back")
                            .withHint("press Run with What if off"));
                }
                if (lexer.peek() < 0) {
                    return record(statement, tokens.source(), done + 1, whatIf);
                }
                limit.apply(() -> finish(statement.execute()));
            } catch (RowanException e) {
                if (done == 0 || whatIf) {
                    throw e;
                }
                String kept = Wording.count(done, "earlier statement has", "earlier statements have") + " run";
                throw e.withHint(e.hint() == null ? kept : e.hint() + " (" + kept + ")");
            }
        }
    }

    private Tokens next(Lexer lexer) {
        lexer.setDialect(connection.settings().dialect());
        if (lexer.peek() == '.') {
            throw new RowanException(SqlState.NOT_SUPPORTED, "the explorer runs SQL only")
                    .withHint("dot commands work in the shell");
        }
        Tokens tokens = lexer.next();
        if (tokens == null) {
            throw new RowanException(SqlState.SYNTAX_ERROR, "there is no statement to run");
        }
        return tokens.copy();
    }

    private static boolean canBeUndone(Statement statement) {
        return statement instanceof Query
                || statement instanceof Change
                || statement instanceof Definition
                || statement instanceof Statement.Reindex
                || statement instanceof Statement.Explain
                || statement instanceof Statement.Show;
    }

    private static boolean onlyReads(Statement statement) {
        return statement instanceof Statement.Explain explain
                ? !explain.analyze() || onlyReads(explain.statement())
                : statement instanceof Query || statement instanceof Statement.Show;
    }

    /** A query's errors come only as its rows are read. */
    private static Result finish(Result result) {
        boolean more = true;
        while (more) {
            more = result.next();
        }
        return result;
    }

    private Run record(PreparedStatement statement, String sql, int statements, boolean whatIf) {
        Statement tree = statement.statement();
        PlanNode measured = tree instanceof Query || tree instanceof Change ? rehearse(sql) : null;
        List<Outcome> outcomes = new ArrayList<>();
        Runnable execution = () -> {
            try (Result result = statement.execute()) {
                PlanStep explained = result.plan();
                outcomes.add(new Outcome(
                        statements,
                        result.hasRows() ? Grid.of(result) : null,
                        result.isChange() ? result.updateCount() : null,
                        result.warnings(),
                        explained == null ? measured : PlanNode.of(explained),
                        tree instanceof Query ? sql : null,
                        whatIf && (statements > 1 || !onlyReads(tree))));
            }
        };
        Recording recording = limit.apply(() -> Recording.of(connection, stepsToRecord(tree), execution));
        boolean restStands = whatIf ? statements == 1 : !(recording.trace().isCut() && recording.changedPages());
        return new Run(outcomes.get(0), connection.read(now -> new Replay(now, recording, restStands)));
    }

    private int stepsToRecord(Statement statement) {
        if (statement instanceof Change) {
            return Math.min(
                    MOST_RECORDED_STEPS,
                    RECORDED_BYTES / connection.database().store().pageSize());
        }
        // A rollback or a vacuum replaces the pages that it touches, so there would be nothing to draw them on.
        return canBeUndone(statement) ? Replay.MOST_FRAMES : 0;
    }

    /** The plan with its actual figures, or only its estimates if it is slow. Errors are left to the real run. */
    private @Nullable PlanNode rehearse(String sql) {
        try {
            return undone(() -> limit.apply(TIME_TO_MEASURE, () -> plan("explain analyze " + sql)));
        } catch (RowanException e) {
            return e.state() == SqlState.CANCELED ? limit.apply(() -> plan("explain " + sql)) : null;
        }
    }

    private PlanNode plan(String explain) {
        try (Result result = connection.execute(explain)) {
            return PlanNode.of(Objects.requireNonNull(result.plan()));
        }
    }

    /** Runs a query to its end, with indexes and then without. */
    Comparison compare(Outcome outcome) {
        String query = outcome.query();
        if (query == null) {
            throw new RowanException(SqlState.NOT_A_QUERY, "only a query can be run again without indexes");
        }
        IndexUse usual = connection.settings().indexUse();
        try {
            return new Comparison(
                    trial(query, usual == IndexUse.NEVER ? IndexUse.AUTO : usual), trial(query, IndexUse.NEVER));
        } finally {
            connection.settings().setIndexUse(usual);
        }
    }

    private Trial trial(String query, IndexUse use) {
        connection.settings().setIndexUse(use);
        List<PlanNode> plans = new ArrayList<>();
        Recording recording =
                limit.apply(() -> Recording.of(connection, 0, () -> plans.add(plan("explain analyze " + query))));
        return new Trial(Totals.of(recording), plans.get(0));
    }

    /** Does some work and then takes it back, leaving any transaction of the user's as it was. */
    private <T> T undone(Supplier<T> work) {
        boolean nested = connection.inTransaction();
        if (nested) {
            connection.savepoint(SAVEPOINT);
        } else {
            connection.begin();
        }
        try {
            return work.get();
        } finally {
            if (!nested) {
                connection.rollback();
            } else if (connection.inTransaction()) {
                connection.rollbackTo(SAVEPOINT);
                connection.release(SAVEPOINT);
            }
        }
    }
}
