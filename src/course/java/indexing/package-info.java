/**
 * The course API's view of the B+ tree. Start with {@link indexing.BPlusTree}.
 */
@NullMarked
package indexing;

import org.jspecify.annotations.NullMarked;
