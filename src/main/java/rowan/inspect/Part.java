package rowan.inspect;

/**
 * A run of a page's bytes, and what it means.
 *
 * @param link the page that it refers to, or 0
 */
public record Part(Role role, String name, int offset, int length, String value, int link) {
    public enum Role {
        HEADER,
        SLOT,
        KEY,
        POINTER,
        RECORD,
        FREE,
        CHECKSUM
    }
}
