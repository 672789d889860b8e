package rowan.explore;

import java.util.HexFormat;
import java.util.List;
import rowan.btree.PageView;

/** A key, or a place among keys. Hexadecimal text sorts as its bytes do, and unlike an array it is a value. */
record Place(String hex) implements Comparable<Place> {
    static final Place START = new Place("");

    static Place of(byte[] key) {
        return new Place(HexFormat.of().formatHex(key));
    }

    static Place of(PageView.Key key) {
        return of(key.bytes());
    }

    /** How many of a node's keys come before it. */
    int slotAmong(List<PageView.Key> keys) {
        return (int) keys.stream().filter(key -> of(key).compareTo(this) < 0).count();
    }

    /** The child that a search for it takes. */
    int childOf(PageView.Internal node) {
        return (int)
                node.keys().stream().filter(key -> of(key).compareTo(this) <= 0).count();
    }

    /** False if it could lie on either side of a long key of which only the start is known. */
    boolean isComparableWith(List<PageView.Key> keys) {
        return keys.stream().noneMatch(key -> key.bytes().length < key.length() && hex.startsWith(of(key).hex));
    }

    @Override
    public int compareTo(Place other) {
        return hex.compareTo(other.hex);
    }
}
