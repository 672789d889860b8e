package rowan.expr;

import rowan.value.Cell;

/**
 * The nodes of three-valued logic. Each stops at the first operand that decides it, and {@code test} may stop sooner
 * than {@code eval}, because it need not tell false from null.
 */
final class Logic {
    private Logic() {}

    /** The deciding value if any term has it; else null if any term is null; else the other value. */
    private static Cell connect(Evaluator[] terms, boolean deciding, Cell out) {
        boolean unknown = false;
        for (Evaluator term : terms) {
            Cell value = term.eval();
            if (value.isNull()) {
                unknown = true;
            } else if (value.isTrue() == deciding) {
                return out.setBoolean(deciding);
            }
        }
        return unknown ? out.setNull() : out.setBoolean(!deciding);
    }

    static final class And extends Evaluator {
        private final Evaluator[] terms;

        And(Evaluator[] terms) {
            this.terms = terms;
        }

        @Override
        protected Cell compute() {
            return connect(terms, false, out);
        }

        @Override
        public boolean test() {
            for (Evaluator term : terms) {
                if (!term.test()) {
                    return false;
                }
            }
            return true;
        }
    }

    static final class Or extends Evaluator {
        private final Evaluator[] terms;

        Or(Evaluator[] terms) {
            this.terms = terms;
        }

        @Override
        protected Cell compute() {
            return connect(terms, true, out);
        }

        @Override
        public boolean test() {
            for (Evaluator term : terms) {
                if (term.test()) {
                    return true;
                }
            }
            return false;
        }
    }

    static final class Not extends Evaluator {
        private final Evaluator operand;

        Not(Evaluator operand) {
            this.operand = operand;
        }

        @Override
        protected Cell compute() {
            Cell value = operand.eval();
            return value.isNull() ? value : out.setBoolean(!value.isTrue());
        }
    }

    static final class IsNull extends Evaluator {
        private final Evaluator operand;

        IsNull(Evaluator operand) {
            this.operand = operand;
        }

        @Override
        protected Cell compute() {
            return out.setBoolean(test());
        }

        @Override
        public boolean test() {
            return operand.eval().isNull();
        }
    }

    static final class Case extends Evaluator {
        private final Evaluator[] operands;

        Case(Evaluator[] operands) {
            this.operands = operands;
        }

        @Override
        protected Cell compute() {
            int last = operands.length - 1;
            for (int i = 0; i < last; i += 2) {
                if (operands[i].test()) {
                    return operands[i + 1].eval();
                }
            }
            return operands[last].eval();
        }
    }
}
