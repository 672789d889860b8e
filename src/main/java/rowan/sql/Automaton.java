package rowan.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import rowan.sql.generated.RowanLexer;

/**
 * The lexer grammar as a table, so that a character costs one array read. ANTLR's own loop is several times slower.
 *
 * <p>ANTLR compiles the grammar to a nondeterministic automaton. A state here is a set of places in that one (the
 * subset construction), worked out when a character first leads to it.
 *
 * <pre>
 * a state:  | row of the table (8 bits) | type of the token that may end here, or 0 (8 bits) |
 * a place:  | where a fragment returns to, or 0 (16 bits) | ANTLR's state number (16 bits) |
 * </pre>
 *
 * <p>Threads read the table without a lock: an entry changes once, from 0, and says all there is to know by itself.
 */
final class Automaton {
    /** The state after a character that cannot continue the token. */
    static final int DEAD = 1;

    private static final int ROW = 0xFF00;
    private static final int TYPE = 0xFF;
    private static final int ASCII = 128;
    private static final ATN GRAMMAR = RowanLexer._ATN;
    /** The first characters of the runs, past ASCII, within which the grammar treats all alike. */
    private static final int[] RUNS = findRuns();

    private static final char[] TABLE = new char[1 << 16];
    private static final int[] STARTS = new int[1 << RowanLexer.modeNames.length];
    /** The places of each row. Row 0 has none, and is the dead state's. */
    private static final List<Set<Integer>> ROWS = new ArrayList<>(List.of(Set.of()));

    private Automaton() {}

    static int start(Dialect dialect) {
        int modes = dialect.modes();
        int start = STARTS[modes];
        return start != 0 ? start : addStart(modes);
    }

    static int next(int state, char c) {
        int entry = (state & ROW) | (c < ASCII ? c : ASCII + runOf(c));
        int next = TABLE[entry & 0xFFFF];
        return next != 0 ? next : addEntry(entry, c);
    }

    /** The type of the token that ends in this state, or 0 if none does. */
    static int tokenType(int state) {
        return state & TYPE;
    }

    private static int runOf(char c) {
        int found = Arrays.binarySearch(RUNS, c);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private static synchronized int addStart(int modes) {
        Set<Integer> places = new HashSet<>();
        for (int mode = 0; mode < RowanLexer.modeNames.length; mode++) {
            if ((modes & 1 << mode) != 0) {
                reach(GRAMMAR.modeToStartState.get(mode), 0, places);
            }
        }
        STARTS[modes] = stateOf(places);
        return STARTS[modes];
    }

    private static synchronized int addEntry(int entry, char c) {
        Set<Integer> places = new HashSet<>();
        for (int place : ROWS.get(entry >> 8)) {
            ATNState from = GRAMMAR.states.get(place & 0xFFFF);
            for (int i = 0; i < from.getNumberOfTransitions(); i++) {
                Transition transition = from.transition(i);
                if (transition.matches(c, Character.MIN_VALUE, Character.MAX_VALUE)) {
                    reach(transition.target, place >> 16, places);
                }
            }
        }
        TABLE[entry] = (char) (places.isEmpty() ? DEAD : stateOf(places));
        return TABLE[entry];
    }

    /** Adds the places that can be reached from this one without reading, where a character is read or a token ends. */
    private static void reach(ATNState state, int returnTo, Set<Integer> places) {
        if (state instanceof RuleStopState && returnTo != 0) {
            reach(GRAMMAR.states.get(returnTo), 0, places);
        } else if (state instanceof RuleStopState || !state.onlyHasEpsilonTransitions()) {
            places.add(returnTo << 16 | state.stateNumber);
        } else {
            for (int i = 0; i < state.getNumberOfTransitions(); i++) {
                Transition transition = state.transition(i);
                int after = transition instanceof RuleTransition call ? call.followState.stateNumber : returnTo;
                reach(transition.target, after, places);
            }
        }
    }

    private static int stateOf(Set<Integer> places) {
        int row = ROWS.indexOf(places);
        if (row < 0) {
            row = ROWS.size();
            if (row > ROW >> 8) {
                throw new IllegalStateException("the lexer grammar has outgrown its table");
            }
            ROWS.add(places);
        }
        int type = 0;
        for (int place : places) {
            if (GRAMMAR.states.get(place & 0xFFFF) instanceof RuleStopState end) {
                int candidate = GRAMMAR.ruleToTokenType[end.ruleIndex];
                type = type == 0 ? candidate : Math.min(type, candidate);
            }
        }
        return row << 8 | type;
    }

    private static int[] findRuns() {
        TreeSet<Integer> edges = new TreeSet<>();
        for (ATNState state : GRAMMAR.states) {
            for (int i = 0; state != null && i < state.getNumberOfTransitions(); i++) {
                IntervalSet label = state.transition(i).label();
                if (label != null) {
                    for (Interval range : label.getIntervals()) {
                        edges.add(range.a);
                        edges.add(range.b + 1);
                    }
                }
            }
        }
        Set<Integer> wide = edges.tailSet(ASCII);
        int[] runs = new int[wide.size()];
        int count = 0;
        for (int edge : wide) {
            runs[count++] = edge;
        }
        return runs;
    }
}
