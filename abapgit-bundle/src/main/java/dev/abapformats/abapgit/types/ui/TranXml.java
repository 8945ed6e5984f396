package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a transaction. */
public final class TranXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("TSTC", "TSTC").columns("*TCODE PGMNA DYPNO:4 CINFO"),
                        View.structure("TSTCC", "TSTCC").columns("*TCODE S_WEBGUI S_WIN32 S_PLATIN S_SERVICE S_PERVAS"),
                        View.structure("TSTCT", "TSTCT").columns("~SPRSL *TCODE TTEXT"),
                        View.structure("TSTCP", "TSTCP").columns("*TCODE PARAM"),
                        View.rows("AUTHORIZATIONS", "TSTCA", "TSTCA").columns("~TCODE OBJCT *FIELD VALUE"),
                        View.rows("I18N_TPOOL", "TSTCT", "TSTCT")
                                .translated()
                                .sorted("SPRSL")
                                .columns("*SPRSL -TCODE TTEXT"))
                .language("TSTCT", "SPRSL");
    }
}
