/**
 * Scripts in and out: reads those of SQLite, PostgreSQL and MySQL, and writes Rowan's own dumps.
 *
 * <p>To follow a script in, start at {@link rowan.transfer.dump.DumpScript}. It learns the {@link
 * rowan.transfer.dump.Source} from the header, and {@code Translator} then rewrites each statement's tokens into SQL
 * that the one grammar takes. What is not recognised is left as it is, for the parser to refuse by name. To follow a
 * script out, start at {@link rowan.transfer.dump.Dump}.
 */
@NullMarked
package rowan.transfer.dump;

import org.jspecify.annotations.NullMarked;
