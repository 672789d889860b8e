package rowan.exec.query;

import java.util.Random;
import org.junit.jupiter.api.AfterEach;

/** What the tests of operators start from. */
abstract class OperatorTest {
    /** Room for everything, for a few dozen keys, and for one. */
    static final long[] BUDGETS = {Bench.AMPLE, 4000, 0};

    final Bench bench = new Bench();
    final Random random = new Random(7);

    @AfterEach
    void closeBench() {
        bench.close();
    }
}
