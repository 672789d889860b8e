package rowan.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A statement's literals and parameters, in order of appearance.
 *
 * <p>A plan is made for the slots' types, and finds their values in the cells when it runs. Filling the cells again
 * runs it for another statement of the same shape. Where planning needs a value it calls {@link #read}, and the plan
 * then holds only for that value.
 */
public final class Slots {
    private final Type[] types;
    private final Cell[] cells;
    private final BitSet wasRead = new BitSet();

    /** A value that a plan depends on. */
    public record Reading(int slot, Value value) {}

    public Slots(int count) {
        types = new Type[count];
        Arrays.fill(types, Type.NULL);
        cells = Cell.array(count);
    }

    public int count() {
        return cells.length;
    }

    public Type type(int slot) {
        return types[slot];
    }

    public Cell cell(int slot) {
        return cells[slot];
    }

    /** Gives the slot a type, and returns its cell for filling. */
    public Cell fill(int slot, Type type) {
        types[slot] = type;
        return cells[slot];
    }

    /** The slot's value, for a planner, which thereby ties its plan to that value. */
    public Value read(int slot) {
        wasRead.set(slot);
        return Value.read(types[slot], cells[slot]);
    }

    /** The slots that have been read, with the values that they hold now. */
    public List<Reading> readings() {
        List<Reading> readings = new ArrayList<>();
        for (int slot = wasRead.nextSetBit(0); slot >= 0; slot = wasRead.nextSetBit(slot + 1)) {
            readings.add(new Reading(slot, Value.read(types[slot], cells[slot])));
        }
        return readings;
    }
}
