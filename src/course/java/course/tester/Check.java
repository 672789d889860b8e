package course.tester;

import java.util.function.Consumer;

/** A claim about one part of the course, and the code that throws an {@link AssertionError} if it is false. */
record Check(String part, String claim, Consumer<Trial> body) {}
