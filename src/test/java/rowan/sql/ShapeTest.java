package rowan.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rowan.value.Slots;
import rowan.value.Type;
import rowan.value.Value;

class ShapeTest {
    private static Tokens tokens(String sql) {
        return Lexer.single(sql, Dialect.ROWAN);
    }

    private static Shape shape(String sql) {
        return Parser.parse(tokens(sql)).shape();
    }

    private static Value value(String literal, Dialect dialect) {
        Tokens tokens = Lexer.single("insert into t values (" + literal + ")", dialect);
        Slots slots = new Slots(1);
        Parser.parse(tokens).shape().fill(tokens, slots);
        return slots.read(0);
    }

    private static Value value(String literal) {
        return value(literal, Dialect.ROWAN);
    }

    @Test
    void statementsThatDifferOnlyInValuesAndSpacingShareAShape() {
        String[][] pairs = {
            {"insert into t values (1, 'a', \"b\")", "insert into t\nvalues(2.5e3,'it''s',\"\") -- x"},
            {"select a + 1 as b from t where c = 2 limit 3", "select a+10 as b from t where c = 20 limit 30"},
            {"insert into t select 1", "insert into t select 22"}
        };
        for (String[] pair : pairs) {
            assertThat(shape(pair[0]).matches(tokens(pair[1]))).as(pair[1]).isTrue();
            assertThat(Trees.parse(pair[1])).isEqualTo(Trees.parse(pair[0]));
        }
    }

    @Test
    void whateverTheTreeHoldsIsPartOfTheShape() {
        String[][] pairs = {
            {"select a from t", "select b from t"},
            {"select a from t", "select A from t"},
            {"select * from \"t\"", "select * from \"u\""},
            {"select cast(a as char(5)) as b", "select cast(a as char(6)) as b"},
            {"select 1", "select 2"},
            {"select a+ b", "select a +b"},
            {"set x = 1", "set x = 2"},
            {"create view v as select 1 as a", "create view v as select 2 as a"},
            {"create table t (a int default 1)", "create table t (a int default 2)"}
        };
        for (String[] pair : pairs) {
            assertThat(shape(pair[0]).matches(tokens(pair[1]))).as(pair[1]).isFalse();
        }
        assertThat(shape("select a").matches(Lexer.single("select a", Dialect.ANSI)))
                .isFalse();
    }

    @Test
    void inACourseRowAWordIsASlotAndASignsSpacingIsShape() {
        Shape shape = Parser.parse(Lexer.single("insert into t values (5 -3 AB)", Dialect.COURSE))
                .shape();
        assertThat(shape.matches(Lexer.single("insert into t values (6 -4 OR)", Dialect.COURSE)))
                .isTrue();
        assertThat(shape.matches(Lexer.single("insert into t values (5 - 3 AB)", Dialect.COURSE)))
                .isFalse();
        assertThat(value("Select", Dialect.COURSE)).isEqualTo(Value.ofText("Select"));
    }

    @Test
    void parametersAreNumberedAmongTheLiteralsAndLeftUnfilled() {
        String sql = "select 7, ?, cast(? as char(5)), 'x'";
        Shape shape = shape(sql);
        Slots slots = new Slots(shape.slotCount());
        slots.fill(1, Type.BOOLEAN).setBoolean(true);
        shape.fill(tokens(sql), slots);
        assertThat(new int[] {shape.parameterCount(), shape.parameterSlot(0), shape.parameterSlot(1)})
                .containsExactly(2, 1, 2);
        assertThat(new Value[] {slots.read(0), slots.read(1), slots.read(3), slots.read(4)})
                .containsExactly(Value.ofLong(7), Value.TRUE, Value.NULL, Value.ofText("x"));
    }

