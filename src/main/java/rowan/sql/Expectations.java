package rowan.sql;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanParser;

/**
 * What the grammar would have taken at a token.
 *
 * <p>By the time the parser fails it has passed over optional clauses and forgotten them. So the last few tokens are
 * replayed here, along every path of the grammar at once, until one of them fits no path.
 */
final class Expectations {
    static final String EXPRESSION = "an expression";
    static final String NAME = "a name";
    private static final String OPERATOR = "an operator";
    private static final String ALIAS = "an alias";
    private static final ATN GRAMMAR = RowanParser._ATN;

    private final int token;
    private final Set<Path> paths = new LinkedHashSet<>();
    private @Nullable Expectations previous;

    /** The parser matched a token at this state of the grammar, within this rule. */
    record Step(int token, int state, RuleContext rule) {}

    /** Where the open rules return to, innermost first. */
    private record Stack(ATNState returnTo, @Nullable Stack outer) {}

    /** A way to take a token. The phrase names the construct that the token would begin. */
    private record Path(
            Transition transition,
            int rule,
            @Nullable Stack stack,
            @Nullable String phrase) {}

    private Expectations(int token) {
        this.token = token;
    }

    /** The expectations at the first token that does not fit, replaying from after a step, or else from the start. */
    static Expectations replay(TokenFeed feed, int startRule, @Nullable Step from) {
        Expectations here = new Expectations(from == null ? 0 : from.token + 1);
        if (from == null) {
            here.reach(GRAMMAR.ruleToStartState[startRule], null, null);
        } else {
            Expectations matched = new Expectations(from.token);
            matched.reach(GRAMMAR.states.get(from.state), stackOf(from.rule), null);
            here = matched.take(feed.typeAt(from.token));
        }
        for (Expectations next = here.take(feed.typeAt(here.token));
                !next.paths.isEmpty();
                next = here.take(feed.typeAt(here.token))) {
            here.previous = null;
            next.previous = here;
            here = next;
        }
        return here;
    }

    int token() {
        return token;
    }

    /** The expectations one token earlier. */
    @Nullable
    Expectations previous() {
        return previous;
    }

    /** Whether any word would do here, as a name or an alias, though not as a value. */
    boolean takesName() {
        for (Path path : paths) {
            if (NAME.equals(path.phrase) || ALIAS.equals(path.phrase)) {
                return true;
            }
        }
        return false;
    }

    /** The keywords that would fit, other than as names. */
    List<String> keywords() {
        List<String> words = new ArrayList<>();
        for (Path path : paths) {
            if (!isNameRule(path.rule)) {
                for (int type : path.transition.label().toArray()) {
                    if (Keywords.isKeyword(type)) {
                        words.add(Keywords.spelling(type));
                    }
                }
            }
        }
        return words;
    }

    /** What a word would be here, for each way in which the grammar would take one as a name. */
    Set<Continuations.Role> nameRoles() {
        Set<Continuations.Role> roles = EnumSet.noneOf(Continuations.Role.class);
        for (Path path : paths) {
            if (path.rule == RowanParser.RULE_name && path.stack != null) {
                roles.add(role(path.stack));
            }
        }
        return roles;
    }

    private static Continuations.Role role(Stack callers) {
        int outer = callers.outer == null ? -1 : callers.outer.returnTo.ruleIndex;
        return switch (callers.returnTo.ruleIndex) {
            case RowanParser.RULE_reference -> Continuations.Role.VALUE;
            case RowanParser.RULE_tableName ->
                outer == RowanParser.RULE_selectItem
                                || outer == RowanParser.RULE_createTable
                                || outer == RowanParser.RULE_createView
                        ? Continuations.Role.OTHER
                        : Continuations.Role.TABLE;
            case RowanParser.RULE_alias,
                    RowanParser.RULE_call,
                    RowanParser.RULE_columnDefinition,
                    RowanParser.RULE_commonTable,
                    RowanParser.RULE_createIndex,
                    RowanParser.RULE_table -> Continuations.Role.OTHER;
            default -> Continuations.Role.MEMBER;
        };
    }

    /** Whether the grammar would take a token of this type. */
    boolean takes(int type) {
        return !take(type).paths.isEmpty();
    }

    /** The choices in plain words, leaving out the many ways to make the last value or name longer. */
    List<String> choices() {
        Set<String> main = new LinkedHashSet<>();
        Set<String> minor = new LinkedHashSet<>();
        for (Path path : paths) {
            if (path.phrase != null) {
                (path.phrase.equals(OPERATOR) || path.phrase.equals(ALIAS) ? minor : main).add(path.phrase);
            } else {
                for (int type : path.transition.label().toArray()) {
                    (isMinor(type, path.rule) ? minor : main).add(describe(type, path.rule));
                }
            }
        }
        return List.copyOf(main.isEmpty() ? minor : main);
    }

