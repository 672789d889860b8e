package rowan.explore;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.inspect.Anatomy;
import rowan.inspect.Owner;
import rowan.inspect.PageImage;
import rowan.inspect.Part;
import rowan.inspect.Wording;
import rowan.value.ControlCharacters;

/**
 * A page's fields beside its bytes.
 *
 * @param tree the index that it belongs to, if any
 * @param recorded whether it comes from a trace, and so may since have changed
 * @param fault why it could not be decoded
 */
record PageDetail(
        int page,
        String kind,
        String owner,
        @Nullable String tree,
        boolean recorded,
        int usedBytes,
        String hex,
        List<Part> parts,
        @Nullable String fault) {
    private static final int LONGEST_VALUE_CHARACTERS = 300;

    static PageDetail of(PageImage image, Owner owner) {
        Anatomy anatomy = Anatomy.of(image, owner);
        return new PageDetail(
                image.page(),
                anatomy.kind(),
                owner.label(),
                owner instanceof Owner.Index index && index.tree().table() != null
                        ? index.tree().name()
                        : null,
                !image.isCurrent(),
                anatomy.usedBytes(),
                HexFormat.of().formatHex(image.bytes()),
                anatomy.parts().stream().map(PageDetail::brief).toList(),
                anatomy.fault());
    }

    private static Part brief(Part part) {
        String value = ControlCharacters.escape(Wording.cut(part.value(), LONGEST_VALUE_CHARACTERS));
        return new Part(part.role(), part.name(), part.offset(), part.length(), value, part.link());
    }
}
