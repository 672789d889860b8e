package rowan.sql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.misc.IntervalSet;
import rowan.sql.generated.RowanParser;
import rowan.value.Names;

/** The words that the grammar knows. */
public final class Keywords {
    static final List<String> RESERVED_TYPES =
            List.of("bigint", "boolean", "char", "decimal", "double", "float", "int", "integer", "smallint", "varchar");

    /** The keywords come last among the grammar's tokens. */
    private static final int FIRST = RowanParser.TYPE_WORD + 1;

    private static final Map<String, Integer> TYPES = new HashMap<>(512);

    static {
        for (int type = FIRST; type <= RowanParser.VOCABULARY.getMaxTokenType(); type++) {
            TYPES.put(spelling(type), type);
        }
        for (String word : RESERVED_TYPES) {
            TYPES.put(word, RowanParser.TYPE_WORD);
        }
    }

    private Keywords() {}

    /** Every keyword, in lower case and in order. */
    public static List<String> all() {
        List<String> words = new ArrayList<>(TYPES.keySet());
        words.sort(null);
        return words;
    }

    /** Whether the word needs quotes to be a name. */
    public static boolean isReserved(String word) {
        return isReserved(typeOf(word));
    }

    static boolean isReserved(int type) {
        return type >= RowanParser.TYPE_WORD
                && !firstTokens(RowanParser.RULE_name).contains(type);
    }

    static boolean isKeyword(int type) {
        return type >= FIRST;
    }

    /** The grammar's token type for a bare word. */
    static int typeOf(String word) {
        return TYPES.getOrDefault(Names.fold(word), RowanParser.WORD);
    }

    static String spelling(int type) {
        return Names.fold(RowanParser.VOCABULARY.getSymbolicName(type));
    }

    /** The types of the tokens that a rule of the grammar can begin with. */
    static IntervalSet firstTokens(int rule) {
        return RowanParser._ATN.nextTokens(RowanParser._ATN.ruleToStartState[rule]);
    }
}
