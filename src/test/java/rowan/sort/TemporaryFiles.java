package rowan.sort;

import java.util.function.Supplier;
import rowan.storage.MemoryFile;
import rowan.storage.StorageFile;

/** Temporary files in memory, with a count of those made and those still open. */
final class TemporaryFiles implements Supplier<StorageFile> {
    int made;
    int open;

    @Override
    public StorageFile get() {
        made++;
        open++;
        MemoryFile file = new MemoryFile();
        return new StorageFile() {
            @Override
            public int read(long position, byte[] into, int offset, int length) {
                return file.read(position, into, offset, length);
            }

            @Override
            public void write(long position, byte[] from, int offset, int length) {
                file.write(position, from, offset, length);
            }

            @Override
            public long size() {
                return file.size();
            }

            @Override
            public void truncate(long size) {
                file.truncate(size);
            }

            @Override
            public void sync() {
                file.sync();
            }

            @Override
            public boolean tryLock(boolean shared) {
                return file.tryLock(shared);
            }

            @Override
            public void close() {
                open--;
            }
        };
    }
}
