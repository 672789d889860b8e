package rowan.plan.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.plan.tree.Aggregation;
import rowan.plan.tree.Combination;
import rowan.plan.tree.Exprs;
import rowan.plan.tree.Join;
import rowan.plan.tree.KeyRange;
import rowan.plan.tree.Lists;
import rowan.plan.tree.Plan;
import rowan.plan.tree.Scan;
import rowan.plan.tree.SortKey;
import rowan.plan.tree.Source;
import rowan.plan.tree.Stage;
import rowan.value.Names;

/** The words for each kind of node. */
final class Labels {
    private static final int MOST_ITEMS = 10;

    record Label(String operator, String detail) {}

    private final Function<Expr, String> print;

    Labels(Function<Expr, String> print) {
        this.print = print;
    }

    Label of(Plan plan) {
        if (plan instanceof Scan scan) {
            return scan(scan);
        } else if (plan instanceof Stage stage) {
            return stage(stage);
        } else if (plan instanceof Join join) {
            return join(join);
        } else if (plan instanceof Source.Values) {
            return new Label("Values", "");
        } else if (plan instanceof Source.Series series) {
            return new Label("Series", "from " + print.apply(series.start()) + " to " + print.apply(series.stop()));
        } else if (plan instanceof Source.SharedScan shared) {
            return new Label("SharedScan", shared.query().name());
        } else if (plan instanceof Combination.SetOperation operation) {
            return new Label(operation.intersect() ? "Intersect" : "Except", operation.all() ? "all" : "");
        } else if (plan instanceof Combination.Recursion recursion) {
            return new Label("Recursion", recursion.name());
        }
        return new Label(plan instanceof Source.WorkTable ? "WorkTable" : "Append", "");
    }

    private Label scan(Scan scan) {
        TableDef table = scan.target().table();
        String alias = scan.target().alias();
        String name = Names.same(alias, table.name()) ? table.name() : table.name() + " " + alias;
        if (scan instanceof Scan.IndexScan index) {
            String how = switch (index.fetch()) {
                case IN_KEY_ORDER -> "";
                case INDEX_ONLY -> ", index only";
                case EACH_KEY_ONCE -> ", index only, each key once";
                case SORTED_POINTERS -> ", pointers sorted";
            };
            return new Label(
                    "IndexScan",
                    name + " using " + probe(table, index.probe()) + (index.backward() ? ", backward" : "") + how);
        } else if (scan instanceof Scan.IndexUnion union) {
            return new Label("IndexScan", name + " using " + list(union.probes(), each -> probe(table, each), " or "));
        }
        String note = ((Scan.TableScan) scan).note();
        return new Label("TableScan", note.isEmpty() ? name : name + " (" + note + ")");
    }

    private String probe(TableDef table, Scan.Probe probe) {
        List<String> columns = table.columnNames(probe.index().positions());
        return probe.index().name() + " (" + list(probe.ranges(), range -> range(columns, range), " or ") + ")";
    }

    private String range(List<String> columns, KeyRange range) {
        List<String> terms = new ArrayList<>();
        for (KeyRange.Point point : range.prefix()) {
            String values = list(point.values(), print, ", ");
            String test = point.values().size() != 1
                    ? " in (" + values + ")"
                    : (point.nullMatches() ? " is " : " = ") + values;
            terms.add(columns.get(terms.size()) + test);
        }
        int next = terms.size();
        KeyRange.Bound low = range.low();
        if (low != null) {
            terms.add(columns.get(next) + (low.inclusive() ? " >= " : " > ") + print.apply(low.value()));
        }
        KeyRange.Bound high = range.high();
        if (high != null) {
            terms.add(columns.get(next) + (high.inclusive() ? " <= " : " < ") + print.apply(high.value()));
        }
        return terms.isEmpty() ? "all" : String.join(" and ", terms);
    }

    private Label stage(Stage stage) {
        if (stage instanceof Stage.Filter filter) {
            return new Label("Filter", print.apply(filter.condition()));
        } else if (stage instanceof Stage.Project project) {
            return new Label("Project", list(project.assignments(), each -> print.apply(each.value()), ", "));
        } else if (stage instanceof Stage.Aggregate groups) {
            String keys = clause("group by", list(groups.keys(), key -> print.apply(key.value()), ", "));
            return new Label("Aggregate", (list(groups.aggregations(), this::aggregation, ", ") + keys).strip());
        } else if (stage instanceof Stage.Distinct distinct) {
            return new Label("Distinct", list(distinct.keys(), print, ", "));
        } else if (stage instanceof Stage.Sort sort) {
            return new Label(sort.top() == null ? "Sort" : "TopSort", order(sort.keys()));
        } else if (stage instanceof Stage.Limit limit) {
            Expr offset = limit.slice().offset();
            String skipped = offset.equals(Expr.Constant.NULL) ? "" : print.apply(offset);
            return new Label("Limit", print.apply(limit.slice().count()) + clause("offset", skipped));
        }
        Stage.Window window = (Stage.Window) stage;
        return new Label(
                "Window",
                list(window.calls(), call -> call.column().name(), ", ")
                        + clause("partition by", list(window.partition(), print, ", "))
                        + clause("order by", order(window.order())));
    }

    private String aggregation(Aggregation aggregation) {
        List<Expr> arguments = aggregation.call().arguments();
        return aggregation.call().function().name() + (aggregation.distinct() ? "(distinct " : "(")
                + (arguments.isEmpty() ? "*" : list(arguments, print, ", ")) + ")"
                + clause("filter", Exprs.isTrue(aggregation.filter()) ? "" : print.apply(aggregation.filter()));
    }

    private String order(List<SortKey> keys) {
        return list(
                keys,
                key -> print.apply(key.value())
                        + (key.descending() ? " desc" : "")
                        + (key.nullsFirst() != key.descending()
                                ? ""
                                : key.nullsFirst() ? " nulls first" : " nulls last"),
                ", ");
    }

    private Label join(Join join) {
        List<String> terms = new ArrayList<>();
        if (join instanceof Join.Hash hash) {
            hash.keys().forEach(key -> terms.add(print.apply(key.left()) + " = " + print.apply(key.right())));
        }
        // With no keys there is nothing to hash: one input is kept, and each row of the other runs through it.
        String operator =
                !terms.isEmpty() ? "HashJoin" : join instanceof Join.Hash ? "BlockLoopJoin" : "NestedLoopJoin";
        terms.addAll(Lists.map(Exprs.conjuncts(join.condition()), print));
        String kind = Names.fold(join.kind().name()).replace('_', ' ');
        return new Label(operator, kind + clause("on", list(terms, term -> term, " and ")));
    }

    private static String clause(String words, String content) {
        return content.isEmpty() ? "" : " " + words + " " + content;
    }

    private static <T> String list(List<T> items, Function<T, String> describe, String separator) {
        String shown =
                String.join(separator, Lists.map(items.subList(0, Math.min(items.size(), MOST_ITEMS)), describe));
        return items.size() > MOST_ITEMS ? shown + separator + "... " + (items.size() - MOST_ITEMS) + " more" : shown;
    }
}
