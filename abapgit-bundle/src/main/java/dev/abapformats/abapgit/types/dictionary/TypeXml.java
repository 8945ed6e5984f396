package dev.abapformats.abapgit.types.dictionary;

import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import java.util.function.Supplier;

/** The files of a type group. */
public final class TypeXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return XmlType.of(View.structure("DDTEXT", "DDTYPET").scalar("DDTEXT")).source("abap");
    }
}
