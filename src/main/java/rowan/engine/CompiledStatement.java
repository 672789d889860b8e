package rowan.engine;

import java.util.ArrayList;
import java.util.List;
import rowan.catalog.Catalog;
import rowan.exec.Executable;
import rowan.exec.Execution;
import rowan.plan.OutputColumn;
import rowan.plan.bind.Field;
import rowan.plan.explain.PlanStep;
import rowan.storage.Pager;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.RowanException;
import rowan.value.Slots;
import rowan.value.Type;
import rowan.value.Value;

/** A statement's operators, ready to run again and again, and the assumptions under which they were planned. */
final class CompiledStatement {
    /** Cells keep their largest value's array, so a plan that has held more than this is not kept. */
    private static final int LARGE_VALUE_BYTES = 1 << 16;

    private final Executable executable;
    private final Execution execution;
    private final List<ResultColumn> columns;
    private final Slots slots;
    private final List<Slots.Reading> readings;
    private final Catalog catalog;
    private final int generation;
    private final TableSizes sizes;

    private boolean running;
    private boolean reusable = true;

    CompiledStatement(Executable executable, Execution execution, Catalog catalog, int generation, TableSizes sizes) {
        this.executable = executable;
        this.execution = execution;
        this.catalog = catalog;
        this.generation = generation;
        this.sizes = sizes;
        slots = execution.slots();
        readings = slots.readings();
        List<ResultColumn> described = new ArrayList<>();
        for (OutputColumn output : executable.columns()) {
            Field.Source source = output.source();
            Type type = output.column().type();
            described.add(
                    source == null
                            ? new ResultColumn(output.name(), type, null, -1)
                            : new ResultColumn(
                                    output.name(), type, source.table(), source.column(), source.neverNull()));
        }
        columns = List.copyOf(described);
    }

    /** Whether the schema, the settings and the sizes of the tables are still those that it was planned for. */
    boolean isCurrent(Catalog currentCatalog, int currentGeneration, Pager pager) {
        return reusable && catalog == currentCatalog && generation == currentGeneration && sizes.areSimilar(pager);
    }

    /**
     * Whether it is free, and right for these values.
     *
     * @param nullFitsAnyType whether a null may go into a slot that was planned for another type
     */
    boolean fits(Slots values, boolean nullFitsAnyType) {
        if (running) {
            return false;
        }
        for (int slot = 0; slot < slots.count(); slot++) {
            Type type = values.type(slot);
            if (!type.equals(slots.type(slot)) && !(nullFitsAnyType && type.equals(Type.NULL))) {
                return false;
            }
        }
        for (int i = 0; i < readings.size(); i++) {
            int slot = readings.get(i).slot();
            if (!readings.get(i).value().equals(Value.read(values.type(slot), values.cell(slot)))) {
                return false;
            }
        }
        return true;
    }

    /** Starts a run on its own copy of the values, since the caller's may change while its result is open. */
    void open(Slots values, Lane lane) {
        begin(values, lane);
        executable.open();
    }

    /** As {@link #open}, under a savepoint that was taken for this run alone. */
    void openUnderOwnSavepoint(Slots values, Lane lane) {
        begin(values, lane);
        execution.ownSavepoint();
        executable.open();
    }

    private void begin(Slots values, Lane lane) {
        running = true;
        for (int slot = 0; slot < slots.count(); slot++) {
            Cell value = values.cell(slot);
            Family family = slots.type(slot).family();
            slots.cell(slot).copy(value, family);
            reusable &= !family.isBytes() || value.isNull() || value.length() <= LARGE_VALUE_BYTES;
        }
        execution.begin(lane.pager, lane.cancellation);
    }

    boolean next() {
        return executable.next();
    }

    /** Operators are built to be run again after an error of ours. After any other, their state is unknown. */
    void failed(Throwable failure) {
        reusable &= failure instanceof RowanException;
    }

    void close() {
        try {
            executable.close();
        } finally {
            execution.end();
        }
        running = false;
    }

    List<ResultColumn> columns() {
        return columns;
    }

    Cell[] row() {
        return executable.row();
    }

    long changedRows() {
        return executable.changedRows();
    }

    List<String> warnings() {
        return execution.warnings();
    }

    PlanStep explain() {
        return executable.explain();
    }
}
