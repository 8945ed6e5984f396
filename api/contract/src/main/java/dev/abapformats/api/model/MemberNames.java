package dev.abapformats.api.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The names of a structure's members, in order. The rows of a table have the same, so they share one instance. */
final class MemberNames {
    private static final int SLOTS = 4096;
    private static final int MOST_TO_SHARE = 128;
    private static final int MOST_TO_SEARCH = 4;

    /** Threads may race for a slot: an entry's fields are final, so each sees a whole one. */
    private static final @Nullable MemberNames[] RECENT = new MemberNames[SLOTS];

    private final String[] names;

    /** Each name's position plus one, in the first free slot from its hash on; empty if there are only a few. */
    private final int[] table;

    private MemberNames(String[] names) {
        this.names = names;
        table = new int[names.length <= MOST_TO_SEARCH ? 0 : Integer.highestOneBit(names.length) * 4];
        for (int i = 0; table.length > 0 && i < names.length; i++) {
            int slot = slotOf(names[i].hashCode(), table.length);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = i + 1;
        }
    }

    /** The names must differ, and the caller must not change the array. */
    static MemberNames of(String[] names) {
        if (names.length > MOST_TO_SHARE) {
            return new MemberNames(names);
        }
        int hash = 0;
        for (String name : names) {
            hash = 31 * hash + name.hashCode();
        }
        int slot = slotOf(hash, SLOTS);
        MemberNames recent = RECENT[slot];
        if (recent == null || !Arrays.equals(recent.names, names)) {
            recent = new MemberNames(names);
            RECENT[slot] = recent;
        }
        return recent;
    }

    String get(int position) {
        return names[position];
    }

    /** The position of a name; -1 if it is not there. */
    int find(String name) {
        int hash = name.hashCode();
        if (table.length == 0) {
            for (int i = 0; i < names.length; i++) {
                if (names[i].hashCode() == hash && names[i].equals(name)) {
                    return i;
                }
            }
            return -1;
        }
        for (int slot = slotOf(hash, table.length); table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            String candidate = names[table[slot] - 1];
            if (candidate.hashCode() == hash && candidate.equals(name)) {
                return table[slot] - 1;
            }
        }
        return -1;
    }

    MemberNames plus(String name) {
        String[] more = new String[names.length + 1];
        System.arraycopy(names, 0, more, 0, names.length);
        more[names.length] = name;
        return of(more);
    }

    /** Names that count up have hashes that do, and must not fill one stretch of a table. */
    private static int slotOf(int hash, int slots) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots - 1);
    }
}
