package rowan.value;

/** A span of time. Months are kept apart because they differ in length. */
public record Interval(int months, long microseconds) {}
