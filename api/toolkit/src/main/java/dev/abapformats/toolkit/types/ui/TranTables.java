package dev.abapformats.toolkit.types.ui;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Writing;
import dev.abapformats.toolkit.types.common.Headers;
import java.util.function.Supplier;

/** The tables of a transaction. */
public final class TranTables implements Supplier<Mapping> {
    private static final String UI = "userInterface.uiAttributes.";

    @Override
    public Mapping get() {
        return Mapping.of(
                new TransactionTarget(),
                Headers.descriptions("TSTCT", "TCODE", "SPRSL", "TTEXT"),
                Table.of("TSTCC", "TCODE")
                        .columns("S_WIN32 " + UI + "win32Mode, S_PLATIN " + UI + "platinMode")
                        .columns("S_SERVICE " + UI + "iacServiceName")
                        .onRead((reading, row, item) -> item.set(
                                        UI + "webguiMode", row.has("S_WEBGUI") ? "" : "notSupported")
                                .set(UI + "uiClassification", row.is("S_WEBGUI", "2") ? "easyWebTransaction" : "")
                                .set(UI + "pervasiveMode", row.has("S_PERVAS") ? "" : "disabled"))
                        .onWrite(TranTables::writeInterface),
                Table.of("TSTCA", "TCODE")
                        .each("authorizations.startAuthorizationObject.authObjectFieldValues[]")
                        .columns("FIELD authFieldName, VALUE authFieldValue")
                        .onRead((reading, row, item) ->
                                reading.properties().set(TransactionTarget.AUTHORIZATION, row.get("OBJCT")))
                        .onWrite((writing, item, row) ->
                                row.set("OBJCT", writing.properties().text(TransactionTarget.AUTHORIZATION))));
    }

    private static void writeInterface(Writing writing, Struct item, Row row) {
        int web = item.text(UI + "uiClassification").isEmpty() ? 1 : 2;
        row.set("S_WEBGUI", item.text(UI + "webguiMode").isEmpty() ? web : 0)
                .set("S_PERVAS", item.text(UI + "pervasiveMode").isEmpty());
    }
}
