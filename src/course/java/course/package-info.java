/**
 * Joins the course API to the engine. The API's names are the course's; what its classes share is here.
 *
 * <p>Start with {@link course.Calls}, which brackets every call, then {@link course.Session}, the current database.
 *
 * <p>A grader may replace the API's abstract classes, interfaces and records with the course's own copies. So they hold
 * no logic, and nothing relies on a member of theirs that the course does not list.
 */
@NullMarked
package course;

import org.jspecify.annotations.NullMarked;
