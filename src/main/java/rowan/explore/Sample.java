package rowan.explore;

import java.io.InputStream;
import java.util.Objects;

/** The database that the explorer shows when it is given none. */
public final class Sample {
    /** On pages this small a few rows fill several, and a page's bytes fit on the screen. */
    public static final int PAGE_SIZE = 256;

    private Sample() {}

    public static InputStream script() {
        return Objects.requireNonNull(Sample.class.getResourceAsStream("birds.sql"));
    }
}