    @Test
    void aNumberTakesTheSmallestTypeThatHoldsIt() {
        assertThat(value("2147483647")).isEqualTo(new Value(Type.INTEGER, 2147483647L));
        assertThat(value("2147483648")).isEqualTo(new Value(Type.BIGINT, 2147483648L));
        assertThat(value("9223372036854775807")).isEqualTo(new Value(Type.BIGINT, Long.MAX_VALUE));
        assertThat(value("0000000000000000000000001")).isEqualTo(new Value(Type.INTEGER, 1L));
        for (String decimal : new String[] {"9223372036854775808", "1.50", ".5", "5.", "0.1234567890123456789012"}) {
            assertThat(value(decimal)).isEqualTo(new Value(Type.DECIMAL, new BigDecimal(decimal)));
        }
    }

    @Test
    void anExponentGivesTheNearestDouble() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String text = (random.nextLong() >>> random.nextInt(1, 64)) + "." + random.nextInt(100) + "E"
                    + random.nextInt(-30, 30);
            assertThat(value(text)).isEqualTo(new Value(Type.DOUBLE, Double.parseDouble(text)));
        }
        assertThat(value("0e-99999999999").object()).isEqualTo(0.0);
        assertThatThrownBy(() -> value("1e999")).hasMessage("1e999 is out of range for a double");
        assertThatThrownBy(() -> value("1e-999")).hasMessage("1e-999 is out of range for a double");
    }

    @Test
    void stringsAndBlobsBecomeTheirBytes() {
        assertThat(value("'''é€😀'''")).isEqualTo(Value.ofText("'é€😀'"));
        assertThat(value("'a\\'é'", Dialect.MYSQL)).isEqualTo(Value.ofText("a'é"));
        assertThat(value("x'00fF'")).isEqualTo(new Value(Type.BLOB, new byte[] {0, -1}));
        assertThat(value("0x1ff", Dialect.MYSQL)).isEqualTo(new Value(Type.BLOB, new byte[] {1, -1}));
        assertThatThrownBy(() -> value("x'0'")).hasMessageContaining("two hexadecimal digits");
        assertThatThrownBy(() -> value("x'0g'")).hasMessage("\"g\" is not a hexadecimal digit");
        assertThatThrownBy(() -> value("'\uD83D'")).hasMessageContaining("surrogate");
    }

    @Test
    void theCacheForgetsTheShapeUsedLongestAgo() {
        ShapeCache<Integer> cache = new ShapeCache<>(8);
        for (int i = 0; i < 9; i++) {
            cache.put(shape("delete from t" + i + " where a = 1"), i);
            assertThat(cache.get(tokens("delete from t0 where a = 2"))).isZero();
        }
        assertThat(cache.get(tokens("delete from t1 where a = 1"))).isNull();
        assertThat(cache.get(tokens("delete from t2 where a = 1"))).isEqualTo(2);
    }

    @Test
    void theCacheBoundsTheSizeOfWhatItKeeps() {
        ShapeCache<Integer> cache = new ShapeCache<>(1024);
        String list = " where a in (" + "1,".repeat(9000) + "1)";
        for (int i = 0; i < 12; i++) {
            cache.put(shape("delete from t" + i + list), i);
        }
        assertThat(cache.get(tokens("delete from t0" + list))).isNull();
        assertThat(cache.get(tokens("delete from t11" + list))).isEqualTo(11);
    }

    @Test
    void aScriptOfOneShapeMakesNoObjectPerStatement() {
        String insert = "insert into t values (12, -3.5, 1e3, 'it''s é', x'00');\n";
        ShapeCache<Shape> cache = new ShapeCache<>(8);
        Shape shape = shape(insert);
        cache.put(shape, shape);
        Slots slots = new Slots(shape.slotCount());
        shape.fill(tokens(insert), slots);
        Lexer lexer = new Lexer(insert.repeat(50_000), Dialect.ROWAN);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        long sum = 0;
        for (Tokens tokens = lexer.next(); tokens != null; tokens = lexer.next()) {
            cache.get(tokens).fill(tokens, slots);
            sum += slots.cell(0).getLong();
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(4 * 50_000);
        assertThat(sum).isEqualTo(12 * 50_000);
    }
}
