package rowan.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What follows {@code over}.
 *
 * @param base the window of the {@code window} clause that this one is, or builds on
 */
public record Window(
        @Nullable Name base,
        List<Expression> partitionBy,
        List<SortKey> orderBy,
        @Nullable Frame frame,
        int token) {

    /** An entry of a {@code window} clause. */
    public record Named(Name name, Window window) {}

    /** The start is never of a later {@link BoundKind} than the end. */
    public record Frame(Unit unit, Bound start, Bound end, Exclusion exclusion, int token) {}

    /** There is an offset for {@code PRECEDING} and {@code FOLLOWING} alone. */
    public record Bound(BoundKind kind, @Nullable Expression offset) {}

    public enum Unit {
        ROWS,
        RANGE,
        GROUPS
    }

    public enum BoundKind {
        UNBOUNDED_PRECEDING,
        PRECEDING,
        CURRENT_ROW,
        FOLLOWING,
        UNBOUNDED_FOLLOWING
    }

    public enum Exclusion {
        NO_OTHERS,
        CURRENT_ROW,
        GROUP,
        TIES
    }
}
