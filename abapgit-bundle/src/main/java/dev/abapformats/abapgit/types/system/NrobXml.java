package dev.abapformats.abapgit.types.system;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.toolkit.mapping.Cells;
import java.util.function.Supplier;

/** The files of a number range object. */
public final class NrobXml implements Supplier<XmlType> {
    private static final String NUMBER_RANGE_CHANGED = " -UNAME -UDATE -UTIME -ENAME -EDATE -ETIME";

    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("ATTRIBUTES", "TNROS")
                                .columns("""
                            *OBJECT DTELSOBJ YEARIND DOMLEN PERCENTAGE CODE BUFFER NOIVBUFFER:8 NONRSWAP
                            ABAP_LANGUAGE_VERSION -CHANGED_AT -CHANGED_BY
                            """ + NUMBER_RANGE_CHANGED)
                                .onWrite((output, row) -> {
                                    if (row.has("PERCENTAGE") && Cells.isDigits(row.get("PERCENTAGE"))) {
                                        row.set("PERCENTAGE", row.get("PERCENTAGE") + ".0");
                                    }
                                }),
                        View.structure("TEXT", "TNROST").columns("~LANGU *OBJECT TXT TXTSHORT" + NUMBER_RANGE_CHANGED))
                .language("TNROST", "LANGU");
    }
}
