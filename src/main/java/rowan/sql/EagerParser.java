package rowan.sql;

import java.util.ArrayList;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;
import rowan.sql.Expectations.Step;
import rowan.sql.generated.RowanParser;
import rowan.value.RowanException;

/**
 * The generated parser, made to stop at the first error and to run in bounded stack and memory.
 *
 * <p>A parse tree takes ten times the memory of its syntax tree. So each expression, row and query is built as soon as
 * its rule ends, and its parse tree is dropped.
 */
final class EagerParser extends RowanParser {
    private final Leaves leaves;
    private final TokenFeed feed;
    private final ExpressionBuilder expressions;
    private final Nesting nesting = new Nesting();
    private final Weight weight = new Weight();
    private int startRule;
    /** An error unwinds through the end of every open rule, where nothing more must be built. */
    private boolean failed;

    // How the last two tokens were matched, from which an error is explained.
    private @Nullable Step lastStep;
    private @Nullable Step stepBefore;

    EagerParser(Leaves leaves) {
        this(leaves, new TokenFeed(Classifier.classify(leaves.tokens())));
    }

    private EagerParser(Leaves leaves, TokenFeed feed) {
        super(feed);
        this.leaves = leaves;
        this.feed = feed;
        expressions = new ExpressionBuilder(leaves);
        getInterpreter().setPredictionMode(PredictionMode.SLL);
        setErrorHandler(new StopAtFirstError());
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
        super.enterRule(context, state, rule);
        context.children = new ArrayList<>(2);
        if (context.parent == null) {
            startRule = rule;
        }
        if (rule == RULE_createView || rule == RULE_tableElement || rule == RULE_alteration) {
            leaves.useConstants();
        }
        try {
            nesting.enter(context);
        } catch (RowanException e) {
            throw fail(e.at(leaves.at(context)));
        }
    }

    @Override
    public void exitRule() {
        ParserRuleContext context = _ctx;
        super.exitRule();
        if (!failed) {
            try {
                nesting.exit(context);
                weight.add(context);
                build(context);
            } catch (RowanException e) {
                throw fail(e.at(leaves.at(context)));
            }
        }
    }

    private void build(ParserRuleContext context) {
        switch (context.getRuleIndex()) {
            case RULE_predicate -> ((PredicateContext) context).tree = expressions.predicate(context);
            case RULE_expression -> ((ExpressionContext) context).tree = expressions.expression(context);
            case RULE_row -> ((RowContext) context).tree = expressions.row((RowContext) context);
            case RULE_queryTerm ->
                ((QueryTermContext) context).tree = leaves.queries().term((QueryTermContext) context);
            default -> {
                return;
            }
        }
        context.children = null;
    }

    @Override
    public Token consume() {
        stepBefore = lastStep;
        lastStep = new Step(feed.index(), getState(), _ctx);
        return super.consume();
    }

    private RowanException fail(RowanException error) {
        failed = true;
        return error;
    }

    private RowanException syntaxError() {
        failed = true;
        return new SyntaxErrors(leaves.tokens(), feed).explain(Expectations.replay(feed, startRule, stepBefore));
    }

    private final class StopAtFirstError extends DefaultErrorStrategy {
        @Override
        public void reportError(org.antlr.v4.runtime.Parser parser, RecognitionException cause) {
            throw syntaxError();
        }

        @Override
        public Token recoverInline(org.antlr.v4.runtime.Parser parser) {
            throw syntaxError();
        }

        @Override
        public void sync(org.antlr.v4.runtime.Parser parser) {}
    }
}
