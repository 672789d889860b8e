/**
 * The course API's access to rows by primary key. Start with {@link storagemanager.StorageManager}.
 */
@NullMarked
package storagemanager;

import org.jspecify.annotations.NullMarked;
