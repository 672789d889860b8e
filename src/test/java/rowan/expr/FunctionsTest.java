package rowan.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.expr.function.FunctionTable;
import rowan.expr.function.Overload;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.Type;
import rowan.value.Value;
import rowan.value.ValueParser;
import rowan.value.ValueText;

class FunctionsTest {
    private static final Map<Family, List<String>> EDGES = Map.of(
            Family.INTEGER,
                    List.of("0", "1", "-1", "3", "12", "-9223372036854775808", "9223372036854775807", "4294967296"),
            Family.DECIMAL, List.of("0", "-0.5", "999999999999999999", "9e999", "1e-1000"),
            Family.DOUBLE, List.of("0", "1", "-2.5", "1e308", "5e-324", "NaN", "-Infinity"),
            Family.TEXT,
                    List.of(
                            "",
                            " ",
                            "é😀",
                            "%",
                            "%5.2f",
                            "year",
                            "epoch",
                            "week",
                            "hex",
                            "now",
                            "FM9.9",
                            "\"",
                            "FM",
                            "DDth Mon",
                            "+9999 years",
                            "12"),
            Family.BLOB, List.of("", "\\xff00"),
            Family.DATE, List.of("0001-01-01", "9999-12-31"),
            Family.TIME, List.of("00:00", "23:59:59.999999"),
            Family.TIMESTAMP, List.of("0001-01-01", "2024-02-29 12:00", "9999-12-31 23:59:59.999999"),
            Family.INTERVAL, List.of("0 days", "-2147483648 months", "106751991 days", "1 month -1 day"));

    @Test
    void theManualNamesEveryFunction() throws IOException {
        String manual = Files.readString(Path.of("docs/functions.md"));
        assertThat(Typing.functionNames()).allSatisfy(name -> assertThat(manual).containsPattern("`" + name + "[`(]"));
    }

    @Test
    void extremeArgumentsGiveAValueThatReadsBackOrAnErrorAtTheCall() {
        List<String> names = new ArrayList<>(Typing.functionNames());
        names.addAll(List.of("+", "-", "*", "/", "||"));
        Random random = new Random(5);
        for (String name : names) {
            for (Overload overload : FunctionTable.find(name)) {
                for (int i = 0; i < 60; i++) {
                    checkCall(overload, random);
                }
            }
        }
    }

    private static void checkCall(Overload overload, Random random) {
        List<Expr> arguments = new ArrayList<>();
        while (!overload.takes(arguments.size()) || (overload.takes(arguments.size() + 1) && random.nextBoolean())) {
            Type type = overload.parameter(arguments.size());
            type = type.equals(Overload.ANY) ? Type.DOUBLE : type;
            List<String> edges = EDGES.get(type.family());
            arguments.add(new Expr.Constant(ValueParser.parse(type, edges.get(random.nextInt(edges.size())))));
        }
        Expr call = new Expr.Call(overload, arguments, overload.result(), new Origin(3));
        try {
            Value result = Folding.evaluate(call, new Slots(0));
            if (result.object() == null) {
                assertThat(overload.name()).as("%s is null", call).isIn("regexp_substr", "substring");
                return;
            }
            assertThat(ValueParser.parse(result.type(), ValueText.of(result)))
                    .as("%s", call)
                    .isEqualTo(result);
        } catch (RowanException e) {
            assertThat(e.token())
                    .as("%s of %s: %s", overload.name(), arguments, e)
                    .isEqualTo(3);
        }
    }
}
