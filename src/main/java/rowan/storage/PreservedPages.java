package rowan.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Old versions of pages that open snapshots still see, set aside before a checkpoint overwrites them. Thanks to these
 * a checkpoint never waits for a reader, and a reader that stays open does not make the log grow.
 */
final class PreservedPages {
    private final PageSpool spool;
    private final Map<Integer, List<Version>> byPage = new HashMap<>();

    /** An image that the snapshots from version {@code from} to just below {@code until} see. */
    record Version(long from, long until, int slot) {
        boolean covers(long version) {
            return from <= version && version < until;
        }
    }

    PreservedPages(FileSystem files) {
        spool = new PageSpool(files);
    }

    @Nullable
    Version find(int number, long version) {
        if (!byPage.isEmpty()) {
            for (Version candidate : byPage.getOrDefault(number, List.of())) {
                if (candidate.covers(version)) {
                    return candidate;
                }
            }
        }
        return null;
    }

    void read(Version version, int number, byte[] into) {
        spool.read(version.slot, number, into);
    }

    void add(int number, long from, long until, byte[] page) {
        Version version = new Version(from, until, spool.put(number, page));
        byPage.computeIfAbsent(number, key -> new ArrayList<>(1)).add(version);
    }

    /** Drops what none of these snapshots sees. */
    void keepOnlyFor(List<Snapshot> snapshots) {
        for (Iterator<List<Version>> pages = byPage.values().iterator(); pages.hasNext(); ) {
            List<Version> versions = pages.next();
            for (int i = versions.size() - 1; i >= 0; i--) {
                if (!isSeen(versions.get(i), snapshots)) {
                    spool.release(versions.remove(i).slot);
                }
            }
            if (versions.isEmpty()) {
                pages.remove();
            }
        }
    }

    private static boolean isSeen(Version version, List<Snapshot> snapshots) {
        for (Snapshot snapshot : snapshots) {
            if (version.covers(snapshot.version)) {
                return true;
            }
        }
        return false;
    }

    void clear() {
        byPage.clear();
        spool.clear();
    }
}
