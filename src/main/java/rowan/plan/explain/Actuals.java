package rowan.plan.explain;

import java.util.Map;

/**
 * What a node did when its plan ran.
 *
 * @param runs how often it was opened
 * @param nanos its inputs' time included
 * @param counts its own page accesses by kind, and other events, in the order to print them and without zeros
 */
public record Actuals(long rows, long runs, long nanos, Map<String, Long> counts) {}
