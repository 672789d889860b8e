/**
 * Front ends for three assignments, each a thin translation onto the engine.
 *
 * <p>{@link rowan.lab.Horadrim} turns a small record language into SQL. {@link rowan.lab.IndexFile} offers the B+ tree
 * with no SQL at all, and {@link rowan.lab.MinibaseDriver} is a short program written on it. Start with the last.
 */
@NullMarked
package rowan.lab;

import org.jspecify.annotations.NullMarked;
