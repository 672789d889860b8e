package rowan.explore;

/** What to say about one step of a trace, and where to look meanwhile. */
record Remark(String sentence, Focus focus) {}
