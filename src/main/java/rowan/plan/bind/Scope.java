package rowan.plan.bind;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.plan.bind.Field.Visibility;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * What names mean at one place in a statement. A scope is a link in a chain that leads outwards; each link adds some
 * fields, a common table, a clause or the boundary of a subquery, and the nearest meaning of a name wins.
 */
public final class Scope {
    public static final Scope EMPTY = new Scope(null, List.of(), null, null, null);

    private final @Nullable Scope parent;
    private final List<Field> fields;
    private final @Nullable CommonTable commonTable;
    private final @Nullable Clause clause;
    private final @Nullable Boundary boundary;

    private Scope(
            @Nullable Scope parent,
            List<Field> fields,
            @Nullable CommonTable commonTable,
            @Nullable Clause clause,
            @Nullable Boundary boundary) {
        this.parent = parent;
        this.fields = fields;
        this.commonTable = commonTable;
        this.clause = clause;
        this.boundary = boundary;
    }

    public Scope with(List<Field> visible) {
        return new Scope(this, visible, null, null, null);
    }

    Scope with(CommonTable table) {
        return new Scope(this, List.of(), table, null, null);
    }

    Scope in(Clause place) {
        return new Scope(this, List.of(), null, place, null);
    }

    /** The scope of a clause, such as "where", in which no aggregate or window function may stand. */
    public Scope in(String plainClause) {
        return in(Clause.plain(plainClause));
    }

    Scope behind(Boundary edge) {
        return new Scope(this, List.of(), null, null, edge);
    }

    Clause clause() {
        if (clause != null) {
            return clause;
        }
        return parent == null ? Clause.plain("this place") : parent.clause();
    }

    /** The nearest boundary, and the scope just outside it. */
    record Edge(Boundary boundary, Scope outside) {}

    @Nullable
    Edge edge() {
        for (Scope scope = this; scope.parent != null; scope = scope.parent) {
            if (scope.boundary != null) {
                return new Edge(scope.boundary, scope.parent);
            }
        }
        return null;
    }

    @Nullable
    CommonTable commonTable(String name) {
        for (Scope scope = this; scope != null; scope = scope.parent) {
            if (scope.commonTable != null && Names.same(scope.commonTable.name(), name)) {
                return scope.commonTable;
            }
        }
        return null;
    }

    /** The boundaries between this scope and an outer one, outermost first. */
    List<Boundary> boundariesTo(Scope outer) {
        List<Boundary> crossed = new ArrayList<>();
        for (Scope scope = this; scope != null && scope != outer; scope = scope.parent) {
            if (scope.boundary != null) {
                crossed.add(0, scope.boundary);
            }
        }
        return crossed;
    }

    /** A value of an outer scope, as this one sees it. */
    Expr bringIn(Scope outer, Expr value) {
        Expr inside = value;
        for (Boundary crossed : boundariesTo(outer)) {
            inside = crossed.capture(inside);
        }
        return inside;
    }

    /** The field of that name, with its value as this scope sees it. */
    @Nullable
    Field find(@Nullable String table, String name, int token) {
        for (Scope scope = this; scope != null; scope = scope.parent) {
            Field found = scope.findHere(table, name, token);
            if (found != null) {
                return found.withValue(bringIn(scope, found.value()));
            }
            if (table != null && !fieldsOf(table, scope.fields).isEmpty()) {
                return null;
            }
        }
        return null;
    }

    private @Nullable Field findHere(@Nullable String table, String name, int token) {
        Field found = null;
        for (Field field : fields) {
            boolean reachable = table == null ? field.visibility() != Visibility.QUALIFIED : isOf(table, field);
            if (reachable && Names.same(field.name(), name)) {
                if (found != null) {
                    throw ambiguous(name, found, field).at(token);
                }
                found = field;
            }
        }
        return found;
    }

    private static RowanException ambiguous(String name, Field first, Field second) {
        boolean tablesDiffer = !first.qualifiedName().equalsIgnoreCase(second.qualifiedName());
        return new RowanException(SqlState.AMBIGUOUS_COLUMN, "column " + name + " is ambiguous")
                .withHint(
                        tablesDiffer
                                ? "write " + first.qualifiedName() + " or " + second.qualifiedName()
                                : "give the two columns different names with as");
    }

    static List<Field> fieldsOf(String table, List<Field> fields) {
        List<Field> own = new ArrayList<>();
        for (Field field : fields) {
            if (isOf(table, field)) {
                own.add(field);
            }
        }
        return own;
    }

    private static boolean isOf(String table, Field field) {
        return field.table() != null && Names.same(field.table(), table);
    }

    /** Every field in reach, nearest first. */
    List<Field> allFields() {
        List<Field> all = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.parent) {
            all.addAll(scope.fields);
        }
        return all;
    }

    List<String> commonTableNames() {
        List<String> names = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.parent) {
            if (scope.commonTable != null) {
                names.add(scope.commonTable.name());
            }
        }
        return names;
    }
}
