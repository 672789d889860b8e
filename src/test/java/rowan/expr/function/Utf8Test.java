package rowan.expr.function;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.value.ByteSink;
import rowan.value.Cell;

class Utf8Test {
    private final Random random = new Random(1);

    @Test
    void aSearchIgnoresTheBytesAroundItsText() {
        for (int round = 0; round < 20_000; round++) {
            String all = word("ab\0\u0080\u00ff", 40);
            String needle = word("ab\0\u0080\u00ff", 4);
            int start = random.nextInt(all.length() + 1);
            int end = start + random.nextInt(all.length() - start + 1);
            int found = Utf8.indexOf(
                    all.getBytes(ISO_8859_1), start, end, ("x" + needle).getBytes(ISO_8859_1), 1, 1 + needle.length());
            assertThat(found).isEqualTo(all.substring(0, end).indexOf(needle, start));
        }
    }

    @Test
    void caseChangesLettersAndNotTheirNeighboursInAscii() {
        Cell text = new Cell().setString("@AZ[`az{ éÉ @AZ[`az{");
        ByteSink both = new ByteSink();
        Utf8.changeCase(text, true, both);
        Utf8.changeCase(text, false, both);
        assertThat(new String(both.toArray(), UTF_8)).isEqualTo("@AZ[`AZ{ ÉÉ @AZ[`AZ{@az[`az{ éé @az[`az{");
    }

    private String word(String letters, int longest) {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(longest + 1); left > 0; left--) {
            word.append(letters.charAt(random.nextInt(letters.length())));
        }
        return word.toString();
    }
}
