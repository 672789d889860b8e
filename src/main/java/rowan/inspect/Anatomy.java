package rowan.inspect;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rowan.storage.PageKind;
import rowan.value.ControlCharacters;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A page of any kind, taken apart.
 *
 * @param kind the label of its {@link PageKind}, or "free"
 * @param parts they cover the page from end to end
 * @param fault why the page could not be decoded, in which case it has one part
 */
public record Anatomy(
        int page,
        String kind,
        Owner owner,
        List<Part> parts,
        @Nullable String fault) {
    private static final int LONGEST_SHOWN_CHARACTERS = 200;

    public static Anatomy of(PageImage image, Owner owner) {
        int page = image.page();
        byte[] bytes = image.bytes();
        PageKind kind = image.kind();
        boolean isFree = owner == Owner.Other.FREE_LIST && kind != PageKind.FREE_LIST;
        String label = isFree ? "free" : kind.label();
        try {
            Dissection dissection = new Dissection(image, owner);
            return new Anatomy(page, label, owner, isFree ? dissection.ofFreePage() : dissection.of(kind), null);
        } catch (RowanException e) {
            if (e.state() != SqlState.CORRUPT) {
                throw e;
            }
            Part all = new Part(
                    Part.Role.RECORD, "bytes", 0, bytes.length, HexFormat.of().formatHex(bytes), 0);
            return new Anatomy(page, label, owner, List.of(all), e.getMessage());
        }
    }

    public int usedBytes() {
        return parts.stream()
                .filter(part -> part.role() != Part.Role.FREE)
                .mapToInt(Part::length)
                .sum();
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        int size = parts.stream().mapToInt(Part::length).sum();
        lines.add("page " + page + ": " + kind + " page of " + owner.label() + ", "
                + (fault == null ? usedBytes() + " of " + size + " bytes in use" : "unreadable: " + fault));
        lines.add("offset  bytes  field               value");
        for (Part part : parts) {
            String value = part.value();
            if (fault == null
                    && value.length() > LONGEST_SHOWN_CHARACTERS
                    && part.name().equals("bytes")) {
                value = value.substring(0, LONGEST_SHOWN_CHARACTERS) + "...";
            }
            lines.add(String.format(Locale.ROOT, "%6d %6d  %-19s %s", part.offset(), part.length(), part.name(), value)
                    .stripTrailing());
        }
        return lines.stream().map(ControlCharacters::escape).toList();
    }
}
