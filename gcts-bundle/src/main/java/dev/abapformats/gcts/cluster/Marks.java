package dev.abapformats.gcts.cluster;

/** The bytes that frame a cluster's data. Each opening mark is closed by the byte after it. */
final class Marks {
    /** Opens fields that follow each other in memory. */
    static final int RUN = 0xBC;

    static final int ROWS = 0xBE;
    static final int STRING = 0xCA;
    static final int END = 0x04;

    /** The kinds of item. A deep structure or table has the kind of a flat one plus {@link #DEEP}. */
    static final int FIELD_ITEM = 1;

    static final int STRUCTURE_ITEM = 2;
    static final int TABLE_ITEM = 3;
    static final int DEEP = 3;
    static final int STRING_ITEM = 7;

    /** The unused bytes at the end of an item's head. */
    static final int HEAD_RESERVE = 20;

    private Marks() {}
}
