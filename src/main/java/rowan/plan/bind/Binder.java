package rowan.plan.bind;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Typing;
import rowan.plan.Environment;
import rowan.value.Limits;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.SqlState;
import rowan.value.Type;

/** What the binders of one statement share, each other included: SQL's parts nest within one another. */
public final class Binder {
    /** Views and common tables are bound where they are used, so a short statement can stand for a huge one. */
    private static final int MOST_RELATIONS = 100_000;

    private static final int MOST_DEPTH = 2 * Limits.NESTING_DEPTH;

    final Environment environment;
    final Slots slots;
    Typing typing;

    private final ExpressionBinder expressions = new ExpressionBinder(this);
    private final QueryBinder queries = new QueryBinder(this);
    private final FromBinder from = new FromBinder(this);
    private final TableBinder tables = new TableBinder(this);

    private final Set<TableDef> tablesUsed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> viewsUsed = new LinkedHashSet<>();
    private final BitSet parameterSlots = new BitSet();
    private int lastId;
    private int depth;
    private int relations;

    public Binder(Environment environment, Slots slots) {
        this.environment = environment;
        this.slots = slots;
        this.typing = new Typing(environment.ansi());
    }

    public ExpressionBinder expressions() {
        return expressions;
    }

    public QueryBinder queries() {
        return queries;
    }

    public FromBinder from() {
        return from;
    }

    public TableBinder tables() {
        return tables;
    }

    public Typing typing() {
        return typing;
    }

    /** Binds SQL from the catalog. It was checked when it was stored, so the more lenient rules keep its meaning. */
    public <T> T withStoredRules(Supplier<T> binding) {
        Typing before = typing;
        typing = new Typing(true);
        try {
            return binding.get();
        } finally {
            typing = before;
        }
    }

    public Set<TableDef> tablesUsed() {
        return tablesUsed;
    }

    public Set<String> viewsUsed() {
        return viewsUsed;
    }

    /** The slots that are {@code ?} and not literals. */
    public BitSet parameterSlots() {
        return parameterSlots;
    }

    public Column newColumn(String name, Type type) {
        return new Column(newId(), name, type);
    }

    int newId() {
        return ++lastId;
    }

    /** Goes a level deeper. The parser bounds one statement's depth; this bounds it through views too. */
    void descend(int token) {
        if (++depth > MOST_DEPTH) {
            throw Limits.exceeded("the nesting depth, through views and set operations,", MOST_DEPTH)
                    .at(token);
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }

    void countRelation(int token) {
        if (++relations > MOST_RELATIONS) {
            throw Limits.exceeded("the number of tables and queries in a statement and its views", MOST_RELATIONS)
                    .at(token);
        }
    }

    /** Whether two expressions say the same. Literals are compared last, since that ties the plan to their values. */
    boolean same(Expr a, Expr b) {
        if (a instanceof Expr.Slot x && b instanceof Expr.Slot y) {
            return x.index() == y.index() || slots.read(x.index()).equals(slots.read(y.index()));
        }
        List<Expr> operands = b.operands();
        return a.getClass() == b.getClass()
                && a.operands().size() == operands.size()
                && a.withOperands(operands).equals(b)
                && same(a.operands(), operands);
    }

    boolean same(List<Expr> a, List<Expr> b) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = same(a.get(i), b.get(i));
        }
        return same;
    }

    static RowanException error(SqlState state, String message, int token) {
        return new RowanException(state, message).at(token);
    }
}
