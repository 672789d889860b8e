package rowan.sort;

import java.util.function.Supplier;
import rowan.storage.SimulatedDisk;
import rowan.storage.StorageFile;

/** Temporary files in memory, with a count of those made and those still open. */
final class TemporaryFiles implements Supplier<StorageFile> {
    private final SimulatedDisk disk = new SimulatedDisk();
    int made;

    @Override
    public StorageFile get() {
        made++;
        return disk.temporaryFile();
    }

    int open() {
        return disk.openFiles();
    }
}
