package rowan.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.sql.generated.RowanParser;

/**
 * The words with which the grammar lets an unfinished statement go on.
 *
 * @param keywords in lower case, with repeats
 * @param names what a name would be, if one may come next
 */
public record Continuations(List<String> keywords, Set<Role> names) {
    private static final List<String> OTHER_TYPES = List.of("blob", "date", "numeric", "text", "time", "timestamp");
    /** Second spellings, which would only stand in the way of the standard ones. */
    private static final List<String> JOINED = List.of("foreignkey", "isnull", "notnull", "orderby", "primarykey");

    /** What a name stands for. */
    public enum Role {
        /** A table, view or index that exists. */
        TABLE,
        /** The start of an expression. */
        VALUE,
        /** Something of a table's or the connection's, such as a column in a list or a setting. */
        MEMBER,
        /** Anything else, which is mostly a new name. */
        OTHER
    }

    /** Null if the text is not how any statement begins. It must hold no semicolon, and leave no quote open. */
    public static @Nullable Continuations after(String beginning, Dialect dialect) {
        Tokens tokens = new Lexer(beginning, dialect).next();
        int[] types = tokens == null ? new int[0] : Classifier.classify(tokens);
        Continuations found = replay(types);
        int last = types.length - 1;
        if (last < 0 || types[last] != RowanParser.OPEN) {
            return found;
        }
        // What a parenthesis holds is told by the word after it, which is yet to come.
        types[last] = RowanParser.QUERY_OPEN;
        Continuations query = replay(types);
        if (found == null || query == null) {
            return found == null ? query : found;
        }
        List<String> both = new ArrayList<>(found.keywords);
        both.addAll(query.keywords);
        return new Continuations(both, found.names);
    }

    private static @Nullable Continuations replay(int[] types) {
        // No rule takes this last token, so the replay stops there at the latest.
        int[] stopped = Arrays.copyOf(types, types.length + 1);
        stopped[types.length] = RowanParser.INVALID;
        Expectations next = Expectations.replay(new TokenFeed(stopped), RowanParser.RULE_statement, null);
        if (next.token() < types.length) {
            return null;
        }
        List<String> keywords = new ArrayList<>(next.keywords());
        Set<Role> names = next.nameRoles();
        if (next.takes(RowanParser.TYPE_WORD) && !names.contains(Role.VALUE)) {
            keywords.addAll(Keywords.RESERVED_TYPES);
            keywords.addAll(OTHER_TYPES);
        }
        keywords.removeAll(JOINED);
        return new Continuations(keywords, names);
    }
}
