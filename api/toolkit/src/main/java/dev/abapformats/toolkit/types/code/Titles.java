package dev.abapformats.toolkit.types.code;

import dev.abapformats.toolkit.mapping.Table;

/** A program's title stands both in TRDIRT and in its text pool. */
final class Titles {
    private Titles() {}

    static Table inDirectory(String owner) {
        return Table.of("TRDIRT", owner).language("SPRSL").columns("TEXT header.description");
    }

    static Table inTextPool(String owner) {
        return Table.of(TextPool.TABLE, owner)
                .where("ID", "R")
                .language("LANG")
                .sparse()
                .columns("ENTRY header.description, LENGTH titleLength")
                .onWrite((writing, item, row) -> row.set(
                        "LENGTH",
                        Math.max(row.number("LENGTH"), row.get("ENTRY").length())));
    }
}
