package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A lock object's tables. SAP keeps each table's lock mode with that table's fields. */
public final class LockObjects implements Binding {
    @Override
    public void read(Reading reading) {
        List<Row> tables = new ArrayList<>(reading.tables().rows("DD26S"));
        tables.sort(Comparator.comparingInt(row -> row.number("TABPOS")));
        for (Row row : tables) {
            String name = row.get("TABNAME");
            Draft table = reading.tables().first("DD25L").is("ROOTTAB", name)
                    ? reading.properties().child("primaryTable")
                    : reading.properties()
                            .add("secondaryTables", name)
                            .set("name", name)
                            .set("foreignTable", row.get("FORTABNAME"))
                            .set("foreignField", row.get("FORFIELD"))
                            .set("foreignDirection", row.get("FORDIR"));
            String mode = row.get("ENQMODE");
            for (Row field : reading.tables().rows("DD27S")) {
                mode = mode.isEmpty() && field.is("TABNAME", name) ? field.get("ENQMODE") : mode;
            }
            Value value = Cells.decode(lockMode(), mode);
            if (value != null) {
                table.set("lockMode", value);
            }
        }
    }

    @Override
    public void write(Writing writing) {
        Struct primary = writing.properties().struct("primaryTable");
        List<Struct> tables = new ArrayList<>(List.of(primary));
        tables.addAll(writing.properties().list("secondaryTables"));
        for (Struct table : tables) {
            String mode = Cells.encode(lockMode(), table.get("lockMode").orElse(null));
            writing.tables()
                    .add("DD26S")
                    .set("VIEWNAME", writing.name())
                    .set("TABNAME", table.text("name"))
                    .set("TABPOS", writing.tables().rows("DD26S").size())
                    .set("FORTABNAME", table.text("foreignTable"))
                    .fill("FORTABNAME", primary.text("name"))
                    .set("FORFIELD", table.text("foreignField"))
                    .set("FORDIR", table.text("foreignDirection"))
                    .set("ENQMODE", mode);
            for (Row field : writing.tables().rows("DD27S")) {
                field.fill("ENQMODE", field.is("TABNAME", table.text("name")) ? mode : "");
            }
        }
    }

    private static Property lockMode() {
        return Vocabulary.of("ENQU").orElseThrow().find("primaryTable.lockMode").orElseThrow();
    }
}
