package rowan.plan.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The list operations that building one immutable tree from another takes. */
public final class Lists {
    private Lists() {}

    public static <A, B> List<B> map(List<? extends A> items, Function<? super A, ? extends B> function) {
        List<B> results = new ArrayList<>(items.size());
        for (A item : items) {
            results.add(function.apply(item));
        }
        return results;
    }

    public static <A> List<A> concat(List<? extends A> first, List<? extends A> second) {
        List<A> both = new ArrayList<>(first.size() + second.size());
        both.addAll(first);
        both.addAll(second);
        return both;
    }
}
