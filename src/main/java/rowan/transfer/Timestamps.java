package rowan.transfer;

import org.jspecify.annotations.Nullable;

/** A timestamp has no time zone and counts microseconds, so the text of one may say more than it can keep. */
public final class Timestamps {
    private static final int FRACTION_DIGITS = 6;

    private Timestamps() {}

    /** What becomes of the text of a valid timestamp, or null if it is kept as it reads. */
    public static @Nullable String change(String text) {
        int point = -1;
        boolean inOffset = false;
        boolean rounds = false;
        for (int at = text.indexOf(':'); at >= 0 && at < text.length(); at++) {
            char c = text.charAt(at);
            point = c == '.' ? at : point;
            inOffset |= c == '+' || c == '-';
            if (c >= '1' && c <= '9') {
                if (inOffset) {
                    return "converted to UTC";
                }
                rounds |= point >= 0 && at - point > FRACTION_DIGITS;
            }
        }
        return rounds ? "rounded to microseconds" : null;
    }
}