    private Expectations take(int type) {
        Expectations next = new Expectations(token + 1);
        for (Path path : paths) {
            if (path.transition.label().contains(type)) {
                next.reach(path.transition.target, path.stack, null);
            }
        }
        return next;
    }

    private void reach(ATNState state, @Nullable Stack stack, @Nullable String phrase) {
        if (state instanceof RuleStopState) {
            if (stack != null) {
                reach(stack.returnTo, stack.outer, null);
            }
            return;
        }
        for (Transition transition : state.getTransitions()) {
            if (transition instanceof RuleTransition call) {
                reach(
                        call.target,
                        new Stack(call.followState, stack),
                        phrase != null ? phrase : phraseFor(call.ruleIndex));
            } else if (transition.isEpsilon()) {
                reach(transition.target, stack, phrase);
            } else {
                paths.add(new Path(transition, state.ruleIndex, stack, phrase));
            }
        }
    }

    private static @Nullable Stack stackOf(RuleContext innermost) {
        List<ATNState> returns = new ArrayList<>();
        for (RuleContext rule = innermost; rule.parent != null; rule = rule.parent) {
            returns.add(((RuleTransition) GRAMMAR.states.get(rule.invokingState).transition(0)).followState);
        }
        Stack stack = null;
        for (int i = returns.size() - 1; i >= 0; i--) {
            stack = new Stack(returns.get(i), stack);
        }
        return stack;
    }

    private static boolean isNameRule(int rule) {
        return rule == RowanParser.RULE_plainKeyword || rule == RowanParser.RULE_clauseKeyword;
    }

    private static @Nullable String phraseFor(int rule) {
        return switch (rule) {
            case RowanParser.RULE_selectItem,
                    RowanParser.RULE_expression,
                    RowanParser.RULE_predicate,
                    RowanParser.RULE_comparand,
                    RowanParser.RULE_value,
                    RowanParser.RULE_operand,
                    RowanParser.RULE_primary -> EXPRESSION;
            case RowanParser.RULE_name, RowanParser.RULE_table -> NAME;
            case RowanParser.RULE_test -> OPERATOR;
            case RowanParser.RULE_alias -> ALIAS;
            case RowanParser.RULE_typeName -> "a type";
            case RowanParser.RULE_orderBy -> "\"order by\"";
            case RowanParser.RULE_onConflict -> "\"on conflict\"";
            case RowanParser.RULE_subquery -> "a subquery";
            case RowanParser.RULE_join -> "a join";
            case RowanParser.RULE_setting, RowanParser.RULE_courseValue -> "a value";
            case RowanParser.RULE_wholeNumber -> "a number";
            case RowanParser.RULE_columnOption, RowanParser.RULE_tableConstraint -> "a constraint";
            default -> null;
        };
    }

    private static boolean isMinor(int type, int rule) {
        return switch (rule) {
            case RowanParser.RULE_expression,
                    RowanParser.RULE_value,
                    RowanParser.RULE_operand,
                    RowanParser.RULE_reference,
                    RowanParser.RULE_typedLiteral,
                    RowanParser.RULE_keywordArguments,
                    RowanParser.RULE_traits,
                    RowanParser.RULE_tableName -> true;
            case RowanParser.RULE_call, RowanParser.RULE_typeName -> type != RowanParser.CLOSE;
            case RowanParser.RULE_table -> type == RowanParser.OPEN;
            default -> type == RowanParser.PRIMARYKEY || type == RowanParser.FOREIGNKEY || type == RowanParser.NOTNULL;
        };
    }

    private static String describe(int type, int rule) {
        return switch (type) {
            case RowanParser.EOF -> "the end of the statement";
            case RowanParser.NUMBER -> "a number";
            case RowanParser.STRING -> "a string";
            case RowanParser.INTERVAL_UNIT -> "a unit such as day";
            case RowanParser.POSITION_IN -> "\"in\"";
            case RowanParser.QUERY_OPEN, RowanParser.COURSE_OPEN -> "\"(\"";
            case RowanParser.GROUP -> rule == RowanParser.RULE_select ? "\"group by\"" : "\"group\"";
            case RowanParser.EQUAL -> "\"=\"";
            default -> {
                String symbol = RowanParser.VOCABULARY.getLiteralName(type);
                yield symbol != null ? symbol.replace('\'', '"') : "\"" + Keywords.spelling(type) + "\"";
            }
        };
    }
}
