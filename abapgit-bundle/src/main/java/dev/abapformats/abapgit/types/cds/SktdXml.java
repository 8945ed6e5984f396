package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.mapping.Cells;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.EncodedText;
import java.util.Map;

/** The XML of a knowledge transfer document. The element that is named like the object holds the main source. */
public final class SktdXml implements XmlStep {
    private static final String HEAD = "KTD_W_HEADER";
    private static final String ELEMENTS = "ELEMENTS";
    private static final String TEXT = "TEXT";
    private static final String ADT_TYPE = "ADT_TYPE";
    private static final String VERSION = "ABAP_LANGUAGE_VERSION";

    /** The subtypes that abapGit's own files show. No table holds them. */
    private static final Map<String, String> SUBTYPES =
            Map.of("DDLS", "/DF", "BDEF", "/BDO", "SRVD", "/SRV", "SRVB", "/SVB");

    @Override
    public void addTo(XmlType type, View section) {
        type.with(
                        View.structure("SKTD", HEAD)
                                .with(
                                        View.group("METADATA")
                                                .columns(
                                                        "~DESCRIPTION ~LANGUAGE=ISO ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION"),
                                        View.group("REF_OBJECT").columns("~TYPE=ADT_TYPE NAME=REF_OBJ_NAME"),
                                        View.rows("ELEMENTS", "item", ELEMENTS)
                                                .columns("*ID")
                                                .with(View.group("REF")
                                                        .columns("-URI ~TYPE=ADT_TYPE ~NAME=ID -DESCRIPTION"))
                                                .columns(
                                                        "TEXT CAN_HAVE_DOCUMENTATION='X' -LINKS SHORTTEXT_OBLIGATION='forbidden' LONGTEXT_OBLIGATION='optional'")))
                .language(HEAD, "ISO")
                .withoutGettext()
                .afterReading(SktdXml::read)
                .beforeWriting(SktdXml::write);
    }

    private static void read(Input input) {
        Row head = input.tables().first(HEAD);
        head.set("REF_OBJ_TYPE", head.get(ADT_TYPE).split("/", 2)[0])
                .set(VERSION, Cells.withoutZeros(head.get(VERSION)));
        for (Row element : input.tables().rows(ELEMENTS)) {
            if (element.get("ID").equalsIgnoreCase(head.get("REF_OBJ_NAME"))) {
                EncodedText.decode(element.get(TEXT))
                        .ifPresent(text -> input.sources().put(AbapObject.MAIN, text));
                input.hints().set(TEXT, element.get(TEXT));
            }
        }
    }

    private static void write(Output output) {
        Row head = output.writing().tables().first(HEAD);
        String type = head.get("REF_OBJ_TYPE");
        if (!SUBTYPES.containsKey(type)) {
            String message =
                    "The documented object's type was written without ADT's subtype, which only a system knows.";
            output.reportIfNew(Diagnostic.warning(Codes.ASSUMED, message)
                    .because("documented-object-type")
                    .at("documentedObject.type"));
        }
        head.set(ADT_TYPE, type + SUBTYPES.getOrDefault(type, ""))
                .set("DESCRIPTION", "Documentation for " + head.get("REF_OBJ_NAME"))
                .set("ISO", output.languageCode())
                .fill(VERSION, "0");
        String text = EncodedText.encode(
                output.writing().source(AbapObject.MAIN), output.hints().text(TEXT));
        output.writing()
                .tables()
                .add(ELEMENTS)
                .set("ID", head.get("REF_OBJ_NAME"))
                .set(ADT_TYPE, head.get(ADT_TYPE))
                .set(TEXT, text.replaceAll(".{76}(?!$)", "$0\n"));
    }
}
