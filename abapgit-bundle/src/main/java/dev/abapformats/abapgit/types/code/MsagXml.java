package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.Sections;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a message class. */
public final class MsagXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("T100A", "T100A")
                                .columns("*ARBGB MASTERLANG -RESPUSER -LASTUSER -LDATE -LTIME STEXT"),
                        View.rows("T100", "T100", "T100").sorted("MSGNR").columns("~SPRSL ~ARBGB *MSGNR TEXT"),
                        Sections.longTexts("LONGTEXTS", "NA"),
                        Sections.languages("T100T", "SPRSL"),
                        View.rows("T100T", "T100T", "T100T")
                                .translated()
                                .sorted("SPRSL")
                                .columns("*SPRSL ~ARBGB STEXT"),
                        View.rows("T100_TEXTS", "item", "T100")
                                .translated()
                                .sorted("SPRSL", "MSGNR")
                                .columns("*SPRSL *MSGNR TEXT"))
                .language("T100A", "MASTERLANG")
                .beforeWriting(Sections.describedInLanguagesOf("T100T", "T100", "SPRSL"));
    }
}
