package dev.abapformats.abapgit.types.cds;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Flag;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.Objects;
import java.util.function.Supplier;

/** The files of a metadata extension. */
public final class DdlxXml implements Supplier<XmlType> {

    @Override
    public XmlType get() {
        return XmlType.of(View.structure("DDLX", "DDLXSRC")
                        .join("DDLXSRCT")
                        .with(
                                View.group("METADATA")
                                        .columns("*NAME=DDLXNAME -VERSION DESCRIPTION -LANGUAGE ~MASTER_LANGUAGE=ISO")
                                        .columns("ABAP_LANGU_VERSION=ABAP_LANGUAGE_VERSION")
                                        .derivedIf((row, element) -> AdtXml.isOfSystem(element)),
                                View.structure("CONTENT", "DDLXSRC_SRC").columns("~SOURCE"))
                        .onWrite(AdtXml::writeCommon))
                .language("DDLXSRC", "ISO")
                .source("asddlxs")
                .afterReading(DdlxXml::takeInlineSource)
                .beforeWriting(DdlxXml::placeInlineSource);
    }

    /** The first versions kept the source of a metadata extension in the XML. */
    private static void takeInlineSource(Input input) {
        String source = input.tables().first("DDLXSRC_SRC").get("SOURCE");
        if (!source.isEmpty() && input.sources().putIfAbsent(AbapObject.MAIN, TextFiles.withLf(source)) == null) {
            input.hints().set(Input.INLINE_SOURCE, Flag.TRUE);
        }
    }

    private static void placeInlineSource(Output output) {
        if (output.hints().flag(Input.INLINE_SOURCE)) {
            output.writing()
                    .tables()
                    .add("DDLXSRC_SRC")
                    .set("SOURCE", Objects.toString(output.sources().remove(AbapObject.MAIN), ""));
        }
    }
}
