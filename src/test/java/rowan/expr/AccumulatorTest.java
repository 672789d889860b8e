package rowan.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowan.value.Cell;
import rowan.value.Kind;
import rowan.value.Type;
import rowan.value.ValueParser;
import rowan.value.ValueText;

class AccumulatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    count       | TEXT     | a;b;c                                    | 3                       | 0
                    sum         | BIGINT   | 9223372036854775807;5;-9223372036854775807 | 5                     | NULL
                    sum         | DECIMAL  | 0.5;999999999999999999;999999999999999999 | 1999999999999999998.5  | NULL
                    avg         | DOUBLE   | 1;2;6                                    | 3.0                     | NULL
                    avg         | INTERVAL | 1 month;1 day;2 days                     | 11 days                 | NULL
                    min         | DOUBLE   | -1;NaN;-2                                | -2.0                    | NULL
                    max         | TEXT     | b;c;a                                    | c                       | NULL
                    string_agg  | TEXT     | a;b;c                                    | a,b,c                   | NULL
                    variance    | DOUBLE   | 1000000001;1000000002;1000000003         | 1.0                     | NULL
                    """)
    void mergingGroupsGivesTheAggregateOfAllTheirRows(String name, Kind kind, String values, String all, String none) {
        AggregateCall call =
                new Typing(false).aggregate(name, List.of(new Expr.Column(0, "x", Type.of(kind))), Origin.NOWHERE);
        Accumulator accumulator = call.newAccumulator();
        accumulator.ensureGroups(5000);
        String[] texts = values.split(";", -1);
        Cell[] row = {new Cell()};
        accumulator.add(0, row);
        for (int i = 0; i < texts.length; i++) {
            ValueParser.parse(kind.family(), texts[i], row[0]);
            accumulator.add(i == 0 ? 1 : 4999, row);
        }
        for (int from : new int[] {1, 2, 4999}) {
            accumulator.merge(0, from);
        }
        assertThat(text(call, accumulator.result(0))).isEqualTo(all);
        accumulator.reset(0);
        assertThat(text(call, accumulator.result(0))).isEqualTo(none);
        assertThat(accumulator.memoryBytes()).isGreaterThan(5000);
        accumulator.clear();
        assertThat(accumulator.memoryBytes()).isZero();
        accumulator.ensureGroups(2);
        assertThat(text(call, accumulator.result(1))).isEqualTo(none);
    }

    private static String text(AggregateCall call, Cell result) {
        return result.isNull() ? "NULL" : ValueText.of(call.type().family(), result);
    }
}
