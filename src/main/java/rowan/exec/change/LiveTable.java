package rowan.exec.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.exec.Execution;
import rowan.table.IndexLayout;
import rowan.table.KeyColumn;
import rowan.table.TableLayout;
import rowan.table.TableWriter;
import rowan.table.Tables;
import rowan.value.Cell;

/**
 * A table as one statement has it: with the indexes that the catalog lists, and any that a {@link KeyLookup} has built
 * for the rest of the run. All the statement's changes go through its one writer, which keeps both kinds in step.
 */
final class LiveTable {
    private final TableDef definition;
    private final Execution execution;
    private final TableLayout declared;
    private final Cell[] stored;
    private TableLayout layout;
    private @Nullable TableWriter writer;

    LiveTable(TableDef definition, Execution execution) {
        this.definition = definition;
        this.execution = execution;
        declared = definition.layout();
        layout = declared;
        stored = Cell.array(definition.columns().size());
    }

    TableDef definition() {
        return definition;
    }

    TableLayout layout() {
        return layout;
    }

    /** The writer's current row, as it is stored. */
    Cell[] stored() {
        return stored;
    }

    TableWriter writer() {
        if (writer == null) {
            writer = new TableWriter(layout, stored);
        }
        return writer;
    }

    /** Builds an index that lasts until {@link #dropTemporaryIndexes}, and returns its number. */
    int addTemporaryIndex(List<Integer> positions) {
        List<KeyColumn> key = new ArrayList<>();
        for (int position : positions) {
            key.add(new KeyColumn(position, false));
        }
        IndexLayout wanted = new IndexLayout(0, key, false, 0, false);
        List<IndexLayout> indexes = new ArrayList<>(layout.indexes());
        indexes.add(Objects.requireNonNull(
                Tables.buildIndex(execution.pager(), layout, wanted, execution.newSorter(), new Cell[0])));
        layout = new TableLayout(layout.header(), layout.columns(), indexes);
        writer = null;
        return indexes.size() - 1;
    }

    void dropTemporaryIndexes() {
        for (int number = declared.indexes().size(); number < layout.indexes().size(); number++) {
            Tables.dropIndex(execution.pager(), layout.indexes().get(number));
        }
    }

    /** Forgets the temporary indexes, which have been dropped or will be rolled back. */
    void reset() {
        if (layout.indexes().size() > declared.indexes().size()) {
            layout = declared;
            writer = null;
        }
    }
}
