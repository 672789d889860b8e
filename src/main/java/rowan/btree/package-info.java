/**
 * The one B+ tree: an ordered map from byte strings to sets of record pointers. It knows bytes, and no SQL.
 *
 * <p>Start with {@link rowan.btree.BTree}. {@code Node}, {@code Entry} and {@code Bucket} draw the bytes of its pages.
 * {@code Finder} goes down the tree, {@code Balancer} splits and merges on the way back up, and {@link
 * rowan.btree.Cursor} goes along the leaves. {@link rowan.btree.TreeVerifier} states every invariant as a check.
 */
@NullMarked
package rowan.btree;

import org.jspecify.annotations.NullMarked;
