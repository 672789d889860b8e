package rowan.storage;

import java.util.List;

/**
 * The open files of one database.
 *
 * @param damage the faults that a salvage overlooked in them
 */
record DatabaseFiles(FileSystem system, PageFile pages, Log log, WriteGuard guard, List<String> damage) {
    /** The database file holds the lock, so it closes last. */
    void close(boolean deleteLog) {
        try {
            log.close(deleteLog);
        } finally {
            pages.close();
        }
    }
}
