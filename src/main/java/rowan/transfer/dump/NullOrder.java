package rowan.transfer.dump;

import java.util.Set;

/** Rowan sorts nulls first and PostgreSQL last, so a query that moves between them must say which it means. */
final class NullOrder {
    private static final Set<String> AFTER_KEYS =
            Set.of("", ")", "limit", "offset", "fetch", "rows", "range", "groups", "for");

    private NullOrder() {}

    /** Completes each key of the {@code order by} at a token, if there is one. */
    static void spellOut(Draft draft, int at, boolean nullsAreLeast) {
        int from = draft.skip(draft.skip(at, "order by"), "orderby");
        if (from == at) {
            return;
        }
        int to = from;
        while (to < draft.count() && (to == from || draft.is(to - 1, ".") || !AFTER_KEYS.contains(draft.word(to)))) {
            to = draft.next(to);
        }
        for (Draft.Range key : draft.items(from, to)) {
            if (!draft.is(key.to() - 2, "nulls")) {
                draft.append(
                        key.to() - 1, draft.is(key.to() - 1, "desc") == nullsAreLeast ? "nulls last" : "nulls first");
            }
        }
    }
}
