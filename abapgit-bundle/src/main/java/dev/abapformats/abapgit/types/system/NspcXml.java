package dev.abapformats.abapgit.types.system;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The XML of a namespace. The software component of the same name, which abapGit adds, is not mapped. */
public final class NspcXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("NSPC", "TRNSPACET").columns("*NAMESPACE REPLICENSE SSCRFLAG SAPFLAG GEN_ONLY"),
                        View.structure("NSPC_TEXT", "TRNSPACETT").columns("~SPRAS DESCRIPTN OWNER"),
                        Sections.languages("TRNSPACETT", "SPRAS"),
                        View.rows("NSPC_TEXTS", "item", "TRNSPACETT")
                                .translated()
                                .sorted("SPRAS")
                                .columns("*SPRAS DESCRIPTN OWNER"))
                .language("TRNSPACETT", "SPRAS");
    }
}
