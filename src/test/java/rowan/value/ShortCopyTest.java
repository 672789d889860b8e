package rowan.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Short runs of bytes are copied by whole words, except near the end of an array. */
class ShortCopyTest {
    private static final String TEXT = "abcdefghijklmnopqrstuvwxyz0123456789";

    @Test
    void aSinkTakesJustTheBytesAskedFor() {
        byte[] source = new Cell().setString(TEXT).getBlob();
        for (int from = 0; from <= source.length; from++) {
            for (int to = from; to <= source.length; to++) {
                ByteSink sink =
                        new ByteSink().put('<').put(source, from, to - from).put(source, from, to - from);
                assertThat(sink.toArray())
                        .asString()
                        .isEqualTo("<" + TEXT.substring(from, to).repeat(2));
            }
        }
    }

    @Test
    void aCellCopiesAViewOfItsOwnBytes() {
        for (int from = 0; from <= TEXT.length(); from++) {
            for (int to = from; to <= TEXT.length(); to++) {
                Cell cell = new Cell().copy(new Cell().setString(TEXT), Family.TEXT);
                cell.copy(cell.setBytes(cell.bytes(), from, to - from), Family.TEXT);
                assertThat(cell.getString()).isEqualTo(TEXT.substring(from, to));
            }
        }
    }
}
