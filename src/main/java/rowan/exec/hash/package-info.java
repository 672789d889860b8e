/**
 * The operators that find equal keys by hashing: joins, grouping, {@code distinct} and set operations. They share one
 * hash table, and one way to outgrow memory: rows are partitioned by hash into temporary files, so that equal keys meet
 * in a partition that is small enough.
 *
 * <p>Start with {@link rowan.exec.hash.HashDistinct}, the simplest, and {@link rowan.exec.hash.KeyTable}.
 */
@NullMarked
package rowan.exec.hash;

import org.jspecify.annotations.NullMarked;
