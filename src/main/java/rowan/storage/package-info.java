/**
 * The storage manager: numbered pages that change in transactions and survive crashes. No other package does database
 * I/O, and this one knows nothing of a page's contents but its first byte and its checksum.
 *
 * <p>Start with {@link rowan.storage.Pager}, the handle that everything above uses. Then follow a page:
 *
 * <ul>
 *   <li>Reading: {@code BufferPool} caches committed pages, which never change. On a miss, {@code CommittedPages} finds
 *       the version that the reader's {@code Snapshot} sees, in the {@code Log} or the {@code PageFile}.
 *   <li>Writing: the one {@code WriteTransaction} changes private copies, its {@code DirtyPages}, keeps before-images
 *       for savepoints in an {@code UndoJournal}, and commits by syncing the log.
 *   <li>Afterwards: a {@code Checkpoint} moves the log's pages into the file, and {@code Recovery} reads the log that a
 *       crash leaves behind.
 * </ul>
 *
 * <p>All I/O passes through {@link rowan.storage.StorageFile} and {@link rowan.storage.FileSystem}, under which the
 * tests put a disk that crashes. docs/file-format.md gives the bytes.
 */
@NullMarked
package rowan.storage;

import org.jspecify.annotations.NullMarked;
