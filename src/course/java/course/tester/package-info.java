/**
 * Runs testers: someone else's, by {@link course.tester.TesterProgram}, or Rowan's own, {@link course.tester.SelfTest}.
 */
@NullMarked
package course.tester;

import org.jspecify.annotations.NullMarked;
