package dev.abapformats.abapgit.types.communication;

import dev.abapformats.abapgit.types.PlainXml;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.function.Supplier;

/** The XML of an IDoc type. It repeats the type's line of succession, which the importer does not read. */
public final class IdocXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        TableDefinition segments = PlainXml.tableOf(ObjectTypes.of("IDOC").orElseThrow(), "IDOCSYN");
        return XmlType.of(View.group("IDOC")
                .with(
                        View.structure("ATTRIBUTES", "EDBAS")
                                .join("EDBAST")
                                .columns("DESCRP CLOSED RELEASED APPLREL ~FIRSTTYP PRETYP -SUCCTYP")
                                .columns("~LASTTYP=IDOCTYP GENERATED -DEVC -PRESP -PWORK -PLAST")
                                .columns("-CREDATE -CRETIME -LDATE -LTIME")
                                .onWrite((output, row) ->
                                        row.set("FIRSTTYP", row.get("PRETYP")).fill("FIRSTTYP", row.get("IDOCTYP"))),
                        PlainXml.rows("T_SYNTAX", "EDI_IAPI02", segments).columns("-IDOCTYP")));
    }
}
