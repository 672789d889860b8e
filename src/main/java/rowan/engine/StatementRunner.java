package rowan.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.plan.explain.PlanStep;
import rowan.sql.Tokens;
import rowan.sql.ast.Change;
import rowan.sql.ast.Definition;
import rowan.sql.ast.Query;
import rowan.sql.ast.Statement;

/** Takes a parsed statement to its result: opens the transaction's bracket, finds a plan, runs it, and closes up. */
final class StatementRunner {
    private final Lanes lanes;
    private final Transaction transaction;
    private final StatementCompiler compiler;
    private final Commands commands;

    StatementRunner(Lanes lanes, Transaction transaction, StatementCompiler compiler, Commands commands) {
        this.lanes = lanes;
        this.transaction = transaction;
        this.compiler = compiler;
        this.commands = commands;
    }

    /** The tokens place any error, and must last as long as a query's result. */
    Result run(ParsedStatement statement, @Nullable Tokens tokens) {
        Statement tree = statement.tree();
        try {
            if (tree instanceof Query) {
                return query(statement, tokens);
            }
            if (writes(tree)) {
                return write(statement, null);
            }
            if (tree instanceof Statement.Explain explain) {
                return explain(explain, statement);
            }
            return commands.run(tree);
        } catch (RuntimeException | Error e) {
            throw Failures.locate(e, tokens);
        }
    }

    static boolean writes(Statement tree) {
        return tree instanceof Change || tree instanceof Definition || tree instanceof Statement.Reindex;
    }

    private Result query(ParsedStatement statement, @Nullable Tokens tokens) {
        Lane lane = transaction.startReading();
        CompiledStatement plan = null;
        try {
            plan = statement.plan(compiler);
            plan.open(statement.values(), lane);
            lane.reader = new LiveRows(plan, lane, lanes, transaction, tokens);
            return new Result(plan.columns(), lane.reader, plan.warnings());
        } catch (RuntimeException | Error e) {
            try {
                if (plan != null) {
                    plan.failed(e);
                    plan.close();
                }
            } finally {
                transaction.finishReading(lane);
            }
            throw e;
        }
    }

    /** Runs a writing statement once, or once for each set of parameters in a batch. */
    Result write(ParsedStatement statement, @Nullable ParameterBatch batch) {
        int mark = transaction.startWriting();
        Outcome outcome = new Outcome();
        try {
            if (batch == null) {
                writeOnce(statement, outcome, Transaction.isSavepoint(mark));
            } else {
                writeEach(statement, batch, outcome, mark);
            }
        } catch (RuntimeException | Error e) {
            transaction.undo(mark);
            outcome.discard();
            throw e;
        }
        try {
            transaction.finishWriting(mark);
        } catch (RuntimeException | Error e) {
            outcome.discard();
            throw e;
        }
        Result result = new Result(outcome.columns, outcome.rows, outcome.warnings)
                .withUpdateCount(outcome.total, statement.tree() instanceof Change);
        return batch == null ? result : result.withBatchCounts(batch.counts());
    }

    /** In the user's transaction each entry is a statement of its own. Elsewhere the batch is one. */
    private void writeEach(ParsedStatement statement, ParameterBatch batch, Outcome outcome, int mark) {
        boolean separately = transaction.isExplicit();
        while (batch.loadNext(statement.values())) {
            lanes.current().cancellation.check();
            batch.count(writeOnce(statement, outcome, separately));
            if (separately) {
                transaction.advance(mark);
            }
        }
    }

    private long writeOnce(ParsedStatement statement, Outcome outcome, boolean ownsSavepoint) {
        Lane lane = lanes.current();
        CompiledStatement plan = statement.plan(compiler);
        SpooledRows rows = plan.columns().isEmpty() ? null : outcome.rowsOf(plan.columns(), lanes);
        try {
            if (ownsSavepoint) {
                plan.openUnderOwnSavepoint(statement.values(), lane);
            } else {
                plan.open(statement.values(), lane);
            }
            while (rows != null && plan.next()) {
                rows.add(plan.row());
            }
            long count = plan.changedRows();
            outcome.total += count;
            if (outcome.warnings.isEmpty()) {
                outcome.warnings = plan.warnings();
            }
            return count;
        } catch (RuntimeException | Error e) {
            plan.failed(e);
            throw e;
        } finally {
            plan.close();
        }
    }

    private Result explain(Statement.Explain explain, ParsedStatement statement) {
        boolean writes = explain.analyze() && writes(explain.statement());
        PlanStep step = writes
                ? transaction.write(snapshot -> measure(explain, statement))
                : transaction.read(snapshot -> measure(explain, statement));
        SpooledRows rows = new SpooledRows(columns(statement), lanes);
        for (String line : step.lines()) {
            rows.add(line);
        }
        return new Result(columns(statement), rows, List.of()).withPlan(step);
    }

    private PlanStep measure(Statement.Explain explain, ParsedStatement statement) {
        CompiledStatement plan = compiler.compile(explain.statement(), statement.values(), explain.analyze());
        if (explain.analyze()) {
            try {
                plan.open(statement.values(), lanes.current());
                boolean more = true;
                while (more) {
                    more = plan.next();
                }
            } finally {
                plan.close();
            }
        }
        return plan.explain();
    }

    /** The columns that running it would give. */
    List<ResultColumn> columns(ParsedStatement statement) {
        if (statement.isRepeatable()) {
            return transaction.read(snapshot -> statement.plan(compiler).columns());
        }
        return statement.tree() instanceof Statement.Explain
                ? Result.textColumns("plan")
                : Commands.columns(statement.tree());
    }
}
