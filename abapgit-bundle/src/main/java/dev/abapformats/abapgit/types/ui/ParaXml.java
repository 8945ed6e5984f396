package dev.abapformats.abapgit.types.ui;

import dev.abapformats.abapgit.types.MainLanguage;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.List;
import java.util.function.Supplier;

/** The files of a SET/GET parameter. */
public final class ParaXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(
                        View.structure("TPARA", "TPARA").columns("*PARAMID -PARTEXT"),
                        View.structure("TPARAT", "TPARAT").columns("*PARAMID ~SPRACHE PARTEXT"))
                .language("TPARAT", "SPRACHE")
                .onlyIn(new MainLanguage(
                        List.of(new MainLanguage.Texts("TPARAT", "TPARAT", "SPRACHE", List.of())), ""));
    }
}
