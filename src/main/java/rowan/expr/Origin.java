package rowan.expr;

import rowan.value.RowanException;

/** The token to blame when an expression fails. All origins are equal, so that expressions compare by meaning. */
public record Origin(int token) {
    public static final Origin NOWHERE = new Origin(RowanException.NOWHERE);

    @Override
    public boolean equals(Object other) {
        return other instanceof Origin;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
