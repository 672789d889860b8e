package rowan.expr;

import java.util.ArrayList;
import java.util.List;
import rowan.value.Type;
import rowan.value.Value;

/**
 * An expression whose names and types are settled. Every conversion between families is an explicit {@link Cast}, so
 * the operands of a comparison, and the results of a {@code case}, share a family (or are of the null type).
 */
public sealed interface Expr {
    Type type();

    default List<Expr> operands() {
        return List.of();
    }

    /** This expression over other operands, of the same families. */
    default Expr withOperands(List<Expr> operands) {
        return this;
    }

    /** A value that one plan node produces. The id is unique in a statement; the name is for people. */
    record Column(int id, String name, Type type) implements Expr {
        @Override
        public boolean equals(Object other) {
            return other instanceof Column that && id == that.id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    record Constant(Value value) implements Expr {
        public static final Constant TRUE = new Constant(Value.TRUE);
        public static final Constant FALSE = new Constant(Value.FALSE);
        public static final Constant NULL = new Constant(Value.NULL);

        @Override
        public Type type() {
            return value.type();
        }
    }

    /** A literal or parameter, whose value arrives in {@link rowan.value.Slots} with each run. */
    record Slot(int index, Type type) implements Expr {}

    /** An expression that is true, false or null. */
    sealed interface Predicate extends Expr {
        @Override
        default Type type() {
            return Type.BOOLEAN;
        }
    }

    record Compare(Comparison comparison, Expr left, Expr right) implements Predicate {
        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Compare(comparison, operands.get(0), operands.get(1));
        }
    }

    record And(List<Expr> operands) implements Predicate {
        @Override
        public Expr withOperands(List<Expr> terms) {
            return new And(terms);
        }
    }

    record Or(List<Expr> operands) implements Predicate {
        @Override
        public Expr withOperands(List<Expr> terms) {
            return new Or(terms);
        }
    }

    record Not(Expr operand) implements Predicate {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Not(operands.get(0));
        }
    }

    record IsNull(Expr operand) implements Predicate {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new IsNull(operands.get(0));
        }
    }

    /** {@code value in (items)}. With no items it is false, even of null. */
    record InList(Expr value, List<Expr> items) implements Predicate {
        @Override
        public List<Expr> operands() {
            List<Expr> all = new ArrayList<>(items.size() + 1);
            all.add(value);
            all.addAll(items);
            return all;
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new InList(operands.get(0), List.copyOf(operands.subList(1, operands.size())));
        }
    }

    /** The operands are the text, the pattern and, if one is written, the escape character. */
    record Like(List<Expr> operands, boolean ignoreCase, Origin origin) implements Predicate {
        @Override
        public Expr withOperands(List<Expr> others) {
            return new Like(others, ignoreCase, origin);
        }
    }

    /** The operands are condition, result, condition, result ... and last the result when no condition is true. */
    record Case(List<Expr> operands, Type type) implements Expr {
        @Override
        public Expr withOperands(List<Expr> others) {
            return new Case(others, type);
        }
    }

    /** How a conversion treats a value that the target type does not hold exactly. */
    enum Conversion {
        /** Inserted by the binder to bring operands to one family. */
        IMPLICIT,
        /** Into a column: what does not fit is an error, though decimals round to their scale. */
        ASSIGNMENT,
        /** Written by the user. */
        EXPLICIT,
        /**
         * For the low end of an index range: a value of the target's family such that every value which compares at or
         * above the operand, after an implicit conversion, is at or above it. It never fails.
         */
        LOWER_BOUND,
        /** The mirror image of {@link #LOWER_BOUND}. */
        UPPER_BOUND
    }

    /** {@code target} names where an assigned value is going, such as "column t.c", for errors; else it is empty. */
    record Cast(Expr operand, Type type, Conversion conversion, String target, Origin origin) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Cast(operands.get(0), type, conversion, target, origin);
        }
    }

    record Call(ScalarFunction function, List<Expr> operands, Type type, Origin origin) implements Expr {
        @Override
        public Expr withOperands(List<Expr> others) {
            return new Call(function, others, type, origin);
        }
    }

    /** A query inside an expression. The planner makes it and the executor runs it; this package only carries it. */
    interface NestedQuery {
        /** Whether two runs with the same operands may differ. */
        boolean isVolatile();
    }

    /** The operands are all that the query takes from outside, so nothing need look into it to move it. */
    record Subquery(NestedQuery query, List<Expr> operands, Type type) implements Expr {
        @Override
        public Expr withOperands(List<Expr> others) {
            return new Subquery(query, others, type);
        }
    }
}
