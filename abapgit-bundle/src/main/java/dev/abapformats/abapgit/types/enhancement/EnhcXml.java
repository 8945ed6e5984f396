package dev.abapformats.abapgit.types.enhancement;

import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.cell;
import static dev.abapformats.abapgit.types.enhancement.EnhancementSections.names;

import dev.abapformats.abapgit.types.XmlType;
import java.util.function.Supplier;

/** The XML of a composite enhancement implementation. */
public final class EnhcXml implements Supplier<XmlType> {
    @Override
    public XmlType get() {
        return EnhancementSections.of(
                cell("SHORTTEXT"),
                names("COMPOSITE_CHILDS", "ENHCOMPOSITENAME", "ENHCOMPCHILDCOMP", "CHILDCOMPOSITE"),
                names("ENH_CHILDS", "ENHNAME", "ENHCOMPCHILDENH", "CHILDENH"),
                cell("LONGTEXT_ID", "DOCU_ID"));
    }
}
