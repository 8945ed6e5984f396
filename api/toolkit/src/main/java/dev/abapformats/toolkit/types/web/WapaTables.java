package dev.abapformats.toolkit.types.web;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.Iterator;

/** A page's class is its author's only if it is a controller; any other page's is generated. */
public final class WapaTables implements Binding {

    @Override
    public void read(Reading reading) {
        for (Row row : reading.tables().rows("O2PAGDIR")) {
            Draft page = reading.properties()
                    .item("pages", row.get("PAGEKEY"))
                    .set("hasParsedCopy", Flag.of(row.has("PARSED")));
            if (row.is("PAGETYPE", "C")) {
                page.set("controllerClass", row.get("IMPLCLASS")).set("generatedClass", new Text(""));
            }
        }
    }

    @Override
    public void write(Writing writing) {
        Iterator<Row> rows = writing.tables().rows("O2PAGDIR").iterator();
        for (Struct page : writing.properties().list("pages")) {
            Row row = rows.next();
            if (row.is("PAGETYPE", "C")) {
                row.set("IMPLCLASS", page.text("controllerClass"));
            }
        }
    }
}
