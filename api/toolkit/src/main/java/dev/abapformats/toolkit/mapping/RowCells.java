package dev.abapformats.toolkit.mapping;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row, in one array. A large object has a million rows, and a map would take an entry object for each
 * cell. A cell that is cleared keeps its slot.
 */
final class RowCells {
    private static final int FIRST_SLOTS = 8;

    /** Each column, followed by its cell, in the first free slot from its hash on. One slot is always free. */
    private @Nullable String[] slots = new String[2 * FIRST_SLOTS];

    private int taken;

    String get(String column) {
        String cell = slots[slotOf(column) + 1];
        return cell == null ? "" : cell;
    }

    void set(String column, String cell) {
        int slot = slotOf(column);
        if (slots[slot] != null) {
            slots[slot + 1] = cell;
        } else if (!cell.isEmpty()) {
            slots[slot] = column;
            slots[slot + 1] = cell;
            if (++taken * 3 > slots.length) {
                grow();
            }
        }
    }

    /** Takes the other's cells where there are none. */
    void fillFrom(RowCells other) {
        if (taken == 0) {
            slots = other.slots.clone();
            taken = other.taken;
        } else {
            other.forEach((column, cell) -> {
                if (get(column).isEmpty()) {
                    set(column, cell);
                }
            });
        }
    }

    /** Visits the filled cells, in no order. */
    void forEach(BiConsumer<String, String> action) {
        visit(slots, action);
    }

    private void grow() {
        @Nullable String[] full = slots;
        slots = new String[full.length * (full.length == 2 * FIRST_SLOTS ? 4 : 2)];
        taken = 0;
        visit(full, this::set);
    }

    private static void visit(@Nullable String[] slots, BiConsumer<String, String> action) {
        for (int slot = 0; slot < slots.length; slot += 2) {
            String column = slots[slot];
            String cell = slots[slot + 1];
            if (column != null && cell != null && !cell.isEmpty()) {
                action.accept(column, cell);
            }
        }
    }

    private int slotOf(String column) {
        int hash = column.hashCode();
        int mask = slots.length - 2;
        int slot = ((hash * 0x9E3779B9) >>> 12) & mask;
        for (String there = slots[slot]; there != null; there = slots[slot]) {
            if (there.hashCode() == hash && there.equals(column)) {
                break;
            }
            slot = (slot + 2) & mask;
        }
        return slot;
    }
}
