package rowan.storage;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * The last four bytes of every page: the CRC32C of the rest, exclusive-or the page's number, so that a sound page in
 * the wrong place fails too.
 */
final class Checksum {
    static final int BYTES = 4;

    private Checksum() {}

    static int crc(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    static void seal(int number, byte[] page) {
        ByteBuffer.wrap(page).putInt(page.length - BYTES, crc(page, page.length - BYTES) ^ number);
    }

    private static int stored(byte[] page) {
        return ByteBuffer.wrap(page).getInt(page.length - BYTES);
    }

    static boolean holds(int number, byte[] page) {
        return stored(page) == (crc(page, page.length - BYTES) ^ number);
    }
}
