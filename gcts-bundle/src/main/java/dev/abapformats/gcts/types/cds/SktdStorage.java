package dev.abapformats.gcts.types.cds;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.DerivedIds;
import dev.abapformats.toolkit.text.EncodedText;

/** A knowledge transfer document has a row for the text of each element. That of the whole object names none. */
public final class SktdStorage implements Storage {
    private static final String TABLE = "KTD_W_CONTENT";
    private static final String TEXT = "SOURCE_CONTENT";

    @Override
    public void read(Input input) {
        String language = input.tables().first("TADIR").get("MASTERLANG");
        input.tables().remove(TABLE).stream()
                .filter(row -> row.is("LANGU", language) && !row.has("COMPONENT_ID") && !row.has("COMPONENT_NAME"))
                .findFirst()
                .ifPresent(row -> {
                    input.tables().add(TABLE, row);
                    EncodedText.decode(row.get(TEXT))
                            .ifPresent(text -> input.sources().put(AbapObject.MAIN, text));
                    input.hints().set(TEXT, row.get(TEXT));
                });
    }

    @Override
    public void write(Output output) {
        output.tables()
                .first(TABLE)
                .fill("COMPONENT_UUID", DerivedIds.raw(output.key().toString()))
                .set(
                        TEXT,
                        EncodedText.encode(
                                output.writing().source(AbapObject.MAIN),
                                output.hints().text(TEXT)));
    }
}
