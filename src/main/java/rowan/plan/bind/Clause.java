package rowan.plan.bind;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a statement that an expression stands in, which decides what it may contain.
 *
 * @param grouping where aggregates are collected, if they are allowed
 * @param windows where window functions are collected, if they are allowed
 * @param aliases the select list's names, which mean something here when nothing else has the name
 */
record Clause(
        String name, @Nullable Grouping grouping, @Nullable Windows windows, List<Field> aliases) {
    static Clause plain(String name) {
        return new Clause(name, null, null, List.of());
    }
}
