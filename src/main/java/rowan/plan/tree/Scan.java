package rowan.plan.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import rowan.catalog.IndexColumn;
import rowan.catalog.IndexDef;
import rowan.catalog.TableDef;
import rowan.expr.Expr;
import rowan.expr.Expr.Column;
import rowan.value.KeyEncoding;

/** A way to read a table: its access path. */
public sealed interface Scan extends Plan {
    Target target();

    /** This scan, decoding other columns. */
    Scan reading(List<Read> reads);

    @Override
    default List<Column> columns() {
        return Lists.map(target().reads(), Read::column);
    }

    @Override
    default List<Plan> inputs() {
        return List.of();
    }

    /** A table, the name that the query gives it, and the columns to decode, in the table's order. */
    record Target(TableDef table, String alias, List<Read> reads) {
        Target reading(List<Read> others) {
            return new Target(table, alias, others);
        }

        /** Whether the index's keys hold every column that is read, exactly as stored. */
        public boolean isCoveredBy(IndexDef index) {
            List<Integer> keyColumns = Lists.map(index.columns(), IndexColumn::column);
            for (Read read : reads) {
                if (!keyColumns.contains(read.position) || !KeyEncoding.isLossless(read.column.type())) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The table's column at a position. The position after its last column is the hidden row number. */
    record Read(int position, Column column) {}

    /** Every row, in primary-key order. The note, unless empty, says why no index is used. */
    record TableScan(Target target, String note) implements Scan {
        @Override
        public Scan reading(List<Read> reads) {
            return new TableScan(target.reading(reads), note);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return this;
        }
    }

    /** How an index scan gets from entries to rows. */
    enum Fetch {
        /** Each row as its entry is met, so rows come in the index's order. */
        IN_KEY_ORDER,
        /** No row: the key holds every column that is read. */
        INDEX_ONLY,
        /** The same, and one row for each key, where repeats of a row would make no difference. */
        EACH_KEY_ONCE,
        /** All pointers first, sorted, so that no data page is read twice. */
        SORTED_POINTERS
    }

    /** Some ranges of one index. They may overlap; an entry in several counts once. */
    record Probe(IndexDef index, List<KeyRange> ranges) {
        Probe map(UnaryOperator<Expr> onExpression) {
            return new Probe(index, Lists.map(ranges, range -> range.map(onExpression)));
        }
    }

    /** The rows in the probe's ranges, in the index's order or against it, unless pointers are sorted. */
    record IndexScan(Target target, Probe probe, boolean backward, Fetch fetch) implements Scan {
        @Override
        public Scan reading(List<Read> reads) {
            Target narrower = target.reading(reads);
            boolean nowCovered = fetch != Fetch.EACH_KEY_ONCE && narrower.isCoveredBy(probe.index);
            return new IndexScan(narrower, probe, backward, nowCovered ? Fetch.INDEX_ONLY : fetch);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new IndexScan(target, probe.map(onExpression), backward, fetch);
        }
    }

    /** The rows that any of several indexes finds, each once, by sorted pointers. It serves {@code or}. */
    record IndexUnion(Target target, List<Probe> probes) implements Scan {
        @Override
        public Scan reading(List<Read> reads) {
            return new IndexUnion(target.reading(reads), probes);
        }

        @Override
        public Plan map(UnaryOperator<Plan> onInput, UnaryOperator<Expr> onExpression) {
            return new IndexUnion(target, Lists.map(probes, probe -> probe.map(onExpression)));
        }
    }
}
