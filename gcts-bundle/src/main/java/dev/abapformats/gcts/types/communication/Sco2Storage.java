package dev.abapformats.gcts.types.communication;

import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import java.util.List;
import java.util.Optional;

/** The system describes the inbound service of an HTTP service itself, in English whatever the original language. */
public final class Sco2Storage implements Storage {

    @Override
    public void read(Input input) {
        generatedText(input.tables()).filter(text -> text.is("LANGU", "E")).ifPresent(text -> text.set("LANGU", ""));
    }

    @Override
    public void write(Output output) {
        generatedText(output.tables()).ifPresent(text -> text.set("LANGU", "E"));
    }

    private static Optional<Row> generatedText(Tables tables) {
        List<Row> texts = tables.rows("APS_COM_W_IBST");
        String generated = " HTTP Service " + tables.first("APS_COM_W_IBS").get("HTTP_SERVICE_ID");
        return texts.stream()
                .filter(text -> texts.size() == 1 && text.is("TEXT", generated))
                .findFirst();
    }
}
