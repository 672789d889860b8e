package rowan.plan.bind;

/** A name that {@code with} gives to some rows. */
sealed interface CommonTable permits NamedQuery, RecursionBinder {
    String name();

    /** The rows, for one more place that names them. */
    Relation read(Scope reader, int token);
}
