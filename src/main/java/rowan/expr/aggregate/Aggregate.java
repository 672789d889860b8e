package rowan.expr.aggregate;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.expr.Accumulator;
import rowan.expr.AggregateCall;
import rowan.expr.AggregateFunction;
import rowan.expr.function.Overload;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.Type;

/** A built-in aggregate function: the types that it takes and gives, and the accumulator that computes it. */
public final class Aggregate implements AggregateFunction {
    private enum Operation {
        COUNT,
        SUM,
        AVG,
        TOTAL,
        MIN,
        MAX,
        BOOL_AND,
        BOOL_OR,
        STRING_AGG,
        VAR_SAMP,
        VAR_POP,
        STDDEV_SAMP,
        STDDEV_POP
    }

    private static final Map<String, Aggregate> BY_NAME = new HashMap<>();

    static {
        for (Operation operation : Operation.values()) {
            Aggregate aggregate = new Aggregate(operation);
            BY_NAME.put(aggregate.name, aggregate);
        }
        BY_NAME.put("every", BY_NAME.get("bool_and"));
        BY_NAME.put("group_concat", BY_NAME.get("string_agg"));
        BY_NAME.put("variance", BY_NAME.get("var_samp"));
        BY_NAME.put("stddev", BY_NAME.get("stddev_samp"));
    }

    private final Operation operation;
    private final String name;

    private Aggregate(Operation operation) {
        this.operation = operation;
        name = Names.fold(operation.name());
    }

    public static @Nullable Aggregate named(String name) {
        return BY_NAME.get(name);
    }

    public static Set<String> names() {
        return Set.copyOf(BY_NAME.keySet());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean grows() {
        return operation == Operation.STRING_AGG;
    }

    public boolean takes(int arguments) {
        return arguments == 1 || (arguments == 0 && operation == Operation.COUNT) || (arguments == 2 && grows());
    }

    /** The type that the arguments must convert to, given the family of the first. */
    public Type parameter(Family given) {
        return switch (operation) {
            case COUNT, MIN, MAX -> Overload.ANY;
            case STRING_AGG -> Overload.PRINTED;
            case BOOL_AND, BOOL_OR -> Type.BOOLEAN;
            case SUM, AVG -> given.isNumber() || given == Family.INTERVAL ? Overload.ANY : Type.BIGINT;
            case TOTAL, VAR_SAMP, VAR_POP, STDDEV_SAMP, STDDEV_POP -> Type.DOUBLE;
        };
    }

    /** The parameters, for a hint. */
    public String signature() {
        return switch (operation) {
            case COUNT -> "one value, or *";
            case MIN, MAX -> "one value; least and greatest take several";
            case STRING_AGG -> "a value and a separator";
            case BOOL_AND, BOOL_OR -> "one boolean";
            default -> "one number";
        };
    }

    /** The type of the result, given that of the converted first argument. */
    public Type result(Type argument) {
        if (operation == Operation.COUNT) {
            return Type.BIGINT;
        } else if (operation == Operation.MIN || operation == Operation.MAX) {
            return argument;
        }
        return switch (argument.family()) {
            case INTEGER -> operation == Operation.AVG ? Type.DOUBLE : Type.BIGINT;
            case DECIMAL -> Type.DECIMAL;
            case TEXT -> Type.TEXT;
            default -> argument;
        };
    }

    @Override
    public Accumulator newAccumulator(AggregateCall call) {
        Family family = call.arguments().isEmpty()
                ? Family.NULL
                : call.arguments().get(0).type().family();
        int token = call.origin().token();
        return switch (operation) {
            case COUNT -> new Count();
            case SUM, AVG -> sum(family, operation == Operation.AVG, token);
            case TOTAL -> new DoubleSum(false, true, token);
            case MIN, BOOL_AND -> extreme(family, -1);
            case MAX, BOOL_OR -> extreme(family, 1);
            case STRING_AGG -> new Concatenation(token);
            case VAR_SAMP -> new Variance(1, false);
            case VAR_POP -> new Variance(0, false);
            case STDDEV_SAMP -> new Variance(1, true);
            case STDDEV_POP -> new Variance(0, true);
        };
    }

    private static Accumulator sum(Family family, boolean average, int token) {
        return switch (family) {
            case DOUBLE -> new DoubleSum(average, false, token);
            case DECIMAL -> new DecimalSum(average, token);
            case INTERVAL -> new IntervalSum(average, token);
            default -> new IntegerSum(average, token);
        };
    }

    private static Accumulator extreme(Family family, int direction) {
        return family.isLong() || family == Family.DOUBLE
                ? new LongExtreme(family == Family.DOUBLE, direction)
                : new CellExtreme(family, direction);
    }
}
