package rowan.transfer.dump;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import rowan.value.ControlCharacters;

/** What a script said that has no meaning here, and where Rowan stands in for something that it lacks. */
final class Summary {
    private final Map<String, Integer> passedOver = new LinkedHashMap<>();
    private final Set<String> differences = new LinkedHashSet<>();

    /** Counts a statement or clause of a kind, such as "lock tables". */
    void passOver(String kind) {
        passedOver.put(kind, passedOver.getOrDefault(kind, 0) + 1);
    }

    boolean hasPassedOver(String kind) {
        return passedOver.containsKey(kind);
    }

    void differs(String how) {
        differences.add(how);
    }

    boolean isEmpty() {
        return passedOver.isEmpty() && differences.isEmpty();
    }

    String text(@Nullable Source source) {
        StringJoiner parts = new StringJoiner("; ", "note: ", "");
        if (source != null) {
            parts.add("read as a " + source.title + " script");
        }
        if (!passedOver.isEmpty()) {
            StringJoiner kinds = new StringJoiner(", ", "passed over what has no meaning here: ", "");
            passedOver.forEach((kind, count) -> kinds.add(count == 1 ? kind : kind + " (" + count + ")"));
            parts.add(kinds.toString());
        }
        StringBuilder text = new StringBuilder(parts.toString());
        for (String difference : differences) {
            text.append("\n  ").append(ControlCharacters.escape(difference));
        }
        return text.toString();
    }
}
