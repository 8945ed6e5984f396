package dev.abapformats.abapgit.types.enhancement;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of a classic BAdI implementation. Its menu and screen enhancements are not mapped. */
public final class SxciXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(View.group("SXCI")
                .with(
                        View.structure("IMPLEMENTATION_DATA", "SXC_ATTR")
                                .join("SXC_ATTRT")
                                .join("SXC_CLASS")
                                .join("SXC_EXIT")
                                .columns("*IMP_NAME TEXT IMP_CLASS EXIT_NAME INTER_NAME ACTIVE VERSION")
                                .columns("-MST_LANG -ANAME -ADATE -ATIME -UNAME -UDATE -UTIME LAYER MIG_ENHNAME"),
                        View.rows("FILTERS", "item", "SXC_EXIT")
                                .filter(row -> row.has("FLT_VAL"))
                                .sorted("FLT_VAL")
                                .columns("*FLT_VAL")));
    }
}
