package rowan.exec.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import rowan.exec.Cancellation;
import rowan.exec.Execution;
import rowan.exec.Operator;
import rowan.expr.Comparison;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.expr.Typing;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Source;
import rowan.storage.Pager;
import rowan.storage.SimulatedDisk;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.Cell;
import rowan.value.Slots;
import rowan.value.Type;
import rowan.value.Value;

/** Builds plans by hand and runs them, checking after every run that nothing is left held. */
final class Bench implements AutoCloseable {
    static final long AMPLE = 64 << 20;
    static final Typing TYPING = new Typing(false);

    final SimulatedDisk disk = new SimulatedDisk();
    final Cancellation cancellation = new Cancellation();
    final Pager pager;
    long spilledBytes;

    private final Store store;
    private int columnCount;

    Bench() {
        store = Store.open(disk, Path.of("bench.db"), StoreOptions.DEFAULT.withPageSize(512));
        pager = store.newPager();
        pager.beginWrite();
    }

    Column column(Type type) {
        columnCount++;
        return new Column(columnCount, "c" + columnCount, type);
    }

    List<Column> columnsLike(Plan plan) {
        return Lists.map(plan.columns(), each -> column(each.type()));
    }

    Plan values(List<List<Object>> rows, Type... types) {
        return new Source.Values(
                Lists.map(Arrays.asList(types), this::column), Lists.map(rows, row -> Lists.map(row, Bench::constant)));
    }

    /** The integers from 1. */
    Plan series(long count) {
        Column column = column(Type.BIGINT);
        return new Source.Series(column, constant(1L), constant(count), operator("+", column, constant(1L)));
    }

    Aggregation aggregation(String name, boolean distinct, Expr filter, List<SortKey> order, Expr... arguments) {
        var call = TYPING.aggregate(name, List.of(arguments), Origin.NOWHERE);
        return new Aggregation(column(call.type()), call, distinct, filter, order);
    }

    static Column at(Plan plan, int position) {
        return plan.columns().get(position);
    }

    static Value value(Object object) {
        if (object == null) {
            return Value.NULL;
        }
        return object instanceof String text ? Value.ofText(text) : new Value(Type.BIGINT, object);
    }

    static Expr constant(Object object) {
        return new Expr.Constant(value(object));
    }

    static Expr operator(String symbol, Expr left, Expr right) {
        return TYPING.operator(symbol, List.of(left, right), Origin.NOWHERE);
    }

    static Expr less(Expr left, Expr right) {
        return new Expr.Compare(Comparison.LESS, left, right);
    }

    static List<Object> row(Object... values) {
        return Arrays.asList(values);
    }

    /** A number below the bound, or one time in twelve null. */
    static Long numberOrNull(Random random, int bound) {
        return random.nextInt(12) == 0 ? null : (Long) (long) random.nextInt(bound);
    }

    /** Text that stands for the number, and is a short key for some numbers and a long one for others. */
    static String textOf(Long number) {
        return number == null ? null : "x".repeat((int) (number % 5) * 11) + number;
    }

    /** Rows in an order that depends only on what they hold. */
    static List<String> unordered(List<List<Object>> rows) {
        return rows.stream().map(Object::toString).sorted().toList();
    }

    /** Runs the plan to its end, then just to its first row, then to its end again, which must give the same rows. */
    List<List<Object>> run(Plan plan, long memory) {
        Compiled compiled = new Compiled(plan, memory, false);
        List<List<Object>> rows = compiled.rows();
        spilledBytes = compiled.execution.memory().spilledBytes();
        compiled.run(Operator::next);
        assertThat(unordered(compiled.rows())).as("the second run").isEqualTo(unordered(rows));
        return rows;
    }

    Compiled compile(Plan plan, long memory, boolean analyze) {
        return new Compiled(plan, memory, analyze);
    }

    @Override
    public void close() {
        pager.end();
        store.close();
    }

    final class Compiled {
        final Execution execution;
        final Compiler compiler;
        private final List<Column> columns;
        private final Operator root;

        private Compiled(Plan plan, long memory, boolean analyze) {
            execution = new Execution(new Slots(0), memory);
            compiler = new Compiler(execution, analyze);
            columns = plan.columns();
            root = compiler.compile(plan);
        }

        List<List<Object>> rows() {
            List<List<Object>> rows = new ArrayList<>();
            Cell[] cells = compiler.cells(columns);
            run(operator -> {
                while (operator.next()) {
                    List<Object> row = new ArrayList<>();
                    for (int i = 0; i < cells.length; i++) {
                        row.add(Value.read(columns.get(i).type(), cells[i]).object());
                    }
                    rows.add(row);
                }
            });
            return rows;
        }

        void run(Consumer<Operator> reader) {
            int openFiles = disk.openFiles();
            execution.begin(pager, cancellation);
            try {
                compiler.startRun();
                root.open();
                reader.accept(root);
            } finally {
                root.close();
                execution.end();
                assertThat(disk.openFiles()).as("open files").isEqualTo(openFiles);
                assertThat(pager.pinnedCount()).as("pins").isZero();
                assertThat(execution.memory().granted()).as("memory").isZero();
            }
        }
    }
}
