package rowan.plan.bind;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowan.catalog.Catalog;
import rowan.catalog.InformationSchema;
import rowan.catalog.TableDef;
import rowan.catalog.ViewDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.expr.Origin;
import rowan.plan.bind.Field.Visibility;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Scan;
import rowan.plan.tree.Source;
import rowan.sql.Parser;
import rowan.sql.ast.Name;
import rowan.sql.ast.Query;
import rowan.sql.ast.TableName;
import rowan.sql.ast.TableRef;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.Type;
import rowan.value.Value;

/** Binds one item of {@code from} that is not a join: a table, a view, a subquery or {@code generate_series}. */
public final class TableBinder {
    private static final String SERIES = "generate_series";

    private final Binder binder;
    private final Set<String> viewsBeingBound = new HashSet<>();

    TableBinder(Binder binder) {
        this.binder = binder;
    }

    Relation bind(TableRef item, Scope outer, Scope lateral) {
        binder.countRelation(item.token());
        if (item instanceof TableRef.Named named) {
            TableRef.Alias alias = named.alias();
            String name = alias == null ? named.name().name() : alias.name().text();
            return named(named.name(), name, outer).as(name, alias == null ? List.of() : alias.columns());
        }
        if (item instanceof TableRef.Derived derived) {
            Relation rows = binder.queries().bind(derived.query(), derived.lateral() ? lateral : outer);
            TableRef.Alias alias = derived.alias();
            return alias == null ? rows : rows.as(alias.name().text(), alias.columns());
        }
        return series((TableRef.Function) item, lateral.in("from"));
    }

    private Relation named(TableName name, String alias, Scope scope) {
        Catalog catalog = binder.environment.catalog();
        if (name.isInInformationSchema()) {
            return describing(catalog, name);
        }
        CommonTable common = name.schema() == null ? scope.commonTable(name.name()) : null;
        if (common != null) {
            return common.read(scope, name.token());
        }
        TableDef table = catalog.table(name.plain());
        if (table != null) {
            return scan(table, alias, false);
        }
        ViewDef view = catalog.view(name.name());
        if (view != null) {
            return view(view, name.token());
        }
        List<String> known = scope.commonTableNames();
        catalog.tables().forEach(each -> known.add(each.name()));
        catalog.views().forEach(each -> known.add(each.name()));
        throw undefined(name, known);
    }

    private static RowanException undefined(TableName name, List<String> known) {
        return Binder.error(SqlState.UNDEFINED_TABLE, "table " + name.name() + " does not exist", name.token())
                .withHint(advice(Names.fold(name.name()), known));
    }

    private static @Nullable String advice(String name, List<String> known) {
        if (name.startsWith("sqlite_") || name.startsWith("pg_")) {
            return "information_schema.tables and information_schema.columns describe the database";
        }
        return name.equals("dual") ? "a select needs no from" : Names.didYouMean(name, known);
    }

    public Relation scan(TableDef table, String alias, boolean withRowNumber) {
        binder.tablesUsed().add(table);
        List<Scan.Read> reads = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        for (int position = 0; position < table.columns().size(); position++) {
            String name = table.columns().get(position).name();
            Column column = binder.newColumn(alias + "." + name, table.type(position));
            reads.add(new Scan.Read(position, column));
            fields.add(new Field(alias, name, column, Visibility.ALWAYS, new Field.Source(table, position)));
        }
        if (withRowNumber) {
            reads.add(new Scan.Read(reads.size(), binder.newColumn("row number", Type.BIGINT)));
        }
        return new Relation(new Scan.TableScan(new Scan.Target(table, alias, reads), ""), fields);
    }

    private Relation view(ViewDef view, int token) {
        binder.viewsUsed().add(view.name());
        if (!viewsBeingBound.add(view.name())) {
            throw Binder.error(SqlState.INVALID_RECURSION, "view " + view.name() + " is defined by itself", token);
        }
        Relation rows;
        try {
            Query query = Parser.parseStoredQuery(view.sql());
            rows = binder.withStoredRules(() -> binder.queries().bind(query, Scope.EMPTY));
        } catch (RowanException e) {
            throw e.hint() == null ? e.at(token).withHint("that is in the view " + view.name()) : e.at(token);
        }
        viewsBeingBound.remove(view.name());
        if (!Lists.map(rows.names(), Names::fold).equals(Lists.map(view.queryNames(), Names::fold))) {
            throw Binder.error(SqlState.INVALID_DEFINITION, "view " + view.name() + " no longer fits its tables", token)
                    .withHint("define it again with create or replace view");
        }
        return rows.as(view.name(), Lists.map(view.columnNames(), name -> new Name(name, token)));
    }

    private Relation describing(Catalog catalog, TableName name) {
        InformationSchema.Table table = InformationSchema.table(catalog, name.name());
        if (table == null) {
            throw undefined(name, InformationSchema.TABLE_NAMES);
        }
        List<List<Expr>> rows = Lists.map(table.rows(), row -> Lists.map(row, Expr.Constant::new));
        List<Column> columns = SetOperationBinder.newColumns(binder, table.names(), table.types());
        return Relation.named(new Source.Values(columns, rows), table.names());
    }

    private Relation series(TableRef.Function call, Scope scope) {
        if (!call.name().equals(SERIES)) {
            throw Binder.error(SqlState.UNDEFINED_FUNCTION, "no function " + call.name() + " gives rows", call.token())
                    .withHint(Names.didYouMean(call.name(), List.of(SERIES)));
        }
        List<Expr> arguments = binder.expressions().bindAll(call.arguments(), scope);
        if (arguments.size() != 2 && arguments.size() != 3) {
            throw Binder.error(SqlState.UNDEFINED_FUNCTION, SERIES + " takes a start, a stop and a step", call.token());
        }
        Origin origin = new Origin(call.token());
        Type type = binder.typing.commonType(arguments.subList(0, 2), SERIES, origin);
        Expr step = arguments.size() == 3 ? arguments.get(2) : new Expr.Constant(Value.ofLong(1));
        if (step.type().family() == Family.TEXT && !type.family().isNumber()) {
            step = binder.typing.cast(step, Type.INTERVAL, origin);
        }
        Expr stepped = binder.typing.operator("+", List.of(binder.newColumn(SERIES, type), step), origin);
        type = type.family() == Family.INTEGER && stepped.type().family() == Family.INTEGER ? type : stepped.type();
        Column column = binder.newColumn(SERIES, type);
        Source.Series plan = new Source.Series(
                column,
                binder.typing.convert(arguments.get(0), type, origin),
                binder.typing.convert(arguments.get(1), type, origin),
                binder.typing.operator("+", List.of(column, step), origin));
        return withSeriesNames(plan, call.alias());
    }

    /** PostgreSQL names the column after the function or its alias, and SQLite calls it {@code value}. */
    private static Relation withSeriesNames(Source.Series plan, TableRef.@Nullable Alias alias) {
        String name = alias == null ? SERIES : alias.name().text();
        Relation named = Relation.named(plan, List.of(name)).as(name, alias == null ? List.of() : alias.columns());
        Field field = named.fields().get(0);
        return Names.same(field.name(), "value")
                        || (alias != null && !alias.columns().isEmpty())
                ? named
                : new Relation(plan, List.of(field, field.named("value").with(Visibility.UNLISTED)));
    }
}
