package rowan.storage;

/**
 * What a page holds, as its first byte tells. A bucket page has no header: it starts with a page number, whose first
 * byte is below 0x80, or with the 0xFF of an unused pair. So every other kind has a marker between those.
 */
public enum PageKind {
    INTERNAL(0x81, "internal"),
    LEAF(0x82, "leaf"),
    BUCKET(0x00, "bucket"),
    DIRECTORY_INTERNAL(0x83, "directory internal"),
    DIRECTORY_LEAF(0x84, "directory leaf"),
    DATA(0x85, "data"),
    OVERFLOW(0x86, "overflow"),
    TABLE_HEADER(0x87, "table header"),
    FREE_LIST(0x88, "free list"),
    FILE_HEADER(0x89, "file header"),
    UNKNOWN(0x80, "unknown");

    private static final PageKind[] BY_FIRST_BYTE = new PageKind[256];

    static {
        for (int first = 0; first < BY_FIRST_BYTE.length; first++) {
            BY_FIRST_BYTE[first] = first < 0x80 || first == 0xFF ? BUCKET : UNKNOWN;
        }
        for (PageKind kind : values()) {
            BY_FIRST_BYTE[kind.marker & 0xFF] = kind;
        }
    }

    private final byte marker;
    private final String label;

    PageKind(int marker, String label) {
        this.marker = (byte) marker;
        this.label = label;
    }

    public static PageKind of(byte firstByte) {
        return BY_FIRST_BYTE[firstByte & 0xFF];
    }

    /** The first byte of a new page of this kind. */
    public byte marker() {
        return marker;
    }

    public String label() {
        return label;
    }
}
