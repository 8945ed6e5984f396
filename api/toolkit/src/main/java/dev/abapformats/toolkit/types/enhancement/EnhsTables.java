package dev.abapformats.toolkit.types.enhancement;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.tree.Draft;
import java.util.List;

/** Decodes a BAdI definition's example classes, and the flags that its row has the other way round. */
public final class EnhsTables implements Table.RowReader, Table.RowWriter {
    private static final String EXAMPLES = "SAMPLE_IMPLS";

    @Override
    public void read(Reading reading, Row row, Draft item) {
        List<Text> examples = reading.tables().rows(EXAMPLES).stream()
                .filter(example -> example.is("BADI_NAME", row.get("BADI_NAME")))
                .map(example -> new Text(example.get(EXAMPLES)))
                .toList();
        if (!examples.isEmpty()) {
            item.set("exampleClasses", ValueList.of(examples));
        }
        if (!row.has("SINGLE_USE")) {
            item.set("multipleUse", Flag.TRUE);
        }
        if (row.has("DEFAULT_CLASS") && !row.has("USE_FALLBACK_CLASS")) {
            item.set("isFallbackUnused", Flag.TRUE);
        }
    }

    @Override
    public void write(Writing writing, Struct item, Row row) {
        row.set("SINGLE_USE", !item.flag("multipleUse"))
                .set("USE_FALLBACK_CLASS", row.has("DEFAULT_CLASS") && !item.flag("isFallbackUnused"));
        if (item.members().get("exampleClasses") instanceof ValueList examples) {
            examples.items()
                    .forEach(name -> writing.tables()
                            .add(EXAMPLES)
                            .set("BADI_NAME", row.get("BADI_NAME"))
                            .set(EXAMPLES, name.toString()));
        }
    }
}
